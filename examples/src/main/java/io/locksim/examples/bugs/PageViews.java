package io.locksim.examples.bugs;

import javax.sql.DataSource;
import org.jdbi.v3.core.Jdbi;

/** FOR UPDATE on a missing row, then insert. */
public final class PageViews {
  private final Jdbi jdbi;

  public PageViews(DataSource dataSource) {
    jdbi = Jdbi.create(dataSource);
  }

  /**
   * The bug: with no row to lock, FOR UPDATE locks the gap. Gap locks do not exclude each other,
   * but each keeps the other's insert out, even for another page.
   */
  public void count(String page) {
    jdbi.useTransaction(
        handle -> {
          boolean known =
              handle
                  .select("SELECT views FROM page_view WHERE page = ? FOR UPDATE", page)
                  .mapTo(Integer.class)
                  .findOne()
                  .isPresent();
          if (known) {
            handle.execute("UPDATE page_view SET views = views + 1 WHERE page = ?", page);
          } else {
            handle.execute("INSERT INTO page_view VALUES (?, 1)", page);
          }
        });
  }

  /** The fix: one statement that locks only the row. */
  public void countByUpsert(String page) {
    jdbi.useHandle(
        handle ->
            handle.execute(
                "INSERT INTO page_view VALUES (?, 1) ON DUPLICATE KEY UPDATE views = views + 1",
                page));
  }
}
