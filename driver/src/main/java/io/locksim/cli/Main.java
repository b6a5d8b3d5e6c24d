package io.locksim.cli;

import io.locksim.jdbc.internal.Product;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import picocli.CommandLine;

/** The entry point of {@code locksim-all.jar}. */
@CommandLine.Command(
    name = "locksim",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    version = "locksim " + Product.DRIVER_VERSION,
    subcommands = {RunCommand.class, ExploreCommand.class, ShellCommand.class, DumpCommand.class},
    description = "Shows what MySQL's statements lock, and why they deadlock.")
public final class Main {
  private static final String EXAMPLES =
      """

      Examples, where locksim is java -jar locksim-all.jar:
        locksim run deadlock.scn                    each step, its locks and waits
        locksim run deadlock.scn --html page.html   the same as a picture
        locksim explore transfer.scn                try every order that matters
        locksim shell                               type as A>, B>, ... yourself
        locksim dump jdbc:locksim:file:data         an instance as a SQL script

      A scenario file has set-up, then statements under the names of connections:
        CREATE TABLE t (id INT PRIMARY KEY);
        A> BEGIN;
        A> DELETE FROM t WHERE id = 1;
        B> INSERT INTO t VALUES (2);""";

  /** Not 1, which would pass for a finding. */
  private static final int INTERNAL_FAULT = 70;

  private final boolean ownsProcess;
  private final InputStream in;

  private Main(boolean ownsProcess, InputStream in) {
    this.ownsProcess = ownsProcess;
    this.in = in;
  }

  public static void main(String[] arguments) {
    System.exit(
        new Main(true, System.in)
            .execute(utf8(FileDescriptor.out), utf8(FileDescriptor.err), arguments));
  }

  /** Runs a command on other streams than the process's, and returns its exit code. */
  static int execute(InputStream in, PrintWriter out, PrintWriter err, String... arguments) {
    return new Main(false, in).execute(out, err, arguments);
  }

  boolean ownsProcess() {
    return ownsProcess;
  }

  InputStream in() {
    return in;
  }

  private int execute(PrintWriter out, PrintWriter err, String... arguments) {
    CommandLine command = new CommandLine(this).setOut(out).setErr(err).setExpandAtFiles(false);
    command.setExecutionExceptionHandler(
        (fault, failed, parsed) -> {
          out.flush();
          err.println("This is a fault in locksim; please report it with the input.");
          fault.printStackTrace(err);
          return INTERNAL_FAULT;
        });
    command
        .getHelpSectionMap()
        .put(
            CommandLine.Model.UsageMessageSpec.SECTION_KEY_FOOTER,
            help -> help.commandSpec().parent() == null ? EXAMPLES + "\n" : help.footer());
    try {
      return command.execute(arguments);
    } catch (OutOfMemoryError full) {
      return new Screen(out, err, false)
          .refuse("The input does not fit in memory; give java more with -Xmx.");
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static PrintWriter utf8(FileDescriptor stream) {
    return new PrintWriter(new FileOutputStream(stream), false, StandardCharsets.UTF_8);
  }
}
