package io.locksim.jdbc.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.locksim.engine.value.DateTime;
import java.sql.SQLException;
import java.time.LocalDateTime;
import java.util.Calendar;
import java.util.GregorianCalendar;
import java.util.Locale;
import java.util.Random;
import java.util.TimeZone;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WallClocksTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "UTC",
        "Europe/Berlin",
        "America/Sao_Paulo",
        "Pacific/Apia",
        "Australia/Lord_Howe"
      })
  void agreesWithACalendarInBothDirections(String name) throws SQLException {
    TimeZone zone = TimeZone.getTimeZone(name);
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      int year = i % 4 == 0 ? 1500 + random.nextInt(600) : 2010 + random.nextInt(3);
      LocalDateTime local = LocalDateTime.of(year, 1, 1, 0, 30).plusHours(random.nextInt(365 * 24));
      Calendar calendar = new GregorianCalendar(zone, Locale.US);
      calendar.clear();
      calendar.set(year, local.getMonthValue() - 1, local.getDayOfMonth(), local.getHour(), 30);
      long millis = calendar.getTimeInMillis();
      assertThat(WallClocks.epochMillis(DateTime.of(local), local, zone, true))
          .as("%s", local)
          .isEqualTo(millis);

      calendar.setTimeInMillis(millis);
      DateTime shown = WallClocks.at(millis, 0, zone);
      assertThat(new int[] {shown.month(), shown.day(), shown.hour(), shown.minute()})
          .as("%s", local)
          .containsExactly(
              calendar.get(Calendar.MONTH) + 1,
              calendar.get(Calendar.DAY_OF_MONTH),
              calendar.get(Calendar.HOUR_OF_DAY),
              calendar.get(Calendar.MINUTE));
    }
  }
}
