package io.locksim.jdbc.internal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.sql.Blob;
import java.sql.SQLException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A Blob in memory; changing it does not change the database. For one thread at a time. */
final class JdbcBlob implements Blob {
  private byte @Nullable [] content;

  JdbcBlob(byte[] content) {
    this.content = content;
  }

  private byte[] content() throws SQLException {
    if (content == null) throw SqlExceptions.misuse("Invalid operation on closed BLOB");
    return content;
  }

  /** The offset of a position, which counts from 1, where so many more must follow. */
  static int offset(long position, long count, int length) throws SQLException {
    if (position < 1 || count < 0 || count > length - position + 1)
      throw SqlExceptions.misuse(
          "Position "
              + position
              + " and length "
              + count
              + " are outside a large object of length "
              + length);
    return (int) position - 1;
  }

  @Override
  public long length() throws SQLException {
    return content().length;
  }

  @Override
  public byte[] getBytes(long position, int count) throws SQLException {
    int from = offset(position, count, content().length);
    return Arrays.copyOfRange(content(), from, from + count);
  }

  @Override
  public InputStream getBinaryStream() throws SQLException {
    return new ByteArrayInputStream(content());
  }

  @Override
  public InputStream getBinaryStream(long position, long count) throws SQLException {
    return new ByteArrayInputStream(
        content(), offset(position, count, content().length), (int) count);
  }

  @Override
  public long position(Blob pattern, long start) throws SQLException {
    return position(pattern.getBytes(1, (int) pattern.length()), start);
  }

  @Override
  public long position(byte[] pattern, long start) throws SQLException {
    byte[] bytes = content();
    for (int at = offset(start, 0, bytes.length); at + pattern.length <= bytes.length; at++)
      if (Arrays.equals(bytes, at, at + pattern.length, pattern, 0, pattern.length)) return at + 1L;
    return -1;
  }

  @Override
  public int setBytes(long position, byte[] bytes) throws SQLException {
    return setBytes(position, bytes, 0, bytes.length);
  }

  @Override
  public int setBytes(long position, byte[] bytes, int from, int count) throws SQLException {
    int at = offset(position, 0, content().length);
    int source = offset(from + 1L, count, bytes.length);
    if (at + count > content().length) content = Arrays.copyOf(content(), at + count);
    System.arraycopy(bytes, source, content(), at, count);
    return count;
  }

  @Override
  public OutputStream setBinaryStream(long position) throws SQLException {
    offset(position, 0, content().length);
    return writingTo(position, (at, bytes) -> setBytes(at, bytes));
  }

  @Override
  public void truncate(long length) throws SQLException {
    offset(1, length, content().length);
    content = Arrays.copyOf(content(), (int) length);
  }

  @Override
  public void free() {
    content = null;
  }

  /** Where a stream's bytes go. */
  interface Sink {
    void put(long position, byte[] bytes) throws SQLException;
  }

  /** A stream whose bytes reach the sink when it is flushed or closed. */
  static OutputStream writingTo(long position, Sink sink) {
    return new ByteArrayOutputStream() {
      @Override
      public void flush() throws IOException {
        try {
          sink.put(position, toByteArray());
        } catch (SQLException e) {
          throw new IOException(e);
        }
      }

      @Override
      public void close() throws IOException {
        flush();
      }
    };
  }
}
