package io.locksim.tests.durability;

import static io.locksim.tests.jdbc.EmptyDatabase.execute;
import static io.locksim.tests.jdbc.EmptyDatabase.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The life of a {@code jdbc:locksim:file:} instance. */
class FileInstanceTest {
  private final Path root;
  private final Path folder;

  FileInstanceTest(@TempDir Path root) {
    this.root = root;
    folder = root.resolve("deep/shop");
  }

  @Test
  void keepsWhatWasCommittedAndNothingElse() throws SQLException {
    try (Connection connection = connect(folder)) {
      execute(
          connection,
          "CREATE TABLE t (id INT AUTO_INCREMENT PRIMARY KEY)",
          "INSERT INTO t VALUES (), ()",
          "DELETE FROM t WHERE id = 2",
          "CREATE TEMPORARY TABLE s (a INT)",
          "BEGIN",
          "INSERT INTO t VALUES ()");
    }
    try (Connection connection = connect(folder)) {
      execute(connection, "INSERT INTO t VALUES ()");
      assertThat(rows(connection, "SELECT DATABASE(), id FROM t"))
          .containsExactly("shop 1", "shop 4");
      assertThat(rows(connection, "SHOW TABLES")).containsExactly("t");
      execute(connection, "DELETE FROM t WHERE id = 4", "ALTER TABLE t AUTO_INCREMENT = 2");
    }
    try (Connection connection = connect(folder)) {
      execute(connection, "INSERT INTO t VALUES ()");
      assertThat(rows(connection, "SELECT id FROM t")).containsExactly("1", "2");
    }
  }

  @Test
  void everySpellingOfThePathIsOneInstance() throws SQLException, IOException {
    try (Connection first = connect(folder)) {
      execute(first, "SELECT GET_LOCK('mine', 0)");
      Path link = Files.createSymbolicLink(root.resolve("link"), folder);
      for (Path spelling :
          List.of(
              link, folder.resolve("../shop/."), Path.of("").toAbsolutePath().relativize(folder))) {
        try (Connection second = connect(spelling)) {
          assertThat(rows(second, "SELECT IS_FREE_LOCK('mine'), DATABASE()"))
              .containsExactly("0 shop");
        }
      }
    }
  }

  @Test
  void shutdownReleasesTheFolderAndItCanBeMoved() throws SQLException, IOException {
    try (Connection idle = connect(folder);
        Connection connection = connect(folder)) {
      execute(
          connection,
          "SET GLOBAL innodb_flush_log_at_trx_commit = 0",
          "CREATE TABLE t (a INT)",
          "INSERT INTO t VALUES (1)",
          "SHUTDOWN");
      assertThat(idle.isValid(0)).isFalse();
      try (Connection moved = connect(Files.move(folder, root.resolve("moved")))) {
        assertThat(rows(moved, "SELECT DATABASE(), a FROM t")).containsExactly("shop 1");
      }
    }
  }

  @Test
  void initRunsOnceAndWholeOrNotAtAll() throws SQLException, IOException {
    Path script =
        Files.writeString(
            root.resolve("init.sql"), "CREATE TABLE t (a INT); INSERT INTO t VALUES (1); nonsense");
    String url = "jdbc:locksim:file:" + folder + "?init=" + script;
    assertThatThrownBy(() -> DriverManager.getConnection(url)).hasMessageContaining("nonsense");
    Files.writeString(script, "CREATE TABLE t (a INT); INSERT INTO t VALUES (2)");
    for (int i = 0; i < 2; i++) {
      try (Connection connection = DriverManager.getConnection(url)) {
        assertThat(rows(connection, "SELECT a FROM t")).containsExactly("2");
      }
    }
  }

  @Test
  void anInterruptedThreadDoesNotCloseTheLog() throws SQLException {
    Thread.currentThread().interrupt();
    try (Connection connection = connect(folder)) {
      execute(connection, "CREATE TABLE t (a INT)", "INSERT INTO t VALUES (1)");
      assertThat(Thread.interrupted()).isTrue();
      execute(connection, "INSERT INTO t VALUES (2)");
    } finally {
      Thread.interrupted();
    }
    try (Connection connection = connect(folder)) {
      assertThat(rows(connection, "SELECT a FROM t")).containsExactly("1", "2");
    }
  }

  @Test
  void namesNeverBecomePaths() throws SQLException, IOException {
    try (Connection connection = connect(folder)) {
      execute(
          connection, "CREATE DATABASE `../up`", "CREATE TABLE `../up`.`../../checkpoint` (a INT)");
    }
    try (Connection connection = connect(folder);
        Stream<Path> files = Files.walk(root)) {
      assertThat(rows(connection, "SHOW TABLES FROM `../up`")).containsExactly("../../checkpoint");
      assertThat(files.filter(Files::isRegularFile))
          .containsExactlyInAnyOrder(
              folder.resolve("checkpoint"),
              folder.resolve("lock"),
              folder.resolve("redo-0000000001"));
    }
  }

  @Test
  void whatIsNotOursIsLeftAlone() throws IOException {
    Path file = Files.writeString(root.resolve("notes.txt"), "mine");
    assertThatThrownBy(() -> connect(root))
        .isInstanceOf(SQLException.class)
        .hasMessageContainingAll("not a locksim folder", "notes.txt");
    assertThatThrownBy(() -> connect(file))
        .isInstanceOf(SQLException.class)
        .hasMessageContaining("not a folder");
    Files.move(file, root.resolve("checkpoint"));
    assertThatThrownBy(() -> connect(root))
        .hasMessageContainingAll("checkpoint", "not a locksim file");
    try (Stream<Path> files = Files.list(root)) {
      assertThat(files).containsExactly(root.resolve("checkpoint"));
    }
  }

  private static Connection connect(Path path) throws SQLException {
    return DriverManager.getConnection("jdbc:locksim:file:" + path);
  }
}
