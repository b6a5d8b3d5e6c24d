package io.locksim.jdbc.internal;

/** What the driver says of itself. */
public final class Product {
  public static final String DRIVER_NAME = "locksim";
  public static final int DRIVER_MAJOR = 0;
  public static final int DRIVER_MINOR = 1;
  public static final String DRIVER_VERSION = "0.1.0";

  private Product() {}
}
