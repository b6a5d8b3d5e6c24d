package io.locksim.engine.error;

/** Errors of a durable instance's files. Those of opening have the state "unable to connect". */
public final class StorageErrors {
  public static final ErrorCode IN_USE =
      new ErrorCode(1015, "08001", "Can't lock '%s': the folder is open in %s");
  public static final ErrorCode CANNOT_OPEN = new ErrorCode(1016, "08001", "Can't open '%s': %s");
  public static final ErrorCode CANNOT_WRITE =
      new ErrorCode(
          1026,
          "HY000",
          "Error writing file '%s' (%s); the instance is read-only until it is opened again");
  public static final ErrorCode REFUSED =
      new ErrorCode(1033, "08001", "Can't open '%s': %s. Nothing was changed");

  private StorageErrors() {}
}
