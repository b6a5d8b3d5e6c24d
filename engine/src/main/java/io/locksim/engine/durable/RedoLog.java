package io.locksim.engine.durable;

import io.locksim.engine.error.LockErrors;
import io.locksim.engine.error.SqlError;
import io.locksim.engine.error.StorageErrors;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The log, with group commit. Those who have a record join a queue. One of them becomes the leader:
 * it takes the whole queue, writes it, forces once, and publishes each entry in the log's order.
 * Whoever comes meanwhile is in the next batch.
 *
 * <p>Thread-safe: {@link #mutex} guards the queue, {@link #leading} and each entry's outcome, and
 * only the leader uses {@link #file}.
 */
final class RedoLog {
  /** How far a record must have got before it is published. */
  enum Depth {
    BUFFERED,
    WRITTEN,
    FORCED
  }

  /** Work on the file, for when all that came before it is forced and published. */
  private interface Task {
    void run() throws IOException;
  }

  private static final class Entry {
    final List<byte[]> pieces;
    final Depth depth;
    final @Nullable Runnable publish;
    final @Nullable Task task;
    boolean done;
    boolean succeeded;

    Entry(List<byte[]> pieces, Depth depth, @Nullable Runnable publish, @Nullable Task task) {
      this.pieces = pieces;
      this.depth = depth;
      this.publish = publish;
      this.task = task;
    }
  }

  private final Folder folder;
  private final Supplier<List<byte[]>> preamble;
  private final ReentrantLock mutex = new ReentrantLock();
  private final Condition batchEnded = mutex.newCondition();
  private List<Entry> queue = new ArrayList<>();
  private boolean leading;
  private FrameWriter file;
  private volatile long bytesAdded;

  /** Why nothing more can be written. It is never cleared: what reached the disk is unknown. */
  private volatile @Nullable SqlError failure;

  /** The preamble gives a record, or no pieces, to go before each batch. */
  RedoLog(Folder folder, FrameWriter file, Supplier<List<byte[]>> preamble) {
    this.folder = folder;
    this.file = file;
    this.preamble = preamble;
  }

  /** Makes an empty log. It gets its name only when its header is safe. */
  static FrameWriter createFile(Folder folder, FileHeader header) throws IOException {
    try (FrameWriter empty = FrameWriter.start(folder.create(FileNames.NEW_LOG), header)) {
      empty.force();
    }
    String name = FileNames.log(header.generation());
    folder.rename(FileNames.NEW_LOG, name);
    folder.force();
    return new FrameWriter(folder.open(name), header, FileHeader.SIZE);
  }

  /** Since the log was opened, in all its files. */
  long bytesAdded() {
    return bytesAdded;
  }

  boolean isWritable() {
    return failure == null;
  }

  void requireWritable() {
    SqlError first = failure;
    if (first != null) throw new SqlError(first.code(), first.getMessage(), first.getCause());
  }

  /** Adds a record and then runs {@code publish}, perhaps on another thread; or else throws. */
  void append(List<byte[]> pieces, Depth depth, Runnable publish) {
    submit(new Entry(pieces, depth, publish, null));
  }

  void force() {
    submit(new Entry(List.of(), Depth.FORCED, null, null));
  }

  /** Begins the next file, and calls {@code begun} while nothing has been added to it. */
  void beginNextFile(Consumer<FileHeader> begun) {
    submit(
        new Entry(
            List.of(),
            Depth.FORCED,
            null,
            () -> {
              try (FrameWriter previous = file) {
                FileHeader header = previous.header();
                file =
                    createFile(
                        folder,
                        new FileHeader(
                            FileHeader.LOG,
                            header.instanceId(),
                            header.generation() + 1,
                            previous.length()));
              }
              begun.accept(file.header());
            }));
  }

  /** Forces all, and ends with an empty record, which vouches for the last real one. */
  void close() throws IOException {
    try {
      if (isWritable())
        submit(
            new Entry(
                List.of(),
                Depth.FORCED,
                null,
                () -> {
                  failure = LockErrors.SHUTTING_DOWN.error();
                  if (bytesAdded > 0) file.add(new byte[0], true);
                  file.force();
                }));
    } finally {
      file.close();
    }
  }

  private void submit(Entry entry) {
    mutex.lock();
    try {
      queue.add(entry);
      while (leading && !entry.done) batchEnded.awaitUninterruptibly();
      if (!entry.done) lead();
    } finally {
      mutex.unlock();
    }
    if (!entry.succeeded) requireWritable();
  }

  /** Called with the mutex, which it lets go of meanwhile. */
  private void lead() {
    List<Entry> batch = queue;
    queue = new ArrayList<>();
    leading = true;
    mutex.unlock();
    try {
      if (isWritable()) run(batch);
    } finally {
      mutex.lock();
      leading = false;
      for (Entry entry : batch) entry.done = true;
      batchEnded.signalAll();
    }
  }

  private void run(List<Entry> batch) {
    try {
      write(batch);
      for (Entry entry : batch) {
        if (entry.publish != null) entry.publish.run();
        entry.succeeded = entry.task == null;
      }
      for (Entry entry : batch) {
        if (entry.task == null || !isWritable()) continue;
        entry.task.run();
        entry.succeeded = true;
      }
    } catch (IOException | RuntimeException | Error cause) {
      // Even for want of memory: others wait on this batch, and must not think it safe.
      String path = folder.pathOf(FileNames.log(file.header().generation()));
      failure =
          new SqlError(
              StorageErrors.CANNOT_WRITE,
              StorageErrors.CANNOT_WRITE.message(
                  path, Objects.requireNonNullElse(cause.getMessage(), cause.toString())),
              cause);
    }
  }

  private void write(List<Entry> batch) throws IOException {
    long start = file.length();
    try {
      Depth depth = Depth.BUFFERED;
      file.addRecord(preamble.get());
      for (Entry entry : batch) {
        file.addRecord(entry.pieces);
        if (entry.depth.compareTo(depth) > 0) depth = entry.depth;
      }
      if (depth != Depth.BUFFERED) file.write();
      if (depth == Depth.FORCED) file.force();
    } catch (IOException cause) {
      // These commits are about to be reported as failed, so they should not come back.
      try {
        file.cutBackTo(start);
      } catch (IOException another) {
        cause.addSuppressed(another);
      }
      throw cause;
    }
    long total = bytesAdded + file.length() - start;
    bytesAdded = total;
  }
}
