package io.locksim.tests.jdbc;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.Connection;
import java.sql.JDBCType;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.sql.Types;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.TimeZone;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Every getter on every type, and every setter, against recordings of Connector/J. */
final class ConversionsTest {
  private static final String VALUES =
      """
      TINYINT(1) = 2; TINYINT(1) = -1; TINYINT = -3; TINYINT UNSIGNED = 200; TINYINT(1) UNSIGNED = 1; SMALLINT = 300
      SMALLINT UNSIGNED = 40000; MEDIUMINT = 7; MEDIUMINT UNSIGNED = 7; INT = 70000; INT = NULL; INT(5) ZEROFILL = 42
      INT UNSIGNED = 3000000000; BIGINT = -9223372036854775808; BIGINT UNSIGNED = 18446744073709551615
      DECIMAL(6,2) = -1.75; DECIMAL(6,2) UNSIGNED = 127.5; DECIMAL(20,10) = 0; DECIMAL(30) = 1e25
      FLOAT = 1.1; FLOAT = 1e20; FLOAT = 1.2345678; FLOAT(5,2) = 1.5; DOUBLE = 100; DOUBLE = 1.5e-7; DOUBLE = 1e300
      BIT(1) = 1; BIT(12) = 321; BIT(64) = 18446744073709551615; YEAR = 2024; YEAR = 0
      CHAR(3) = '12'; VARCHAR(9) = 'abc'; VARCHAR(9) = ''; VARCHAR(9) = '1.50'; VARCHAR(9) = '-1e2'; VARCHAR(9) = 'N'
      VARCHAR(9) COLLATE utf8mb4_bin = '0'; VARCHAR(30) = '2024-05-06 07:08:09.5'; VARCHAR(30) = '2024-05-06'
      VARCHAR(30) = '07:08:09'; TINYTEXT = 'y'; TEXT = '7'; MEDIUMTEXT = '7'; LONGTEXT = '7'
      ENUM('a','b') = 'b'; SET('a','b') = 'a,b'; JSON = '[1,2]'
      BINARY(2) = '12'; VARBINARY(5) = 'ab'; TINYBLOB = '7'; BLOB = '7'; MEDIUMBLOB = '7'; LONGBLOB = '7'
      DATE = '2024-05-06'; DATE = '1000-01-01'; DATE = 0; DATETIME = '2024-05-06 07:08:09'; DATETIME = 0
      DATETIME(3) = '2024-05-06 07:08:09.12'; TIMESTAMP(6) = '2024-05-06 07:08:09'; TIMESTAMP(6) = '2024-05-06 07:08:09.1'
      TIME = '07:08:09'; TIME(3) = '07:08:09.12'; TIME(3) = '07:08:09'; TIME = '-30:00:00'; TIME = '838:59:59'
      TIME = '-01:02:05'; CHAR(2) CHARSET latin1 = 'éé'
      """;
  private static final List<Class<?>> CLASSES =
      List.of(
          BigInteger.class,
          LocalDate.class,
          LocalTime.class,
          LocalDateTime.class,
          OffsetDateTime.class,
          OffsetTime.class,
          ZonedDateTime.class,
          Duration.class);
  private static final Instant MOMENT = Instant.parse("2024-05-06T23:08:09.1234567Z");
  private static final List<Object> TIMES =
      List.of(
          java.sql.Date.valueOf("2024-05-06"),
          new java.sql.Time(25_689_123),
          Timestamp.from(MOMENT),
          Timestamp.valueOf("1000-01-01 00:00:00"),
          java.util.Date.from(MOMENT),
          GregorianCalendar.from(MOMENT.atZone(ZoneId.of("Asia/Tokyo"))),
          LocalDate.of(2024, 5, 6),
          LocalTime.of(1, 2, 3, 999_999_999),
          LocalDateTime.of(2024, 1, 2, 3, 4),
          MOMENT,
          MOMENT.atOffset(ZoneOffset.ofHours(2)),
          MOMENT.atZone(ZoneId.of("Asia/Tokyo")),
          OffsetTime.parse("03:04:05+02:00"),
          Duration.ofMillis(-100_000_500));

  @RegisterExtension final EmptyDatabase db = new EmptyDatabase();
  private final Transcript transcript = new Transcript();

