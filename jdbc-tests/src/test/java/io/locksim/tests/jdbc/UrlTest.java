package io.locksim.tests.jdbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.locksim.jdbc.LocksimDataSource;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.DriverPropertyInfo;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What only locksim has: its URLs, its instances and its refusals. */
final class UrlTest {
  private final String name = "n" + UUID.randomUUID().toString().replace("-", "");
  private final String url = "jdbc:locksim:mem:" + name;

  private static Connection open(String url) throws SQLException {
    return DriverManager.getConnection(url);
  }

  private static List<String> rows(String url, String sql) throws SQLException {
    try (Connection connection = open(url)) {
      return EmptyDatabase.rows(connection, sql);
    }
  }

  @Test
  void everySpellingReachesTheSameRetainedInstance() throws SQLException {
    try (Connection first = open(url)) {
      EmptyDatabase.execute(first, "CREATE TABLE t (id INT)");
      assertThat(first.getCatalog()).isEqualTo(name);
      assertThat(first.getMetaData().getURL()).isEqualTo("jdbc:locksim:mysql:mem:" + name);
      assertThat(first.getMetaData().getDriverName()).isEqualTo("locksim");
    }
    for (String prefix : List.of("jdbc:locksim:", "jdbc:locksim:mysql:", "jdbc:locksim:mysql:mem:"))
      assertThat(rows(prefix + name, "SHOW TABLES")).containsExactly("t");
    assertThat(rows(url + "x", "SHOW TABLES")).isEmpty();
  }

  @Test
  void anInstanceThatIsNotRetainedEndsWithItsLastConnection() throws SQLException {
    Connection first = open(url + "?retain=false");
    EmptyDatabase.execute(first, "CREATE TABLE t (id INT)");
    try (Connection second = open(url)) {
      first.close();
      first.close();
      assertThat(rows(url, "SHOW TABLES")).containsExactly("t");
      assertThat(second.isValid(0)).isTrue();
    }
    assertThat(rows(url, "SHOW TABLES")).isEmpty();
  }

  @Test
  void nothingKeepsTheRowsOfAnInstanceThatHasEnded() throws SQLException {
    WeakReference<String> stored = storeAndClose();
    for (int i = 0; i < 20 && stored.get() != null; i++) System.gc();
    assertThat(stored.get()).isNull();
  }

  private WeakReference<String> storeAndClose() throws SQLException {
    String value = name.toUpperCase(Locale.ROOT);
    try (Connection connection = open(url + "?retain=false")) {
      EmptyDatabase.execute(connection, "CREATE TABLE t (s VARCHAR(99) PRIMARY KEY)");
      PreparedStatement insert = connection.prepareStatement("INSERT INTO t VALUES (?)");
      insert.setString(1, value);
      insert.execute();
      return new WeakReference<>(EmptyDatabase.rows(connection, "SELECT s FROM t").get(0));
    }
  }

  @Test
  void racingConnectionsNeverMeetAHalfMadeOrEndedInstance() throws Exception {
    String racing = url + "?retain=false&init=classpath:init/schema.sql,classpath:init/data.sql";
    List<Future<Set<String>>> threads = new ArrayList<>();
    for (int t = 0; t < 4; t++)
      threads.add(
          EmptyDatabase.inBackground(
              () -> {
                Set<String> seen = new HashSet<>();
                for (int i = 0; i < 200; i++)
                  seen.addAll(rows(racing, "SELECT COUNT(*), @@autocommit FROM t"));
                return seen;
              }));
    for (Future<Set<String>> thread : threads) assertThat(thread.get()).containsExactly("2 1");
  }

  @Test
  void aScriptRunsOnceAndAFailedOneLeavesNoInstance(@TempDir Path folder) throws Exception {
    Path script =
        Files.writeString(
            folder.resolve("init.sql"), "CREATE TABLE t (id INT);\nINSERT INTO u VALUES (1);\n");
    SQLException failure = Failures.thrownBy(() -> open(url + "?init=" + script));
    assertThat(failure.getErrorCode()).isEqualTo(1146);
    assertThat(failure.getMessage()).contains("init.sql", "line 2");
    Files.writeString(script, "CREATE TABLE t (id INT);\nINSERT INTO t VALUES (1);\n");
    for (int i = 0; i < 2; i++)
      assertThat(rows(url + "?init=" + script, "SELECT id FROM t")).containsExactly("1");
    assertThat(Failures.thrownBy(() -> open(url + "2?init=classpath:missing.sql")).getMessage())
        .contains("missing.sql");
  }

