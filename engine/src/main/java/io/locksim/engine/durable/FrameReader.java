package io.locksim.engine.durable;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads the frames of a file in order, and tells a torn tail from damage. For one thread. */
final class FrameReader {
  private static final int WINDOW_BYTES = 1 << 18;

  private final Folder.File file;
  private final FileHeader header;
  private final long length;
  private ByteBuffer window = ByteBuffer.allocate(0);
  private long windowStart;

  FrameReader(Folder.File file, FileHeader header) throws IOException {
    this.file = file;
    this.header = header;
    length = file.length();
  }

  /** Where the last whole record ends. Throws if a bad frame after that had been forced. */
  long endOfRecords(boolean tailMayBeTorn) throws IOException {
    long end = FileHeader.SIZE;
    long position = end;
    for (FrameHeader frame = intactAt(position); frame != null; frame = intactAt(position)) {
      position += FrameHeader.SIZE + frame.length();
      if (frame.endsRecord()) end = position;
    }
    if (end < length && (!tailMayBeTorn || wasForced(position)))
      throw new Damage(
          position == length
              ? "it is damaged: its end is missing"
              : "it is damaged: the checksum fails at byte " + position);
    return end;
  }

  /** Gives the payload of each frame up to what {@link #endOfRecords} returned. */
  void forEachPayload(long end, Consumer<byte[]> action) throws IOException {
    for (long position = FileHeader.SIZE; position < end; ) {
      FrameHeader frame = requireNonNull(headerAt(position));
      action.accept(payload(position, frame));
      position += FrameHeader.SIZE + frame.length();
    }
  }

  /** Whether any later frame says that the byte at a position had been forced. */
  private boolean wasForced(long bad) throws IOException {
    for (long position = bad + 1; position < length; position++) {
      FrameHeader frame = headerAt(position);
      if (frame != null && frame.forced() > bad) return true;
    }
    return false;
  }

  private @Nullable FrameHeader intactAt(long position) throws IOException {
    FrameHeader frame = headerAt(position);
    boolean intact =
        frame != null
            && frame.length() <= length - position - FrameHeader.SIZE
            && FrameHeader.checksumOf(payload(position, frame)) == frame.payloadChecksum();
    return intact ? frame : null;
  }

  private @Nullable FrameHeader headerAt(long position) throws IOException {
    if (length - position < FrameHeader.SIZE) return null;
    if (!isInWindow(position, FrameHeader.SIZE)) {
      window = ByteBuffer.allocate((int) Math.min(WINDOW_BYTES, length - position));
      windowStart = position;
      file.read(position, window.array());
    }
    return FrameHeader.read(window, (int) (position - windowStart), header, position);
  }

  private byte[] payload(long position, FrameHeader frame) throws IOException {
    long start = position + FrameHeader.SIZE;
    byte[] payload = new byte[frame.length()];
    if (isInWindow(start, payload.length)) {
      window.get((int) (start - windowStart), payload);
    } else {
      file.read(start, payload);
    }
    return payload;
  }

  private boolean isInWindow(long position, int count) {
    return position >= windowStart && position + count <= windowStart + window.capacity();
  }
}
