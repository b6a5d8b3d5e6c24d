package io.locksim.engine.ddl;

import io.locksim.engine.error.ErrorCode;
import io.locksim.engine.error.SchemaErrors;
import io.locksim.engine.session.Session;
import java.util.List;

/** MySQL's rules for the names of things. */
final class Names {
  private static final int LONGEST = 64;

  private Names() {}

  static void checkDatabase(String name) {
    check(name, SchemaErrors.BAD_DATABASE_NAME);
  }

  static void checkTable(String name) {
    check(name, SchemaErrors.BAD_TABLE_NAME);
  }

  static void checkColumn(String name) {
    check(name, SchemaErrors.BAD_COLUMN_NAME);
  }

  static void checkIndex(String name) {
    check(name, SchemaErrors.BAD_INDEX_NAME);
    if (name.equalsIgnoreCase("PRIMARY") || name.equalsIgnoreCase("GEN_CLUST_INDEX"))
      throw SchemaErrors.BAD_INDEX_NAME.error(name);
  }

  static void checkLength(String name) {
    if (name.length() > LONGEST)
      throw SchemaErrors.NAME_TOO_LONG.error(name.substring(0, Math.min(name.length(), 100)));
  }

  static boolean isWellFormed(String name) {
    return !name.isEmpty() && !name.endsWith(" ") && name.length() <= LONGEST;
  }

  /** The position of a name in a list that ignores case, or -1. */
  static int indexIn(List<String> names, String name) {
    for (int i = 0; i < names.size(); i++) {
      if (names.get(i).equalsIgnoreCase(name)) return i;
    }
    return -1;
  }

  /**
   * The N of a constraint's name if it is the stem followed by N, as those that MySQL makes up are;
   * else 0.
   */
  static int numberAfter(String stem, String name) {
    if (!name.startsWith(stem) || name.length() > stem.length() + 9) return 0;
    int number = 0;
    for (int i = stem.length(); i < name.length(); i++) {
      if (name.charAt(i) < '0' || name.charAt(i) > '9') return 0;
      number = 10 * number + name.charAt(i) - '0';
    }
    return number;
  }

  /** A comment, which outside strict mode is cut to fit. */
  static String comment(
      Session session, String comment, int longest, ErrorCode tooLong, String owner) {
    if (comment.length() <= longest) return comment;
    if (session.sqlModes().isStrict()) throw tooLong.error(owner, longest);
    session.warn(tooLong, owner, longest);
    return comment.substring(0, longest);
  }

  private static void check(String name, ErrorCode malformed) {
    checkLength(name);
    if (!isWellFormed(name)) throw malformed.error(name);
  }
}
