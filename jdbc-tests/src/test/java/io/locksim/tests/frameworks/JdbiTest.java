package io.locksim.tests.frameworks;

import static org.assertj.core.api.Assertions.assertThat;

import io.locksim.tests.jdbc.EmptyDatabase;
import java.math.BigDecimal;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jdbi.v3.core.transaction.SerializableTransactionRunner;
import org.jdbi.v3.core.transaction.TransactionIsolationLevel;
import org.jdbi.v3.sqlobject.SqlObjectPlugin;
import org.jdbi.v3.sqlobject.config.RegisterConstructorMapper;
import org.jdbi.v3.sqlobject.customizer.BindList;
import org.jdbi.v3.sqlobject.statement.GetGeneratedKeys;
import org.jdbi.v3.sqlobject.statement.SqlBatch;
import org.jdbi.v3.sqlobject.statement.SqlQuery;
import org.jdbi.v3.sqlobject.statement.SqlUpdate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

public final class JdbiTest {
  public record Account(long id, String owner, BigDecimal balance, Instant opened) {}

  public interface Accounts {
    @SqlUpdate("INSERT INTO account (owner, balance, opened) VALUES (:owner, :balance, :opened)")
    @GetGeneratedKeys
    long open(String owner, BigDecimal balance, Instant opened);

    @SqlBatch("INSERT INTO account (owner) VALUES (:owner)")
    @GetGeneratedKeys
    List<Long> openAll(List<String> owner);

    @SqlQuery("SELECT * FROM account WHERE id IN (<ids>) ORDER BY id")
    @RegisterConstructorMapper(Account.class)
    List<Account> find(@BindList List<Long> ids);
  }

  @RegisterExtension final EmptyDatabase db = new EmptyDatabase();
  private Jdbi jdbi;

  @BeforeEach
  void createTable() throws SQLException {
    db.execute(
        "CREATE TABLE account (id BIGINT AUTO_INCREMENT PRIMARY KEY, owner VARCHAR(20) UNIQUE, balance DECIMAL(8,2) NOT NULL DEFAULT 0, opened TIMESTAMP(3) NULL)");
    jdbi = Jdbi.create(db.url()).installPlugin(new SqlObjectPlugin());
  }

  @Test
  void fluentApi() {
    try (Handle handle = jdbi.open()) {
      assertThat(
              handle
                  .createUpdate("INSERT INTO account (owner) VALUES (:owner)")
                  .bind("owner", "a")
                  .executeAndReturnGeneratedKeys("id")
                  .mapTo(long.class)
                  .one())
          .isEqualTo(1);
      PreparedBatch batch =
          handle.prepareBatch("INSERT INTO account (owner, balance) VALUES (?, ?)");
      assertThat(batch.add("b", 1.5).add("c", 2).execute()).containsExactly(1, 1);
      handle.useTransaction(
          h -> {
            h.savepoint("kept");
            h.execute("DELETE FROM account");
            h.rollbackToSavepoint("kept");
          });
      assertThat(
              handle.select("SELECT COUNT(*) n, SUM(balance) total FROM account").mapToMap().one())
          .isEqualTo(Map.of("n", 3L, "total", new BigDecimal("3.50")));
    }
  }

  @Test
  void sqlObject() {
    Accounts accounts = jdbi.onDemand(Accounts.class);
    Account first =
        new Account(1, "a", new BigDecimal("9.50"), Instant.parse("2024-05-06T07:08:09.123Z"));
    assertThat(accounts.open(first.owner(), first.balance(), first.opened())).isEqualTo(1);
    assertThat(accounts.openAll(List.of("b", "c"))).containsExactly(2L, 3L);
    assertThat(accounts.find(List.of(1L, 3L)))
        .containsExactly(first, new Account(3, "c", new BigDecimal("0.00"), null));
  }

  @Test
  void theRunnerRetriesADeadlock() throws Exception {
    db.execute("INSERT INTO account (id) VALUES (1), (2)");
    jdbi.setTransactionHandler(new SerializableTransactionRunner());
    AtomicInteger attempts = new AtomicInteger();
    Crossing crossing = new Crossing();
    assertThat(
            crossing.run(
                (first, second) ->
                    jdbi.useTransaction(
                        TransactionIsolationLevel.SERIALIZABLE,
                        handle -> {
                          attempts.incrementAndGet();
                          handle.execute(
                              "UPDATE account SET balance = balance + 1 WHERE id = ?", first);
                          crossing.meet();
                          handle.execute(
                              "UPDATE account SET balance = balance + 1 WHERE id = ?", second);
                        })))
        .isEmpty();
    assertThat(attempts.get()).isGreaterThan(2);
    assertThat(db.rows("SELECT balance FROM account")).containsExactly("2.00", "2.00");
  }
}
