package io.locksim.examples.bugs;

import javax.sql.DataSource;
import org.jdbi.v3.core.Jdbi;

/** Write skew. A doctor may go off call as long as another stays. */
public final class Rota {
  private final Jdbi jdbi;

  public Rota(DataSource dataSource) {
    jdbi = Jdbi.create(dataSource);
  }

  /**
   * The bug: each sees the other on call in its snapshot, and since they write different rows,
   * neither waits.
   */
  public void goOffCall(String doctor) {
    goOffCall(doctor, "SELECT COUNT(*) FROM doctor WHERE on_call");
  }

  /** The fix: lock the rows that the decision rests on. */
  public void goOffCallUnderLock(String doctor) {
    goOffCall(doctor, "SELECT COUNT(*) FROM doctor WHERE on_call FOR UPDATE");
  }

  public int onCall() {
    return jdbi.withHandle(
        handle ->
            handle.select("SELECT COUNT(*) FROM doctor WHERE on_call").mapTo(Integer.class).one());
  }

  private void goOffCall(String doctor, String count) {
    jdbi.useTransaction(
        handle -> {
          if (handle.select(count).mapTo(Integer.class).one() > 1)
            handle.execute("UPDATE doctor SET on_call = FALSE WHERE name = ?", doctor);
        });
  }
}
