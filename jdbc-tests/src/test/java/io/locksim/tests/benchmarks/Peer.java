package io.locksim.tests.benchmarks;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;

/** The databases that are measured side by side. */
public enum Peer {
  LOCKSIM("jdbc:locksim:mem:%s?retain=false"),
  H2("jdbc:h2:mem:%s;MODE=MySQL"),
  HSQLDB("jdbc:hsqldb:mem:%s;hsqldb.tx=mvcc;shutdown=true;user=SA");

  private final String urlPattern;

  Peer(String urlPattern) {
    this.urlPattern = urlPattern;
  }

  /** The database lasts until its last connection closes. */
  Connection open(String database) throws SQLException {
    return DriverManager.getConnection(urlPattern.replace("%s", database));
  }
}
