package io.locksim.flyway;

import io.locksim.instance.Url;
import io.locksim.jdbc.Driver;
import java.sql.Connection;
import java.sql.Types;
import org.flywaydb.core.api.ResourceProvider;
import org.flywaydb.core.api.configuration.Configuration;
import org.flywaydb.core.internal.database.base.BaseDatabaseType;
import org.flywaydb.core.internal.database.base.Database;
import org.flywaydb.core.internal.jdbc.JdbcConnectionFactory;
import org.flywaydb.core.internal.jdbc.StatementInterceptor;
import org.flywaydb.core.internal.parser.Parser;
import org.flywaydb.core.internal.parser.ParsingContext;
import org.flywaydb.database.mysql.MySQLDatabaseType;

/**
 * Tells Flyway which driver opens {@code jdbc:locksim:} URLs. Once connected, Flyway sees MySQL and
 * uses its own support for that.
 *
 * <p>This does not extend Flyway's MySQL type, because Flyway loads every plug-in on the class
 * path, also in a project that has no {@code flyway-mysql}.
 */
public final class LocksimDatabaseType extends BaseDatabaseType {
  public LocksimDatabaseType() {}

  @Override
  public String getName() {
    return "locksim";
  }

  @Override
  public int getNullType() {
    return Types.VARCHAR;
  }

  @Override
  public boolean handlesJDBCUrl(String url) {
    return Url.accepts(url);
  }

  @Override
  public String getDriverClass(String url, ClassLoader loader) {
    return Driver.class.getName();
  }

  @Override
  public boolean handlesDatabaseProductNameAndVersion(
      String name, String version, Connection connection) {
    return false;
  }

  @Override
  public Database<?> createDatabase(
      Configuration configuration,
      JdbcConnectionFactory connections,
      StatementInterceptor interceptor) {
    return new MySQLDatabaseType().createDatabase(configuration, connections, interceptor);
  }

  @Override
  public Parser createParser(
      Configuration configuration, ResourceProvider resources, ParsingContext context) {
    return new MySQLDatabaseType().createParser(configuration, resources, context);
  }
}
