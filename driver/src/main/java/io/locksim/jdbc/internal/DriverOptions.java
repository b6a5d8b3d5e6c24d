package io.locksim.jdbc.internal;

import io.locksim.engine.session.Session;
import io.locksim.instance.Url;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Locale;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/**
 * The Connector/J options of one connection, under Connector/J's names.
 *
 * @param connectionTimeZone null for the JVM's
 */
public record DriverOptions(
    boolean allowMultiQueries,
    boolean continueBatchOnError,
    boolean emptyStringsConvertToZero,
    boolean nullDatabaseMeansCurrent,
    boolean preserveInstants,
    boolean rewriteBatchedStatements,
    boolean sendFractionalSeconds,
    boolean sendFractionalSecondsForTime,
    boolean tinyInt1isBit,
    boolean transformedBitIsBoolean,
    boolean treatMysqlDatetimeAsTimestamp,
    boolean treatUtilDateAsTimestamp,
    boolean yearIsDateType,
    int maxRows,
    ZeroDates zeroDateTimeBehavior,
    @Nullable TimeZone connectionTimeZone) {
  /** What a getter makes of the date 0000-00-00. */
  public enum ZeroDates {
    EXCEPTION,
    ROUND,
    CONVERT_TO_NULL
  }

  static DriverOptions of(Url url, Session session) {
    return new DriverOptions(
        url.flag("allowMultiQueries", false),
        url.flag("continueBatchOnError", true),
        url.flag("emptyStringsConvertToZero", true),
        url.flag("nullDatabaseMeansCurrent", url.flag("nullCatalogMeansCurrent", false)),
        url.flag("preserveInstants", true),
        url.flag("rewriteBatchedStatements", false),
        url.flag("sendFractionalSeconds", true),
        url.flag("sendFractionalSecondsForTime", true),
        url.flag("tinyInt1isBit", true),
        url.flag("transformedBitIsBoolean", false),
        url.flag("treatMysqlDatetimeAsTimestamp", false),
        url.flag("treatUtilDateAsTimestamp", true),
        url.flag("yearIsDateType", true),
        Math.max(0, url.number("maxRows", 0)),
        zeroDates(url),
        timeZone(url, session));
  }

  /** The zone in which a DATETIME or TIMESTAMP stands for an instant. */
  TimeZone zoneOfInstants() {
    return preserveInstants && connectionTimeZone != null
        ? connectionTimeZone
        : TimeZone.getDefault();
  }

  private static ZeroDates zeroDates(Url url) {
    return switch (url.option("zeroDateTimeBehavior", "EXCEPTION").toUpperCase(Locale.ROOT)) {
      case "EXCEPTION" -> ZeroDates.EXCEPTION;
      case "ROUND" -> ZeroDates.ROUND;
      case "CONVERT_TO_NULL", "CONVERTTONULL" -> ZeroDates.CONVERT_TO_NULL;
      default -> throw url.badValue("zeroDateTimeBehavior", "EXCEPTION, ROUND or CONVERT_TO_NULL");
    };
  }

  private static @Nullable TimeZone timeZone(Url url, Session session) {
    String option = url.has("connectionTimeZone") ? "connectionTimeZone" : "serverTimezone";
    String name = url.option(option, "LOCAL");
    if (name.isEmpty() || name.equalsIgnoreCase("LOCAL")) return null;
    try {
      return TimeZone.getTimeZone(
          name.equalsIgnoreCase("SERVER")
              ? session.timeZone().normalized()
              : ZoneId.of(name, ZoneId.SHORT_IDS));
    } catch (DateTimeException e) {
      throw url.badValue(
          option, "LOCAL, SERVER or a time zone such as UTC, +02:00 or Europe/Paris");
    }
  }
}
