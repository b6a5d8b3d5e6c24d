package io.locksim.jdbc.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.sql.SQLException;

/** Reads the streams that are given as parameters. A negative length means all there is. */
final class Streams {
  private Streams() {}

  static byte[] read(InputStream stream, long length) throws SQLException {
    try {
      return stream.readNBytes(limit(length));
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  static String read(Reader reader, long length) throws SQLException {
    StringBuilder text = new StringBuilder();
    char[] buffer = new char[4096];
    int limit = limit(length);
    try {
      while (text.length() < limit) {
        int read = reader.read(buffer, 0, Math.min(buffer.length, limit - text.length()));
        if (read < 0) break;
        text.append(buffer, 0, read);
      }
    } catch (IOException e) {
      throw unreadable(e);
    }
    return text.toString();
  }

  private static int limit(long length) {
    return length < 0 || length > Integer.MAX_VALUE ? Integer.MAX_VALUE : (int) length;
  }

  private static SQLException unreadable(IOException e) {
    return SqlExceptions.misuse(
        "Error reading from the stream of a parameter: " + e.getMessage(), e);
  }
}
