package io.locksim.testing.internal.run;

import io.locksim.testing.internal.SourceLines;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;

/**
 * One of the things that run against each other.
 *
 * @param body what it returns, unless null, is part of the outcome
 * @param places says where its present statement is written, innermost place first. It is asked on
 *     the task's thread.
 */
public record Task(String name, Callable<?> body, Supplier<List<String>> places) {
  /** A task of Java code. */
  public Task(String name, Callable<?> body) {
    this(name, body, () -> SourceLines.in(new Throwable().getStackTrace()));
  }
}
