package io.locksim.cli;

import static java.util.Objects.requireNonNull;

import io.locksim.instance.Url;
import io.locksim.jdbc.internal.Product;
import io.locksim.scenario.BadScenario;
import io.locksim.scenario.ScenarioReader;
import io.locksim.shell.Shell;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/**
 * {@code shell}: feeds a {@link Shell} from the keyboard or from a script. picocli sets the fields
 * before it is called.
 */
@CommandLine.Command(
    name = "shell",
    description =
        "A prompt at which one person drives several connections. Runs standard input if that is no terminal.",
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {"0:Ended", "1:A statement of the script failed", "2:Bad input"},
    footer = {
      "%nExamples:",
      "  locksim shell",
      "  locksim shell jdbc:locksim:file:data < backup.sql"
    })
final class ShellCommand implements Callable<Integer> {
  @CommandLine.Parameters(
      arity = "0..1",
      paramLabel = "URL",
      description = "A locksim URL. Without one, an empty instance in memory.")
  private @Nullable String url;

  @CommandLine.Spec private CommandLine.Model.@Nullable CommandSpec spec;

  @Override
  public Integer call() {
    Screen screen = Screen.of(spec);
    if (url != null && !Url.accepts(url))
      return screen.refuse(
          "shell needs a URL that starts with "
              + Url.PREFIX
              + "; for another database, use run --url");
    Main main = (Main) requireNonNull(spec).root().userObject();
    try {
      return main.ownsProcess()
              && (Screen.isTerminal(0) || (File.separatorChar == '\\' && Screen.hasConsole()))
          ? converse(screen)
          : runScript(main.in(), screen);
    } catch (IOException | SQLException failure) {
      return screen.refuse(failure.getMessage());
    }
  }

  private int runScript(InputStream in, Screen screen) throws IOException, SQLException {
    List<String> lines = ScenarioReader.linesOf(Shell.INPUT, in.readAllBytes());
    try (Progress progress = new Progress(spec);
        Shell shell =
            new Shell(
                url,
                false,
                screen.hasColour(),
                text -> {
                  progress.erase();
                  screen.out().println(text);
                  screen.out().flush();
                })) {
      for (int i = 0; i < lines.size() && !shell.hasQuit(); i++) {
        int done = i;
        progress.show(() -> String.format(Locale.ROOT, "Line %,d of %,d", done, lines.size()));
        shell.accept(lines.get(i));
      }
      shell.finish();
      return shell.hasFailed() ? 1 : 0;
    }
  }

  private int converse(Screen screen) throws IOException, SQLException {
    // JLine's probe for grapheme clusters can leave the terminal's answer in the input.
    try (Terminal terminal =
        TerminalBuilder.builder()
            .system(true)
            .provider("exec")
            .dumb(true)
            .graphemeCluster(false)
            .build()) {
      LineReader reader =
          LineReaderBuilder.builder()
              .terminal(terminal)
              .parser(new DefaultParser().escapeChars(new char[0]))
              .variable(
                  LineReader.HISTORY_FILE,
                  Objects.requireNonNullElse(
                      System.getenv("LOCKSIM_HISTORY"),
                      System.getProperty("user.home") + "/.locksim_history"))
              .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
              .option(LineReader.Option.INSERT_TAB, true)
              .build();
      try (Shell shell = new Shell(url, true, screen.hasColour(), reader::printAbove)) {
        terminal.handle(Terminal.Signal.INT, signal -> shell.cancel());
        reader.printAbove(
            "locksim "
                + Product.DRIVER_VERSION
                + ". End statements with ;  Switch connection with B>  Help: \\help");
        while (!shell.hasQuit()) {
          try {
            for (String line : reader.readLine(shell.prompt()).split("\\R", -1)) shell.accept(line);
          } catch (UserInterruptException interrupted) {
            shell.discard();
          } catch (BadScenario mistake) {
            shell.discard();
            reader.printAbove(String.valueOf(mistake.getMessage()).replaceFirst("^.*?:\\d+: ", ""));
          } catch (EndOfFileException end) {
            break;
          }
        }
      }
    }
    return 0;
  }
}
