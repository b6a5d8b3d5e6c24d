package io.locksim.sql;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.locksim.engine.error.SqlError;
import io.locksim.engine.error.SyntaxErrors;
import io.locksim.engine.model.Dml;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.Query;
import io.locksim.engine.value.SqlModes;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Long statements work, deep ones fail cleanly, and what is lacking is refused by name. */
class LimitsTest {
  @Test
  void longListsAndChainsAreFlat() {
    assertThat(((Expr.InList) where("a IN (" + "1, ".repeat(49_999) + "1)")).values())
        .hasSize(50_000);
    assertThat(((Expr.Or) where("a = 1 OR ".repeat(2_999) + "a = 1")).operands()).hasSize(3_000);
    assertThat(
            ((Dml.Insert)
                    parse("INSERT t VALUES " + "(1, 'a'), ".repeat(4_999) + "(1, 'a')").command())
                .rows())
        .hasSize(5_000);
  }

  @Test
  void aHugeValueIsOnlyAParameter() {
    String value = "x".repeat(10 << 20);
    ParsedSql huge = parse("INSERT t VALUES ('" + value + "')");
    assertThat(value.equals(huge.request().values()[0])).isTrue();
    assertThat(huge.command()).isSameAs(parse("INSERT t VALUES ('')").command());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      SELECT        | (            | + 1)
      SELECT        | f(1,         | )
      SELECT        | CASE WHEN    | THEN 1 END
      SELECT        | NOT          | ''
      SELECT        | -            | ''
      SELECT        | @a :=        | ''
      SELECT        | a IN (       | )
      SELECT        | a BETWEEN 1 AND | ''
      SELECT        | a MEMBER OF ((  | ))
      SELECT        | a + INTERVAL | DAY
      SELECT 1 FROM | (            | )
      """)
  void nestingHasALimit(String start, String open, String close) {
    IntFunction<String> nested =
        depth -> start + (" " + open).repeat(depth) + " a " + (close + " ").repeat(depth);
    assertThat(parse(nested.apply(120)).command()).isInstanceOf(Query.Select.class);
    assertThatThrownBy(() -> parse(nested.apply(5_000)))
        .isInstanceOfSatisfying(
            SqlError.class, error -> assertThat(error.code()).isSameAs(SyntaxErrors.TOO_DEEP));
  }

  @Test
  void subqueriesNestAsDeeplyAsInMySql() {
    assertThat(where("(SELECT ".repeat(63) + "1" + ")".repeat(63)))
        .isInstanceOf(Expr.Subquery.class);
    assertThatThrownBy(() -> where("(SELECT ".repeat(64) + "1" + ")".repeat(64)))
        .hasMessage("Too high level of nesting for select");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      CALL p(1) | stored procedures
      XA START 'a' | XA transactions
      LOAD DATA INFILE 'a' INTO TABLE t | LOAD DATA
      GRANT ALL ON *.* TO u | accounts
      HANDLER t OPEN | HANDLER
      FLUSH STATUS | FLUSH STATUS
      SELECT * FROM t PARTITION (p0) | partitions
      SELECT * FROM t WHERE MATCH (a) AGAINST ('b') | MATCH ... AGAINST
      SELECT * FROM t INTO OUTFILE 'a' | INTO OUTFILE
      SELECT CAST(a AS POINT) | spatial types
      SELECT /*+ SEMIJOIN() */ 1 | the optimizer hint SEMIJOIN
      UPDATE /*+ INDEX(t@qb i) */ t SET a = 1 | optimizer hints for another query block
      EXPLAIN ANALYZE SELECT 1 | EXPLAIN ANALYZE
      """)
  void whatIsLackingIsNamed(String sql, String feature) {
    assertThatThrownBy(() -> parse(sql)).hasMessage(SqlError.unsupported(feature).getMessage());
  }

  private static ParsedSql parse(String sql) {
    return FrontEnd.INSTANCE.parseLifting(sql, SqlModes.DEFAULT);
  }

  private static Expr where(String condition) {
    return requireNonNull(
        ((Query.Select) parse("SELECT 1 FROM t WHERE " + condition).command()).where());
  }
}
