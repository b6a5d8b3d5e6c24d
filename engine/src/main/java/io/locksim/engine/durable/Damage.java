package io.locksim.engine.durable;

/** What is wrong with a file's contents, in words that can follow the file's name. */
final class Damage extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Damage(String cause) {
    super(cause);
  }
}
