package io.locksim.engine.value;

import java.util.Locale;

/** A TIME: a signed span of up to 838:59:59. The parts are those of its magnitude. */
public record Time(long micros) implements Comparable<Time> {
  public int hour() {
    return (int) (Math.abs(micros) / 3_600_000_000L);
  }

  public int minute() {
    return (int) (Math.abs(micros) / 60_000_000 % 60);
  }

  public int second() {
    return (int) (Math.abs(micros) / 1_000_000 % 60);
  }

  public int microsecond() {
    return (int) (Math.abs(micros) % 1_000_000);
  }

  public String text(int scale) {
    String full =
        String.format(
            Locale.ROOT,
            "%s%02d:%02d:%02d.%06d",
            micros < 0 ? "-" : "",
            hour(),
            minute(),
            second(),
            microsecond());
    return full.substring(0, full.length() - (scale == 0 ? 7 : 6 - scale));
  }

  @Override
  public int compareTo(Time other) {
    return Long.compare(micros, other.micros);
  }
}
