package io.locksim.engine.query;

import static org.assertj.core.api.Assertions.assertThat;

import io.locksim.engine.query.aggregate.Aggregates;
import io.locksim.engine.query.window.WindowFunctions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class QueryManualTest {
  private static final Path MANUAL =
      Path.of(Files.exists(Path.of("docs")) ? "docs" : "../docs", "sql.md");

  @Test
  void listsEveryAggregate() throws IOException {
    assertThat(namesInRow("| aggregate |")).containsExactlyInAnyOrderElementsOf(Aggregates.names());
  }

  @Test
  void listsEveryWindowFunction() throws IOException {
    assertThat(namesInRow("| window |"))
        .containsExactlyInAnyOrderElementsOf(WindowFunctions.names());
  }

  /** The list may be followed by a remark. */
  private static List<String> namesInRow(String start) throws IOException {
    String row =
        Files.readAllLines(MANUAL).stream()
            .filter(line -> line.startsWith(start))
            .findFirst()
            .orElseThrow();
    return Pattern.compile("[|,] `([A-Z_]+)`")
        .matcher(row)
        .results()
        .map(match -> match.group(1))
        .toList();
  }
}
