package io.locksim.engine.durable;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/**
 * All that durability asks of a file system. Nothing survives a power failure unless it has been
 * forced: a file's bytes by {@link File#force}, and its name by {@link #force}. No method heeds or
 * clears an interrupt. Threads may share a folder, but not a file.
 */
public interface Folder extends Closeable {
  /** An open file. */
  interface File extends Closeable {
    long length() throws IOException;

    /** Fills the array, or throws. */
    void read(long position, byte[] into) throws IOException;

    void append(byte[] bytes, int length) throws IOException;

    void truncate(long length) throws IOException;

    void force() throws IOException;
  }

  /** How a message names a file; with an empty name, the folder. */
  String pathOf(String name);

  List<String> list() throws IOException;

  /** Keeps everyone else out until {@link #close}; throws error 1015 if someone is in. */
  void lock() throws IOException;

  /** Opens a file that exists. */
  File open(String name) throws IOException;

  /** Makes an empty file, in place of any of that name. */
  File create(String name) throws IOException;

  /** Atomically, and in place of any file of the new name. */
  void rename(String from, String to) throws IOException;

  /** Does nothing if there is no such file. */
  void delete(String name) throws IOException;

  void force() throws IOException;
}
