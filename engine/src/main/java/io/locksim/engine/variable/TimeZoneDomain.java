package io.locksim.engine.variable;

import io.locksim.engine.error.VariableErrors;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The values of {@code time_zone}: an offset, SYSTEM, or a name in the JVM's time zone database.
 */
public final class TimeZoneDomain extends Domain<ZoneId> {
  /** SYSTEM is UTC on every machine. It goes by an id that no named zone has. */
  private static final String SYSTEM_ID = "UT";

  private static final int LEAST_MINUTES = -(13 * 60 + 59);
  private static final int MOST_MINUTES = 14 * 60;

  /** The named zones by their names in lower case. It loads when a name is first looked up. */
  private static final class Named {
    static final Map<String, String> IDS =
        ZoneId.getAvailableZoneIds().stream()
            .collect(Collectors.toUnmodifiableMap(id -> id.toLowerCase(Locale.ROOT), id -> id));
  }

  TimeZoneDomain() {}

  /** Null if there is no such zone. */
  public static @Nullable ZoneId find(String name) {
    if (name.startsWith("+") || name.startsWith("-")) return offset(name);
    String id =
        name.equalsIgnoreCase("SYSTEM") ? SYSTEM_ID : Named.IDS.get(name.toLowerCase(Locale.ROOT));
    return id == null ? null : ZoneId.of(id);
  }

  @Override
  ZoneId parse(Assignment given) {
    ZoneId zone = find(given.word());
    if (zone == null) throw VariableErrors.UNKNOWN_TIME_ZONE.error(given.word());
    return zone;
  }

  @Override
  String toText(ZoneId zone) {
    if (zone.equals(ZoneOffset.UTC)) return "+00:00";
    return zone.getId().equals(SYSTEM_ID) ? "SYSTEM" : zone.getId();
  }

  private static @Nullable ZoneId offset(String text) {
    int colon = text.indexOf(':');
    if (!isNumber(text, 1, colon) || !isNumber(text, colon + 1, text.length())) return null;
    int minutes = Integer.parseInt(text.substring(colon + 1));
    int total =
        (text.startsWith("-") ? -1 : 1)
            * (60 * Integer.parseInt(text.substring(1, colon)) + minutes);
    return minutes > 59 || total < LEAST_MINUTES || total > MOST_MINUTES
        ? null
        : ZoneOffset.ofTotalSeconds(60 * total);
  }

  private static boolean isNumber(String text, int from, int to) {
    for (int i = from; i < to; i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') return false;
    }
    return from < to && to - from <= 4;
  }
}
