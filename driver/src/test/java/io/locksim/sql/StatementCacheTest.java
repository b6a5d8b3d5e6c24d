package io.locksim.sql;

import static org.assertj.core.api.Assertions.assertThat;

import io.locksim.engine.model.Command;
import io.locksim.engine.model.Dml;
import io.locksim.engine.model.Expr;
import io.locksim.engine.session.Request;
import io.locksim.engine.value.SqlMode;
import io.locksim.engine.value.SqlModes;
import io.locksim.engine.value.SqlType;
import java.math.BigDecimal;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StatementCacheTest {
  private final FrontEnd frontEnd = new FrontEnd();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SELECT a FROM t WHERE id = #",
        "SELECT 1 FROM t JOIN u ON u.a > -# WHERE b IN (#, '#') AND c BETWEEN #.5 AND # LIMIT #, #",
        "SELECT a FROM t WHERE s LIKE '#%' AND (a, b) = (#, #)",
        "SELECT a FROM t WHERE a IN (SELECT b FROM u WHERE c = #)",
        "INSERT INTO t VALUES (#, '#', NOW(3)) ON DUPLICATE KEY UPDATE a = a + #",
        "UPDATE t SET a = a - #.25 WHERE id = # LIMIT #",
        "DELETE FROM t WHERE id <> #"
      })
  void textsOfOneShapeShareOneCommandAndOneSetOfTypes(String shape) {
    ParsedSql first = parse(shape.replace("#", "1"));
    ParsedSql second = parse(shape.replace("#", "2345"));
    assertThat(second.command()).isSameAs(first.command());
    assertThat(second.request().types()).isEqualTo(first.request().types());
    assertThat(second.request().values())
        .allMatch(value -> String.valueOf(value).startsWith("2345"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SELECT #",
        "SELECT (SELECT a FROM t WHERE id = #)",
        "SELECT a, b FROM t ORDER BY #",
        "SELECT a FROM t GROUP BY a = # HAVING a = #",
        "SELECT a FROM t WHERE 1 = #",
        "SELECT a FROM t WHERE a + # = b",
        "SELECT a FROM t WHERE a = ROUND(b, #)",
        "SELECT a FROM t WHERE a = 'x' '#'",
        "SELECT a FROM t WHERE a LIKE b ESCAPE '#'",
        "SELECT a FROM t WHERE a = _binary '#'",
        "SELECT a FROM t WHERE a = #e0",
        "SELECT a FROM t WHERE a = (@v := #)",
        "VALUES ROW(#)",
        "CREATE TABLE t (a INT DEFAULT #)",
        "SET @a = #",
        "EXPLAIN SELECT a FROM t WHERE a = #"
      })
  void literalsThatCouldMatterStayInTheirCommand(String shape) {
    Command first = parse(shape.replace("#", "1")).command();
    ParsedSql second = parse(shape.replace("#", "2"));
    assertThat(second.request().values()).isEmpty();
    assertThat(second.command()).isNotSameAs(first);
    assertThat(parse(shape.replace("#", "1")).command()).isSameAs(first);
  }

  @Test
  void marksComeBeforeLiftedLiterals() {
    ParsedSql parsed = parse("UPDATE t SET a = 'it''s', b = ? WHERE c = 1.50 AND d = ? -- ?");
    Request request =
        parsed.request(new Object[] {7L, 8L}, new SqlType[] {SqlType.BIGINT, SqlType.BIGINT});
    assertThat(request.values()).containsExactly(7L, 8L, "it's", new BigDecimal("1.50"));
    assertThat(((Dml.Update) parsed.command()).assignments())
        .extracting(Dml.Assignment::value)
        .containsExactly(new Expr.Parameter(2), new Expr.Parameter(0));
    assertThat(request.text())
        .isEqualTo("UPDATE t SET a = 'it''s', b = 7 WHERE c = 1.50 AND d = 8 -- ?");
  }

  @Test
  void theSameTextIsAnotherStatementInAnotherMode() {
    String sql = "SELECT 1 FROM t WHERE a = \"b\"";
    ParsedSql string = frontEnd.prepare(sql, SqlModes.DEFAULT);
    assertThat(frontEnd.prepare(sql, SqlModes.DEFAULT)).isSameAs(string);
    assertThat(string.request().values()).containsExactly("b");
    assertThat(frontEnd.prepare(sql, SqlModes.DEFAULT.with(SqlMode.ANSI_QUOTES)).request().values())
        .isEmpty();
  }

  @Test
  void aFloodPushesOutOnlyWhatIsNotUsed() {
    TextCache<Integer> cache = new TextCache<>();
    cache.put("hot", -1);
    for (int i = 0; i < 20_000; i++) {
      cache.put("cold" + i, i);
      assertThat(cache.get("hot")).isEqualTo(-1);
    }
    assertThat(cache.get("cold15000")).isNull();
    assertThat(cache.get("cold19000")).isEqualTo(19_000);
  }

  @Test
  void longTextsCountForTheirSize() {
    TextCache<Integer> cache = new TextCache<>();
    String text = "x".repeat(100_000);
    for (int i = 0; i < 20; i++) cache.put(text + i, i);
    cache.put(text.repeat(10), 0);
    assertThat(cache.get(text + 0)).isNull();
    assertThat(cache.get(text + 19)).isEqualTo(19);
    assertThat(cache.get(text.repeat(10))).isNull();
  }

  @Test
  void plainStatementsDoNotLoadJSqlParser() throws Exception {
    List<URL> classPath = new ArrayList<>();
    for (Class<?> module : List.of(FrontEnd.class, SqlModes.class))
      classPath.add(module.getProtectionDomain().getCodeSource().getLocation());
    try (URLClassLoader loader =
        new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      Class<?> modes = loader.loadClass(SqlModes.class.getName());
      Class<?> isolated = loader.loadClass(FrontEnd.class.getName());
      for (String sql :
          List.of(
              "CREATE TABLE t (a INT PRIMARY KEY, b VARCHAR(5) NOT NULL DEFAULT 'x', c INT DEFAULT -1)",
              "INSERT INTO t (a, b, c) VALUES (1, 'x', NULL), (-2.5, ?, DEFAULT)",
              "SET autocommit = 0",
              "COMMIT"))
        assertThat(
                isolated
                    .getMethod("parse", String.class, modes)
                    .invoke(
                        isolated.getField("INSTANCE").get(null),
                        sql,
                        modes.getField("DEFAULT").get(null)))
            .isNotNull();
    }
  }

  private ParsedSql parse(String sql) {
    return frontEnd.parseLifting(sql, SqlModes.DEFAULT);
  }
}
