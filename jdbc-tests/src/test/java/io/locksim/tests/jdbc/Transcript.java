package io.locksim.tests.jdbc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.Callable;

/**
 * What many JDBC calls gave, to compare with what they gave on Connector/J. With {@code
 * -Dlocksim.record=true} on real MySQL it writes the recording instead. For one thread.
 */
final class Transcript {
  private static final Path FOLDER = Path.of("src/test/resources/connector-j");

  private final List<String> lines = new ArrayList<>();

  void add(String label, Callable<?> call) {
    lines.add(label + " -> " + outcome(call));
  }

  void verify(String name) throws IOException {
    Path file = FOLDER.resolve(name + ".txt");
    if (EmptyDatabase.isMysql() && Boolean.getBoolean("locksim.record")) Files.write(file, lines);
    List<String> recorded = Files.readAllLines(file);
    List<String> differences = new ArrayList<>();
    for (int i = 0; i < Math.min(lines.size(), recorded.size()); i++) {
      if (!lines.get(i).equals(recorded.get(i)))
        differences.add("\n- " + recorded.get(i) + "\n+ " + lines.get(i));
    }
    assertThat(differences)
        .withFailMessage("Differences from %s:%s", file, String.join("", differences))
        .isEmpty();
    assertThat(lines).hasSameSizeAs(recorded);
  }

  /** A value with its class, or an exception as the nearest class in java.sql and its SQLState. */
  static String outcome(Callable<?> call) {
    try {
      return describe(call.call());
    } catch (SQLException e) {
      Class<?> standard = e.getClass();
      while (!standard.getPackageName().equals("java.sql")) standard = standard.getSuperclass();
      return standard.getSimpleName() + "(" + e.getSQLState() + ")";
    } catch (NumberFormatException | DateTimeException leaked) {
      // Connector/J lets these escape; locksim throws the SQLException that JDBC asks for.
      if (!EmptyDatabase.isMysql()) throw leaked;
      return "SQLException(S1009)";
    } catch (Exception e) {
      throw new AssertionError(e);
    }
  }

  @SuppressWarnings("JavaUtilDate") // The toInstant of java.sql's Date and Time throws.
  private static String describe(Object value) {
    if (value instanceof byte[] bytes) return "0x" + HexFormat.of().formatHex(bytes);
    if (value instanceof java.util.Date date)
      return date.getClass().getSimpleName()
          + " "
          + (date instanceof Timestamp stamp
              ? stamp.toInstant()
              : Instant.ofEpochMilli(date.getTime()));
    return value instanceof Number
        ? value.getClass().getSimpleName() + " " + value
        : String.valueOf(value);
  }
}