  @Test
  void getters() throws Exception {
    db.execute("SET sql_mode = ''");
    for (String entry : VALUES.strip().split("; |\n", -1)) {
      String[] parts = entry.split(" = ", -1);
      db.execute(
          "DROP TABLE IF EXISTS t",
          "CREATE TABLE t (c " + parts[0] + ")",
          "INSERT INTO t VALUES (" + parts[1] + ")");
      ResultSet row = firstRow(db.connection(), "SELECT c FROM t");
      ResultSetMetaData column = row.getMetaData();
      transcript.add(
          entry,
          () ->
              List.of(
                  column.getColumnType(1),
                  column.getColumnTypeName(1),
                  column.getColumnClassName(1),
                  column.getPrecision(1),
                  column.getScale(1),
                  column.getColumnDisplaySize(1),
                  column.isSigned(1),
                  column.isCaseSensitive(1)));
      addAll(
          entry + " as object, string, bytes",
          () -> row.getObject(1),
          () -> row.getString(1),
          () -> row.getBytes(1));
      addAll(
          entry + " as numbers",
          () -> row.getBoolean(1),
          () -> row.getByte(1),
          () -> row.getShort(1),
          () -> row.getInt(1),
          () -> row.getLong(1),
          () -> row.getFloat(1),
          () -> row.getDouble(1),
          () -> row.getBigDecimal(1));
      addAll(
          entry + " as date, time, timestamp",
          () -> row.getDate(1),
          () -> row.getTime(1),
          () -> row.getTimestamp(1));
      if (entry.matches("(DATE|TIME|YEAR|VARCHAR\\(30|INT ).*"))
        addClasses(entry, row, CLASSES.subList(entry.startsWith("INT") ? 0 : 1, CLASSES.size()));
    }
    transcript.verify("getters");
  }

  @Test
  void setters() throws Exception {
    PreparedStatement echo = db.connection().prepareStatement("SELECT ?");
    List<Object> values =
        List.of(
            true,
            (byte) -1,
            (short) 300,
            7,
            Long.MIN_VALUE,
            1.1f,
            1.5,
            100.0,
            1e20,
            1.5e-7,
            new BigDecimal("1E+3"),
            new BigDecimal("-12.750"),
            BigInteger.TEN,
            "12",
            "it's \\ \"é\"",
            "true");
    for (Object value : values) {
      List<Callable<?>> calls = new ArrayList<>();
      calls.add(
          () -> {
            echo.setObject(1, value);
            return echoed(echo);
          });
      for (JDBCType type :
          List.of(
              JDBCType.BOOLEAN,
              JDBCType.INTEGER,
              JDBCType.BIGINT,
              JDBCType.DOUBLE,
              JDBCType.VARCHAR))
        calls.add(
            () -> {
              echo.setObject(1, value, type);
              return echoed(echo);
            });
      calls.add(
          () -> {
            echo.setObject(1, value, Types.DECIMAL, 1);
            return echoed(echo);
          });
      addAll(
          name(value)
              + " "
              + value
              + " as itself, BOOLEAN, INTEGER, BIGINT, DOUBLE, VARCHAR, DECIMAL",
          calls.toArray(Callable<?>[]::new));
    }
    for (Object value : List.of(new byte[] {0, -1}, 'c', new UUID(1, 2), new Object()))
      transcript.add(
          name(value),
          () -> {
            echo.setObject(1, value);
            return echoed(echo);
          });
    transcript.add(
        "NaN",
        () -> {
          echo.setDouble(1, Double.NaN);
          return echoed(echo);
        });
    transcript.verify("setters");
  }

