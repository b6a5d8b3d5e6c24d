package io.locksim.tests.kit;

import static org.assertj.core.api.Assertions.assertThat;

import io.locksim.testing.LocksimTest;
import io.locksim.testing.SchemaBuilder;
import java.sql.Connection;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.RepeatedTest;

@LocksimTest(builders = FlywaySchemaTest.Migrations.class)
class FlywaySchemaTest {
  static final class Migrations implements SchemaBuilder {
    @Override
    public void build(DataSource dataSource) {
      Flyway.configure()
          .dataSource(dataSource)
          .locations("classpath:kit/migrations")
          .load()
          .migrate();
    }
  }

  @RepeatedTest(2)
  void eachTestStartsFromTheMigratedSchema(Connection connection) throws SQLException {
    Sql.run(connection, "INSERT INTO person VALUES (2, 'second')");
    assertThat(Sql.number(connection, "SELECT COUNT(*) FROM person")).isEqualTo(2);
    assertThat(Sql.number(connection, "SELECT COUNT(*) FROM flyway_schema_history WHERE success"))
        .isEqualTo(1);
  }
}
