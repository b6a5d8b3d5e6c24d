package io.locksim.scenario;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads scenario files. */
public final class ScenarioReader {
  private static final Pattern ADDRESSED = Pattern.compile("(?s)(\\w+)> (.*)");

  private ScenarioReader() {}

  public static List<Scenario> read(Path file) throws IOException {
    List<Scenario> scenarios = new ArrayList<>();
    List<Scenario.Step> steps = new ArrayList<>();
    List<String> lines = Files.readAllLines(file);
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      if (line.startsWith("== ")) {
        steps = new ArrayList<>();
        scenarios.add(new Scenario(line.substring(3).strip(), steps));
      } else if (line.startsWith("  -> ")) {
        steps.get(steps.size() - 1).recorded().add(line.substring(5));
      } else if (line.startsWith("!")) {
        steps.add(new Scenario.Step(null, line.strip(), i + 1, new ArrayList<>()));
      } else if (!line.isBlank() && !line.startsWith("#")) {
        int first = i;
        while (!lines.get(i).stripTrailing().endsWith(";")) {
          if (++i == lines.size())
            throw new IOException(file + ":" + (first + 1) + ": no semicolon ends this statement");
        }
        String text = String.join("\n", lines.subList(first, i + 1)).stripTrailing();
        Matcher addressed = ADDRESSED.matcher(text.substring(0, text.length() - 1));
        boolean named = addressed.matches();
        steps.add(
            new Scenario.Step(
                named ? addressed.group(1) : null,
                named ? addressed.group(2) : text.substring(0, text.length() - 1),
                first + 1,
                new ArrayList<>()));
      }
    }
    return scenarios;
  }
}
