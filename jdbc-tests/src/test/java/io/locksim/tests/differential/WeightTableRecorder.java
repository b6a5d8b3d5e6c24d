package io.locksim.tests.differential;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Records the engine's collation tables from what a MySQL server answers to {@code WEIGHT_STRING}.
 *
 * <p>Run it with a JDBC URL that names a database, and the folder {@code
 * engine/src/main/resources/io/locksim/engine/value}. A table is gzipped, and holds in big-endian
 * order:
 *
 * <ol>
 *   <li>the number of runs and the number of weights, four bytes each;
 *   <li>for each run, its number of code points in four bytes, and a byte: twice its number of
 *       weights, plus 1 if the last weight rises by one from each code point to the next;
 *   <li>for each run, the two-byte weights of its first code point. The first of them is given as
 *       the difference from the run before's, which compresses far better.
 * </ol>
 */
public final class WeightTableRecorder {
  private static final int CODE_POINTS = Character.MAX_CODE_POINT + 1;

  /** Code points with like weights. */
  private static final class Run {
    final char[] weights;
    int length = 1;
    boolean rising;

    Run(char[] weights) {
      this.weights = weights;
    }

    boolean takes(char[] next) {
      int last = weights.length - 1;
      if (next.length != weights.length
          || (last > 0 && !Arrays.equals(weights, 0, last, next, 0, last))) return false;
      int rise = last < 0 ? 0 : next[last] - weights[last];
      if (length == 1) rising = rise == 1;
      if (rise != (rising ? length : 0)) return false;
      length++;
      return true;
    }
  }

  private WeightTableRecorder() {}

  public static void main(String[] arguments) throws SQLException, IOException {
    Path folder = Path.of(arguments[1]);
    try (Connection connection = DriverManager.getConnection(arguments[0]);
        Statement statement = connection.createStatement()) {
      statement.execute("SET cte_max_recursion_depth = 2000");
      char[][] threeLevels = unicode(statement, "utf8mb4_0900_as_cs");
      for (int level = 0; level < 3; level++)
        write(folder, "uca900-" + (level + 1), level(threeLevels, level));
      write(folder, "uca520", unicode(statement, "utf8mb4_unicode_520_ci"));
      write(folder, "uca400", unicode(statement, "utf8mb4_unicode_ci"));
      write(folder, "general", unicode(statement, "utf8mb4_general_ci"));
      write(folder, "latin1-swedish", latin1(statement, "latin1_swedish_ci"));
      write(folder, "latin1-general-ci", latin1(statement, "latin1_general_ci"));
      write(folder, "latin1-general-cs", latin1(statement, "latin1_general_cs"));
      write(folder, "latin1-bin", latin1(statement, "latin1_bin"));
      StringBuilder names = new StringBuilder();
      try (ResultSet rows =
          statement.executeQuery(
              "SELECT collation_name FROM information_schema.collations ORDER BY 1")) {
        while (rows.next()) names.append(rows.getString(1)).append('\n');
      }
      Files.writeString(folder.resolve("collations.txt"), names);
    }
  }

  private static char[][] unicode(Statement statement, String collation) throws SQLException {
    return ask(
        statement,
        """
        WITH RECURSIVE n (i) AS (SELECT 0 UNION ALL SELECT i + 1 FROM n WHERE i < 1087)
        SELECT c, WEIGHT_STRING(CONVERT(CHAR(c USING utf32) USING utf8mb4) COLLATE %s)
        FROM (SELECT a.i * 1024 + b.i AS c FROM n a, n b WHERE b.i < 1024) all_of_them
        WHERE c NOT BETWEEN 0xD800 AND 0xDFFF
        """
            .formatted(collation),
        2);
  }

  private static char[][] latin1(Statement statement, String collation) throws SQLException {
    return ask(
        statement,
        """
        WITH RECURSIVE n (i) AS (SELECT 0 UNION ALL SELECT i + 1 FROM n WHERE i < 255)
        SELECT ORD(CONVERT(CHAR(i USING latin1) USING utf32)), WEIGHT_STRING(CHAR(i USING latin1) COLLATE %s) FROM n
        """
            .formatted(collation),
        1);
  }

  /** A code point that the query leaves out gets the highest weight. */
  private static char[][] ask(Statement statement, String query, int bytesPerWeight)
      throws SQLException {
    char[][] table = new char[CODE_POINTS][];
    Arrays.fill(table, new char[] {Character.MAX_VALUE});
    try (ResultSet rows = statement.executeQuery(query)) {
      while (rows.next()) {
        ByteBuffer bytes = ByteBuffer.wrap(rows.getBytes(2));
        char[] weights = new char[bytes.remaining() / bytesPerWeight];
        for (int i = 0; i < weights.length; i++)
          weights[i] = bytesPerWeight == 2 ? bytes.getChar() : (char) (bytes.get() & 0xFF);
        table[rows.getInt(1)] = weights;
      }
    }
    return table;
  }

  /** A zero ends each level of a weight string. */
  private static char[][] level(char[][] table, int level) {
    char[][] one = new char[CODE_POINTS][];
    for (int i = 0; i < CODE_POINTS; i++) {
      String[] levels = new String(table[i]).split("\0", -1);
      one[i] = levels[Math.min(level, levels.length - 1)].toCharArray();
    }
    return one;
  }

  private static void write(Path folder, String name, char[][] table) throws IOException {
    List<Run> runs = new ArrayList<>();
    for (char[] weights : table) {
      if (runs.isEmpty() || !runs.get(runs.size() - 1).takes(weights)) runs.add(new Run(weights));
    }
    try (DataOutputStream out =
        new DataOutputStream(
            new BufferedOutputStream(
                new java.util.zip.GZIPOutputStream(
                    Files.newOutputStream(folder.resolve(name + ".weights")))))) {
      out.writeInt(runs.size());
      out.writeInt(runs.stream().mapToInt(run -> run.weights.length).sum());
      for (Run run : runs) {
        out.writeInt(run.length);
        out.writeByte(2 * run.weights.length + (run.rising ? 1 : 0));
      }
      char previous = 0;
      for (Run run : runs) {
        for (int i = 0; i < run.weights.length; i++)
          out.writeChar(run.weights[i] - (i == 0 ? previous : 0));
        if (run.weights.length > 0) previous = run.weights[0];
      }
    }
  }
}
