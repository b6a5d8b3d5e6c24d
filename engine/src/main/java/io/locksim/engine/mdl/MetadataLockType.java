package io.locksim.engine.mdl;

/** The types of metadata lock, by their names in {@code performance_schema.metadata_locks}. */
public enum MetadataLockType {
  // Columns in the order of the constants: IX S SH SR SW SWLP SU SRO SNW SNRW X. An x is a wait.
  /** On the server, the commit path or a schema: announces changes inside it. */
  INTENTION_EXCLUSIVE(".x........x", ".x........x"),
  SHARED("x.........x", "..........x"),
  SHARED_HIGH_PRIO("..........x", "..........."),
  SHARED_READ(".........xx", ".........xx"),
  SHARED_WRITE(".......xxxx", "........xxx"),
  SHARED_WRITE_LOW_PRIO(".......xxxx", ".......xxxx"),
  SHARED_UPGRADABLE("......x.xxx", "..........x"),
  SHARED_READ_ONLY("....xx...xx", "....x....xx"),
  SHARED_NO_WRITE("....xxx.xxx", "..........x"),
  SHARED_NO_READ_WRITE("...xxxxxxxx", "..........x"),
  EXCLUSIVE("xxxxxxxxxxx", "...........");

  final int waitsForGranted;
  final int waitsForPending;

  MetadataLockType(String granted, String pending) {
    waitsForGranted = mask(granted);
    waitsForPending = mask(pending);
  }

  public boolean waitsForGranted(MetadataLockType other) {
    return (waitsForGranted & other.bit()) != 0;
  }

  public boolean waitsForPending(MetadataLockType other) {
    return (waitsForPending & other.bit()) != 0;
  }

  /** Whether this type keeps out everything that the other does. */
  public boolean covers(MetadataLockType other) {
    return (other.waitsForGranted & ~waitsForGranted) == 0;
  }

  /** Whether a statement that asks for this type means to change rows. */
  public boolean isWrite() {
    return this == SHARED_WRITE || this == SHARED_WRITE_LOW_PRIO;
  }

  /**
   * Whether statements that define or lock tables take this type, rather than those that use them.
   */
  boolean isForDefinitions() {
    return compareTo(SHARED_UPGRADABLE) >= 0;
  }

  /** Whether queries and writes take this type. No two such types conflict. */
  boolean isOrdinary() {
    return this == INTENTION_EXCLUSIVE || this == SHARED_READ || isWrite();
  }

  @SuppressWarnings("EnumOrdinal") // the matrices above are laid out by it
  int bit() {
    return 1 << ordinal();
  }

  private static int mask(String row) {
    int mask = 0;
    for (int column = 0; column < row.length(); column++) {
      if (row.charAt(column) == 'x') mask |= 1 << column;
    }
    return mask;
  }
}
