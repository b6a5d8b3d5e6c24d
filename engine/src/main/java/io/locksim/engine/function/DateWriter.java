package io.locksim.engine.function;

import io.locksim.engine.session.Session;
import io.locksim.engine.value.DateTime;
import io.locksim.engine.value.Time;
import org.jspecify.annotations.Nullable;

/** Writes one value as DATE_FORMAT and TIME_FORMAT do. For one thread. */
final class DateWriter {

  private final DateTime date;
  private final Time time;
  private final StringBuilder out = new StringBuilder();

  private DateWriter(DateTime date, Time time) {
    this.date = date;
    this.time = time;
  }

  /** Null if the format asks for what the value lacks. TIME_FORMAT has no date. */
  static @Nullable String write(
      Session session, @Nullable DateTime date, Time time, String format) {
    if (format.isEmpty()) return null;
    DateWriter writer = new DateWriter(date == null ? DateTime.ZERO : date, time);
    if (time.micros() < 0) writer.out.append('-');
    for (int at = 0; at < format.length(); at++) {
      char character = format.charAt(at);
      if (character != '%' || at + 1 == format.length()) {
        writer.out.append(character);
        continue;
      }
      char specifier = format.charAt(++at);
      if ((date == null && "DjUuVvXx".indexOf(specifier) >= 0) || !writer.has(specifier))
        return null;
      writer.write(specifier);
      if (!Strings.fits(session, writer.out.length(), "date_format")) return null;
    }
    return writer.out.toString();
  }

  /** The most characters that MySQL expects a format to give. */
  static long longest(String format) {
    long length = 0;
    for (int at = 0; at < format.length(); at++) {
      boolean specifier = format.charAt(at) == '%' && at + 1 < format.length();
      length +=
          !specifier
              ? 1
              : switch (format.charAt(++at)) {
                case 'M', 'W' -> 64;
                case 'a', 'b' -> 32;
                case 'r' -> 11;
                case 'T' -> 8;
                case 'H', 'k' -> 7;
                case 'f' -> 6;
                case 'D', 'Y', 'X', 'x' -> 4;
                case 'j' -> 3;
                default -> 2;
              };
    }
    return length;
  }

  private boolean has(char specifier) {
    return switch (specifier) {
      case 'M', 'b' -> date.month() != 0;
      case 'W', 'a', 'w' -> date.month() != 0 || date.year() != 0;
      default -> true;
    };
  }

  private void write(char specifier) {
    switch (specifier) {
      case 'Y' -> number(date.year(), 4);
      case 'y' -> number(date.year() % 100, 2);
      case 'm' -> number(date.month(), 2);
      case 'c' -> number(date.month(), 1);
      case 'M' -> out.append(DateNames.month(date.month()));
      case 'b' -> out.append(DateNames.month(date.month()), 0, 3);
      case 'd' -> number(date.day(), 2);
      case 'e' -> number(date.day(), 1);
      case 'D' -> out.append(date.day()).append(ordinalSuffix(date.day()));
      case 'j' -> number(DayNumbers.dayOfYear(date), 3);
      case 'W' -> out.append(weekdayName());
      case 'a' -> out.append(weekdayName(), 0, 3);
      case 'w' -> number(DayNumbers.weekday(DayNumbers.of(date) + 1), 1);
      case 'U' -> number(DayNumbers.week(date, 0).number(), 2);
      case 'u' -> number(DayNumbers.week(date, 1).number(), 2);
      case 'V' -> number(DayNumbers.week(date, 2).number(), 2);
      case 'v' -> number(DayNumbers.week(date, 3).number(), 2);
      case 'X' -> number(DayNumbers.week(date, 2).year(), 4);
      case 'x' -> number(DayNumbers.week(date, 3).year(), 4);
      case 'H' -> number(time.hour(), 2);
      case 'k' -> number(time.hour(), 1);
      case 'h', 'I' -> number((time.hour() + 11) % 12 + 1, 2);
      case 'l' -> number((time.hour() + 11) % 12 + 1, 1);
      case 'i' -> number(time.minute(), 2);
      case 's', 'S' -> number(time.second(), 2);
      case 'f' -> number(time.microsecond(), 6);
      case 'p' -> out.append(time.hour() % 24 < 12 ? "AM" : "PM");
      case 'T' -> each("H:i:s");
      case 'r' -> each("h:i:s p");
      default -> out.append(specifier);
    }
  }

  private void each(String specifiers) {
    for (int i = 0; i < specifiers.length(); i++) write(specifiers.charAt(i));
  }

  private String weekdayName() {
    return DateNames.weekday(DayNumbers.weekday(DayNumbers.of(date)));
  }

  private void number(int value, int width) {
    String digits = Integer.toString(value);
    for (int i = digits.length(); i < width; i++) out.append('0');
    out.append(digits);
  }

  private static String ordinalSuffix(int day) {
    if (day / 10 == 1) return "th";
    return switch (day % 10) {
      case 1 -> "st";
      case 2 -> "nd";
      case 3 -> "rd";
      default -> "th";
    };
  }
}
