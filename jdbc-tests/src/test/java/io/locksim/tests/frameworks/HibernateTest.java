package io.locksim.tests.frameworks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.locksim.tests.frameworks.Shop.CardPayment;
import io.locksim.tests.frameworks.Shop.CashPayment;
import io.locksim.tests.frameworks.Shop.Customer;
import io.locksim.tests.frameworks.Shop.Payment;
import io.locksim.tests.frameworks.Shop.Purchase;
import io.locksim.tests.frameworks.Shop.Tag;
import io.locksim.tests.jdbc.EmptyDatabase;
import jakarta.persistence.LockModeType;
import jakarta.persistence.LockTimeoutException;
import jakarta.persistence.OptimisticLockException;
import java.math.BigDecimal;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.UUID;
import org.hibernate.Session;
import org.hibernate.SessionFactory;
import org.hibernate.Timeouts;
import org.hibernate.cfg.Configuration;
import org.hibernate.dialect.MySQLDialect;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.exception.ConstraintViolationException;
import org.hibernate.exception.LockAcquisitionException;
import org.hibernate.tool.schema.spi.SchemaManagementException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

final class HibernateTest {
  @RegisterExtension final EmptyDatabase db = new EmptyDatabase();
  private SessionFactory factory;

  private SessionFactory start(String schemaAction) {
    Configuration configuration =
        new Configuration()
            .setProperty("hibernate.connection.url", db.url())
            .setProperty("hibernate.hbm2ddl.auto", schemaAction)
            .setProperty("hibernate.hbm2ddl.halt_on_error", true)
            .setProperty("hibernate.jdbc.batch_size", 10);
    Shop.ENTITIES.forEach(configuration::addAnnotatedClass);
    return configuration.buildSessionFactory();
  }

  @BeforeEach
  void createSchema() {
    factory = start("create-only");
    factory.inTransaction(
        session -> {
          for (String name : List.of("a", "b", "c")) session.persist(customer(name));
        });
  }

  @AfterEach
  void stop() {
    factory.close();
  }

  private static Customer customer(String name) {
    Customer customer = new Customer();
    customer.name = name;
    return customer;
  }

  @Test
  void findsTheDialectAndValidatesAndUpdatesTheSchema() throws SQLException {
    assertThat(factory.unwrap(SessionFactoryImplementor.class).getJdbcServices().getDialect())
        .isExactlyInstanceOf(MySQLDialect.class);
    factory.getSchemaManager().validateMappedObjects();
    db.execute("ALTER TABLE Customer DROP score");
    assertThatThrownBy(() -> start("validate"))
        .isInstanceOf(SchemaManagementException.class)
        .hasMessageContaining("score");
    start("update").close();
    factory.getSchemaManager().validateMappedObjects();
    factory.getSchemaManager().dropMappedObjects(false);
    assertThat(db.rows("SHOW TABLES")).isEmpty();
  }

  @Test
  void valuesAndAssociationsComeBack() {
    Customer saved = customer("d");
    saved.token = new UUID(1, -2);
    saved.joined = Instant.parse("2024-05-06T07:08:09.123456Z");
    saved.born = LocalDate.of(1990, 1, 31);
    saved.wakes = LocalTime.of(6, 30);
    saved.patience = Duration.ofMinutes(3);
    saved.score = 0.1 + 0.2;
    saved.notes = "é".repeat(20_000);
    saved.photo = new byte[] {0, -1};
    saved.phones.add("1");
    Tag tag = new Tag();
    tag.label = "gift";
    for (int i = 1; i <= 3; i++) {
      Purchase purchase = new Purchase();
      purchase.customer = saved;
      purchase.total = BigDecimal.valueOf(i * 150L, 2);
      purchase.tags.add(tag);
      saved.purchases.add(purchase);
    }
    factory.inTransaction(session -> session.persist(saved));
    factory.inTransaction(
        session -> {
          Customer found =
              session
                  .createSelectionQuery("from Customer c join fetch c.purchases", Customer.class)
                  .getSingleResult();
          assertThat(found).usingRecursiveComparison().ignoringCollectionOrder().isEqualTo(saved);
          found.purchases.removeIf(purchase -> purchase.total.intValue() == 1);
        });
    factory.inTransaction(
        session -> {
          assertThat(
                  session
                      .createSelectionQuery(
                          "select t.label, count(p), sum(p.total) from Purchase p join p.tags t where p.status = OPEN and year(p.customer.joined) = 2024 group by t.label",
                          Object[].class)
                      .getSingleResult())
              .containsExactly("gift", 2L, new BigDecimal("7.50"));
          assertThat(
                  session
                      .createSelectionQuery(
                          "select name from Customer c where c.active and c.purchases is empty order by name desc",
                          String.class)
                      .setFirstResult(1)
                      .setMaxResults(2)
                      .list())
              .containsExactly("b", "a");
        });
  }

