package io.locksim.sql;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.locksim.engine.error.SyntaxErrors;
import io.locksim.engine.value.SqlModes;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SyntaxErrorTest {
  /** The mark shows from where MySQL 8.0.31 quotes the statement. */
  static Stream<String> rejected() {
    return """
        »SELEC 1
        SELECT TOP »1 id FROM t
        SELECT id»::text FROM t
        SELECT id FROM t WHERE s »ILIKE 'a'
        SELECT id FROM t »OUTER JOIN u ON 1
        SELECT id FROM t LEFT JOIN u »WHERE 1
        SELECT id FROM t ORDER BY id »NULLS FIRST
        SELECT id FROM t »FETCH FIRST 1 ROWS ONLY
        SELECT id FROM t LIMIT »-1
        SELECT id FROM t LIMIT 1 »+ 1
        SELECT id FROM t FOR »NO KEY UPDATE
        SELECT id FROM t FOR UPDATE »UNION SELECT 1
        SELECT id FROM t GROUP BY id »DESC
        SELECT 1, »* FROM t
        SELECT 1 AS »system
        SELECT COUNT (»*) FROM t
        SELECT IF(1, 2»)
        SELECT RANK() »FROM t
        SELECT NTILE(1 »+ 1) OVER ()
        SELECT CAST(1 AS »INT)
        SELECT 1 = »NOT 1
        SELECT 1 IS TRUE »= 1
        SELECT 1 LIKE 1 »LIKE 1
        SELECT 1 IN (»)
        SELECT »'abc
        SELECT »x'4'
        SELECT 1 »/* abc
        SELECT 1 /*! + 1»
        SELECT 1; »SELECT 2
        SELECT »?
        INSERT INTO t VALUES (1) »RETURNING id
        INSERT INTO t VALUES (1) ON »CONFLICT DO NOTHING
        REPLACE INTO t VALUES (1) »ON DUPLICATE KEY UPDATE a = 1
        UPDATE t SET a = 1 »FROM u
        UPDATE t SET a = 1 LIMIT 1», 2
        DELETE FROM t »USE INDEX (a)
        DELETE t FROM t JOIN u »LIMIT 1
        WITH c AS (SELECT 1) »INSERT INTO t SELECT * FROM c
        CREATE TABLE »position(a INT)
        START TRANSACTION WITH »SNAPSHOT
        """
        .lines();
  }

  @ParameterizedTest
  @MethodSource("rejected")
  void quotesWhatMySqlQuotes(String marked) {
    assertError(marked.replace("»", ""), marked.substring(marked.indexOf('»') + 1), 1);
  }

  @Test
  void countsLinesFromTheFirstWordAndQuotesEightyCharacters() {
    assertError("\n\nSELECT 1\nFROM\n" + "+".repeat(100), "+".repeat(80), 3);
    assertError("SELECT 1 FROM ;\n", "", 1);
  }

  private static void assertError(String sql, String near, int line) {
    assertThatThrownBy(() -> FrontEnd.INSTANCE.parseLifting(sql, SqlModes.DEFAULT).request())
        .hasMessage(SyntaxErrors.PARSE.message(near, line));
  }
}
