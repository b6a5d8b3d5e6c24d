package io.locksim.engine.durable;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.error.SqlError;
import io.locksim.engine.error.StorageErrors;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Map;

/**
 * The fuzz target for reading a folder. Whatever the log holds, the folder either opens, or is
 * refused by name and left as it was.
 */
public final class RecoveryFuzzer {
  private static final FileHeader HEADER = new FileHeader(FileHeader.LOG, 1, 1, 0);

  private RecoveryFuzzer() {}

  /** The entry point that Jazzer looks for. The bytes are tried as frames, and as a record. */
  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    opens(
        folderWithLog(
            ByteBuffer.allocate(FileHeader.SIZE + input.length)
                .put(HEADER.toBytes())
                .put(input)
                .array()));
    opens(folderWithLog(fileOf(HEADER, input)));
  }

  static boolean opens(Map<String, byte[]> files) {
    FaultyFolder folder = FaultyFolder.of(files);
    try {
      TestInstance.open(folder).close();
      return true;
    } catch (SqlError error) {
      // The arrays are the same objects unless a file was written to.
      if (!error.is(StorageErrors.REFUSED)
          || !error.getMessage().contains("'folder/")
          || !folder.files().equals(files)) throw new AssertionError("a bad refusal", error);
      return false;
    }
  }

  private static Map<String, byte[]> folderWithLog(byte[] log) throws IOException {
    return Map.of(
        FileNames.CHECKPOINT,
        fileOf(new FileHeader(FileHeader.CHECKPOINT, 1, 1, 0), new byte[0]),
        FileNames.log(1),
        log);
  }

  private static byte[] fileOf(FileHeader header, byte[] record) throws IOException {
    FaultyFolder scratch = new FaultyFolder();
    try (FrameWriter file = FrameWriter.start(scratch.create("file"), header)) {
      file.add(record, true);
      file.write();
    }
    return requireNonNull(scratch.files().get("file"));
  }
}
