package io.locksim.engine.durable;

import java.util.List;

/** The names in a folder. None depends on the name of a database or a table. */
final class FileNames {
  static final String LOCK = "lock";
  static final String CHECKPOINT = "checkpoint";

  /** What a file is called until it is whole. */
  static final String NEW_CHECKPOINT = "checkpoint.new";

  static final String NEW_LOG = "redo.new";

  private static final String LOG = "redo-";
  private static final int DIGITS = 10;

  private FileNames() {}

  static String log(long generation) {
    String number = Long.toString(generation);
    return LOG + "0".repeat(Math.max(0, DIGITS - number.length())) + number;
  }

  /** The generation of a log; 0 for any other file. */
  static long generationOf(String name) {
    if (!name.startsWith(LOG) || name.length() != LOG.length() + DIGITS) return 0;
    for (int i = LOG.length(); i < name.length(); i++) {
      if (name.charAt(i) < '0' || name.charAt(i) > '9') return 0;
    }
    return Long.parseLong(name.substring(LOG.length()));
  }

  /** Whether a folder may have this file and still count as empty. */
  static boolean isIncidental(String name) {
    return List.of(
            LOCK, NEW_CHECKPOINT, NEW_LOG, "lost+found", ".DS_Store", ".gitkeep", ".gitignore")
        .contains(name);
  }
}
