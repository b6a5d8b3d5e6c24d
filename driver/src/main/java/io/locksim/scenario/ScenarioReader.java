package io.locksim.scenario;

import io.locksim.engine.error.SqlError;
import io.locksim.script.TextFiles;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads scenario files, as programs write them and as people type them. For one thread. */
public final class ScenarioReader {
  private static final Pattern RECORDED =
      Pattern.compile(
          "(?s)\\s*->\\h*((?:\\w+: )?(?:(?:ok|row|no rows|waits|hangs|error|message|columns)\\b|[+-] ).*)");
  private static final Pattern COMMENT_AFTER_END = Pattern.compile(";\\h*(?:#|-- )");
  private final String file;
  private final List<Scenario> scenarios = new ArrayList<>();
  private List<Scenario.Step> steps = new ArrayList<>();
  private StepParser parser;
  private String title;

  private ScenarioReader(String file) {
    this.file = file;
    parser = new StepParser(file);
    title =
        file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1)
            .replaceFirst("\\.scn$", "");
  }

  public static List<Scenario> read(Path file) throws IOException {
    byte[] bytes;
    try {
      bytes = Files.readAllBytes(file);
    } catch (NoSuchFileException missing) {
      throw new BadScenario(file + ": there is no such file", missing);
    } catch (AccessDeniedException denied) {
      throw new BadScenario(file + ": permission denied", denied);
    } catch (IOException failure) {
      throw new BadScenario(file + ": cannot be read: " + failure.getMessage(), failure);
    }
    return read(file.toString(), bytes);
  }

  /** A scenario without a title is named for the file. */
  public static List<Scenario> read(String file, byte[] bytes) throws BadScenario {
    return new ScenarioReader(file).scenariosIn(linesOf(file, bytes));
  }

  public static List<String> linesOf(String file, byte[] bytes) throws BadScenario {
    try {
      // Files that were joined end to end have a byte-order mark for each.
      return List.of(TextFiles.decode(file, bytes).replace("\n\uFEFF", "\n").split("\n", -1));
    } catch (SqlError notText) {
      throw new BadScenario(notText.getMessage(), notText);
    }
  }

  private List<Scenario> scenariosIn(List<String> lines) throws BadScenario {
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      Matcher recorded = RECORDED.matcher(line);
      boolean structural = !parser.isInsideQuoteOrComment();
      if (structural && line.stripLeading().startsWith("==")) {
        endScenario();
        title = line.strip().replaceFirst("^=+", "").strip();
      } else if (structural && recorded.matches()) {
        steps.addAll(parser.finish());
        if (steps.isEmpty())
          throw new BadScenario(file, i + 1, "a recorded line needs a statement above it");
        steps.get(steps.size() - 1).recorded().add(recorded.group(1));
      } else if (!parser.isOpen() && line.stripLeading().startsWith("->")) {
        throw new BadScenario(
            file,
            i + 1,
            "a recorded line starts with ok, row, no rows, waits, error, message, columns, + or -");
      } else if (line.stripTrailing().endsWith(";")
          && !COMMENT_AFTER_END.matcher(line).find()
          && (parser.isOpen() || Character.isLetter(line.charAt(0)))
          && i + 1 < lines.size()
          && RECORDED.matcher(lines.get(i + 1)).matches()) {
        steps.add(parser.acceptLast(line, i + 1));
      } else {
        steps.addAll(parser.accept(line, i + 1));
        if (parser.hasBarePrompt())
          throw new BadScenario(
              file, i + 1, "the statement must start on the line of its connection's name");
      }
    }
    endScenario();
    return scenarios;
  }

  private void endScenario() throws BadScenario {
    steps.addAll(parser.finish());
    if (!steps.isEmpty()) scenarios.add(new Scenario(title, steps));
    steps = new ArrayList<>();
    parser = new StepParser(file);
  }
}
