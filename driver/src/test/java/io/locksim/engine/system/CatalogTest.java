package io.locksim.engine.system;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.locksim.engine.Client;
import io.locksim.engine.Instance;
import io.locksim.engine.btree.SearchKey;
import io.locksim.engine.catalog.Table;
import io.locksim.engine.error.SqlError;
import io.locksim.engine.model.TableName;
import io.locksim.engine.session.Result;
import io.locksim.engine.session.Session;
import io.locksim.engine.txn.RecordStore;
import io.locksim.engine.value.SqlModes;
import io.locksim.engine.variable.SystemVariable;
import io.locksim.engine.variable.SystemVariables;
import io.locksim.instance.Url;
import io.locksim.sql.FrontEnd;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What no recording of MySQL can show about the catalog and the variables. */
class CatalogTest {
  private final Client client = Instance.inMemory(Url.inMemory("db").settings(), "db").connect();

  CatalogTest() {
    run("USE db");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-a - -9 + ~a DIV 2 MOD 3 << 1 ^ 5",
        "NOT a XOR a IS NOT TRUE OR (a, 1) <=> (2, 1)",
        "a * 1.50 + 1e3 - 18446744073709551615",
        "a = -9223372036854775808",
        "CONCAT(s, 'it''s \\\\ \\n', _latin1'é', N'x', x'41', b'1000010', _binary'c')",
        "s COLLATE utf8mb4_bin NOT LIKE 'A!%' ESCAPE '!'",
        "TRIM(LEADING 'a' FROM s)",
        "POSITION('b' IN s)",
        "SUBSTRING(s FROM 2 FOR 1)",
        "CHAR(a + 64 USING utf8mb4)",
        "CONVERT(s USING latin1)",
        "BINARY s",
        "CAST(a AS BINARY(2))",
        "CAST(s AS CHAR(5) CHARSET ascii)",
        "CAST(a AS DOUBLE) + CAST(a AS FLOAT) + CAST(a AS DECIMAL)",
        "CAST(d AS DATETIME(3))",
        "CAST(a AS YEAR)",
        "CAST(a AS JSON)",
        "INTERVAL '1:2' HOUR_MINUTE + d",
        "SUBDATE(d, INTERVAL a WEEK)",
        "ADDDATE(d, 3)",
        "TIMESTAMPADD(MONTH, a, d)",
        "EXTRACT(YEAR_MONTH FROM d)",
        "DATE_FORMAT(d, GET_FORMAT(DATE, 'EUR'))",
        "d > TIMESTAMP '2000-01-01 01:02:03.5' AND TIME '01:02' < TIME(d)",
        "a MEMBER OF ('[1, 2]')",
        "JSON_VALUE('[3]', '$[0]' RETURNING SIGNED)",
        "JSON_ARRAY(TRUE, a > 1, NULL)",
        "s SOUNDS LIKE 'ab' OR s NOT REGEXP 'b'",
        "IF(a, LEFT(s, 1), INTERVAL(a, 1, 3))"
      })
  void aShownDefinitionParsesBackToTheSameOne(String expression) {
    run("CREATE TABLE t (a INT, s CHAR(9), d DATETIME, g VARBINARY(99) AS (" + expression + "))");
    String shown = last("SHOW CREATE TABLE t");
    String value = valueOfNewRow();
    run("DROP TABLE t");
    run(shown);
    assertThat(valueOfNewRow()).as(shown).isEqualTo(value);
    assertThat(last("SHOW CREATE TABLE t")).isEqualTo(shown);
  }

  @Test
  void checkTableFindsAnIndexThatDisagreesWithTheRows() {
    run("CREATE TABLE t (id INT PRIMARY KEY, a INT, KEY by_a (a))");
    run("INSERT INTO t VALUES (1, 10), (2, 20)");
    assertThat(lastColumn("CHECK TABLE t")).containsExactly("OK");
    Table table = requireNonNull(client.session().catalog().table("db", "t"));
    RecordStore index = requireNonNull(table.index("by_a")).store();
    index.unload(new Object[] {1L, 10L});
    assertThat(lastColumn("CHECK TABLE t"))
        .containsExactly("Index 'by_a' contains 1 entries, should be 2.", "Corrupt");
    index.load(new Object[] {1L, 11L}, table.clustered().tree().firstAfter(SearchKey.START));
    assertThat(lastColumn("CHECK TABLE t").get(0))
        .startsWith("Index 'by_a' has an entry for no row");
  }

  @Test
  void everySystemTableIsListedAndCanBeRead() {
    for (TableName name : SystemTables.names()) {
      int columns =
          ((Result.Rows) run("SELECT * FROM " + name.schema() + "." + name.name()))
              .columns()
              .size();
      assertThat(
              lastColumn(
                  "SELECT column_name FROM information_schema.columns WHERE table_schema = '"
                      + name.schema()
                      + "' AND table_name = '"
                      + name.name()
                      + "'"))
          .hasSize(columns)
          .isNotEmpty();
    }
  }

  @Test
  void everyVariableThatCanBeSetTakesItsOwnValue() {
    for (SystemVariable<?> variable : SystemVariables.all()) {
      String name =
          (variable.scope() == SystemVariable.Scope.SESSION ? "@@session." : "@@global.")
              + variable.name();
      try {
        run("SET " + name + " = " + name);
      } catch (SqlError error) {
        assertThat(error).hasMessage("Variable '%s' is a read only variable", variable.name());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "completion_type = CHAIN",
        "optimizer_switch = 'mrr=on,semijoin=off'",
        "low_priority_updates = 1",
        "lc_time_names = 'de_DE'",
        "explicit_defaults_for_timestamp = 0"
      })
  void aSettingThatWouldMatterIsRefusedByName(String setting) {
    assertThatThrownBy(() -> run("SET " + setting))
        .isInstanceOfSatisfying(
            SqlError.class, error -> assertThat(error.code().number()).isEqualTo(1235))
        .hasMessageContaining(setting.substring(0, setting.indexOf(' ')));
  }

  @Test
  void globalHoldsForTheAssignmentsAfterItAndNewSessionsStartFromIt() {
    run(
        "SET GLOBAL lock_wait_timeout = 5, time_zone = 'europe/paris', SESSION div_precision_increment = 2");
    assertThat(
            last(
                "SELECT CONCAT_WS(' ', @@lock_wait_timeout, @@time_zone, @@div_precision_increment)"))
        .isEqualTo("31536000 +00:00 2");
    Session next = client.instance().connect().session();
    assertThat(
            List.of(
                next.get(SystemVariables.LOCK_WAIT_TIMEOUT),
                next.timeZone().getId(),
                next.get(SystemVariables.DIV_PRECISION_INCREMENT)))
        .isEqualTo(List.of(5L, "Europe/Paris", 4L));
  }

  private String valueOfNewRow() {
    run("INSERT INTO t (a, s, d) VALUES (2, 'abc', '2020-01-31')");
    return last("SELECT HEX(g) FROM t");
  }

  private Result run(String sql) {
    return client.execute(FrontEnd.INSTANCE.parseLifting(sql, SqlModes.DEFAULT).request(), 0);
  }

  private String last(String sql) {
    return lastColumn(sql).get(0);
  }

  private List<String> lastColumn(String sql) {
    Result.Rows result = (Result.Rows) run(sql);
    return result.rows().stream()
        .map(row -> String.valueOf(row[result.columns().size() - 1]))
        .toList();
  }
}
