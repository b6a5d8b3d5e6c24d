package io.locksim.engine.durable;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A folder in memory that knows what has been forced, and so what a crash could leave of it. For
 * one thread at a time.
 */
final class FaultyFolder implements Folder {
  /** Is told of each write, force and change of a name just before it happens, and may fail it. */
  interface Watcher {
    void before(String action, String file) throws IOException;
  }

  private static final int SECTOR = 64;

  /** The arrays are replaced, never written to. */
  private static final class Content {
    byte[] now = {};
    byte[] forced = {};

    Content copy() {
      Content copy = new Content();
      copy.now = now;
      copy.forced = forced;
      return copy;
    }
  }

  /** Takes a name away, gives a name to a file, or both. */
  private record Change(@Nullable String removed, @Nullable String added, Content content) {
    void applyTo(Map<String, Content> names) {
      if (removed != null) names.remove(removed);
      if (added != null) names.put(added, content);
    }
  }

  private final Map<String, Content> names = new TreeMap<>();
  private final Map<String, Content> forcedNames = new TreeMap<>();
  private final List<Change> unforcedChanges = new ArrayList<>();
  private Watcher watcher = (action, file) -> {};

  static FaultyFolder of(Map<String, byte[]> files) {
    FaultyFolder folder = new FaultyFolder();
    files.forEach(
        (name, bytes) -> {
          Content content = new Content();
          content.now = bytes;
          content.forced = bytes;
          folder.names.put(name, content);
        });
    folder.forcedNames.putAll(folder.names);
    return folder;
  }

  void watch(Watcher replacement) {
    watcher = replacement;
  }

  /** All that has been written. */
  Map<String, byte[]> files() {
    Map<String, byte[]> files = new TreeMap<>();
    names.forEach((name, content) -> files.put(name, content.now));
    return files;
  }

  /** When only the process dies, all is still there, and no more of it is forced than was. */
  FaultyFolder afterKill() {
    IdentityHashMap<Content, Content> copies = new IdentityHashMap<>();
    UnaryOperator<Content> copy = content -> copies.computeIfAbsent(content, Content::copy);
    FaultyFolder left = new FaultyFolder();
    names.forEach((name, content) -> left.names.put(name, copy.apply(content)));
    forcedNames.forEach((name, content) -> left.forcedNames.put(name, copy.apply(content)));
    for (Change change : unforcedChanges)
      left.unforcedChanges.add(
          new Change(change.removed(), change.added(), copy.apply(change.content())));
    return left;
  }

  /** Each change of a name, and each sector, that was not forced may be there or not. */
  FaultyFolder afterPowerFailure(Random random) {
    Map<String, Content> left = new TreeMap<>(forcedNames);
    for (Change change : unforcedChanges) {
      if (random.nextBoolean()) change.applyTo(left);
    }
    Map<String, byte[]> files = new TreeMap<>();
    left.forEach((name, content) -> files.put(name, torn(content, random)));
    return of(files);
  }

  private static byte[] torn(Content content, Random random) {
    int safe = Arrays.mismatch(content.now, content.forced);
    if (safe < 0 || random.nextInt(4) == 0)
      return random.nextBoolean() ? content.forced : content.now;
    byte[] left =
        Arrays.copyOf(
            content.now,
            random.nextBoolean()
                ? content.now.length
                : random.nextInt(safe, content.now.length + 1));
    for (int holes = safe < left.length ? random.nextInt(3) : 0; holes > 0; holes--) {
      int from = random.nextInt(safe, left.length);
      Arrays.fill(
          left,
          from,
          Math.min(left.length, from + SECTOR),
          random.nextBoolean() ? 0 : (byte) random.nextInt());
    }
    return left;
  }

  @Override
  public String pathOf(String name) {
    return "folder/" + name;
  }

  @Override
  public List<String> list() {
    return List.copyOf(names.keySet());
  }

  @Override
  public void lock() {}

  @Override
  public void close() {}

  @Override
  public File open(String name) throws IOException {
    Content content = names.get(name);
    if (content == null) throw new NoSuchFileException(name);
    return new OpenFile(name, content);
  }

  @Override
  public File create(String name) throws IOException {
    Content content = new Content();
    change("create", name, new Change(null, name, content));
    return new OpenFile(name, content);
  }

  @Override
  public void rename(String from, String to) throws IOException {
    Content content = requireNonNull(names.get(from));
    change("rename", from, new Change(from, to, content));
  }

  @Override
  public void delete(String name) throws IOException {
    Content content = names.get(name);
    if (content != null) change("delete", name, new Change(name, null, content));
  }

  @Override
  public void force() throws IOException {
    watcher.before("force", "");
    unforcedChanges.forEach(change -> change.applyTo(forcedNames));
    unforcedChanges.clear();
  }

  private void change(String action, String name, Change change) throws IOException {
    watcher.before(action, name);
    change.applyTo(names);
    unforcedChanges.add(change);
  }

  private final class OpenFile implements File {
    private final String name;
    private final Content content;

    OpenFile(String name, Content content) {
      this.name = name;
      this.content = content;
    }

    @Override
    public long length() {
      return content.now.length;
    }

    @Override
    public void read(long position, byte[] into) {
      System.arraycopy(content.now, (int) position, into, 0, into.length);
    }

    /** A write that fails has written its first half. */
    @Override
    public void append(byte[] bytes, int length) throws IOException {
      int done = length / 2;
      try {
        watcher.before("write", name);
        done = length;
      } finally {
        int old = content.now.length;
        content.now = Arrays.copyOf(content.now, old + done);
        System.arraycopy(bytes, 0, content.now, old, done);
      }
    }

    @Override
    public void truncate(long length) throws IOException {
      watcher.before("truncate", name);
      content.now = Arrays.copyOf(content.now, (int) length);
    }

    @Override
    public void force() throws IOException {
      watcher.before("force", name);
      content.forced = content.now;
    }

    @Override
    public void close() {}
  }
}
