package io.locksim.script;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.locksim.engine.Client;
import io.locksim.engine.Instance;
import io.locksim.engine.lock.Compat;
import io.locksim.engine.lock.DeadlockPolicy;
import io.locksim.engine.session.Settings;
import io.locksim.engine.value.SqlModes;
import io.locksim.engine.wait.ThreadScheduler;
import io.locksim.sql.FrontEnd;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScriptTest {
  private final Client client =
      Instance.inMemory(
              new Settings(
                  Compat.MYSQL_8_0,
                  DeadlockPolicy.DETECT,
                  Settings.DEFAULT_PAGE_CAPACITY,
                  new ThreadScheduler(),
                  FrontEnd.INSTANCE),
              "shop")
          .connect();

  ScriptTest() {
    client.session().useDatabase("shop");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false, LF",
    "UTF-8, true, CRLF",
    "UTF-8, false, CR",
    "UTF-16LE, true, CRLF",
    "UTF-16BE, true, LF",
    "UTF-32LE, true, LF"
  })
  void theWayItIsSavedChangesNothing(String charset, boolean marked, String lineEnd) {
    String text =
        "-- it's a comment;\nSET @a = 'é;\n😀'; # another\n\nSET @b = 2"
            .replace("\n", lineEnd.replace("CR", "\r").replace("LF", "\n"));
    run(((marked ? "\uFEFF" : "") + text).getBytes(Charset.forName(charset)));
    assertThat(variable("a")).isEqualTo("é;\n😀");
    assertThat(variable("b")).isEqualTo(2L);
  }

  @Test
  void aDumpLoadsAsItIs() {
    Script.load("classpath:/io/locksim/script/dump.sql").run(client);
    run("SELECT note, total INTO @note, @total FROM big_orders".getBytes(UTF_8));
    assertThat(variable("note")).isEqualTo("it's; \"fragile\"\n");
    assertThat(variable("total")).isEqualTo(new BigDecimal("120.50"));
    assertThat(client.session().sqlModes()).isEqualTo(SqlModes.DEFAULT);
  }

  /** The file is what MariaDB 10.11's mysqldump wrote for a database in MySQL 8.0.31. */
  @Test
  void aDumpThatDoesNotMarkItsBytesLoadsToo() {
    Script.load("classpath:/io/locksim/script/mariadb-dump.sql").run(client);
    run(
"""
SELECT token, town INTO @token, @town FROM customers WHERE id = 1;
SELECT bl, b + 0 INTO @blob, @bits FROM kinds WHERE ti < 0;
SELECT who, spent INTO @who, @spent FROM a_summary
"""
            .getBytes(UTF_8));
    assertThat(variable("token")).isEqualTo(HexFormat.of().parseHex("00ff275c"));
    assertThat(variable("town")).isEqualTo("Köln");
    assertThat(variable("blob")).isEqualTo(HexFormat.of().parseHex("c328e2820d0a80"));
    assertThat(variable("bits")).isEqualTo(0xFF027L);
    assertThat(variable("who")).isEqualTo("Zoë 😀");
    assertThat(variable("spent")).isEqualTo(new BigDecimal("120.50"));
  }

  @Test
  void aDumpInAnotherEncodingDoesNotLoseTextSilently() {
    String dump =
"""
/*!40101 SET NAMES utf8mb4 */;
SET sql_mode = '';
CREATE TABLE t (name TEXT);
INSERT INTO t VALUES
('café');
""";
    assertThatThrownBy(() -> run(dump.getBytes(ISO_8859_1)))
        .hasMessageStartingWith("init.sql, line 5: a string for a text column is not valid UTF-8");
  }

  @Test
  void aBinaryStringMayHoldAnyBytes() {
    run("SET @a = _binary 'ÿ\\0\\'Ã©Ã;'".getBytes(ISO_8859_1));
    assertThat(variable("a")).isEqualTo(HexFormat.of().parseHex("ff0027c3a9c33b"));
  }

  @Test
  void delimitersAndModesApplyFromWhereTheyAreSet() {
    run(
        """
        delimiter $$
        SET @a = '$$'; SET @b = 1$$
        DELIMITER ;
        SET sql_mode = 'NO_BACKSLASH_ESCAPES';;
        SET @c = 'C:\\'; SET @d = 4;
        """
            .getBytes(UTF_8));
    assertThat(Stream.of("a", "b", "c", "d").map(this::variable))
        .containsExactly("$$", 1L, "C:\\", 4L);
  }

  @Test
  void anErrorNamesFileLineAndStatement() {
    assertThatThrownBy(
            () ->
                run(
                    "SET @a = 1;\n/* two\nlines */\nDELETE FROM\n missing;\nSET @a = 2"
                        .getBytes(UTF_8)))
        .hasMessage(
            "init.sql, line 4: Table 'shop.missing' doesn't exist\nin: DELETE FROM\n missing");
    assertThat(variable("a")).isEqualTo(1L);
  }

  @Test
  void bytesThatAreNotTextAreNamedBeforeAnythingRuns() {
    assertThatThrownBy(() -> run("SET @a = 1;\r\nSET @b = 'café'".getBytes(ISO_8859_1)))
        .hasMessage("init.sql, line 2: the byte 0xE9 is not valid UTF-8; save the file as UTF-8");
    assertThatThrownBy(() -> run("SET @a = 1".getBytes(UTF_16LE)))
        .hasMessageContaining("no byte-order mark");
    assertThatThrownBy(() -> run(Arrays.copyOf("\uFEFFSET @a = 1;\nDO 1".getBytes(UTF_16LE), 31)))
        .hasMessageStartingWith("init.sql, line 2: the bytes are not valid UTF-16");
    assertThat(variable("a")).isNull();
  }

  @Test
  void isReadByItsPath(@TempDir Path folder) throws IOException {
    Script.load(Files.writeString(folder.resolve("a.sql"), "SET @a = 1").toString()).run(client);
    assertThat(variable("a")).isEqualTo(1L);
    assertThatThrownBy(() -> Script.load(folder.resolve("b.sql").toString()))
        .hasMessageContaining("there is no file");
    assertThatThrownBy(() -> Script.load("classpath:b.sql"))
        .hasMessageContaining("not on the class path");
  }

  private void run(byte[] bytes) {
    Script.of("init.sql", bytes).run(client);
  }

  private @Nullable Object variable(String name) {
    return client.session().userVariable(name).value();
  }
}
