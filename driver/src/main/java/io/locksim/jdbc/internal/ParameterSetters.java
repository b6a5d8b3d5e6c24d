package io.locksim.jdbc.internal;

import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypedValue;
import java.io.InputStream;
import java.io.Reader;
import java.math.BigDecimal;
import java.net.URL;
import java.sql.Array;
import java.sql.Blob;
import java.sql.Clob;
import java.sql.Date;
import java.sql.NClob;
import java.sql.PreparedStatement;
import java.sql.Ref;
import java.sql.RowId;
import java.sql.SQLException;
import java.sql.SQLType;
import java.sql.SQLXML;
import java.sql.Time;
import java.sql.Timestamp;
import java.sql.Types;
import java.util.Arrays;
import java.util.Calendar;
import org.jspecify.annotations.Nullable;

/** A prepared statement's parameters and their setters. For one thread at a time. */
abstract class ParameterSetters extends JdbcStatement implements PreparedStatement {
  final @Nullable Object[] values;

  /** An element is null until its parameter is set. */
  final SqlType[] types;

  ParameterSetters(JdbcConnection connection, int resultType, int count) {
    super(connection, resultType);
    values = new Object[count];
    types = new SqlType[count];
  }

  final boolean isSet(int position) {
    return types[position] != null;
  }

  final void requireAllSet() throws SQLException {
    for (int i = 0; i < types.length; i++)
      if (!isSet(i)) throw new SQLException("No value specified for parameter " + (i + 1), "07001");
  }

  private void set(int index, @Nullable Object value, SqlType type) throws SQLException {
    requireOpen();
    if (index < 1) throw SqlExceptions.misuse("Parameter index out of range (" + index + " < 1 ).");
    if (index > values.length)
      throw SqlExceptions.misuse(
          "Parameter index out of range ("
              + index
              + " > number of parameters, which is "
              + values.length
              + ").");
    values[index - 1] = value;
    types[index - 1] = value == null ? SqlType.NULL : type;
  }

  private void set(int index, TypedValue value) throws SQLException {
    set(index, value.value(), value.type());
  }

  @Override
  public void clearParameters() throws SQLException {
    requireOpen();
    Arrays.fill(values, null);
    Arrays.fill(types, null);
  }

  @Override
  public void setNull(int index, int sqlType) throws SQLException {
    set(index, null, SqlType.NULL);
  }

  @Override
  public void setNull(int index, int sqlType, String typeName) throws SQLException {
    setNull(index, sqlType);
  }

  @Override
  public void setBoolean(int index, boolean value) throws SQLException {
    setLong(index, value ? 1 : 0);
  }

  @Override
  public void setByte(int index, byte value) throws SQLException {
    setLong(index, value);
  }

  @Override
  public void setShort(int index, short value) throws SQLException {
    setLong(index, value);
  }

  @Override
  public void setInt(int index, int value) throws SQLException {
    setLong(index, value);
  }

  @Override
  public void setLong(int index, long value) throws SQLException {
    set(index, value, SqlType.BIGINT);
  }

  @Override
  public void setFloat(int index, float value) throws SQLException {
    setObject(index, value);
  }

  @Override
  public void setDouble(int index, double value) throws SQLException {
    setObject(index, value);
  }

  @Override
  public void setBigDecimal(int index, @Nullable BigDecimal value) throws SQLException {
    setObject(index, value);
  }

  @Override
  public void setString(int index, @Nullable String value) throws SQLException {
    set(index, value, value == null ? SqlType.NULL : ParameterValues.typeOf(value));
  }

  @Override
  public void setNString(int index, @Nullable String value) throws SQLException {
    setString(index, value);
  }

  @Override
  public void setBytes(int index, byte @Nullable [] value) throws SQLException {
    setObject(index, value);
  }

  @Override
  public void setURL(int index, @Nullable URL value) throws SQLException {
    setString(index, value == null ? null : value.toString());
  }

  @Override
  public void setDate(int index, @Nullable Date value) throws SQLException {
    setDate(index, value, null);
  }

  @Override
  public void setTime(int index, @Nullable Time value) throws SQLException {
    setTime(index, value, null);
  }

  @Override
  public void setTimestamp(int index, @Nullable Timestamp value) throws SQLException {
    setTimestamp(index, value, null);
  }

  @Override
  public void setDate(int index, @Nullable Date value, @Nullable Calendar calendar)
      throws SQLException {
    setTemporal(index, value, Types.DATE, calendar);
  }

  @Override
  public void setTime(int index, @Nullable Time value, @Nullable Calendar calendar)
      throws SQLException {
    setTemporal(index, value, Types.TIME, calendar);
  }

  @Override
  public void setTimestamp(int index, @Nullable Timestamp value, @Nullable Calendar calendar)
      throws SQLException {
    setTemporal(index, value, Types.TIMESTAMP, calendar);
  }

