package io.locksim.engine.function;

import io.locksim.engine.error.FunctionErrors;
import io.locksim.engine.expr.Branches;
import io.locksim.engine.expr.Casts;
import io.locksim.engine.expr.Coercibility;
import io.locksim.engine.expr.Collations;
import io.locksim.engine.expr.CommonType;
import io.locksim.engine.expr.Comparison;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.Labelled;
import io.locksim.engine.value.Carrier;
import io.locksim.engine.value.Collation;
import io.locksim.engine.value.Conversions;
import io.locksim.engine.value.DateTime;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import io.locksim.engine.value.Values;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Functions that compare their arguments. */
final class ComparisonFunctions {
  static final FunctionFamily FAMILY = new FunctionFamily();

  static {
    FAMILY.define("GREATEST", 2, FunctionFamily.ANY, call -> extreme(call, 1));
    FAMILY.define("LEAST", 2, FunctionFamily.ANY, call -> extreme(call, -1));
    FAMILY.define("STRCMP", 2, 2, ComparisonFunctions::compareStrings);
    FAMILY.define("FIELD", 2, FunctionFamily.ANY, ComparisonFunctions::field);
    FAMILY.defineKeyword("INTERVAL", 2, FunctionFamily.ANY, ComparisonFunctions::interval);
  }

  private ComparisonFunctions() {}

  /** Compares in the type of the result, so a number and a string compare as strings. */
  private static Evaluator extreme(FunctionCall call, int sign) {
    List<Evaluator> arguments = Operand.from(call, 0);
    if (arguments.stream().anyMatch(argument -> argument.type().kind() == TypeKind.JSON)) {
      call.warnAtEachRun(FunctionErrors.JSON_NOT_COMPARED, "LEAST and GREATEST operators");
      arguments.replaceAll(
          argument -> argument.type().kind() == TypeKind.JSON ? Casts.toText(argument) : argument);
    }
    SqlType type = CommonType.of(arguments, Functions.nameInMessages(call));
    List<Evaluator> dates =
        arguments.stream()
            .filter(argument -> argument.type().carrier() == Carrier.DATE_TIME)
            .toList();
    Evaluator plain =
        extreme(
            arguments,
            type,
            argument -> ControlFunctions.widen(argument, type, call, arguments),
            sign);
    if (!type.isString() || dates.isEmpty()) return ControlFunctions.asChosen(plain);
    // Beside a date, strings compare as dates; but as strings again if the winner is no date.
    int scale =
        IntStream.range(0, call.size())
            .map(index -> Temporals.dateScale(call, index))
            .max()
            .orElse(0);
    SqlType dateType =
        dates.stream().allMatch(date -> date.type().kind() == TypeKind.DATE)
            ? SqlType.DATE
            : Temporals.dateTimeType(scale);
    Operand<DateTime> winner =
        Operand.dateTime(
            extreme(arguments, dateType, argument -> asDate(argument, dateType), sign));
    Strings strings = new Strings(call, type.collation());
    Evaluator text =
        Returns.orNull(type)
            .inFrame(
                winner,
                (frame, date) ->
                    date.isZeroDate()
                        ? plain.eval(frame)
                        : strings.value(Values.text(date, dateType)));
    return Branches.attach(
        text,
        conversion -> {
          Evaluator direct = conversion.apply(winner.evaluator());
          // A winner that is no date is 0 as a number, but where a date is wanted the text is read.
          return (direct.type().isNumber() ? direct : conversion.apply(text))::eval;
        });
  }

  /** A number is read as its text, and what is no date counts as the zero date. */
  private static Evaluator asDate(Evaluator given, SqlType type) {
    Evaluator argument = given.type().isNumber() ? Casts.toText(given) : given;
    return Returns.always(type)
        .of(
            Operand.any(argument),
            (session, value) -> {
              DateTime date = Conversions.toDateTime(value, argument.type(), session);
              return date == null ? DateTime.ZERO : date;
            });
  }

  private static Evaluator extreme(
      List<Evaluator> arguments, SqlType type, UnaryOperator<Evaluator> conversion, int sign) {
    List<Evaluator> candidates = arguments.stream().map(conversion).toList();
    Comparator<Object> order = Values.order(type);
    return Evaluator.of(
        type,
        candidates.stream().anyMatch(Evaluator::nullable),
        frame -> {
          Object best = null;
          for (Evaluator candidate : candidates) {
            Object value = candidate.eval(frame);
            if (value == null) return null;
            // Of equal strings, GREATEST gives the last and LEAST the first.
            if (best == null || (order.compare(value, best) >= 0) == (sign > 0)) best = value;
          }
          return best;
        });
  }

  private static Evaluator compareStrings(FunctionCall call) {
    Strings strings = Strings.compared(call);
    return Returns.SMALL_INTEGER.of(
        strings.operand(0),
        strings.operand(1),
        (session, left, right) -> (long) Integer.signum(strings.compare(left, right)));
  }

  private static Evaluator field(FunctionCall call) {
    List<Evaluator> arguments = Operand.from(call, 0);
    boolean numeric = arguments.stream().map(Evaluator::type).anyMatch(SqlType::isNumber);
    // Strings are compared in the collation of the first, however firm the others are.
    Collation collation = Collations.of(call.argument(0).type());
    arguments.replaceAll(
        argument ->
            numeric
                ? Casts.numeric(argument)
                : Labelled.of(Casts.toTextWhole(argument, collation), Coercibility.IMPLICIT));
    SqlType type = Comparison.common(arguments, "field");
    arguments.replaceAll(argument -> Comparison.convert(argument, type));
    Comparator<Object> order = Values.order(type);
    return Evaluator.of(
        Returns.SMALL_INTEGER.type(),
        false,
        frame -> {
          Object wanted = arguments.get(0).eval(frame);
          for (int i = 1; wanted != null && i < arguments.size(); i++) {
            Object candidate = arguments.get(i).eval(frame);
            if (candidate != null && order.compare(wanted, candidate) == 0) return (long) i;
          }
          return 0L;
        });
  }

  /** How many bounds come before the first that is above the number. */
  private static Evaluator interval(FunctionCall call) {
    List<Evaluator> numbers = Operand.from(call, 0);
    numbers.replaceAll(Casts::numeric);
    SqlType type = Comparison.common(numbers, "interval");
    numbers.replaceAll(number -> Comparison.convert(number, type));
    Comparator<Object> order = Values.order(type);
    return Evaluator.of(
        Returns.SMALL_INTEGER.type(),
        false,
        frame -> {
          Object number = numbers.get(0).eval(frame);
          if (number == null) return -1L;
          for (int i = 1; i < numbers.size(); i++) {
            Object bound = numbers.get(i).eval(frame);
            if (bound != null && order.compare(bound, number) > 0) return i - 1L;
          }
          return numbers.size() - 1L;
        });
  }
}
