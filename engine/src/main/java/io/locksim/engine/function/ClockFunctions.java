package io.locksim.engine.function;

import io.locksim.engine.error.SyntaxErrors;
import io.locksim.engine.error.ValueErrors;
import io.locksim.engine.expr.Constant;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.session.Session;
import io.locksim.engine.value.DateTime;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.Time;
import io.locksim.engine.value.TypeKind;
import java.time.ZoneOffset;

/** Functions that read the clock. All but SYSDATE give the moment at which the statement began. */
final class ClockFunctions {
  static final FunctionFamily FAMILY = new FunctionFamily();

  static {
    FAMILY.defineKeyword(
        "NOW CURRENT_TIMESTAMP LOCALTIME LOCALTIMESTAMP",
        0,
        1,
        call -> dateTime(precision(call, "now"), false));
    FAMILY.defineKeyword(
        "UTC_TIMESTAMP", 0, 1, call -> dateTime(precision(call, "utc_timestamp"), true));
    FAMILY.defineKeyword("CURDATE CURRENT_DATE", 0, 0, call -> date(false));
    FAMILY.defineKeyword("UTC_DATE", 0, 0, call -> date(true));
    FAMILY.defineKeyword(
        "CURTIME CURRENT_TIME", 0, 1, call -> time(precision(call, "curtime"), false));
    FAMILY.defineKeyword("UTC_TIME", 0, 1, call -> time(precision(call, "utc_time"), true));
    FAMILY.defineKeyword("SYSDATE", 0, 1, ClockFunctions::sysdate);
  }

  private ClockFunctions() {}

  private static Evaluator dateTime(int scale, boolean utc) {
    return Evaluator.of(
        SqlType.of(TypeKind.DATETIME, 0, scale),
        false,
        frame -> now(frame.session, utc).truncated(scale));
  }

  private static Evaluator date(boolean utc) {
    return Evaluator.of(SqlType.DATE, false, frame -> now(frame.session, utc).date());
  }

  private static Evaluator time(int scale, boolean utc) {
    return Evaluator.of(
        SqlType.of(TypeKind.TIME, 0, scale),
        false,
        frame -> now(frame.session, utc).truncated(scale).time());
  }

  private static Evaluator sysdate(FunctionCall call) {
    call.markVolatile();
    int scale = precision(call, "sysdate");
    return Evaluator.of(
        SqlType.of(TypeKind.DATETIME, 0, scale),
        false,
        frame ->
            DateTime.ofEpochMicros(
                    frame.session.actor().scheduler().epochMicros(), frame.session.timeZone())
                .truncated(scale));
  }

  private static DateTime now(Session session, boolean utc) {
    return DateTime.ofEpochMicros(
        session.statementMicros(), utc ? ZoneOffset.UTC : session.timeZone());
  }

  private static int precision(FunctionCall call, String name) {
    if (call.size() == 0) return 0;
    Constant written = call.constant(0);
    if (written == null || !(written.value() instanceof Long digits) || digits < 0)
      throw SyntaxErrors.PARSE.error(")", 1);
    if (digits > Time.MAX_SCALE)
      throw ValueErrors.PRECISION_TOO_BIG.error(digits, name, Time.MAX_SCALE);
    return digits.intValue();
  }
}
