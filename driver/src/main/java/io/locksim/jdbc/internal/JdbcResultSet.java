package io.locksim.jdbc.internal;

import io.locksim.engine.session.Result;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.sql.Array;
import java.sql.Blob;
import java.sql.Clob;
import java.sql.Date;
import java.sql.NClob;
import java.sql.Ref;
import java.sql.RowId;
import java.sql.SQLException;
import java.sql.SQLXML;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.LocalDateTime;
import java.util.Calendar;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The getters of a result. For one thread at a time. */
public final class JdbcResultSet extends ResultCursor {
  private boolean wasNull;

  JdbcResultSet(Result.Rows result, JdbcStatement statement) {
    this(result, statement, statement.resultType());
  }

  JdbcResultSet(Result.Rows result, JdbcStatement statement, int type) {
    super(result, statement.connection, statement, type);
  }

  /** A result that no statement owns, as those of DatabaseMetaData are. */
  public JdbcResultSet(Result.Rows result, JdbcConnection connection) {
    super(result, connection, null, TYPE_SCROLL_INSENSITIVE);
  }

  private @Nullable Object value(int column) throws SQLException {
    @Nullable Object[] row = currentRow();
    if (column < 1) throw SqlExceptions.misuse("Column Index out of range, " + column + " < 1.");
    if (column > columns.size())
      throw SqlExceptions.misuse(
          "Column Index out of range, " + column + " > " + columns.size() + ". ");
    return noted(row[column - 1]);
  }

  private <T> @Nullable T noted(@Nullable T value) {
    wasNull = value == null;
    return value;
  }

  private SqlType type(int column) {
    return columns.get(column - 1).type();
  }

  private DriverOptions options() {
    return connection.options();
  }

  private long whole(int column, long least, long most, Class<?> target) throws SQLException {
    Object value = value(column);
    if (value == null) return 0;
    SqlType type = type(column);
    if (value instanceof Long number && number >= 0 && number <= most && type.kind().isInteger())
      return number;
    return NumberGetters.whole(value, type, least, most, target, options());
  }

  @Override
  public boolean wasNull() throws SQLException {
    requireOpen();
    return wasNull;
  }

  @Override
  public long getLong(int column) throws SQLException {
    return whole(column, Long.MIN_VALUE, Long.MAX_VALUE, Long.class);
  }

  @Override
  public int getInt(int column) throws SQLException {
    return (int) whole(column, Integer.MIN_VALUE, Integer.MAX_VALUE, Integer.class);
  }

  @Override
  public short getShort(int column) throws SQLException {
    return (short) whole(column, Short.MIN_VALUE, Short.MAX_VALUE, Short.class);
  }

  @Override
  public byte getByte(int column) throws SQLException {
    Object value = value(column);
    return value == null ? 0 : NumberGetters.toByte(value, type(column), options());
  }

  @Override
  public boolean getBoolean(int column) throws SQLException {
    Object value = value(column);
    return value != null && NumberGetters.toBoolean(value, type(column), options());
  }

  @Override
  public float getFloat(int column) throws SQLException {
    Object value = value(column);
    return value == null ? 0 : NumberGetters.toFloat(value, type(column), options());
  }

  @Override
  public double getDouble(int column) throws SQLException {
    Object value = value(column);
    return value == null ? 0 : NumberGetters.toDouble(value, type(column), options());
  }

  @Override
  public @Nullable BigDecimal getBigDecimal(int column) throws SQLException {
    Object value = value(column);
    return value == null ? null : NumberGetters.toDecimal(value, type(column), options());
  }

  @Deprecated
  @Override
  public @Nullable BigDecimal getBigDecimal(int column, int scale) throws SQLException {
    BigDecimal number = getBigDecimal(column);
    return number == null ? null : number.setScale(scale, RoundingMode.HALF_UP);
  }

  @Override
  public @Nullable String getString(int column) throws SQLException {
    Object value = value(column);
    return value == null
        ? null
        : value instanceof String text ? text : TextGetters.string(value, type(column), options());
  }

  @Override
  public @Nullable String getNString(int column) throws SQLException {
    return getString(column);
  }

  @Override
  public byte @Nullable [] getBytes(int column) throws SQLException {
    Object value = value(column);
    return value == null ? null : TextGetters.bytes(value, type(column));
  }

  @Override
  public @Nullable Date getDate(int column) throws SQLException {
    return getDate(column, null);
  }

  @Override
  public @Nullable Time getTime(int column) throws SQLException {
    return getTime(column, null);
  }

  @Override
  public @Nullable Timestamp getTimestamp(int column) throws SQLException {
    return getTimestamp(column, null);
  }

  @Override
  public @Nullable Date getDate(int column, @Nullable Calendar calendar) throws SQLException {
    Object value = value(column);
    return value == null
        ? null
        : noted(TemporalGetters.date(value, type(column), calendar, options()));
  }

  @Override
  public @Nullable Time getTime(int column, @Nullable Calendar calendar) throws SQLException {
    Object value = value(column);
    return value == null ? null : TemporalGetters.time(value, type(column), calendar, options());
  }

  @Override
  public @Nullable Timestamp getTimestamp(int column, @Nullable Calendar calendar)
      throws SQLException {
    Object value = value(column);
    return value == null
        ? null
        : noted(TemporalGetters.timestamp(value, type(column), calendar, options()));
  }

  @Override
  public @Nullable InputStream getBinaryStream(int column) throws SQLException {
    byte[] bytes = getBytes(column);
    return bytes == null ? null : new ByteArrayInputStream(bytes);
  }

