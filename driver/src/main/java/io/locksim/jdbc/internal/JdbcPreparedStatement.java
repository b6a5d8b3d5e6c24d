package io.locksim.jdbc.internal;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.value.SqlType;
import io.locksim.sql.ParsedSql;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** A prepared statement. For one thread. */
final class JdbcPreparedStatement extends JdbcStatement implements PreparedStatement {
  private final ParsedSql parsed;
  private final @Nullable Object[] values;
  private final SqlType[] types;

  JdbcPreparedStatement(JdbcConnection connection, ParsedSql parsed) {
    super(connection);
    this.parsed = parsed;
    values = new Object[parsed.parameterCount()];
    types = new SqlType[parsed.parameterCount()];
  }

  private void set(int index, @Nullable Object value, SqlType type) {
    values[index - 1] = value;
    types[index - 1] = value == null ? SqlType.NULL : type;
  }

  @Override
  public void setInt(int index, int value) {
    setLong(index, value);
  }

  @Override
  public void setLong(int index, long value) {
    set(index, value, SqlType.BIGINT);
  }

  @Override
  public void setString(int index, @Nullable String value) {
    set(index, value, SqlType.VARCHAR);
  }

  @Override
  public boolean execute() throws SQLException {
    return keep(connection.run(() -> parsed.request(values, types)));
  }

  @Override
  public ResultSet executeQuery() throws SQLException {
    execute();
    return requireNonNull(getResultSet());
  }

  @Override
  public int executeUpdate() throws SQLException {
    execute();
    return getUpdateCount();
  }

  @Override
  public void setNull(int a0, int a1) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("setNull");
  }

  @Override
  public void setBoolean(int a0, boolean a1) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("setBoolean");
  }

  @Override
  public void setByte(int a0, byte a1) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("setByte");
  }

  @Override
  public void setShort(int a0, short a1) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("setShort");
  }

  @Override
  public void setFloat(int a0, float a1) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("setFloat");
  }

  @Override
  public void setDouble(int a0, double a1) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("setDouble");
  }

  @Override
  public void setBigDecimal(int a0, java.math.BigDecimal a1) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("setBigDecimal");
  }

  @Override
  public void setBytes(int a0, byte[] a1) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("setBytes");
  }

  @Override
  public void setDate(int a0, java.sql.Date a1) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("setDate");
  }

  @Override
  public void setTime(int a0, java.sql.Time a1) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("setTime");
  }

  @Override
  public void setTimestamp(int a0, java.sql.Timestamp a1) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("setTimestamp");
  }

  @Override
  public void setAsciiStream(int a0, java.io.InputStream a1, int a2) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("setAsciiStream");
  }

  @Override
  public void setUnicodeStream(int a0, java.io.InputStream a1, int a2)
      throws java.sql.SQLException {
    throw SqlExceptions.unsupported("setUnicodeStream");
  }

  @Override
  public void setBinaryStream(int a0, java.io.InputStream a1, int a2) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("setBinaryStream");
  }

  @Override
  public void clearParameters() throws java.sql.SQLException {
    throw SqlExceptions.unsupported("clearParameters");
  }

  @Override
  public void setObject(int a0, java.lang.Object a1, int a2) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("setObject");
  }

  @Override
  public void setObject(int a0, java.lang.Object a1) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("setObject");
  }

  @Override
  public void addBatch() throws java.sql.SQLException {
    throw SqlExceptions.unsupported("addBatch");
  }

  @Override
  public void setCharacterStream(int a0, java.io.Reader a1, int a2) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("setCharacterStream");
  }

  @Override
  public void setRef(int a0, java.sql.Ref a1) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("setRef");
  }

  @Override
  public void setBlob(int a0, java.sql.Blob a1) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("setBlob");
  }

  @Override
  public void setClob(int a0, java.sql.Clob a1) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("setClob");
  }

  @Override
  public void setArray(int a0, java.sql.Array a1) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("setArray");
  }

  @Override
  public java.sql.ResultSetMetaData getMetaData() throws java.sql.SQLException {
    throw SqlExceptions.unsupported("getMetaData");
  }

  @Override
  public void setDate(int a0, java.sql.Date a1, java.util.Calendar a2)
      throws java.sql.SQLException {
    throw SqlExceptions.unsupported("setDate");
  }

  @Override
  public void setTime(int a0, java.sql.Time a1, java.util.Calendar a2)
      throws java.sql.SQLException {
    throw SqlExceptions.unsupported("setTime");
  }

  @Override
  public void setTimestamp(int a0, java.sql.Timestamp a1, java.util.Calendar a2)
      throws java.sql.SQLException {
    throw SqlExceptions.unsupported("setTimestamp");
  }

  @Override
  public void setNull(int a0, int a1, java.lang.String a2) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("setNull");
  }

  @Override
  public void setURL(int a0, java.net.URL a1) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("setURL");
  }

  @Override
  public java.sql.ParameterMetaData getParameterMetaData() throws java.sql.SQLException {
    throw SqlExceptions.unsupported("getParameterMetaData");
  }

  @Override
  public void setRowId(int a0, java.sql.RowId a1) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("setRowId");
  }

  @Override
  public void setNString(int a0, java.lang.String a1) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("setNString");
  }

  @Override
  public void setNCharacterStream(int a0, java.io.Reader a1, long a2) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("setNCharacterStream");
  }

  @Override
  public void setNClob(int a0, java.sql.NClob a1) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("setNClob");
  }

  @Override
  public void setClob(int a0, java.io.Reader a1, long a2) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("setClob");
  }

  @Override
  public void setBlob(int a0, java.io.InputStream a1, long a2) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("setBlob");
  }

  @Override
  public void setNClob(int a0, java.io.Reader a1, long a2) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("setNClob");
  }

  @Override
  public void setSQLXML(int a0, java.sql.SQLXML a1) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("setSQLXML");
  }

  @Override
  public void setObject(int a0, java.lang.Object a1, int a2, int a3) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("setObject");
  }

  @Override
  public void setAsciiStream(int a0, java.io.InputStream a1, long a2) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("setAsciiStream");
  }

  @Override
  public void setBinaryStream(int a0, java.io.InputStream a1, long a2)
      throws java.sql.SQLException {
    throw SqlExceptions.unsupported("setBinaryStream");
  }

  @Override
  public void setCharacterStream(int a0, java.io.Reader a1, long a2) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("setCharacterStream");
  }

  @Override
  public void setAsciiStream(int a0, java.io.InputStream a1) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("setAsciiStream");
  }

  @Override
  public void setBinaryStream(int a0, java.io.InputStream a1) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("setBinaryStream");
  }

  @Override
  public void setCharacterStream(int a0, java.io.Reader a1) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("setCharacterStream");
  }

  @Override
  public void setNCharacterStream(int a0, java.io.Reader a1) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("setNCharacterStream");
  }

  @Override
  public void setClob(int a0, java.io.Reader a1) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("setClob");
  }

  @Override
  public void setBlob(int a0, java.io.InputStream a1) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("setBlob");
  }

  @Override
  public void setNClob(int a0, java.io.Reader a1) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("setNClob");
  }
}
