package io.locksim.cli;

import static java.util.Objects.requireNonNull;

import io.locksim.timeline.Words;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** Where a command writes, and what it may assume of the terminal there. Immutable. */
record Screen(PrintWriter out, PrintWriter err, boolean isTerminal) {
  private static final int USUAL_WIDTH = 100;

  /** A command whose output has been redirected in this JVM has no terminal. */
  static Screen of(CommandLine.Model.@Nullable CommandSpec spec) {
    CommandLine command = requireNonNull(spec).commandLine();
    return new Screen(command.getOut(), command.getErr(), isProcess(spec) && isTerminal(1));
  }

  static boolean isProcess(CommandLine.Model.CommandSpec spec) {
    return spec.root().userObject() instanceof Main main && main.ownsProcess();
  }

  /** Asks {@code test}, since Java cannot tell for one stream alone. */
  static boolean isTerminal(int descriptor) {
    try {
      return new ProcessBuilder("test", "-t", Integer.toString(descriptor))
              .inheritIO()
              .start()
              .onExit()
              .join()
              .exitValue()
          == 0;
    } catch (IOException notUnix) {
      return System.getenv("WT_SESSION") != null && descriptor > 0 && hasConsole();
    }
  }

  @SuppressWarnings("SystemConsoleNull") // the only sign that Java 17 has
  static boolean hasConsole() {
    return System.console() != null;
  }

  boolean hasColour() {
    return isTerminal
        && Objects.requireNonNullElse(System.getenv("NO_COLOR"), "").isEmpty()
        && !"dumb".equals(System.getenv("TERM"));
  }

  int width() {
    String columns =
        Objects.requireNonNullElseGet(
            System.getenv("COLUMNS"), () -> isTerminal ? terminalColumns() : "");
    return columns.matches("[1-9]\\d{1,3}") ? Integer.parseInt(columns) : USUAL_WIDTH;
  }

  /** Reports bad input, and returns its exit code. */
  int refuse(@Nullable String message) {
    out.flush();
    err.println(Words.printable(String.valueOf(message)));
    err.flush();
    return CommandLine.ExitCode.USAGE;
  }

  private static String terminalColumns() {
    try (InputStream size =
        new ProcessBuilder("stty", "size")
            .redirectInput(new File("/dev/tty"))
            .start()
            .getInputStream()) {
      return new String(size.readAllBytes(), StandardCharsets.US_ASCII)
          .strip()
          .replaceFirst(".* ", "");
    } catch (IOException unknown) {
      return "";
    }
  }
}
