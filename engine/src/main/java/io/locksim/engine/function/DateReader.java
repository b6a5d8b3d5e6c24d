package io.locksim.engine.function;

import io.locksim.engine.error.FunctionErrors;
import io.locksim.engine.error.ValueErrors;
import io.locksim.engine.session.Session;
import io.locksim.engine.value.DateTime;
import io.locksim.engine.value.SqlMode;
import io.locksim.engine.value.SqlModes;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TemporalText;
import io.locksim.engine.value.Time;
import io.locksim.engine.value.TypeKind;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Reads one text as STR_TO_DATE does. For one thread. */
final class DateReader {
  private static final int NONE = -1;

  private final String text;
  private int at;

  private int year;
  private int month;
  private int day;
  private int hour;
  private int minute;
  private int second;
  private int microsecond;
  private boolean twelveHours;
  private boolean afternoon;
  private int dayOfYear;

  /** From 0 for Monday. */
  private int weekday = NONE;

  private int week = NONE;
  private char weekSpecifier;
  private int weekYear = NONE;
  private char weekYearSpecifier;

  DateReader(String text) {
    this.text = text;
  }

  /** The type of what a format reads. */
  static SqlType typeOf(String format) {
    boolean date = false;
    boolean time = false;
    int scale = 0;
    for (int i = 0; i + 1 < format.length(); i++) {
      if (format.charAt(i) != '%') continue;
      char specifier = format.charAt(++i);
      date |= "MVUXYWabcjmvuxyw".indexOf(specifier) >= 0;
      time |= "HISThiklrsf".indexOf(specifier) >= 0;
      if (specifier == 'f') scale = Time.MAX_SCALE;
    }
    return !time ? SqlType.DATE : date ? Temporals.dateTimeType(scale) : Temporals.timeType(scale);
  }

  /**
   * A {@link Time} or a {@link DateTime}, by the kind; null with a complaint if the text does not
   * fit.
   */
  @Nullable Object read(Session session, String format, TypeKind kind) {
    if (!follow(format)
        || !settleHour()
        || !settleDate()
        || (kind != TypeKind.TIME && !isAllowed(session.sqlModes()))) {
      session.complain(FunctionErrors.INCORRECT_VALUE, "datetime", text, "str_to_date");
      return null;
    }
    if (!text.substring(at).isBlank())
      session.complain(ValueErrors.TRUNCATED_VALUE, kind.name().toLowerCase(Locale.ROOT), text);
    long micros =
        ((hour * 60L + minute) * 60 + second) * DayNumbers.MICROS_PER_SECOND + microsecond;
    return kind == TypeKind.TIME
        ? new Time(day * DateTime.MICROS_PER_DAY + micros)
        : new DateTime(year, month, day, micros);
  }

  /** The text may end before the format does. */
  private boolean follow(String format) {
    for (int i = 0; i < format.length(); i++) {
      skipWhile(Character::isWhitespace);
      if (at == text.length()) break;
      char expected = format.charAt(i);
      if (expected == '%' && i + 1 < format.length()) {
        if (!field(format.charAt(++i))) return false;
      } else if (!Character.isWhitespace(expected) && text.charAt(at++) != expected) {
        return false;
      }
    }
    return true;
  }

  private boolean field(char specifier) {
    int start = at;
    int value =
        switch (specifier) {
          case 'Y', 'X', 'x' -> number(4);
          case 'y',
              'm',
              'c',
              'd',
              'e',
              'D',
              'H',
              'k',
              'h',
              'I',
              'l',
              'i',
              's',
              'S',
              'U',
              'u',
              'V',
              'v' ->
              number(2);
          case 'j' -> number(3);
          case 'f' -> number(6);
          case 'w' -> number(1);
          case 'M', 'b' -> name(DateNames.MONTHS, specifier == 'b');
          case 'W', 'a' -> name(DateNames.WEEKDAYS, specifier == 'a');
          case 'p' -> halfOfDay();
          case 'T' -> follow("%H:%i:%s") ? 0 : NONE;
          case 'r' -> follow("%h:%i:%s %p") ? 0 : NONE;
          case '.' -> skipWhile(c -> c > ' ' && c < 0x7F && !Character.isLetterOrDigit(c));
          case '@' -> skipWhile(Character::isLetter);
          case '#' -> skipWhile(Character::isDigit);
          default -> NONE;
        };
    return value != NONE && keep(specifier, value, at - start);
  }

