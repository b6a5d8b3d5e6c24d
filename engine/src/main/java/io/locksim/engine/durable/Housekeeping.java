package io.locksim.engine.durable;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.error.SqlError;
import io.locksim.engine.wait.Actor;
import java.io.IOException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.slf4j.LoggerFactory;

/**
 * The work that no statement waits for: checkpoints, and forcing a log that commits do not force.
 * Each runs on a thread that ends with it, so an idle instance owns none.
 *
 * <p>Thread-safe: {@link #checkpointing} is held for the length of a checkpoint.
 */
final class Housekeeping {
  private static final String LOGGER = "io.locksim.storage";

  private final Folder folder;
  private final RedoLog log;
  private final Supplier<StoredCatalog> catalog;
  private final DurableStore.Pace pace;
  private final Actor actor;
  private final AtomicBoolean forceIsDue = new AtomicBoolean();
  private final AtomicBoolean checkpointIsDue = new AtomicBoolean();
  private final ReentrantLock checkpointing = new ReentrantLock();
  private final CountDownLatch stopped = new CountDownLatch(1);
  private long checkpointBytes;

  /** The value of {@link RedoLog#bytesAdded} at which the next checkpoint starts. */
  private volatile long nextCheckpointAt;

  Housekeeping(
      Folder folder,
      RedoLog log,
      Supplier<StoredCatalog> catalog,
      DurableStore.Pace pace,
      Actor actor,
      Recovery.Recovered found) {
    this.folder = folder;
    this.log = log;
    this.catalog = catalog;
    this.pace = pace;
    this.actor = actor;
    checkpointBytes = found.checkpointBytes();
    nextCheckpointAt = allowance() - found.logBytes();
  }

  /** Called after each record, with how far it got. */
  void recordAdded(RedoLog.Depth depth) {
    if (depth != RedoLog.Depth.FORCED && !forceIsDue.get() && forceIsDue.compareAndSet(false, true))
      start(this::forceLater, forceIsDue);
    if (log.bytesAdded() >= nextCheckpointAt && checkpointIsDue.compareAndSet(false, true))
      start(this::checkpointIfDue, checkpointIsDue);
  }

  /** Lets a checkpoint finish, or a program that never runs for long would never have one. */
  void stop() {
    checkpointIfDue();
    checkpointing.lock();
    try {
      stopped.countDown();
    } finally {
      checkpointing.unlock();
    }
  }

  /** The commit that asks has been published, so it must not fail for want of a thread. */
  private void start(Runnable work, AtomicBoolean due) {
    try {
      pace.background().execute(work);
    } catch (OutOfMemoryError noThread) {
      due.set(false);
      warn(folder, "Could not start a thread for {}", noThread);
    }
  }

  private void forceLater() {
    try {
      if (stopped.await(pace.forceDelayMillis(), TimeUnit.MILLISECONDS)) return;
    } catch (InterruptedException hurry) {
      Thread.currentThread().interrupt();
    }
    forceIsDue.set(false);
    try {
      log.force();
    } catch (SqlError failure) {
      if (stopped.getCount() > 0) warn(folder, "Could not force the log of {}", failure);
    }
  }

  private void checkpointIfDue() {
    checkpointing.lock();
    try {
      if (checkpointIsDue.get() && stopped.getCount() > 0 && log.isWritable()) checkpoint();
    } finally {
      checkpointIsDue.set(false);
      checkpointing.unlock();
    }
  }

  /** If it fails, the logs still have everything, and another is tried when they have grown. */
  private void checkpoint() {
    long begunAt = log.bytesAdded();
    try {
      AtomicReference<Checkpoint> begun = new AtomicReference<>();
      log.beginNextFile(header -> begun.set(new Checkpoint(folder, catalog.get(), header)));
      Checkpoint checkpoint = requireNonNull(begun.get());
      checkpointBytes = checkpoint.write(actor);
      log.force();
      checkpoint.install();
    } catch (IOException | RuntimeException failure) {
      try {
        folder.delete(FileNames.NEW_CHECKPOINT);
      } catch (IOException another) {
        failure.addSuppressed(another);
      }
      warn(folder, "Could not write a checkpoint in {}", failure);
    } finally {
      nextCheckpointAt = begunAt + allowance();
    }
  }

  /** Growing with the data, it keeps the cost of checkpoints in proportion to what is written. */
  private long allowance() {
    return Math.max(pace.leastLogBytes(), checkpointBytes / 2);
  }

  static void warn(Folder folder, String message, Throwable cause) {
    LoggerFactory.getLogger(LOGGER).warn(message, folder.pathOf(""), cause);
  }
}
