package io.locksim.engine.value;

import io.locksim.engine.error.SqlError;
import io.locksim.engine.error.ValueErrors;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * Reads dates and times from text, as leniently as MySQL does: any punctuation separates the parts
 * of a date, leading zeros may be left out, and so may all separators. An instance is for one
 * thread.
 */
public final class TemporalText {
  private static final String STANDARD = "0000-00-00 00:00:00.000000";
  private static final int DATE_LENGTH = 10;
  private static final int DATETIME_LENGTH = 19;
  private static final int DAY = 2;
  private static final int SECOND = 5;
  private static final int TOO_LARGE = 1_000_000_000;

  private final String text;
  private int at;
  private int scale;

  private TemporalText(String text) {
    this.text = text;
    skipSpaces();
  }

  /** Reads a date, with or without a time of day. */
  public static ParsedTemporal dateTime(String text) {
    DateTime standard = standard(text);
    if (standard == null) return new TemporalText(text).readDateTime();
    return new ParsedTemporal(
        standard,
        text.length() > DATE_LENGTH ? standard.time() : null,
        Math.max(0, text.length() - DATETIME_LENGTH - 1),
        ParsedTemporal.Flaw.NONE,
        null);
  }

  /**
   * Reads a real date in the form that drivers send, {@code YYYY-MM-DD[ hh:mm:ss[.ffffff]]}; else
   * null.
   */
  private static @Nullable DateTime standard(String text) {
    int length = text.length();
    if (length > STANDARD.length()
        || (length != DATE_LENGTH && length < DATETIME_LENGTH)
        || length == DATETIME_LENGTH + 1) return null;
    for (int i = 0; i < length; i++) {
      char found = text.charAt(i);
      if (STANDARD.charAt(i) == '0' ? found < '0' || found > '9' : found != STANDARD.charAt(i))
        return null;
    }
    int hour = digits(text, 11, 13);
    int minute = digits(text, 14, 16);
    int second = digits(text, 17, 19);
    DateTime date =
        new DateTime(
            digits(text, 0, 4),
            digits(text, 5, 7),
            digits(text, 8, 10),
            Time.of(hour, minute, second, digits(text, 20, 26)).micros());
    return hour < 24 && minute < 60 && second < 60 && date.isValid() ? date : null;
  }

  /** Those past the end count as zeros. */
  private static int digits(String text, int from, int to) {
    int number = 0;
    for (int i = from; i < to; i++)
      number = number * 10 + (i < text.length() ? text.charAt(i) - '0' : 0);
    return number;
  }

  /** Reads a span of time, or a date with a time of day. */
  public static ParsedTemporal time(String text) {
    return new TemporalText(text).readTime();
  }

  /** The value of {@code DATE 'text'}, {@code TIME 'text'} or {@code TIMESTAMP 'text'}. */
  public static TypedValue literal(TypeKind kind, String text, SqlModes modes) {
    ParsedTemporal parsed = kind == TypeKind.TIME ? time(text) : dateTime(text);
    DateTime date = parsed.dateTime();
    TypeKind given =
        date == null ? TypeKind.TIME : parsed.time() == null ? TypeKind.DATE : TypeKind.DATETIME;
    TypeKind wanted = kind == TypeKind.TIMESTAMP ? TypeKind.DATETIME : kind;
    if (parsed.flaw() != ParsedTemporal.Flaw.NONE
        || given != wanted
        || (date != null && !date.isAllowedBy(modes)))
      throw ValueErrors.WRONG_VALUE.error(wanted, text);
    if (parsed.offset() != null)
      throw SqlError.unsupported("a time zone offset in a TIMESTAMP literal");
    return new TypedValue(
        date != null ? date : parsed.time(), SqlType.of(wanted, 0, parsed.scale()));
  }

  private ParsedTemporal readDateTime() {
    int start = at;
    while (isDigit(at) || peek() == 'T') at++;
    int digits = at - start;
    boolean packed = at == text.length() || peek() == '.';
    if (packed && peek() == '.' && digits <= 4) packed = false;
    at = start;
    int[] parts = new int[SECOND + 1];
    int count = 0;
    int yearDigits = 0;
    int end = at;
    while (count <= SECOND && isDigit(at)) {
      int width =
          !packed
              ? Integer.MAX_VALUE
              : count == 0 && (digits == 4 || digits == 8 || digits >= 14) ? 4 : 2;
      parts[count] = number(width);
      if (count == 0) yearDigits = at - start;
      end = at;
      if (count < SECOND && !skipSeparator(count == DAY)) return ParsedTemporal.MALFORMED;
      count++;
    }
    if (count <= DAY
        || parts[0] > 9999
        || parts[1] > 12
        || parts[DAY] > 31
        || parts[3] > 23
        || parts[4] > 59
        || parts[SECOND] > 59) return ParsedTemporal.MALFORMED;
    if (at < text.length()) at = end;
    long micros = count > SECOND ? fraction() : 0;
    ZoneOffset offset = count > SECOND ? offset() : null;
    if (count > SECOND && offset == null && (peek() == '+' || peek() == '-'))
      return ParsedTemporal.MALFORMED;
    Time time = Time.of(parts[3], parts[4], parts[SECOND], micros);
    boolean allZero = (parts[0] | parts[1] | parts[DAY]) == 0 && time.micros() == 0;
    int year = yearDigits == 2 && !allZero ? fullYear(parts[0]) : parts[0];
    DateTime value = new DateTime(year, parts[1], parts[DAY], 0).at(time.micros());
    if (value == null) return ParsedTemporal.OUT_OF_RANGE;
    return new ParsedTemporal(
        value, count > DAY + 1 ? value.time() : null, scale, flawOfRest(), offset);
  }

