package io.locksim.examples.jdbc;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.SQLException;
import org.junit.jupiter.api.Test;

final class GapLockTest {
  @Test
  void onlyAnInsertIntoTheGapWaits() throws SQLException {
    assertThat(GapLock.run("jdbc:locksim:mem:gap-lock?retain=false"))
        .containsExactly(
            "the reader holds X,GAP before 20",
            "25 is inserted",
            "12 has to wait",
            "12 is inserted");
  }
}
