package io.locksim.scenario;

import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.SQLException;
import java.util.HexFormat;
import java.util.Locale;
import java.util.UUID;

/**
 * A database with a random name on the user's server, or a schema where the server has schemas. It
 * is dropped on close, and if the JVM is told to stop. Immutable.
 */
final class ScratchDatabase implements AutoCloseable {
  private final Connections.Opener server;
  private final String name;
  private final boolean isSchema;
  private final Thread onExit = new Thread(this::dropOnExit);
  private final Runnable disconnect;

  /** {@code disconnect} ends the connections whose locks would keep the drop waiting. */
  ScratchDatabase(Connections.Opener server, Runnable disconnect) throws SQLException {
    this.server = server;
    this.disconnect = disconnect;
    try (Connection connection = server.open()) {
      DatabaseMetaData product = connection.getMetaData();
      String random =
          "locksim_" + HexFormat.of().toHexDigits(UUID.randomUUID().getLeastSignificantBits(), 12);
      name = product.storesUpperCaseIdentifiers() ? random.toUpperCase(Locale.ROOT) : random;
      isSchema = product.supportsSchemasInDataManipulation();
      ScenarioPlayer.execute(connection, (isSchema ? "CREATE SCHEMA " : "CREATE DATABASE ") + name);
    }
    Runtime.getRuntime().addShutdownHook(onExit);
  }

  String name() {
    return name;
  }

  /**
   * A driver may ignore the request to switch, and then the statements would run among the user's
   * tables.
   */
  Connection connect() throws SQLException {
    Connection connection = server.open();
    try {
      if (isSchema) connection.setSchema(name);
      else connection.setCatalog(name);
      if (!name.equals(isSchema ? connection.getSchema() : connection.getCatalog()))
        throw new SQLException("the driver does not switch to the scratch database " + name);
      return connection;
    } catch (SQLException failure) {
      connection.close();
      throw failure;
    }
  }

  @Override
  public void close() throws SQLException {
    try {
      Runtime.getRuntime().removeShutdownHook(onExit);
    } catch (IllegalStateException exiting) {
      return;
    }
    drop();
  }

  private void drop() throws SQLException {
    disconnect.run();
    try (Connection connection = server.open()) {
      ScenarioPlayer.execute(
          connection, isSchema ? "DROP SCHEMA " + name + " CASCADE" : "DROP DATABASE " + name);
    } catch (SQLException failure) {
      throw new SQLException(
          "the scratch database " + name + " could not be dropped: " + failure.getMessage(),
          failure);
    }
  }

  private void dropOnExit() {
    try {
      drop();
    } catch (SQLException failure) {
      System.err.println(failure.getMessage());
    }
  }
}
