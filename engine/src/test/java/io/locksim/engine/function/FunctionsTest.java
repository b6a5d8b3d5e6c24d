package io.locksim.engine.function;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class FunctionsTest {
  private static final Path MANUAL =
      Path.of(Files.exists(Path.of("docs")) ? "docs" : "../docs", "functions.md");

  /** The calls that special syntax becomes, which nobody writes as calls. */
  private static final Set<String> INTERNAL = Set.of("CHAR_USING", "MEMBER OF");

  @Test
  void theManualListsEveryFunctionOnce() throws IOException {
    assertThat(namesUnder("## The functions"))
        .containsExactlyInAnyOrderElementsOf(
            Functions.names().stream().filter(name -> !INTERNAL.contains(name)).toList());
  }

  @Test
  void whatTheManualCallsMissingIsRefusedByName() throws IOException {
    assertThat(namesUnder("## Not supported"))
        .isNotEmpty()
        .allMatch(MissingFunctions::contains)
        .doesNotContainAnyElementsOf(Functions.names());
  }

  /** The names in the table of one section. */
  private static List<String> namesUnder(String heading) throws IOException {
    Pattern name = Pattern.compile("`([A-Z][A-Z0-9_]*)`");
    return Files.readAllLines(MANUAL).stream()
        .dropWhile(line -> !line.equals(heading))
        .skip(1)
        .takeWhile(line -> !line.startsWith("## "))
        .filter(line -> line.startsWith("|"))
        .flatMap(line -> name.matcher(line).results())
        .map(match -> match.group(1))
        .toList();
  }
}
