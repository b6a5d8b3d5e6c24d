package io.locksim.jdbc.internal;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.StringReader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.sql.Clob;
import java.sql.NClob;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** A Clob in memory; changing it does not change the database. For one thread at a time. */
final class JdbcClob implements NClob {
  private @Nullable StringBuilder content;

  JdbcClob(String content) {
    this.content = new StringBuilder(content);
  }

  private StringBuilder content() throws SQLException {
    if (content == null) throw SqlExceptions.misuse("Invalid operation on closed CLOB");
    return content;
  }

  private int offset(long position, long count) throws SQLException {
    return JdbcBlob.offset(position, count, content().length());
  }

  @Override
  public long length() throws SQLException {
    return content().length();
  }

  @Override
  public String getSubString(long position, int count) throws SQLException {
    int from = offset(position, count);
    return content().substring(from, from + count);
  }

  @Override
  public Reader getCharacterStream() throws SQLException {
    return new StringReader(content().toString());
  }

  @Override
  public Reader getCharacterStream(long position, long count) throws SQLException {
    int from = offset(position, count);
    return new StringReader(content().substring(from, from + (int) count));
  }

  @Override
  public InputStream getAsciiStream() throws SQLException {
    return new ByteArrayInputStream(content().toString().getBytes(StandardCharsets.UTF_8));
  }

  @Override
  public long position(Clob pattern, long start) throws SQLException {
    return position(pattern.getSubString(1, (int) pattern.length()), start);
  }

  @Override
  public long position(String pattern, long start) throws SQLException {
    int at = content().indexOf(pattern, offset(start, 0));
    return at < 0 ? -1 : at + 1;
  }

  @Override
  public int setString(long position, String text) throws SQLException {
    int at = offset(position, 0);
    content().replace(at, at + text.length(), text);
    return text.length();
  }

  @Override
  public int setString(long position, String text, int from, int count) throws SQLException {
    int source = JdbcBlob.offset(from + 1L, count, text.length());
    return setString(position, text.substring(source, source + count));
  }

  @Override
  public OutputStream setAsciiStream(long position) throws SQLException {
    offset(position, 0);
    return JdbcBlob.writingTo(
        position, (at, bytes) -> setString(at, new String(bytes, StandardCharsets.UTF_8)));
  }

  @Override
  public Writer setCharacterStream(long position) throws SQLException {
    return new OutputStreamWriter(setAsciiStream(position), StandardCharsets.UTF_8);
  }

  @Override
  public void truncate(long length) throws SQLException {
    offset(1, length);
    content().setLength((int) length);
  }

  @Override
  public void free() {
    content = null;
  }
}
