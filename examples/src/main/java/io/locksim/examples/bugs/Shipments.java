package io.locksim.examples.bugs;

import java.util.List;
import javax.sql.DataSource;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/** Two indexes within single statements. */
public final class Shipments {
  private final Jdbi jdbi;

  public Shipments(DataSource dataSource) {
    jdbi = Jdbi.create(dataSource);
  }

  /**
   * The bug, with {@link #holdForCustomer}: each is one statement, but they meet the same rows in
   * the orders of different indexes.
   */
  public void delayOnRoute(int route) {
    jdbi.useHandle(
        handle -> handle.execute("UPDATE shipment SET delay = delay + 1 WHERE route = ?", route));
  }

  public void holdForCustomer(int customer) {
    jdbi.useHandle(
        handle -> handle.execute("UPDATE shipment SET held = TRUE WHERE customer = ?", customer));
  }

  /**
   * The fix, with {@link #holdForCustomerById}: find the ids without a lock, and then write in the
   * order of the primary key.
   */
  public void delayOnRouteById(int route) {
    jdbi.useHandle(
        handle ->
            updateById(
                handle,
                "delay = delay + 1",
                handle
                    .select("SELECT id FROM shipment WHERE route = ?", route)
                    .mapTo(Long.class)
                    .list()));
  }

  public void holdForCustomerById(int customer) {
    jdbi.useHandle(
        handle ->
            updateById(
                handle,
                "held = TRUE",
                handle
                    .select("SELECT id FROM shipment WHERE customer = ?", customer)
                    .mapTo(Long.class)
                    .list()));
  }

  private static void updateById(Handle handle, String assignment, List<Long> ids) {
    if (!ids.isEmpty())
      handle
          .createUpdate("UPDATE shipment SET " + assignment + " WHERE id IN (<ids>)")
          .bindList("ids", ids)
          .execute();
  }
}
