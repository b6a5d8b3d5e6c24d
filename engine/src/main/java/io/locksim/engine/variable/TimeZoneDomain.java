package io.locksim.engine.variable;

import io.locksim.engine.error.VariableErrors;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * The values of {@code time_zone}: an offset, SYSTEM, or a name in the JVM's time zone database.
 */
final class TimeZoneDomain extends Domain<ZoneId> {
  /** SYSTEM is UTC on every machine. It goes by an id that no named zone has. */
  private static final String SYSTEM_ID = "UT";

  private static final int LEAST_MINUTES = -(13 * 60 + 59);
  private static final int MOST_MINUTES = 14 * 60;

  @Override
  ZoneId parse(Assignment given) {
    String name = given.word();
    if (name.equalsIgnoreCase("SYSTEM")) return ZoneId.of(SYSTEM_ID);
    ZoneId zone = name.startsWith("+") || name.startsWith("-") ? offset(name) : named(name);
    if (zone == null) throw VariableErrors.UNKNOWN_TIME_ZONE.error(name);
    return zone;
  }

  @Override
  String toText(ZoneId zone) {
    if (zone.equals(ZoneOffset.UTC)) return "+00:00";
    return zone.getId().equals(SYSTEM_ID) ? "SYSTEM" : zone.getId();
  }

  private static @Nullable ZoneId offset(String text) {
    if (!text.matches(".\\d{1,4}:\\d{1,4}")) return null;
    int colon = text.indexOf(':');
    int minutes = Integer.parseInt(text.substring(colon + 1));
    int total =
        (text.startsWith("-") ? -1 : 1)
            * (60 * Integer.parseInt(text.substring(1, colon)) + minutes);
    return minutes > 59 || total < LEAST_MINUTES || total > MOST_MINUTES
        ? null
        : ZoneOffset.ofTotalSeconds(60 * total);
  }

  private static @Nullable ZoneId named(String name) {
    for (String id : ZoneId.getAvailableZoneIds()) {
      if (id.equalsIgnoreCase(name)) return ZoneId.of(id);
    }
    return null;
  }
}
