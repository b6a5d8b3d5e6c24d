package io.locksim.engine.variable;

import io.locksim.engine.error.SqlError;
import io.locksim.engine.error.VariableErrors;
import io.locksim.engine.value.SqlMode;
import io.locksim.engine.value.SqlModes;

/** The values of {@code sql_mode}: names with commas between, or MySQL's bit mask. */
final class SqlModeDomain extends Domain<SqlModes> {
  @Override
  SqlModes parse(Assignment given) {
    Long mask = given.whole();
    SqlModes modes = expanded(mask != null ? ofMask(mask, given) : ofNames(given));
    boolean all =
        modes.has(SqlMode.NO_ZERO_DATE)
            && modes.has(SqlMode.NO_ZERO_IN_DATE)
            && modes.has(SqlMode.ERROR_FOR_DIVISION_BY_ZERO);
    boolean any =
        modes.has(SqlMode.NO_ZERO_DATE)
            || modes.has(SqlMode.NO_ZERO_IN_DATE)
            || modes.has(SqlMode.ERROR_FOR_DIVISION_BY_ZERO);
    if (modes.isStrict() ? !all : any)
      given.context().warn(VariableErrors.MODES_BELONG_WITH_STRICT);
    if (modes.has(SqlMode.PAD_CHAR_TO_FULL_LENGTH))
      throw SqlError.unsupported("sql_mode PAD_CHAR_TO_FULL_LENGTH");
    return modes;
  }

  private static SqlModes ofNames(Assignment given) {
    SqlModes modes = SqlModes.NONE;
    for (String name : given.word().stripTrailing().split(",", -1)) {
      if (!name.isEmpty()) modes = modes.with(named(name, given));
    }
    return modes;
  }

  private static SqlMode named(String name, Assignment given) {
    for (SqlMode mode : SqlMode.values()) {
      if (mode.name().equalsIgnoreCase(name)) return mode;
    }
    throw VariableErrors.WRONG_VALUE.error(given.variable(), name);
  }

  private static SqlModes ofMask(long mask, Assignment given) {
    SqlModes modes = SqlModes.NONE;
    long unknown = mask;
    for (SqlMode mode : SqlMode.values()) {
      long bit = 1L << bitOf(mode);
      if ((mask & bit) != 0) modes = modes.with(mode);
      unknown &= ~bit;
    }
    if (unknown != 0) throw given.wrongValue();
    return modes;
  }

  private static int bitOf(SqlMode mode) {
    return switch (mode) {
      case REAL_AS_FLOAT -> 0;
      case PIPES_AS_CONCAT -> 1;
      case ANSI_QUOTES -> 2;
      case IGNORE_SPACE -> 3;
      case ONLY_FULL_GROUP_BY -> 5;
      case NO_UNSIGNED_SUBTRACTION -> 6;
      case NO_DIR_IN_CREATE -> 7;
      case ANSI -> 18;
      case NO_AUTO_VALUE_ON_ZERO -> 19;
      case NO_BACKSLASH_ESCAPES -> 20;
      case STRICT_TRANS_TABLES -> 21;
      case STRICT_ALL_TABLES -> 22;
      case NO_ZERO_IN_DATE -> 23;
      case NO_ZERO_DATE -> 24;
      case ALLOW_INVALID_DATES -> 25;
      case ERROR_FOR_DIVISION_BY_ZERO -> 26;
      case TRADITIONAL -> 27;
      case HIGH_NOT_PRECEDENCE -> 29;
      case NO_ENGINE_SUBSTITUTION -> 30;
      case PAD_CHAR_TO_FULL_LENGTH -> 31;
      case TIME_TRUNCATE_FRACTIONAL -> 32;
    };
  }

  /** ANSI and TRADITIONAL each stand for several modes. */
  private static SqlModes expanded(SqlModes given) {
    SqlModes modes = given;
    if (modes.has(SqlMode.ANSI))
      modes =
          modes.with(
              SqlMode.REAL_AS_FLOAT,
              SqlMode.PIPES_AS_CONCAT,
              SqlMode.ANSI_QUOTES,
              SqlMode.IGNORE_SPACE,
              SqlMode.ONLY_FULL_GROUP_BY);
    if (modes.has(SqlMode.TRADITIONAL))
      modes =
          modes.with(
              SqlMode.STRICT_TRANS_TABLES,
              SqlMode.STRICT_ALL_TABLES,
              SqlMode.NO_ZERO_IN_DATE,
              SqlMode.NO_ZERO_DATE,
              SqlMode.ERROR_FOR_DIVISION_BY_ZERO,
              SqlMode.NO_ENGINE_SUBSTITUTION);
    return modes;
  }
}
