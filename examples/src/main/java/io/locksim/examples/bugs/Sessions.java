package io.locksim.examples.bugs;

import javax.sql.DataSource;
import org.jdbi.v3.core.Jdbi;

/** Delete, then insert on a unique key. */
public final class Sessions {
  private final Jdbi jdbi;

  public Sessions(DataSource dataSource) {
    jdbi = Jdbi.create(dataSource);
  }

  /**
   * The bug: for a user who has no session, the delete locks a gap of the unique index, and so does
   * the delete of the next user. Then neither can insert.
   */
  public void logIn(int user, String token) {
    jdbi.useTransaction(
        handle -> {
          handle.execute("DELETE FROM session WHERE user_id = ?", user);
          handle.execute("INSERT INTO session (user_id, token) VALUES (?, ?)", user, token);
        });
  }

  /** The fix: change the row where it is. */
  public void logInByUpsert(int user, String token) {
    jdbi.useHandle(
        handle ->
            handle.execute(
                "INSERT INTO session (user_id, token) VALUES (?, ?) ON DUPLICATE KEY UPDATE token = ?",
                user,
                token,
                token));
  }
}