  private boolean keep(char specifier, int value, int width) {
    switch (specifier) {
      case 'Y', 'y' -> year = width <= 2 ? TemporalText.fullYear(value) : value;
      case 'm', 'c' -> month = value;
      case 'M', 'b' -> month = value + 1;
      case 'd', 'e' -> day = value;
      case 'D' -> {
        day = value;
        at = Math.min(at + "th".length(), text.length());
      }
      case 'j' -> dayOfYear = value;
      case 'H', 'k' -> hour = value;
      case 'h', 'I', 'l' -> {
        hour = value;
        twelveHours = true;
      }
      case 'p' -> afternoon = value == 1;
      case 'i' -> minute = value;
      case 's', 'S' -> second = value;
      case 'f' -> microsecond = value * (int) Math.pow(10, Time.MAX_SCALE - width);
      case 'W', 'a' -> weekday = value;
      case 'w' -> {
        weekday = (value + 6) % 7;
        return value < 7;
      }
      case 'U', 'u', 'V', 'v' -> {
        week = value;
        weekSpecifier = specifier;
        return value <= 53 && (value > 0 || specifier == 'U' || specifier == 'u');
      }
      case 'X', 'x' -> {
        weekYear = value;
        weekYearSpecifier = specifier;
      }
      default -> {}
    }
    return true;
  }

  private int number(int mostDigits) {
    int start = at;
    int value = 0;
    for (;
        at < Math.min(text.length(), start + mostDigits)
            && text.charAt(at) >= '0'
            && text.charAt(at) <= '9';
        at++) value = value * 10 + text.charAt(at) - '0';
    return at == start ? NONE : value;
  }

  /** The one name that starts with the next word. */
  private int name(List<String> names, boolean abbreviated) {
    int start = at;
    int length = skipWhile(Character::isLetter);
    if (length == 0 || (abbreviated && length > 3)) return NONE;
    int found = NONE;
    for (int i = 0; i < names.size(); i++) {
      if (!names.get(i).regionMatches(true, 0, text, start, length)) continue;
      if (found != NONE) return NONE;
      found = i;
    }
    return found;
  }

  private int halfOfDay() {
    int half =
        text.regionMatches(true, at, "AM", 0, 2)
            ? 0
            : text.regionMatches(true, at, "PM", 0, 2) ? 1 : NONE;
    if (half == NONE || !twelveHours) return NONE;
    at += 2;
    return half;
  }

  private int skipWhile(IntPredicate test) {
    int start = at;
    while (at < text.length() && test.test(text.charAt(at))) at++;
    return at - start;
  }

  private boolean settleHour() {
    if (twelveHours) {
      if (hour < 1 || hour > 12) return false;
      hour = hour % 12 + (afternoon ? 12 : 0);
    }
    return hour < 24 && minute < 60 && second < 60;
  }

  private boolean settleDate() {
    if (dayOfYear > 0 && !moveTo(DayNumbers.of(year, 1, dayOfYear))) return false;
    if (week != NONE && weekday != NONE) {
      // %V goes with %X and %v with %x; %U and %u go with neither.
      char yearSpecifier = weekSpecifier == 'V' ? 'X' : weekSpecifier == 'v' ? 'x' : 0;
      if (weekYearSpecifier != yearSpecifier) return false;
      boolean fromMonday = Character.isLowerCase(weekSpecifier);
      long start =
          DayNumbers.firstWeekStart(weekYear == NONE ? year : weekYear, fromMonday ? 1 : 0);
      if (!moveTo(start + (week - 1) * 7L + (fromMonday ? weekday : (weekday + 1) % 7)))
        return false;
    }
    return month <= 12 && day <= 31;
  }

  private boolean moveTo(long dayNumber) {
    DateTime date = DayNumbers.date(dayNumber, 0);
    year = date.year();
    month = date.month();
    day = date.day();
    return dayNumber > 0 && dayNumber <= DayNumbers.LAST;
  }

  private boolean isAllowed(SqlModes modes) {
    return !modes.has(SqlMode.NO_ZERO_DATE) || (year != 0 && month != 0 && day != 0);
  }
}
