package io.locksim.cli;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/**
 * One line on a terminal's standard error that says how long work gets on. Quick work shows
 * nothing. For one thread.
 */
final class Progress implements AutoCloseable {
  private static final long FIRST_NANOS = TimeUnit.SECONDS.toNanos(1);
  private static final long EVERY_NANOS = TimeUnit.MILLISECONDS.toNanos(200);
  private static final String ERASE = "\r\u001B[K";
  private final PrintWriter err;
  private final boolean enabled;
  private long due = System.nanoTime() + FIRST_NANOS;
  private boolean shown;

  Progress(CommandLine.Model.@Nullable CommandSpec spec) {
    err = requireNonNull(spec).commandLine().getErr();
    enabled =
        Screen.isProcess(spec) && !"dumb".equals(System.getenv("TERM")) && Screen.isTerminal(2);
  }

  void show(Supplier<String> text) {
    if (!enabled || System.nanoTime() - due < 0) return;
    due = System.nanoTime() + EVERY_NANOS;
    shown = true;
    err.print(ERASE + text.get());
    err.flush();
  }

  /** Makes way for other output. */
  void erase() {
    if (shown) {
      err.print(ERASE);
      err.flush();
    }
    shown = false;
  }

  @Override
  public void close() {
    erase();
  }
}
