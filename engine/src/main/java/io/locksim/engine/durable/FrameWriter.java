package io.locksim.engine.durable;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;

/** Appends frames to a file, through a buffer. For one thread at a time. */
final class FrameWriter implements Closeable {
  private static final int BUFFER_BYTES = 1 << 16;

  private final Folder.File file;
  private final FileHeader header;
  private final ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES);
  private long written;
  private long forced;

  /** Goes on with a file of the given length, all of which has been forced. */
  FrameWriter(Folder.File file, FileHeader header, long length) {
    this.file = file;
    this.header = header;
    written = length;
    forced = length;
  }

  /** Starts an empty file. */
  static FrameWriter start(Folder.File file, FileHeader header) {
    FrameWriter writer = new FrameWriter(file, header, 0);
    writer.buffer.put(header.toBytes());
    return writer;
  }

  FileHeader header() {
    return header;
  }

  /** Including what is still in the buffer. */
  long length() {
    return written + buffer.position();
  }

  boolean isForced() {
    return forced == length();
  }

  void addRecord(List<byte[]> pieces) throws IOException {
    for (int i = 0; i < pieces.size(); i++) add(pieces.get(i), i == pieces.size() - 1);
  }

  void add(byte[] payload, boolean endsRecord) throws IOException {
    if (buffer.remaining() - FrameHeader.SIZE < payload.length) write();
    new FrameHeader(payload.length, endsRecord, forced, FrameHeader.checksumOf(payload))
        .write(buffer, header, length());
    if (payload.length <= buffer.remaining()) {
      buffer.put(payload);
    } else {
      write();
      file.append(payload, payload.length);
      written += payload.length;
    }
  }

  /** Hands all to the operating system, which is enough to outlive the process. */
  void write() throws IOException {
    if (buffer.position() == 0) return;
    file.append(buffer.array(), buffer.position());
    written += buffer.position();
    buffer.clear();
  }

  void force() throws IOException {
    if (isForced()) return;
    write();
    file.force();
    forced = written;
  }

  /** After a failure, takes back whatever may have reached the file past a length. */
  void cutBackTo(long length) throws IOException {
    file.truncate(Math.min(length, written));
    file.force();
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
