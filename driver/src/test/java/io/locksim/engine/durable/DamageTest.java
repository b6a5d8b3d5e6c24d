package io.locksim.engine.durable;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.locksim.engine.error.SqlError;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** Folders that a crash alone cannot explain. */
class DamageTest {
  private static final String LOG = FileNames.log(1);

  /** Three commits, as a killed process leaves them and as a close does. */
  private final Map<String, byte[]> killed;

  private final Map<String, byte[]> closed;
  private final int lastRecord;

  DamageTest() {
    FaultyFolder folder = new FaultyFolder();
    try (TestInstance instance = TestInstance.open(folder)) {
      instance.run(
          "CREATE TABLE t (a INT PRIMARY KEY); INSERT INTO t VALUES (1); INSERT INTO t VALUES (2)");
      lastRecord = file(folder.files(), LOG).length;
      instance.run("INSERT INTO t VALUES (3), (4)");
      killed = folder.files();
    }
    closed = folder.files();
  }

  @Test
  void aTornLastRecordIsDroppedAndTheLogGoesOn() {
    byte[] log = file(killed, LOG);
    for (int end = lastRecord; end < log.length; end++) {
      for (byte[] torn : List.of(Arrays.copyOf(log, end), flipped(log, end))) {
        FaultyFolder folder = FaultyFolder.of(with(killed, LOG, torn));
        try (TestInstance instance = TestInstance.open(folder)) {
          instance.run("INSERT INTO t VALUES (5)");
        }
        try (TestInstance instance = TestInstance.open(folder)) {
          assertThat(instance.values("SELECT a FROM t")).containsExactly("1", "2", "5");
        }
      }
    }
  }

  @Test
  void anyOtherBadByteIsRefused() {
    for (int at = 0; at < lastRecord; at++)
      assertRefused(with(killed, LOG, flipped(file(killed, LOG), at)), LOG);
    for (int at = 0; at < file(killed, LOG).length; at++)
      assertRefused(with(closed, LOG, flipped(file(closed, LOG), at)), LOG);
    byte[] checkpoint = file(closed, FileNames.CHECKPOINT);
    for (int at = 0; at < checkpoint.length; at++) {
      assertRefused(
          with(closed, FileNames.CHECKPOINT, flipped(checkpoint, at)), FileNames.CHECKPOINT);
      assertRefused(
          with(closed, FileNames.CHECKPOINT, Arrays.copyOf(checkpoint, at)), FileNames.CHECKPOINT);
    }
  }

  @Test
  void aNewerFormatIsRefused() {
    byte[] newer = file(closed, FileNames.CHECKPOINT).clone();
    newer[11] = 2;
    assertRefused(with(closed, FileNames.CHECKPOINT, newer), "version 2, which is newer");
  }

  @Test
  void missingAndForeignFilesAreRefused() {
    assertRefused(Map.of(LOG, file(closed, LOG)), "checkpoint': it is missing");
    assertRefused(
        Map.of(FileNames.CHECKPOINT, file(closed, FileNames.CHECKPOINT)), LOG + "': it is missing");
    assertRefused(with(closed, LOG, file(new DamageTest().closed, LOG)), "does not belong");
    assertRefused(Map.of("thesis.tex", new byte[1]), "not a locksim folder");
  }

  @Test
  void anEarlierLogThatLostItsEndIsRefused() {
    FaultyFolder folder = FaultyFolder.of(killed);
    Map<String, byte[]> midway = new TreeMap<>();
    folder.watch(
        (action, file) -> {
          if (action.equals("rename")) midway.putAll(folder.files());
        });
    try (TestInstance instance = TestInstance.open(folder, 1)) {
      instance.run("INSERT INTO t VALUES (5)");
    }
    assertThat(RecoveryFuzzer.opens(midway)).isTrue();
    assertRefused(
        with(midway, LOG, Arrays.copyOf(file(midway, LOG), lastRecord)), LOG + "': it is damaged");
  }

  /** The mutants get good checksums, so they reach the readers of definitions and rows. */
  @Test
  void mutatedRecordsOpenOrAreRefused() throws IOException {
    byte[] original = everyOperation();
    Random random = new Random(1);
    for (int i = 0; i < 600; i++) {
      byte[] mutant =
          Arrays.copyOf(
              original,
              random.nextInt(4) == 0 ? 1 + random.nextInt(original.length) : original.length);
      for (int changes = 1 + random.nextInt(3); changes > 0; changes--)
        mutant[random.nextInt(mutant.length)] =
            (byte) (random.nextBoolean() ? random.nextInt(12) : random.nextInt());
      RecoveryFuzzer.fuzzerTestOneInput(mutant);
    }
    assertThat(original).hasSizeGreaterThan(5000);
  }

  static byte[] everyOperation() throws IOException {
    FaultyFolder folder = new FaultyFolder();
    try (TestInstance instance = TestInstance.open(folder)) {
      instance.runScript("every-type.sql");
      instance.runScript("every-change.sql");
    }
    ByteArrayOutputStream operations = new ByteArrayOutputStream();
    try (Folder.File log = folder.open(LOG)) {
      FrameReader reader = new FrameReader(log, FileHeader.read(log, FileHeader.LOG));
      reader.forEachPayload(reader.endOfRecords(false), operations::writeBytes);
    }
    return operations.toByteArray();
  }

  private static void assertRefused(Map<String, byte[]> files, String message) {
    FaultyFolder folder = FaultyFolder.of(files);
    assertThatThrownBy(() -> TestInstance.open(folder))
        .isInstanceOf(SqlError.class)
        .hasMessageContaining(message);
    assertThat(folder.files()).containsExactlyInAnyOrderEntriesOf(files);
  }

  private static byte[] file(Map<String, byte[]> files, String name) {
    return requireNonNull(files.get(name));
  }

  private static byte[] flipped(byte[] bytes, int at) {
    byte[] changed = bytes.clone();
    changed[at] ^= 0x10;
    return changed;
  }

  private static Map<String, byte[]> with(Map<String, byte[]> files, String name, byte[] bytes) {
    Map<String, byte[]> changed = new TreeMap<>(files);
    changed.put(name, bytes);
    return changed;
  }
}
