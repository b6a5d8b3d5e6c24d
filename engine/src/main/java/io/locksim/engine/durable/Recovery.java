package io.locksim.engine.durable;

import io.locksim.engine.error.SqlError;
import io.locksim.engine.error.StorageErrors;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Opens a folder: locks it, and reads its checkpoint and logs. It writes only when all has been
 * read and found sound. For one thread.
 */
final class Recovery {
  /**
   * What a folder held.
   *
   * @param log the last log, ready for more
   * @param logBytes the length of all the logs since the checkpoint
   */
  record Recovered(StoredCatalog catalog, FrameWriter log, long checkpointBytes, long logBytes) {}

  private final Folder folder;
  private final Replay replay;

  /** The file that an error would be about. */
  private String current = "";

  Recovery(Folder folder, Replay replay) {
    this.folder = folder;
    this.replay = replay;
  }

  /** Returns null if no instance has been made in the folder yet. */
  @Nullable Recovered run() {
    try {
      // The first look keeps the lock's file out of a folder that is not ours.
      if (!folder.list().contains(FileNames.LOCK)) hasInstance();
      current = "";
      folder.lock();
      return hasInstance() ? recover() : null;
    } catch (IOException failure) {
      throw new SqlError(
          StorageErrors.CANNOT_OPEN,
          StorageErrors.CANNOT_OPEN.message(folder.pathOf(current), failure),
          failure);
    } catch (Damage damage) {
      throw StorageErrors.REFUSED.error(folder.pathOf(current), damage.getMessage());
    }
  }

  /** An instance exists from the moment that its first checkpoint does. */
  private boolean hasInstance() throws IOException {
    List<String> names = folder.list();
    if (names.contains(FileNames.CHECKPOINT)) {
      try (Folder.File file = open(FileNames.CHECKPOINT)) {
        FileHeader.read(file, FileHeader.CHECKPOINT);
      }
      return true;
    }
    for (String name : names) {
      if (FileNames.isIncidental(name) || isUnusedFirstLog(name)) continue;
      boolean isLog = FileNames.generationOf(name) > 0;
      current = isLog ? FileNames.CHECKPOINT : "";
      throw new Damage(
          isLog
              ? "it is missing, though " + name + " is there"
              : "it is not a locksim folder, and not empty: it has '" + name + "'");
    }
    return false;
  }

  /** Such a log is left by a crash just before the first checkpoint. */
  private boolean isUnusedFirstLog(String name) throws IOException {
    if (FileNames.generationOf(name) != 1) return false;
    try (Folder.File file = open(name)) {
      FileHeader.read(file, FileHeader.LOG);
      return file.length() == FileHeader.SIZE;
    }
  }

  private Recovered recover() throws IOException {
    FileHeader checkpoint;
    long checkpointBytes;
    try (Folder.File file = open(FileNames.CHECKPOINT)) {
      checkpoint = FileHeader.read(file, FileHeader.CHECKPOINT);
      checkpointBytes = replay(file, checkpoint, false);
      if (checkpointBytes == FileHeader.SIZE) throw new Damage("it is damaged: its end is missing");
    }
    List<String> names = folder.list();
    long last = checkpoint.generation();
    for (String name : names) last = Math.max(last, FileNames.generationOf(name));
    long logBytes = 0;
    long length = 0;
    for (long generation = checkpoint.generation(); ; generation++) {
      current = FileNames.log(generation);
      if (!names.contains(current)) throw new Damage("it is missing");
      FileHeader header;
      try (Folder.File file = open(current)) {
        header = FileHeader.read(file, FileHeader.LOG);
        if (header.instanceId() != checkpoint.instanceId() || header.generation() != generation)
          throw new Damage("it does not belong with the checkpoint beside it");
        if (length != 0 && header.previousLength() != length) {
          current = FileNames.log(generation - 1);
          throw new Damage(
              "it is damaged: it has " + length + " bytes, and had " + header.previousLength());
        }
        length = replay(file, header, generation == last);
      }
      logBytes += length;
      if (generation == last)
        return new Recovered(
            build(), resume(header, length, checkpoint.generation()), checkpointBytes, logBytes);
    }
  }

  /** Returns where the file's last whole record ends. */
  private long replay(Folder.File file, FileHeader header, boolean tailMayBeTorn)
      throws IOException {
    FrameReader reader = new FrameReader(file, header);
    long end = reader.endOfRecords(tailMayBeTorn);
    try {
      reader.forEachPayload(end, replay::apply);
    } catch (RuntimeException senseless) {
      throw asDamage(senseless);
    }
    return end;
  }

  private StoredCatalog build() {
    current = "";
    try {
      return replay.finish();
    } catch (RuntimeException senseless) {
      throw asDamage(senseless);
    }
  }

  /** A definition or a row may have a good checksum and still be one that the engine rejects. */
  private static Damage asDamage(RuntimeException failure) {
    return failure instanceof Damage damage
        ? damage
        : new Damage("it holds a record that makes no sense (" + failure + ")");
  }

  /**
   * Cuts off a torn tail. What a killed process had not forced is about to become visible, so it is
   * forced now, and so are the names, before any file that they replace is deleted.
   */
  private FrameWriter resume(FileHeader header, long length, long firstNeeded) throws IOException {
    Folder.File file = open(FileNames.log(header.generation()));
    try {
      if (file.length() > length) file.truncate(length);
      file.force();
      folder.force();
      folder.delete(FileNames.NEW_CHECKPOINT);
      folder.delete(FileNames.NEW_LOG);
      Checkpoint.deleteLogsBefore(folder, firstNeeded);
      return new FrameWriter(file, header, length);
    } catch (IOException failure) {
      file.close();
      throw failure;
    }
  }

  private Folder.File open(String name) throws IOException {
    current = name;
    return folder.open(name);
  }
}
