package io.locksim.jdbc.internal;

import java.sql.Blob;
import java.sql.CallableStatement;
import java.sql.Clob;
import java.sql.Connection;
import java.sql.NClob;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.SQLXML;
import java.sql.Statement;
import java.sql.Struct;
import org.jspecify.annotations.Nullable;

/** The part of a connection that makes statements and large objects. It has no state. */
abstract class StatementFactory implements Connection {
  /** Returns this connection, or throws if it is closed. */
  abstract JdbcConnection requireOpen() throws SQLException;

  @Override
  public Statement createStatement() throws SQLException {
    return new JdbcStatement(requireOpen(), ResultSet.TYPE_FORWARD_ONLY);
  }

  @Override
  public Statement createStatement(int type, int concurrency) throws SQLException {
    return new JdbcStatement(requireOpen(), resultType(type, concurrency));
  }

  @Override
  public Statement createStatement(int type, int concurrency, int holdability) throws SQLException {
    return createStatement(type, concurrency);
  }

  @Override
  public PreparedStatement prepareStatement(String sql) throws SQLException {
    return prepare(sql, ResultSet.TYPE_FORWARD_ONLY, false);
  }

  @Override
  public PreparedStatement prepareStatement(String sql, int type, int concurrency)
      throws SQLException {
    return prepare(sql, resultType(type, concurrency), false);
  }

  @Override
  public PreparedStatement prepareStatement(String sql, int type, int concurrency, int holdability)
      throws SQLException {
    return prepareStatement(sql, type, concurrency);
  }

  @Override
  public PreparedStatement prepareStatement(String sql, int keys) throws SQLException {
    return prepare(sql, ResultSet.TYPE_FORWARD_ONLY, keys == Statement.RETURN_GENERATED_KEYS);
  }

  @Override
  public PreparedStatement prepareStatement(String sql, int @Nullable [] keys) throws SQLException {
    return prepare(sql, ResultSet.TYPE_FORWARD_ONLY, keys != null && keys.length > 0);
  }

  @Override
  public PreparedStatement prepareStatement(String sql, String @Nullable [] keys)
      throws SQLException {
    return prepare(sql, ResultSet.TYPE_FORWARD_ONLY, keys != null && keys.length > 0);
  }

  @Override
  public CallableStatement prepareCall(String sql) throws SQLException {
    throw SqlExceptions.unsupported("stored procedures");
  }

  @Override
  public CallableStatement prepareCall(String sql, int type, int concurrency) throws SQLException {
    return prepareCall(sql);
  }

  @Override
  public CallableStatement prepareCall(String sql, int type, int concurrency, int holdability)
      throws SQLException {
    return prepareCall(sql);
  }

  @Override
  public @Nullable String nativeSQL(@Nullable String sql) throws SQLException {
    return sql == null ? null : Escapes.translate(sql, requireOpen().sqlModes());
  }

  @Override
  public Blob createBlob() {
    return new JdbcBlob(new byte[0]);
  }

  @Override
  public Clob createClob() {
    return new JdbcClob("");
  }

  @Override
  public NClob createNClob() {
    return new JdbcClob("");
  }

  @Override
  public SQLXML createSQLXML() throws SQLException {
    throw SqlExceptions.unsupported("SQLXML");
  }

  @Override
  public java.sql.Array createArrayOf(String typeName, Object[] elements) throws SQLException {
    throw SqlExceptions.unsupported("arrays");
  }

  @Override
  public Struct createStruct(String typeName, Object[] attributes) throws SQLException {
    throw SqlExceptions.unsupported("structs");
  }

  private PreparedStatement prepare(@Nullable String sql, int type, boolean returnsKeys)
      throws SQLException {
    JdbcConnection connection = requireOpen();
    if (sql == null) throw SqlExceptions.misuse("SQL String cannot be NULL");
    if (sql.isEmpty()) throw SqlExceptions.misuse("SQL String cannot be empty");
    return new JdbcPreparedStatement(
        connection, PreparedSql.of(connection, sql), type, returnsKeys);
  }

  private static int resultType(int type, int concurrency) throws SQLException {
    if (concurrency == ResultSet.CONCUR_UPDATABLE)
      throw SqlExceptions.unsupported("updatable result sets");
    return type;
  }
}
