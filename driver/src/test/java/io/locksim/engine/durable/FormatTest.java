package io.locksim.engine.durable;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every type and definition comes back as it was, from today's files and from version 1's. */
class FormatTest {
  private static final String JSON_TYPES =
      "SELECT CONCAT_WS(' ', JSON_TYPE(j->'$[0]'), JSON_TYPE(j->'$[1]'), JSON_TYPE(j->'$[2]'), JSON_TYPE(j->'$[3]'), JSON_TYPE(j->'$[4]')) FROM kinds.documents";

  /** The folder must never be made again: it stands for what users have on their disks. */
  @Test
  void version1Opens() throws IOException {
    assertHoldsEverything(stored("version-1"));
  }

  /** Nor must this one. Its views are in forms that MySQL rejects, and that were once accepted. */
  @Test
  void viewsThatCanNoLongerBeCreatedStillOpen() throws IOException {
    try (TestInstance opened = TestInstance.open(stored("version-1-lenient"))) {
      assertThat(opened.values("SELECT a FROM old.bracketed UNION ALL SELECT id FROM old.hinted"))
          .containsExactly("7", "1");
      assertThat(opened.values("SELECT n + s FROM old.ordered, old.framed")).containsExactly("4");
      opened.assertIndexesAgreeWithRows();
    }
  }

  private Folder stored(String folder) throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    for (String name : List.of(FileNames.CHECKPOINT, FileNames.log(1))) {
      try (InputStream in =
          requireNonNull(getClass().getResourceAsStream("/storage/" + folder + "/" + name))) {
        files.put(name, in.readAllBytes());
      }
    }
    return FaultyFolder.of(files);
  }

  @ParameterizedTest(name = "with a checkpoint after {0} bytes")
  @ValueSource(longs = {1, TestInstance.NO_CHECKPOINTS})
  void everythingComesBack(long leastLogBytes) {
    FaultyFolder folder = new FaultyFolder();
    try (TestInstance instance = TestInstance.open(folder, leastLogBytes)) {
      fill(instance);
    }
    assertHoldsEverything(folder);
  }

  @Test
  void textIsKeptEvenIfItIsHalfASurrogatePair() {
    for (String text : List.of("", "é😀", "a\uD83Db", "\uDE00\uD83D"))
      assertThat(new Decoder(new Encoder().text(text).take()).text()).isEqualTo(text);
  }

  private static void assertHoldsEverything(Folder folder) {
    try (TestInstance expected = TestInstance.inMemory();
        TestInstance opened = TestInstance.open(folder)) {
      fill(expected);
      for (TestInstance instance : List.of(expected, opened))
        instance.run(
            "INSERT INTO kinds.times (dt) VALUES (NULL); INSERT INTO kinds.numbers () VALUES ()");
      assertThat(opened.dump()).isEqualTo(expected.dump());
      assertThat(opened.values(JSON_TYPES)).containsExactly("DECIMAL DATE DATETIME TIME BLOB");
      assertThat(opened.values("SELECT * FROM kinds.quoted")).containsExactly("n1!", "n2!");
      opened.assertIndexesAgreeWithRows();
    }
  }

  private static void fill(TestInstance instance) {
    instance.runScript("every-type.sql");
    instance.runScript("every-change.sql");
  }
}
