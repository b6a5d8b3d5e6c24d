package io.locksim.engine.value;

import java.util.StringJoiner;

/** A value of {@code sql_mode}. */
public record SqlModes(int bits) {
  public static final SqlModes NONE = new SqlModes(0);
  public static final SqlModes DEFAULT =
      NONE.with(
          SqlMode.ONLY_FULL_GROUP_BY,
          SqlMode.STRICT_TRANS_TABLES,
          SqlMode.NO_ZERO_IN_DATE,
          SqlMode.NO_ZERO_DATE,
          SqlMode.ERROR_FOR_DIVISION_BY_ZERO,
          SqlMode.NO_ENGINE_SUBSTITUTION);

  public SqlModes with(SqlMode... modes) {
    int more = bits;
    for (SqlMode mode : modes) more |= bit(mode);
    return new SqlModes(more);
  }

  public boolean has(SqlMode mode) {
    return (bits & bit(mode)) != 0;
  }

  public boolean isStrict() {
    return has(SqlMode.STRICT_TRANS_TABLES) || has(SqlMode.STRICT_ALL_TABLES);
  }

  @SuppressWarnings("EnumOrdinal") // a bit set that is never stored
  private static int bit(SqlMode mode) {
    return 1 << mode.ordinal();
  }

  @Override
  public String toString() {
    StringJoiner names = new StringJoiner(",");
    for (SqlMode mode : SqlMode.values()) {
      if (has(mode)) names.add(mode.name());
    }
    return names.toString();
  }
}
