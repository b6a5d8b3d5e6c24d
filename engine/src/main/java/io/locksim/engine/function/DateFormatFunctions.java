package io.locksim.engine.function;

import io.locksim.engine.error.SyntaxErrors;
import io.locksim.engine.expr.Constant;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.Time;
import io.locksim.engine.value.Values;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Functions that write a date or a time by a format of % specifiers, or read one. */
final class DateFormatFunctions {
  static final FunctionFamily FAMILY = new FunctionFamily();

  /** The most characters that one character of a format gives, as for %M. */
  private static final int WIDEST = 10;

  /** The formats of a DATE, a TIME and a DATETIME in each standard. */
  private static final Map<String, List<String>> STANDARDS =
      Map.of(
          "USA", List.of("%m.%d.%Y", "%h:%i:%s %p", "%Y-%m-%d %H.%i.%s"),
          "JIS", List.of("%Y-%m-%d", "%H:%i:%s", "%Y-%m-%d %H:%i:%s"),
          "ISO", List.of("%Y-%m-%d", "%H:%i:%s", "%Y-%m-%d %H:%i:%s"),
          "EUR", List.of("%d.%m.%Y", "%H.%i.%s", "%Y-%m-%d %H.%i.%s"),
          "INTERNAL", List.of("%Y%m%d", "%H%i%s", "%Y%m%d%H%i%s"));

  static {
    FAMILY.define("DATE_FORMAT", 2, 2, call -> dateFormat(call, call.argument(0)));
    FAMILY.define(
        "TIME_FORMAT",
        2,
        2,
        call ->
            returns(call)
                .of(
                    Operand.time(call.argument(0)),
                    Operand.text(call.argument(1)),
                    (session, time, format) -> DateWriter.write(session, null, time, format)));
    FAMILY.define("STR_TO_DATE", 2, 2, DateFormatFunctions::stringToDate);
    FAMILY.defineKeyword("GET_FORMAT", 2, 2, DateFormatFunctions::standardFormat);
  }

  private DateFormatFunctions() {}

  /** Writes a moment by the call's second argument. */
  static Evaluator dateFormat(FunctionCall call, Evaluator moment) {
    return returns(call)
        .of(
            Temporals.anyDate(moment),
            Operand.text(call.argument(1)),
            (session, date, format) -> DateWriter.write(session, date, date.time(), format));
  }

  private static Returns returns(FunctionCall call) {
    Evaluator format = call.argument(1);
    return Strings.generated(
        call,
        format instanceof Constant literal && literal.value() instanceof String text
            ? DateWriter.longest(text)
            : WIDEST * Values.textLength(format.type()));
  }

  private static Evaluator stringToDate(FunctionCall call) {
    Constant constant = call.folded(1);
    Object known = constant == null ? null : constant.value();
    SqlType type =
        known == null
            ? Temporals.dateTimeType(Time.MAX_SCALE)
            : DateReader.typeOf(Values.text(known, call.argument(1).type()));
    return Returns.orNull(type)
        .of(
            Operand.text(call.argument(0)),
            Operand.text(call.argument(1)),
            (session, text, format) -> new DateReader(text).read(session, format, type.kind()));
  }

  private static Evaluator standardFormat(FunctionCall call) {
    int kind =
        switch (Operand.word(call, 0)) {
          case "DATE" -> 0;
          case "TIME" -> 1;
          case "DATETIME", "TIMESTAMP" -> 2;
          default -> throw SyntaxErrors.PARSE.error(Operand.word(call, 0), 1);
        };
    return Strings.generated(call, 17)
        .of(
            Operand.text(call.argument(1)),
            (session, standard) -> {
              List<String> formats = STANDARDS.get(standard.toUpperCase(Locale.ROOT));
              return formats == null ? null : formats.get(kind);
            });
  }
}
