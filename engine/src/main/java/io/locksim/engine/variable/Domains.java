package io.locksim.engine.variable;

import io.locksim.engine.txn.Isolation;
import io.locksim.engine.value.SqlMode;
import io.locksim.engine.value.SqlModes;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypedValue;
import io.locksim.engine.value.Values;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The kinds of value that system variables take. */
final class Domains {
  /** ON or OFF. */
  static final class Switch implements SystemVariable.Domain<Boolean> {
    @Override
    public @Nullable Boolean parse(TypedValue value) {
      return switch (word(value)) {
        case "1", "ON", "TRUE" -> true;
        case "0", "OFF", "FALSE" -> false;
        default -> null;
      };
    }

    @Override
    public TypedValue show(Boolean value) {
      return new TypedValue(Values.of(value), SqlType.BOOLEAN);
    }
  }

  /** A whole number, which is moved into its range. */
  record Whole(long least, long most) implements SystemVariable.Domain<Long> {
    @Override
    public @Nullable Long parse(TypedValue value) {
      return value.value() instanceof Long number ? Math.max(least, Math.min(most, number)) : null;
    }

    @Override
    public TypedValue show(Long value) {
      return new TypedValue(value, SqlType.UNSIGNED_BIGINT);
    }
  }

  /** An isolation level. */
  static final class Level implements SystemVariable.Domain<Isolation> {
    @Override
    public @Nullable Isolation parse(TypedValue value) {
      for (Isolation level : Isolation.values()) {
        if (word(value).equals(show(level).value())) return level;
      }
      return null;
    }

    @Override
    public TypedValue show(Isolation value) {
      return text(value.name().replace('_', '-'));
    }
  }

  /** {@code sql_mode}. */
  static final class Modes implements SystemVariable.Domain<SqlModes> {
    @Override
    public @Nullable SqlModes parse(TypedValue value) {
      SqlModes modes = SqlModes.NONE;
      for (String name : word(value).split(",", -1)) {
        try {
          if (!name.isEmpty()) modes = modes.with(SqlMode.valueOf(name));
        } catch (IllegalArgumentException unknown) {
          return null;
        }
      }
      return modes;
    }

    @Override
    public TypedValue show(SqlModes value) {
      return text(value.toString());
    }
  }

  /** {@code time_zone}. */
  static final class Zone implements SystemVariable.Domain<ZoneId> {
    @Override
    public @Nullable ZoneId parse(TypedValue value) {
      try {
        return ZoneId.of(String.valueOf(value.value()));
      } catch (DateTimeException unknown) {
        return null;
      }
    }

    @Override
    public TypedValue show(ZoneId value) {
      return text(value.equals(ZoneOffset.UTC) ? "+00:00" : value.getId());
    }
  }

  private Domains() {}

  private static String word(TypedValue value) {
    return String.valueOf(value.value()).toUpperCase(Locale.ROOT);
  }

  private static TypedValue text(String value) {
    return new TypedValue(value, SqlType.VARCHAR);
  }
}
