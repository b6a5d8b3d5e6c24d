package io.locksim.engine.function;

import java.util.List;

/** The names of months and weekdays. {@code lc_time_names} is always en_US. */
final class DateNames {
  static final List<String> MONTHS =
      List.of(
          "January",
          "February",
          "March",
          "April",
          "May",
          "June",
          "July",
          "August",
          "September",
          "October",
          "November",
          "December");
  static final List<String> WEEKDAYS =
      List.of("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday");

  private DateNames() {}

  /** From 1. */
  static String month(int month) {
    return MONTHS.get(month - 1);
  }

  /** From 0 for Monday. */
  static String weekday(int weekday) {
    return WEEKDAYS.get(weekday);
  }
}