  private void setTemporal(
      int index, @Nullable Object value, int sqlType, @Nullable Calendar calendar)
      throws SQLException {
    setString(
        index,
        value == null
            ? null
            : TemporalParameters.text(value, sqlType, calendar, connection.options()));
  }

  @Override
  public void setObject(int index, @Nullable Object value) throws SQLException {
    set(index, ParameterValues.of(value, connection.options()));
  }

  @Override
  public void setObject(int index, @Nullable Object value, int sqlType) throws SQLException {
    setObject(index, value, sqlType, -1);
  }

  @Override
  public void setObject(int index, @Nullable Object value, int sqlType, int scale)
      throws SQLException {
    set(index, ParameterValues.of(value, sqlType, scale, connection.options()));
  }

  @Override
  public void setObject(int index, @Nullable Object value, SQLType sqlType) throws SQLException {
    setObject(index, value, sqlType, -1);
  }

  @Override
  public void setObject(int index, @Nullable Object value, SQLType sqlType, int scale)
      throws SQLException {
    setObject(index, value, sqlType.getVendorTypeNumber(), scale);
  }

  @Override
  public void setBinaryStream(int index, @Nullable InputStream stream) throws SQLException {
    setBinaryStream(index, stream, -1L);
  }

  @Override
  public void setBinaryStream(int index, @Nullable InputStream stream, int length)
      throws SQLException {
    setBinaryStream(index, stream, (long) length);
  }

  @Override
  public void setBinaryStream(int index, @Nullable InputStream stream, long length)
      throws SQLException {
    set(
        index,
        stream == null ? TypedValue.NULL : ParameterValues.bytes(Streams.read(stream, length)));
  }

  @Override
  public void setAsciiStream(int index, @Nullable InputStream stream) throws SQLException {
    setBinaryStream(index, stream);
  }

  @Override
  public void setAsciiStream(int index, @Nullable InputStream stream, int length)
      throws SQLException {
    setBinaryStream(index, stream, length);
  }

  @Override
  public void setAsciiStream(int index, @Nullable InputStream stream, long length)
      throws SQLException {
    setBinaryStream(index, stream, length);
  }

  @Deprecated
  @Override
  public void setUnicodeStream(int index, @Nullable InputStream stream, int length)
      throws SQLException {
    throw SqlExceptions.unsupported("setUnicodeStream");
  }

  @Override
  public void setCharacterStream(int index, @Nullable Reader reader) throws SQLException {
    setCharacterStream(index, reader, -1L);
  }

  @Override
  public void setCharacterStream(int index, @Nullable Reader reader, int length)
      throws SQLException {
    setCharacterStream(index, reader, (long) length);
  }

  @Override
  public void setCharacterStream(int index, @Nullable Reader reader, long length)
      throws SQLException {
    setString(index, reader == null ? null : Streams.read(reader, length));
  }

  @Override
  public void setNCharacterStream(int index, @Nullable Reader reader) throws SQLException {
    setCharacterStream(index, reader);
  }

  @Override
  public void setNCharacterStream(int index, @Nullable Reader reader, long length)
      throws SQLException {
    setCharacterStream(index, reader, length);
  }

  @Override
  public void setBlob(int index, @Nullable Blob blob) throws SQLException {
    setObject(index, blob);
  }

  @Override
  public void setBlob(int index, @Nullable InputStream stream) throws SQLException {
    setBinaryStream(index, stream);
  }

  @Override
  public void setBlob(int index, @Nullable InputStream stream, long length) throws SQLException {
    setBinaryStream(index, stream, length);
  }

  @Override
  public void setClob(int index, @Nullable Clob clob) throws SQLException {
    setObject(index, clob);
  }

  @Override
  public void setClob(int index, @Nullable Reader reader) throws SQLException {
    setCharacterStream(index, reader);
  }

  @Override
  public void setClob(int index, @Nullable Reader reader, long length) throws SQLException {
    setCharacterStream(index, reader, length);
  }

  @Override
  public void setNClob(int index, @Nullable NClob clob) throws SQLException {
    setObject(index, clob);
  }

  @Override
  public void setNClob(int index, @Nullable Reader reader) throws SQLException {
    setCharacterStream(index, reader);
  }

  @Override
  public void setNClob(int index, @Nullable Reader reader, long length) throws SQLException {
    setCharacterStream(index, reader, length);
  }

  @Override
  public void setSQLXML(int index, @Nullable SQLXML xml) throws SQLException {
    setString(index, xml == null ? null : xml.getString());
  }

  @Override
  public void setArray(int index, Array array) throws SQLException {
    throw SqlExceptions.unsupported("arrays");
  }

  @Override
  public void setRef(int index, Ref ref) throws SQLException {
    throw SqlExceptions.unsupported("Ref");
  }

  @Override
  public void setRowId(int index, RowId id) throws SQLException {
    throw SqlExceptions.unsupported("RowId");
  }
}