  @Override
  public @Nullable InputStream getAsciiStream(int column) throws SQLException {
    return getBinaryStream(column);
  }

  @Deprecated
  @Override
  public InputStream getUnicodeStream(int column) throws SQLException {
    throw SqlExceptions.unsupported("getUnicodeStream");
  }

  @Override
  public @Nullable Reader getCharacterStream(int column) throws SQLException {
    String text = getString(column);
    return text == null ? null : new StringReader(text);
  }

  @Override
  public @Nullable Reader getNCharacterStream(int column) throws SQLException {
    return getCharacterStream(column);
  }

  @Override
  public @Nullable Blob getBlob(int column) throws SQLException {
    byte[] bytes = getBytes(column);
    return bytes == null ? null : new JdbcBlob(bytes);
  }

  @Override
  public @Nullable Clob getClob(int column) throws SQLException {
    return getNClob(column);
  }

  @Override
  public @Nullable NClob getNClob(int column) throws SQLException {
    String text = getString(column);
    return text == null ? null : new JdbcClob(text);
  }

  @Override
  public @Nullable URL getURL(int column) throws SQLException {
    String text = getString(column);
    try {
      return text == null ? null : new URI(text).toURL();
    } catch (URISyntaxException | MalformedURLException | IllegalArgumentException e) {
      throw SqlExceptions.misuse("Malformed URL '" + text + "'", e);
    }
  }

  @Override
  public Array getArray(int column) throws SQLException {
    throw SqlExceptions.unsupported("arrays");
  }

  @Override
  public Ref getRef(int column) throws SQLException {
    throw SqlExceptions.unsupported("Ref");
  }

  @Override
  public RowId getRowId(int column) throws SQLException {
    throw SqlExceptions.unsupported("RowId");
  }

  @Override
  public SQLXML getSQLXML(int column) throws SQLException {
    throw SqlExceptions.unsupported("SQLXML");
  }

  @Override
  public @Nullable Object getObject(int column, Map<String, Class<?>> typeMap) throws SQLException {
    return getObject(column);
  }

  @Override
  public @Nullable Object getObject(int column) throws SQLException {
    if (value(column) == null) return null;
    SqlType type = type(column);
    return switch (ColumnType.of(type, options())) {
      case BIT ->
          type.kind() == TypeKind.BIT && type.length() > 1
              ? getBytes(column)
              : (Object) getBoolean(column);
      case BOOLEAN -> getBoolean(column);
      case TINYINT,
          TINYINT_UNSIGNED,
          SMALLINT,
          SMALLINT_UNSIGNED,
          MEDIUMINT,
          MEDIUMINT_UNSIGNED,
          INT ->
          getInt(column);
      case INT_UNSIGNED, BIGINT -> getLong(column);
      case BIGINT_UNSIGNED -> getObject(column, BigInteger.class);
      case DECIMAL, DECIMAL_UNSIGNED -> getBigDecimal(column);
      case FLOAT, FLOAT_UNSIGNED -> getFloat(column);
      case DOUBLE, DOUBLE_UNSIGNED -> getDouble(column);
      case NULL, CHAR, VARCHAR, ENUM, SET, TINYTEXT, TEXT, MEDIUMTEXT, LONGTEXT, JSON ->
          getString(column);
      case BINARY, VARBINARY, TINYBLOB, BLOB, MEDIUMBLOB, LONGBLOB -> getBytes(column);
      case YEAR -> options().yearIsDateType() ? getDate(column) : (Object) getShort(column);
      case DATE -> getDate(column);
      case TIME -> getTime(column);
      case DATETIME ->
          options().treatMysqlDatetimeAsTimestamp()
              ? getTimestamp(column)
              : getObject(column, LocalDateTime.class);
      case TIMESTAMP -> getTimestamp(column);
    };
  }

  @SuppressWarnings("unchecked") // Class.cast would refuse the box of a primitive class.
  @Override
  public <T> @Nullable T getObject(int column, @Nullable Class<T> target) throws SQLException {
    if (target == null) throw SqlExceptions.misuse("Type parameter can not be null");
    Object value = value(column);
    return value == null ? null : (T) convert(column, value, target);
  }

  private @Nullable Object convert(int column, Object value, Class<?> target) throws SQLException {
    if (target == String.class) return getString(column);
    if (target == Long.class || target == long.class) return getLong(column);
    if (target == Integer.class || target == int.class) return getInt(column);
    if (target == Short.class || target == short.class) return getShort(column);
    if (target == Byte.class || target == byte.class) return getByte(column);
    if (target == Boolean.class || target == boolean.class) return getBoolean(column);
    if (target == Double.class || target == double.class) return getDouble(column);
    if (target == Float.class || target == float.class) return getFloat(column);
    if (target == BigDecimal.class) return getBigDecimal(column);
    if (target == byte[].class) return getBytes(column);
    if (target == Date.class) return getDate(column);
    if (target == Time.class) return getTime(column);
    if (target == Timestamp.class) return getTimestamp(column);
    if (target == Blob.class) return getBlob(column);
    if (target == Clob.class || target == NClob.class) return getNClob(column);
    if (target == URL.class) return getURL(column);
    if (target == BigInteger.class)
      return NumberGetters.toDecimal(value, type(column), options()).toBigInteger();
    if (TemporalGetters.makes(target))
      return noted(TemporalGetters.as(target, value, type(column), options()));

    throw SqlExceptions.misuse("Conversion not supported for type " + target.getName());
  }
}
