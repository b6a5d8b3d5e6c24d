package io.locksim.engine.durable;

import java.nio.ByteBuffer;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * What precedes each piece of a record. Its own checksum also covers where it stands, so neither a
 * stale block nor a row that looks like a frame can pass for one.
 *
 * @param endsRecord whether this is the record's last piece
 * @param forced how many bytes of the file had been forced when this was written
 */
record FrameHeader(int length, boolean endsRecord, long forced, int payloadChecksum) {
  static final int SIZE = 20;

  private static final int CHECKED = SIZE - Integer.BYTES;
  private static final int CONTINUES = Integer.MIN_VALUE;

  /**
   * The header at an offset of the buffer, which is at a position of the file; null if it is bad.
   */
  static @Nullable FrameHeader read(ByteBuffer buffer, int offset, FileHeader file, long position) {
    long forced = buffer.getLong(offset + Integer.BYTES);
    if (forced < 0
        || forced > position
        || buffer.getInt(offset + CHECKED) != checksum(buffer, offset, file, position)) return null;
    int first = buffer.getInt(offset);
    return new FrameHeader(
        first & ~CONTINUES,
        (first & CONTINUES) == 0,
        forced,
        buffer.getInt(offset + Integer.BYTES + Long.BYTES));
  }

  static int checksumOf(byte[] payload) {
    CRC32C crc = new CRC32C();
    crc.update(payload);
    return (int) crc.getValue();
  }

  void write(ByteBuffer buffer, FileHeader file, long position) {
    int offset = buffer.position();
    buffer.putInt(endsRecord ? length : length | CONTINUES).putLong(forced).putInt(payloadChecksum);
    buffer.putInt(checksum(buffer, offset, file, position));
  }

  private static int checksum(ByteBuffer buffer, int offset, FileHeader file, long position) {
    CRC32C crc = new CRC32C();
    crc.update(
        ByteBuffer.allocate(3 * Long.BYTES)
            .putLong(file.instanceId())
            .putLong(file.generation())
            .putLong(position)
            .array());
    crc.update(buffer.slice(offset, CHECKED));
    return (int) crc.getValue();
  }
}