  @Test
  void inheritanceAndBulkChanges() throws SQLException {
    factory.inTransaction(
        session -> {
          session.persist(new CardPayment());
          session.persist(new CashPayment());
        });
    factory.inTransaction(
        session -> {
          assertThat(session.createSelectionQuery("from Payment order by id", Payment.class).list())
              .hasExactlyElementsOfTypes(CardPayment.class, CashPayment.class);
          assertThat(
                  session
                      .createMutationQuery("update CardPayment set amount = 5, card = 'x'")
                      .executeUpdate())
              .isEqualTo(1);
          assertThat(
                  session
                      .createMutationQuery("delete from Payment where amount = 0")
                      .executeUpdate())
              .isEqualTo(1);
        });
    assertThat(db.rows("SELECT amount, card FROM Payment NATURAL LEFT JOIN CardPayment"))
        .containsExactly("5 x");
  }

  @Test
  void conflictsAreTranslated() throws InterruptedException {
    assertThatThrownBy(() -> factory.inTransaction(session -> session.persist(customer("A"))))
        .isInstanceOfSatisfying(
            ConstraintViolationException.class,
            e ->
                assertThat(e.getKind())
                    .isEqualTo(ConstraintViolationException.ConstraintKind.UNIQUE));
    assertThatThrownBy(
            () ->
                factory.inTransaction(
                    slow -> {
                      slow.find(Customer.class, 1L).score = 1;
                      factory.inTransaction(fast -> fast.find(Customer.class, 1L).score = 2);
                    }))
        .isInstanceOf(OptimisticLockException.class);
    Crossing crossing = new Crossing();
    assertThat(
            crossing.run(
                (first, second) ->
                    factory.inTransaction(
                        session -> {
                          session.find(
                              Customer.class, (long) first, LockModeType.PESSIMISTIC_WRITE);
                          crossing.meet();
                          session.find(
                              Customer.class, (long) second, LockModeType.PESSIMISTIC_WRITE);
                        })))
        .singleElement()
        .satisfies(
            failure -> assertThat(failure).hasCauseInstanceOf(LockAcquisitionException.class));
  }

  @Test
  void pessimisticLocks() {
    factory.inTransaction(
        holder -> {
          holder.find(Customer.class, 1L, LockModeType.PESSIMISTIC_WRITE);
          factory.inTransaction(
              other ->
                  assertThatThrownBy(
                          () ->
                              other.find(
                                  Customer.class,
                                  1L,
                                  LockModeType.PESSIMISTIC_READ,
                                  Timeouts.NO_WAIT))
                      .isInstanceOf(LockAcquisitionException.class));
          factory.inTransaction(
              other -> {
                // Hibernate's MySQL dialect ignores any lock timeout but "no wait" and "skip
                // locked".
                other.doWork(
                    connection ->
                        EmptyDatabase.execute(connection, "SET innodb_lock_wait_timeout = 1"));
                assertThatThrownBy(
                        () -> other.find(Customer.class, 1L, LockModeType.PESSIMISTIC_WRITE))
                    .isInstanceOf(LockTimeoutException.class);
              });

          factory.inTransaction(
              other ->
                  assertThat(unlocked(other))
                      .extracting(customer -> customer.name)
                      .containsExactly("b", "c"));
        });
  }

  private static List<Customer> unlocked(Session session) {
    return session
        .createSelectionQuery("from Customer order by id", Customer.class)
        .setLockMode(LockModeType.PESSIMISTIC_WRITE)
        .setHint("jakarta.persistence.lock.timeout", Timeouts.SKIP_LOCKED_MILLI)
        .list();
  }
}
