package io.locksim.tests.frameworks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.locksim.tests.jdbc.EmptyDatabase;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.dao.CannotAcquireLockException;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.dao.QueryTimeoutException;
import org.springframework.jdbc.BadSqlGrammarException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.SimpleJdbcInsert;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.jdbc.support.SQLErrorCodeSQLExceptionTranslator;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.support.TransactionTemplate;

final class SpringJdbcTest {
  @RegisterExtension final EmptyDatabase db = new EmptyDatabase();
  private DataSource dataSource;
  private JdbcTemplate jdbc;

  @BeforeEach
  void createTable() throws SQLException {
    db.execute(
        "CREATE TABLE t (id INT AUTO_INCREMENT PRIMARY KEY, v TINYINT NOT NULL)",
        "INSERT INTO t VALUES (1, 0), (2, 0)");
    dataSource = db.dataSource();
    jdbc = new JdbcTemplate(dataSource);
  }

  private TransactionTemplate transaction(int propagation) {
    TransactionTemplate template = new TransactionTemplate(new JdbcTransactionManager(dataSource));
    template.setPropagationBehavior(propagation);
    return template;
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void errorsAreTranslated(boolean byErrorCode) {
    if (byErrorCode)
      jdbc.setExceptionTranslator(new SQLErrorCodeSQLExceptionTranslator(dataSource));
    assertThatThrownBy(() -> jdbc.update("INSERT INTO t VALUES (?, 0)", 1))
        .isInstanceOf(DuplicateKeyException.class);
    assertThatThrownBy(
            () ->
                jdbc.batchUpdate(
                    "INSERT INTO t VALUES (?, 0)", List.of(new Object[] {7}, new Object[] {1})))
        .isInstanceOf(DuplicateKeyException.class);
    assertThatThrownBy(() -> jdbc.update("UPDATE t SET v = ?", 300))
        .isInstanceOf(DataIntegrityViolationException.class);
    assertThatThrownBy(() -> jdbc.update("UPDATE t SET v = ?", (Object) null))
        .isInstanceOf(DataIntegrityViolationException.class);
    assertThatThrownBy(() -> jdbc.queryForList("SELECT nothing FROM t"))
        .isInstanceOf(BadSqlGrammarException.class);
  }

  @Test
  void aDeadlock() throws InterruptedException {
    Crossing crossing = new Crossing();
    assertThat(
            crossing.run(
                (first, second) ->
                    transaction(TransactionDefinition.PROPAGATION_REQUIRED)
                        .executeWithoutResult(
                            status -> {
                              jdbc.update("UPDATE t SET v = 1 WHERE id = ?", first);
                              crossing.meet();
                              jdbc.update("UPDATE t SET v = 1 WHERE id = ?", second);
                            })))
        .singleElement()
        .isInstanceOf(CannotAcquireLockException.class);
  }

  @Test
  void timeouts() throws SQLException {
    db.execute("BEGIN", "UPDATE t SET v = 1");
    JdbcTemplate impatient =
        new JdbcTemplate(db.dataSource("sessionVariables=innodb_lock_wait_timeout=1"));
    assertThatThrownBy(() -> impatient.update("DELETE FROM t"))
        .isInstanceOf(CannotAcquireLockException.class);
    jdbc.setQueryTimeout(1);
    assertThatThrownBy(() -> jdbc.update("DELETE FROM t"))
        .isInstanceOf(QueryTimeoutException.class);
  }

  @Test
  void nestedAndSeparateTransactions() {
    transaction(TransactionDefinition.PROPAGATION_REQUIRED)
        .executeWithoutResult(
            outer -> {
              jdbc.update("UPDATE t SET v = 1 WHERE id = 1");
              transaction(TransactionDefinition.PROPAGATION_NESTED)
                  .executeWithoutResult(
                      inner -> {
                        jdbc.update("DELETE FROM t WHERE id = 2");
                        inner.setRollbackOnly();
                      });
              transaction(TransactionDefinition.PROPAGATION_NESTED)
                  .executeWithoutResult(inner -> jdbc.update("INSERT INTO t VALUES (3, 3)"));
              transaction(TransactionDefinition.PROPAGATION_REQUIRES_NEW)
                  .executeWithoutResult(apart -> assertThat(values()).containsExactly(0, 0));
            });
    assertThat(values()).containsExactly(1, 0, 3);
  }

  private List<Integer> values() {
    return jdbc.queryForList("SELECT v FROM t ORDER BY id", Integer.class);
  }

  @Test
  void anInsertIsBuiltFromMetadata() {
    SimpleJdbcInsert insert =
        new SimpleJdbcInsert(dataSource)
            .withCatalogName(EmptyDatabase.NAME)
            .withTableName("t")
            .usingGeneratedKeyColumns("id");
    assertThat(insert.executeAndReturnKey(Map.of("v", 9)).intValue()).isEqualTo(3);
    assertThat(values()).containsExactly(0, 0, 9);
  }
}
