package io.locksim.engine.variable;

import io.locksim.engine.error.SqlError;
import io.locksim.engine.error.VariableErrors;
import io.locksim.engine.schema.StorageEngine;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import io.locksim.engine.value.Values;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The plain kinds of value that system variables take. */
final class Domains {
  static final Domain<Boolean> SWITCH = new Switch();

  private Domains() {}

  /** ON or OFF. */
  private static final class Switch extends Domain<Boolean> {
    @Override
    Boolean parse(Assignment given) {
      Long number = given.whole();
      if (number != null ? number == 1 : given.word().equalsIgnoreCase("ON")) return true;
      if (number != null ? number == 0 : given.word().equalsIgnoreCase("OFF")) return false;
      throw given.wrongValue();
    }

    @Override
    SqlType type() {
      return SqlType.BOOLEAN;
    }

    @Override
    Object toSql(Boolean value) {
      return Values.of(value);
    }

    @Override
    String toText(Boolean value) {
      return value ? "ON" : "OFF";
    }
  }

  /** An unsigned number, which is moved into its range and down to a multiple of its unit. */
  static final class Whole extends Domain<Long> {
    /** 2<sup>64</sup> - 1. */
    static final long UNLIMITED = -1;

    static final long UNSIGNED_INT = 0xFFFF_FFFFL;

    private final long least;
    private final long most;
    private final long unit;

    Whole(long least, long most) {
      this(least, most, 1);
    }

    Whole(long least, long most, long unit) {
      this.least = least;
      this.most = most;
      this.unit = unit;
    }

    @Override
    Long parse(Assignment given) {
      Long number = given.whole();
      if (number == null) throw given.wrongType();
      boolean negative = number < 0 && !given.given().type().usesAllBits();
      long value = Long.compareUnsigned(number, most) > 0 ? most : number;
      value -= Long.remainderUnsigned(value, unit);
      if (negative || Long.compareUnsigned(value, least) < 0) value = least;
      if (negative || value != number) given.warnOfTruncation();
      return value;
    }

    @Override
    SqlType type() {
      return SqlType.UNSIGNED_BIGINT;
    }

    @Override
    Object toSql(Long value) {
      return value;
    }

    @Override
    String toText(Long value) {
      return Long.toUnsignedString(value);
    }
  }

  /** Seconds with a fraction, kept as microseconds. */
  static final class Seconds extends Domain<Long> {
    private final double most;
    private final boolean isInstant;

    /** An instant is 0 or at least 1, and is refused, not moved, if it is out of range. */
    Seconds(double most, boolean isInstant) {
      this.most = most;
      this.isInstant = isInstant;
    }

    @Override
    Long parse(Assignment given) {
      if (!(given.given().value() instanceof Number number)) throw given.wrongType();
      double seconds = number.doubleValue();
      if (isInstant && seconds != 0 && (seconds < 1 || seconds > most)) throw given.wrongValue();
      if (seconds < 0 || seconds > most) given.warnOfTruncation();
      return Math.round(Math.max(0, Math.min(most, seconds)) * 1e6);
    }

    @Override
    SqlType type() {
      return SqlType.of(TypeKind.DOUBLE, 21, 6);
    }

    @Override
    Object toSql(Long micros) {
      return micros / 1e6;
    }

    @Override
    String toText(Long micros) {
      return BigDecimal.valueOf(micros, 6).toPlainString();
    }
  }

  /** One of a list of values, given by its name or by its position from 0. */
  static final class Choice<T> extends Domain<T> {
    private final List<T> values;
    private final List<String> names;

    Choice(List<T> values, List<String> names) {
      this.values = values;
      this.names = names;
    }

    static Choice<String> of(String... names) {
      return new Choice<>(List.of(names), List.of(names));
    }

    @Override
    T parse(Assignment given) {
      Long position = given.whole();
      for (int i = 0; i < names.size(); i++) {
        if (position != null ? position == i : given.word().equalsIgnoreCase(names.get(i)))
          return values.get(i);
      }
      throw given.wrongValue();
    }

    @Override
    String toText(T value) {
      return names.get(values.indexOf(value));
    }
  }

  /** Any text. */
  static final class Text extends Domain<String> {
    private final boolean emptyIsNull;

    Text(boolean emptyIsNull) {
      this.emptyIsNull = emptyIsNull;
    }

    @Override
    String parse(Assignment given) {
      return emptyIsNull && given.isNull() ? "" : given.word();
    }

    @Override
    @Nullable Object toSql(String value) {
      return emptyIsNull && value.isEmpty() ? null : value;
    }
  }

  /** A list such as {@code mrr=on,semijoin=off}. Flags that are not named keep their default. */
  static final class Flags extends Domain<String> {
    private final List<String> defaults;
    private final Set<String> free;

    /** Only the {@code free} flags may leave their defaults. */
    Flags(String defaults, String... free) {
      this.free = Set.of(free);
      this.defaults = List.of(defaults.split(",", -1));
    }

    @Override
    String parse(Assignment given) {
      return change(String.join(",", defaults), given);
    }

    @Override
    String change(String present, Assignment given) {
      List<String> items = List.of(given.word().toLowerCase(Locale.ROOT).split(",", -1));
      List<String> flags =
          new ArrayList<>(items.contains("default") ? defaults : List.of(present.split(",", -1)));
      for (String item : items) {
        if (item.isEmpty() || item.equals("default")) continue;
        String flag = item.substring(0, item.indexOf('=') + 1);
        String state = item.substring(flag.length());
        int place = Math.max(defaults.indexOf(flag + "on"), defaults.indexOf(flag + "off"));
        if (place < 0 || !List.of("on", "off", "default").contains(state))
          throw VariableErrors.WRONG_VALUE.error(given.variable(), item);
        flags.set(place, state.equals("default") ? defaults.get(place) : item);
        if (!defaults.contains(flags.get(place)) && !free.contains(flag.replace("=", "")))
          throw SqlError.unsupported(given.variable() + " " + item);
      }
      return String.join(",", flags);
    }
  }

  /** The name of a storage engine. */
  static final class Engine extends Domain<StorageEngine> {
    @Override
    StorageEngine parse(Assignment given) {
      for (StorageEngine engine : StorageEngine.values()) {
        if (engine.sqlName().equalsIgnoreCase(given.word())) return engine;
      }
      throw VariableErrors.UNKNOWN_ENGINE.error(given.word());
    }

    @Override
    String toText(StorageEngine value) {
      return value.sqlName();
    }
  }
}
