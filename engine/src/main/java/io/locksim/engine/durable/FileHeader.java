package io.locksim.engine.durable;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32C;

/**
 * The start of a checkpoint or a log.
 *
 * @param instanceId random, so that files of two instances are never taken for one's
 * @param generation a log's number; for a checkpoint, that of the first log to replay after it
 * @param previousLength the length of the log before this one; 0 in a checkpoint
 */
record FileHeader(int kind, long instanceId, long generation, long previousLength) {
  static final int VERSION = 1;
  static final int CHECKPOINT = 1;
  static final int LOG = 2;
  static final int SIZE = 44;

  /** The letters "locksim" and a zero. */
  private static final long MAGIC = 0x6C6F_636B_7369_6D00L;

  static FileHeader read(Folder.File file, int kind) throws IOException {
    byte[] bytes = new byte[(int) Math.min(SIZE, file.length())];
    file.read(0, bytes);
    ByteBuffer buffer = ByteBuffer.wrap(bytes);
    if (bytes.length < Long.BYTES + Integer.BYTES || buffer.getLong() != MAGIC)
      throw new Damage("it is not a locksim file, or its header is damaged");
    int version = buffer.getInt();
    if (version > VERSION)
      throw new Damage(
          "its format is version "
              + version
              + ", which is newer than this locksim's version "
              + VERSION);
    if (version != VERSION
        || bytes.length < SIZE
        || buffer.getInt(SIZE - Integer.BYTES) != checksum(bytes)
        || buffer.getInt() != kind) throw new Damage("its header is damaged");
    return new FileHeader(kind, buffer.getLong(), buffer.getLong(), buffer.getLong());
  }

  byte[] toBytes() {
    byte[] bytes = new byte[SIZE];
    ByteBuffer.wrap(bytes)
        .putLong(MAGIC)
        .putInt(VERSION)
        .putInt(kind)
        .putLong(instanceId)
        .putLong(generation)
        .putLong(previousLength)
        .putInt(checksum(bytes));
    return bytes;
  }

  private static int checksum(byte[] bytes) {
    CRC32C crc = new CRC32C();
    crc.update(bytes, 0, SIZE - Integer.BYTES);
    return (int) crc.getValue();
  }
}
