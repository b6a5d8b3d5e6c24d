package io.locksim.tests.frameworks;

import static org.assertj.core.api.Assertions.assertThat;

import io.locksim.tests.jdbc.EmptyDatabase;
import java.sql.SQLException;
import java.util.logging.Level;
import java.util.logging.Logger;
import liquibase.Liquibase;
import liquibase.Scope;
import liquibase.UpdateSummaryEnum;
import liquibase.database.Database;
import liquibase.database.DatabaseFactory;
import liquibase.database.jvm.JdbcConnection;
import liquibase.resource.ClassLoaderResourceAccessor;
import liquibase.ui.LoggerUIService;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class MigrationsTest {
  /**
   * Liquibase logs through java.util.logging, whose loggers keep a level only while they are held.
   */
  private static final Logger LIQUIBASE_LOG = Logger.getLogger("liquibase");

  @RegisterExtension final EmptyDatabase db = new EmptyDatabase();

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void flywayRunsTwice(boolean byUrl) throws SQLException {
    FluentConfiguration configuration =
        Flyway.configure().locations("classpath:flyway").cleanDisabled(false);
    Flyway flyway =
        (byUrl
                ? configuration.dataSource(db.url(), null, null)
                : configuration.dataSource(db.dataSource()))
            .load();
    assertThat(flyway.migrate().migrationsExecuted).isEqualTo(3);
    assertThat(flyway.migrate().migrationsExecuted).isZero();
    assertThat(db.rows("SELECT owner FROM rich ORDER BY owner")).containsExactly("a;b", "c");
    flyway.clean();
    assertThat(db.rows("SHOW TABLES")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void liquibaseRunsTwice(boolean byUrl) throws Exception {
    LIQUIBASE_LOG.setLevel(Level.SEVERE);
    Scope.child(
        Scope.Attr.ui,
        new LoggerUIService(),
        () -> {
          for (int run = 0; run < 2; run++) {
            try (Liquibase liquibase = liquibase(byUrl)) {
              liquibase.update();
            }
          }
          assertThat(db.rows("SELECT id FROM DATABASECHANGELOG ORDER BY orderexecuted"))
              .containsExactly("tables", "changes");
          assertThat(db.rows("SELECT holder, balance, active FROM account"))
              .containsExactly("a 10.00 1");
          try (Liquibase liquibase = liquibase(byUrl)) {
            liquibase.dropAll();
          }
          assertThat(db.rows("SHOW TABLES")).doesNotContain("account", "entry", "holders");
        });
  }

  private Liquibase liquibase(boolean byUrl) throws Exception {
    ClassLoaderResourceAccessor resources = new ClassLoaderResourceAccessor();
    DatabaseFactory databases = DatabaseFactory.getInstance();
    Database database =
        byUrl
            ? databases.openDatabase(db.url(), null, null, null, resources)
            : databases.findCorrectDatabaseImplementation(
                new JdbcConnection(db.dataSource().getConnection()));
    assertThat(database.getShortName()).isEqualTo("mysql");
    Liquibase liquibase = new Liquibase("liquibase/changelog.yaml", resources, database);
    liquibase.setShowSummary(UpdateSummaryEnum.OFF);
    return liquibase;
  }
}