  @Test
  void timeZones() throws Exception {
    db.execute(
        "CREATE TABLE t (d DATE, t TIME, dt DATETIME, ts TIMESTAMP)",
        "INSERT INTO t VALUES ('2024-05-06', '07:08:09', '2024-05-06 23:08:09', '2024-05-06 23:08:09')");
    Calendar lima = Calendar.getInstance(TimeZone.getTimeZone("America/Lima"));
    for (String options :
        List.of(
            "connectionTimeZone=LOCAL",
            "connectionTimeZone=Europe/Paris",
            "serverTimezone=Europe/Paris&preserveInstants=false",
            "connectionTimeZone=%2B05:30&forceConnectionTimeZoneToSession=true",
            "sendFractionalSeconds=false")) {
      Connection connection = db.open(options);
      PreparedStatement echo = connection.prepareStatement("SELECT ?");
      for (Object value : TIMES) {
        List<Callable<?>> calls = new ArrayList<>();
        calls.add(
            () -> {
              echo.setObject(1, value);
              return echoed(echo);
            });
        for (int type : List.of(Types.DATE, Types.TIME, Types.TIMESTAMP, Types.VARCHAR))
          calls.add(
              () -> {
                echo.setObject(1, value, type);
                return echoed(echo);
              });
        addAll(options + ": " + name(value), calls.toArray(Callable<?>[]::new));
      }
      addAll(
          options + ": set with a calendar",
          () -> {
            echo.setDate(1, (java.sql.Date) TIMES.get(0), lima);
            return echoed(echo);
          },
          () -> {
            echo.setTime(1, (java.sql.Time) TIMES.get(1), lima);
            return echoed(echo);
          },
          () -> {
            echo.setTimestamp(1, (Timestamp) TIMES.get(2), lima);
            return echoed(echo);
          });
      ResultSet row = firstRow(connection, "SELECT * FROM t");
      for (String column : List.of("d", "t", "dt", "ts")) {
        addAll(
            options + ": get " + column,
            () -> row.getObject(column),
            () -> row.getDate(column),
            () -> row.getTime(column),
            () -> row.getTimestamp(column),
            () -> row.getObject(column, OffsetDateTime.class),
            () -> row.getObject(column, OffsetTime.class));
        addAll(
            options + ": get " + column + " with a calendar",
            () -> row.getDate(column, lima),
            () -> row.getTime(column, lima),
            () -> row.getTimestamp(column, lima));
      }
    }
    ResultSet skipped =
        firstRow(
            db.open("connectionTimeZone=Europe/Paris"), "SELECT TIMESTAMP '2024-03-31 02:30:00'");
    Calendar paris = Calendar.getInstance(TimeZone.getTimeZone("Europe/Paris"));
    addAll(
        "a time that the zone skips",
        () -> skipped.getTimestamp(1),
        () -> skipped.getTimestamp(1, paris),
        () -> skipped.getObject(1, OffsetDateTime.class),
        () -> skipped.getObject(1, Instant.class));
    transcript.verify("time-zones");
  }

  @Test
  void optionsThatChangeTypes() throws Exception {
    db.execute(
        "SET sql_mode = ''",
        "CREATE TABLE t (b TINYINT(1), y YEAR, dt DATETIME, zero DATETIME, e CHAR(1))",
        "INSERT INTO t VALUES (1, 2024, '2024-05-06', 0, '')");
    for (String option :
        List.of(
            "tinyInt1isBit=false",
            "transformedBitIsBoolean=true",
            "yearIsDateType=false",
            "treatMysqlDatetimeAsTimestamp=true",
            "zeroDateTimeBehavior=CONVERT_TO_NULL",
            "zeroDateTimeBehavior=ROUND",
            "emptyStringsConvertToZero=false")) {
      ResultSet row = firstRow(db.open(option), "SELECT * FROM t");
      ResultSetMetaData columns = row.getMetaData();
      for (int column : List.of(1, 2, 3, 4))
        addAll(
            option + ": " + columns.getColumnName(column),
            () -> columns.getColumnType(column),
            () -> columns.getColumnTypeName(column),
            () -> columns.getColumnClassName(column),
            () -> row.getObject(column),
            () -> row.getString(column));
      transcript.add(option + ": empty", () -> row.getInt("e"));
    }
    transcript.verify("type-options");
  }

  private void addAll(String label, Callable<?>... calls) {
    transcript.add(
        label, () -> Stream.of(calls).map(Transcript::outcome).collect(Collectors.joining(" | ")));
  }

  private void addClasses(String label, ResultSet row, List<Class<?>> classes) {
    addAll(
        label + " as classes",
        classes.stream()
            .<Callable<?>>map(type -> () -> row.getObject(1, type))
            .toArray(Callable<?>[]::new));
  }

  private static String name(Object value) {
    return value.getClass().getTypeName().replace("java.lang.", "");
  }

  private static ResultSet firstRow(Connection connection, String sql) throws SQLException {
    ResultSet result = connection.createStatement().executeQuery(sql);
    assertThat(result.next()).isTrue();
    return result;
  }

  private static Object echoed(PreparedStatement echo) throws SQLException {
    ResultSet result = echo.executeQuery();
    result.next();
    return result.getObject(1);
  }
}