  /** The year that two digits stand for. */
  public static int fullYear(int twoDigits) {
    return twoDigits + (twoDigits < 70 ? 2000 : 1900);
  }

  /** White space may only stand between the date and the time. */
  private boolean skipSeparator(boolean afterDay) {
    if (afterDay && peek() == 'T') {
      at++;
      return true;
    }
    for (; isPunctuation(peek()) || NumberText.isSpace(peek()); at++) {
      if (!afterDay && NumberText.isSpace(peek())) return false;
    }
    return true;
  }

  private ParsedTemporal readTime() {
    boolean negative = peek() == '-';
    if (negative) at++;
    int start = at;
    if (text.length() - start >= "YYMMDDhhmmss".length() && looksLikeDateTime()) {
      ParsedTemporal whole = readDateTime();
      if (whole.dateTime() != null)
        return new ParsedTemporal(
            whole.dateTime(), whole.dateTime().time(), whole.scale(), whole.flaw(), whole.offset());
      at = start;
    }
    long first = number(Integer.MAX_VALUE);
    if (at == start && peek() != '.' && peek() != ':') return ParsedTemporal.MALFORMED;
    if (first >= TOO_LARGE && at - start > 10) return ParsedTemporal.OUT_OF_RANGE;
    int firstEnd = at;
    skipSpaces();
    long hours = first / 10_000;
    long minutes = first / 100 % 100;
    long seconds = first % 100;
    boolean hasDays = at > firstEnd && isDigit(at) && at + 1 < text.length();
    if (hasDays || (peek() == ':' && isDigit(at + 1))) {
      hours = hasDays ? first * 24 + number(Integer.MAX_VALUE) : first;
      minutes = afterColon();
      seconds = afterColon();
    }
    long micros = fraction();
    boolean exponent =
        (peek() | 0x20) == 'e'
            && (isDigit(at + 1) || (isDigit(at + 2) && "+-".indexOf(text.charAt(at + 1)) >= 0));
    if (exponent) return ParsedTemporal.MALFORMED;
    if (minutes > 59 || seconds > 59) return ParsedTemporal.OUT_OF_RANGE;
    long span = Time.of(Math.min(hours, 1000), minutes, seconds, micros).micros();
    return new ParsedTemporal(
        null,
        new Time(negative ? -span : span).clamped(),
        scale,
        span > Time.MAX_MICROS ? ParsedTemporal.Flaw.OUT_OF_RANGE : flawOfRest(),
        null);
  }

  /** Either nothing but digits up to the fraction, or three numbers and then a space. */
  private boolean looksLikeDateTime() {
    int end = at;
    while (isDigit(end) || (end < text.length() && text.charAt(end) == 'T')) end++;
    if (end == text.length() || text.charAt(end) == '.')
      return end - at >= "YYMMDDhhmmss".length() || (end - at <= 4 && text.indexOf(' ', end) > 0);
    return text.indexOf(' ', end) > end;
  }

  private int afterColon() {
    if (peek() != ':' || !isDigit(at + 1)) return 0;
    at++;
    return number(Integer.MAX_VALUE);
  }

  /** In microseconds, rounded. */
  private long fraction() {
    if (peek() != '.') return 0;
    int start = ++at;
    long micros = number(Time.MAX_SCALE);
    scale = at - start;
    micros = micros * Time.unit(scale) + (isDigit(at) && peek() >= '5' ? 1 : 0);
    while (isDigit(at)) at++;
    return micros;
  }

  private @Nullable ZoneOffset offset() {
    char sign = peek();
    boolean shaped =
        (sign == '+' || sign == '-')
            && isDigit(at + 1)
            && isDigit(at + 2)
            && isDigit(at + 4)
            && isDigit(at + 5)
            && text.charAt(at + 3) == ':';
    if (!shaped) return null;
    int minutes = Integer.parseInt(text, at + 4, at + 6, 10);
    int total = Integer.parseInt(text, at + 1, at + 3, 10) * 60 + minutes;
    if (minutes > 59 || total > 14 * 60 || (sign == '-' && total == 0)) return null;
    at += "+hh:mm".length();
    return ZoneOffset.ofTotalSeconds((sign == '-' ? -total : total) * 60);
  }

  private ParsedTemporal.Flaw flawOfRest() {
    skipSpaces();
    return at < text.length() ? ParsedTemporal.Flaw.TRUNCATED : ParsedTemporal.Flaw.NONE;
  }

  private int number(int mostDigits) {
    long number = 0;
    for (int digits = 0; digits < mostDigits && isDigit(at); digits++)
      number = Math.min(number * 10 + text.charAt(at++) - '0', TOO_LARGE);
    return (int) number;
  }

  private void skipSpaces() {
    while (NumberText.isSpace(peek())) at++;
  }

  private char peek() {
    return at < text.length() ? text.charAt(at) : '\0';
  }

  private boolean isDigit(int position) {
    return position < text.length() && text.charAt(position) >= '0' && text.charAt(position) <= '9';
  }

  private static boolean isPunctuation(char c) {
    return c > ' ' && c < 0x7F && !Character.isLetterOrDigit(c);
  }
}
