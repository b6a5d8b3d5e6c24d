package io.locksim.liquibase;

import io.locksim.instance.Url;
import io.locksim.jdbc.Driver;
import liquibase.database.DatabaseConnection;
import liquibase.database.core.MySQLDatabase;
import org.jspecify.annotations.Nullable;

/**
 * Tells Liquibase which driver opens {@code jdbc:locksim:} URLs. Once connected, Liquibase sees
 * MySQL and uses its own support for that.
 */
public final class LocksimDatabase extends MySQLDatabase {
  public LocksimDatabase() {}

  @Override
  public String getShortName() {
    return "locksim";
  }

  @Override
  public @Nullable String getDefaultDriver(@Nullable String url) {
    return url != null && Url.accepts(url) ? Driver.class.getName() : null;
  }

  @Override
  public boolean isCorrectDatabaseImplementation(DatabaseConnection connection) {
    return false;
  }
}
