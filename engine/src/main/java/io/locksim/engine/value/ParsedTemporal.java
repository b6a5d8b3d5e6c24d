package io.locksim.engine.value;

import java.time.ZoneId;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * What was made of a text or a number that should be a date or a time. Whether the calendar has the
 * date is not yet checked.
 *
 * @param dateTime null if there was no date
 * @param time null if there was no time
 * @param scale how many digits of a second were given, up to six
 * @param offset the one that followed the time, as in {@code 10:00:00+02:00}
 */
public record ParsedTemporal(
    @Nullable DateTime dateTime,
    @Nullable Time time,
    int scale,
    Flaw flaw,
    @Nullable ZoneOffset offset) {
  /** What was wrong. A value may have been read all the same. */
  public enum Flaw {
    NONE,
    TRUNCATED,
    OUT_OF_RANGE
  }

  static final ParsedTemporal MALFORMED = new ParsedTemporal(null, null, 0, Flaw.TRUNCATED, null);
  static final ParsedTemporal OUT_OF_RANGE =
      new ParsedTemporal(null, null, 0, Flaw.OUT_OF_RANGE, null);

  /** The date and time on the clock of a zone, if an offset was given; else as written. */
  public @Nullable DateTime dateTimeIn(ZoneId zone) {
    return dateTime == null || offset == null ? dateTime : dateTime.moved(offset, zone);
  }

  /** The time, likewise. */
  public @Nullable Time timeIn(ZoneId zone) {
    return dateTime == null || offset == null ? time : dateTime.moved(offset, zone).time();
  }
}