  @Test
  void theDatabaseOption() throws SQLException {
    assertThat(rows(url + "?database=shop", "SELECT DATABASE()")).containsExactly("shop");
    assertThat(rows(url, "SELECT DATABASE()")).containsExactly(name);
    assertThat(rows(url + "?database=", "SELECT DATABASE()")).containsExactly("null");
    assertThat(Failures.of(() -> open(url + "?database=typo")))
        .isEqualTo("SQLSyntaxErrorException 42000 1049");
    assertThat(rows(url + "?database=more&createDatabaseIfNotExist=true", "SELECT DATABASE()"))
        .containsExactly("more");
  }

  @ParameterizedTest
  @ValueSource(strings = {"compat=8.0", "deadlockPolicy=detect", "retain=false", "init=a.sql"})
  void anOptionMayNotContradictTheInstance(String option) throws SQLException {
    open(url + "?compat=5.7&deadlockPolicy=wound-wait").close();
    open(url + "?compat=5.7&deadlockPolicy=WOUND_WAIT&retain=true").close();
    assertThat(Failures.thrownBy(() -> open(url + "?" + option)).getMessage())
        .contains(option, "contradicts");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      ?retian=false | the nearest known one is 'retain'
      ?useaffectedrows=true | the nearest known one is 'useAffectedRows'
      ?retain=maybe | must be true or false, not 'maybe'
      ?compat=9 | must be 8.0 or 5.7
      ?deadlockPolicy=pray | wait-die
      ?connectionTimeZone=Mars | Europe/Paris
      ?maxRows=many | a whole number
      ?database=%z | bad % escape
      ?padCharsWithSpace=true | padCharsWithSpace=true
      ;DB_CLOSE_DELAY=-1 | is not a locksim URL
      """)
  void badOptionsAreNamed(String options, String message) {
    assertThat(Failures.thrownBy(() -> open(url + options)).getMessage()).contains(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "mem:", "file:", "tcp:a", "mysql://localhost:3306/shop"})
  void badUrlsAreExplained(String rest) {
    assertThat(Failures.thrownBy(() -> open("jdbc:locksim:" + rest)).getMessage())
        .contains("jdbc:locksim:mem:NAME");
  }

  @Test
  void propertiesAndTheUsualConnectorJOptions() throws SQLException {
    Properties properties = new Properties();
    properties.putAll(Map.of("user", "anyone", "password", "anything", "maxRows", 1));
    try (Connection connection =
        DriverManager.getConnection(
            url
                + "?useSSL=false&useUnicode=true&characterEncoding=UTF-8&cachePrepStmts=true&serverTimezone=+02:00",
            properties)) {
      assertThat(connection.createStatement().getMaxRows()).isEqualTo(1);
    }
  }

  @Test
  void everyOptionOfConnectorJIsKnown() throws SQLException {
    assumeTrue(EmptyDatabase.isMysql());
    Properties defaults = new Properties();
    String mysql = System.getProperty("locksim.mysql.url");
    for (DriverPropertyInfo option :
        DriverManager.getDriver(mysql).getPropertyInfo(mysql, new Properties())) {
      if (!List.of("dbname", "connectionCollation").contains(option.name))
        defaults.put(option.name, Objects.toString(option.value, ""));
    }
    try (Connection connection = DriverManager.getConnection(url, defaults)) {
      assertThat(connection.isValid(0)).isTrue();
    }
  }

  @Test
  void theDataSource() throws SQLException {
    LocksimDataSource dataSource = new LocksimDataSource();
    assertThat(Failures.thrownBy(dataSource::getConnection).getMessage()).contains("setUrl");
    dataSource.setUrl(url);
    try (Connection connection = dataSource.getConnection("anyone", "anything")) {
      assertThat(connection.getCatalog()).isEqualTo(name);
    }
    dataSource.setUrl(url + "2");
    try (Connection connection = dataSource.getConnection()) {
      assertThat(connection.getCatalog()).isEqualTo(name + "2");
    }
    assertThat(DriverManager.getDriver(url).connect("jdbc:other:a", null)).isNull();
  }

  @Test
  void whatIsLeftOutSaysSo() throws SQLException {
    try (Connection connection = open(url)) {
      String refused = "SQLFeatureNotSupportedException null 0";
      assertThat(Failures.of(() -> connection.prepareCall("{call p()}"))).isEqualTo(refused);
      assertThat(Failures.of(connection::createSQLXML)).isEqualTo(refused);
      assertThat(
              Failures.of(
                  () ->
                      connection.createStatement(
                          ResultSet.TYPE_FORWARD_ONLY, ResultSet.CONCUR_UPDATABLE)))
          .isEqualTo(refused);
      assertThat(
              Failures.of(() -> connection.createStatement().executeQuery("SELECT 1").deleteRow()))
          .isEqualTo(refused);
    }
  }
}
