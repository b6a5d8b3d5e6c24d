package io.locksim.engine.durable;

import io.locksim.engine.error.StorageErrors;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.AsynchronousFileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A folder of the real file system. It uses no {@code FileChannel}, because an interrupt closes one
 * for all its users. An asynchronous channel has no such rule, and forces and locks on the caller's
 * thread. Locking and closing are for one thread at a time.
 */
public final class DiskFolder implements Folder {
  /**
   * Starts the name of a system property that marks a folder as locked by this JVM. On POSIX, to
   * close any descriptor of a file drops the process's lock on it, so a copy of locksim in another
   * class loader must be turned away before it opens the file.
   */
  private static final String LOCKED = "locksim.internal.locked:";

  private final Path path;
  private boolean marked;
  private @Nullable AsynchronousFileChannel lockFile;

  /** The path is one that {@link #prepare} gave. */
  public DiskFolder(Path path) {
    this.path = path;
  }

  /** Makes a folder if it is not there, and returns the one path that all its spellings lead to. */
  public static Path prepare(Path given) throws IOException {
    Path absolute = given.toAbsolutePath();
    Path parent = absolute.getParent();
    if (parent != null && !Files.exists(absolute)) {
      Path realParent = prepare(parent);
      Files.createDirectories(absolute);
      forceFolder(realParent);
    }
    if (!Files.isDirectory(absolute)) throw new IOException(absolute + " is not a folder");
    return absolute.toRealPath();
  }

  @Override
  public String pathOf(String name) {
    return path.resolve(name).toString();
  }

  @Override
  public List<String> list() throws IOException {
    List<String> names = new ArrayList<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(path)) {
      for (Path entry : entries) names.add(path.relativize(entry).toString());
    }
    return names;
  }

  @Override
  public void lock() throws IOException {
    marked = System.getProperties().putIfAbsent(LOCKED + path, "true") == null;
    if (!marked) throw StorageErrors.IN_USE.error(path, "another copy of locksim in this JVM");
    lockFile =
        AsynchronousFileChannel.open(
            path.resolve(FileNames.LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    try {
      if (lockFile.tryLock() == null) throw StorageErrors.IN_USE.error(path, "another process");
    } catch (OverlappingFileLockException overlap) {
      throw StorageErrors.IN_USE.error(path, "this JVM, under another path");
    }
  }

  @Override
  public File open(String name) throws IOException {
    return DiskFile.open(path.resolve(name));
  }

  @Override
  public File create(String name) throws IOException {
    delete(name);
    return DiskFile.open(Files.createFile(path.resolve(name)));
  }

  @Override
  public void rename(String from, String to) throws IOException {
    Files.move(path.resolve(from), path.resolve(to), StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void delete(String name) throws IOException {
    Files.deleteIfExists(path.resolve(name));
  }

  @Override
  public void force() throws IOException {
    forceFolder(path);
  }

  @Override
  public void close() throws IOException {
    try {
      if (lockFile != null) lockFile.close();
    } finally {
      if (marked) System.getProperties().remove(LOCKED + path);
      marked = false;
    }
  }

  private static void forceFolder(Path folder) throws IOException {
    // Windows cannot open a folder as a file, and journals its names by itself.
    if (System.getProperty("os.name", "").startsWith("Windows")) return;
    try (AsynchronousFileChannel channel =
        AsynchronousFileChannel.open(folder, StandardOpenOption.READ)) {
      channel.force(true);
    }
  }

  /** One file, opened twice: only a channel can force the data without the times of access. */
  private static final class DiskFile implements File {
    private final RandomAccessFile file;
    private final AsynchronousFileChannel channel;
    private boolean atEnd;

    private DiskFile(RandomAccessFile file, AsynchronousFileChannel channel) {
      this.file = file;
      this.channel = channel;
    }

    static DiskFile open(Path path) throws IOException {
      AsynchronousFileChannel channel =
          AsynchronousFileChannel.open(path, StandardOpenOption.WRITE);
      try {
        return new DiskFile(new RandomAccessFile(path.toFile(), "rw"), channel);
      } catch (IOException failure) {
        channel.close();
        throw failure;
      }
    }

    @Override
    public long length() throws IOException {
      return file.length();
    }

    @Override
    public void read(long position, byte[] into) throws IOException {
      atEnd = false;
      file.seek(position);
      file.readFully(into);
    }

    @Override
    public void append(byte[] bytes, int length) throws IOException {
      if (!atEnd) file.seek(file.length());
      atEnd = true;
      file.write(bytes, 0, length);
    }

    @Override
    public void truncate(long length) throws IOException {
      atEnd = false;
      file.setLength(length);
    }

    @Override
    public void force() throws IOException {
      channel.force(false);
    }

    @Override
    public void close() throws IOException {
      try (channel) {
        file.close();
      }
    }
  }
}
