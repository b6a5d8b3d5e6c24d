package io.locksim.sql;

import static org.assertj.core.api.Assertions.assertThatCode;

import io.locksim.engine.value.SqlModes;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Broken text never gets more than a SqlError out of the front end. */
class MutationTest {
  private static final String AWKWARD = "'\"`\\@/*!+-#.;?(){}0xbe \n\0é";

  private final Random random = new Random(2);

  @Test
  void theStatementsThatAreMutatedAreValid() {
    for (String sql : Statements.VALID)
      assertThatCode(() -> FrontEnd.INSTANCE.parse(sql, SqlModes.DEFAULT))
          .as(sql)
          .doesNotThrowAnyException();
  }

  @Test
  void withATokenChanged() {
    for (int i = 0; i < 1500; i++) survives(Statements.mutated(random));
  }

  @Test
  void withCharactersChanged() {
    for (int i = 0; i < 1500; i++) {
      StringBuilder sql = new StringBuilder(Statements.pick(Statements.VALID, random));
      for (int changes = 1 + random.nextInt(3); changes > 0; changes--)
        sql.setCharAt(
            random.nextInt(sql.length()), AWKWARD.charAt(random.nextInt(AWKWARD.length())));
      survives(sql.toString());
    }
  }

  private static void survives(String sql) {
    assertThatCode(
            () -> FrontEndFuzzTarget.fuzzerTestOneInput(sql.getBytes(StandardCharsets.UTF_8)))
        .as(sql)
        .doesNotThrowAnyException();
  }
}
