package io.locksim.engine.function;

import static org.assertj.core.api.Assertions.assertThat;

import io.locksim.engine.value.DateTime;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.WeekFields;
import org.junit.jupiter.api.Test;

class DayNumbersTest {
  @Test
  void dayNumbersFollowTheCalendar() {
    for (long number = 366; number <= DayNumbers.LAST; number += 97) {
      DateTime date = DayNumbers.date(number, 0);
      assertThat(DayNumbers.of(date)).isEqualTo(number);
      assertThat(DayNumbers.weekday(number) + 1)
          .isEqualTo(date.toLocal().getDayOfWeek().getValue());
    }
    assertThat(DayNumbers.date(DayNumbers.LAST, 0).dateText()).isEqualTo("9999-12-31");
  }

  @Test
  void theYearZeroIsNoLeapYear() {
    assertThat(DayNumbers.of(0, 1, 1)).isEqualTo(1);
    assertThat(DayNumbers.of(0, 3, 1)).isEqualTo(DayNumbers.of(0, 2, 28) + 1);
  }

  @Test
  void everyWeekModeIsOneOfJavasDefinitionsOfAWeek() {
    int[] daysInFirstWeek = {7, 4, 7, 4, 4, 7, 4, 7};
    for (int mode = 0; mode < daysInFirstWeek.length; mode++) {
      WeekFields weeks =
          WeekFields.of(mode % 2 == 0 ? DayOfWeek.SUNDAY : DayOfWeek.MONDAY, daysInFirstWeek[mode]);
      for (LocalDate day = LocalDate.of(1995, 1, 1); day.getYear() < 2025; day = day.plusDays(1)) {
        DayNumbers.Week expected =
            (mode & 2) == 0
                ? new DayNumbers.Week(day.getYear(), day.get(weeks.weekOfYear()))
                : new DayNumbers.Week(
                    day.get(weeks.weekBasedYear()), day.get(weeks.weekOfWeekBasedYear()));
        assertThat(DayNumbers.week(DateTime.of(day.atStartOfDay()), mode))
            .as("%s in mode %s", day, mode)
            .isEqualTo(expected);
      }
    }
  }
}
