package io.locksim.testing;

/** A piece of test or application code. */
@FunctionalInterface
public interface Action {
  void run() throws Exception;
}
