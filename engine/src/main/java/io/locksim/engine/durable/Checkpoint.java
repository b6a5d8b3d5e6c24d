package io.locksim.engine.durable;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.wait.Actor;
import java.io.IOException;
import java.io.UncheckedIOException;

/** A checkpoint to be written: the catalog as it was when the given log began. */
record Checkpoint(Folder folder, StoredCatalog catalog, FileHeader firstLog) {
  /** Writes and forces it under its temporary name, and returns its length. */
  long write(Actor actor) throws IOException {
    FileHeader header =
        new FileHeader(FileHeader.CHECKPOINT, firstLog.instanceId(), firstLog.generation(), 0);
    try (FrameWriter file = FrameWriter.start(folder.create(FileNames.NEW_CHECKPOINT), header)) {
      RecordWriter record = new RecordWriter(piece -> add(file, piece));
      record.difference(StoredCatalog.EMPTY, catalog, actor);
      record.finish();
      file.add(new byte[0], true);
      file.force();
      return file.length();
    } catch (UncheckedIOException failure) {
      throw requireNonNull(failure.getCause());
    }
  }

  /** Puts it in the old one's place, and deletes the logs that it covers. */
  void install() throws IOException {
    folder.rename(FileNames.NEW_CHECKPOINT, FileNames.CHECKPOINT);
    folder.force();
    deleteLogsBefore(folder, firstLog.generation());
  }

  static void deleteLogsBefore(Folder folder, long firstNeeded) throws IOException {
    for (String name : folder.list()) {
      long generation = FileNames.generationOf(name);
      if (generation > 0 && generation < firstNeeded) folder.delete(name);
    }
  }

  private static void add(FrameWriter file, byte[] piece) {
    try {
      file.add(piece, false);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
