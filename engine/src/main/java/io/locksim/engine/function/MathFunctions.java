package io.locksim.engine.function;

import io.locksim.engine.error.FunctionErrors;
import io.locksim.engine.error.ValueErrors;
import io.locksim.engine.expr.Constant;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.ExpressionText;
import io.locksim.engine.session.Session;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Functions of DOUBLEs. A result that is not finite is an error; an argument outside the domain
 * gives NULL.
 */
final class MathFunctions {
  static final FunctionFamily FAMILY = new FunctionFamily();

  private static final Returns REAL = Returns.orNull(SqlType.DOUBLE);

  static {
    FAMILY.define("RAND", 0, 1, MathFunctions::random);
    FAMILY.define("PI", 0, 0, call -> new Constant(Math.PI, SqlType.of(TypeKind.DOUBLE, 8, 6)));
    FAMILY.define(
        "POW POWER",
        2,
        2,
        call ->
            finite(
                call,
                REAL.of(
                    real(call, 0),
                    real(call, 1),
                    (session, base, exponent) -> Math.pow(base, exponent))));
    FAMILY.define(
        "ATAN ATAN2",
        1,
        2,
        call ->
            call.size() == 1
                ? unary(call, Math::atan)
                : REAL.of(real(call, 0), real(call, 1), (session, y, x) -> Math.atan2(y, x)));
    FAMILY.define(
        "LOG",
        1,
        2,
        call ->
            call.size() == 1
                ? logarithm(call, Math::log)
                : REAL.of(
                    real(call, 0),
                    real(call, 1),
                    (session, base, x) ->
                        base <= 0 || base == 1 || x <= 0
                            ? noLogarithm(session)
                            : (Double) (Math.log(x) / Math.log(base))));
    FAMILY.define("LN", 1, 1, call -> logarithm(call, Math::log));
    FAMILY.define("LOG2", 1, 1, call -> logarithm(call, MathFunctions::log2));
    FAMILY.define("LOG10", 1, 1, call -> logarithm(call, Math::log10));
    define("SQRT", Math::sqrt);
    define("EXP", Math::exp);
    define("SIN", Math::sin);
    define("COS", Math::cos);
    define("TAN", Math::tan);
    define("COT", x -> 1 / Math.tan(x));
    define("ASIN", Math::asin);
    define("ACOS", Math::acos);
    define("DEGREES", Math::toDegrees);
    define("RADIANS", Math::toRadians);
  }

  /** The sequence that MySQL gives for a seed. It belongs to one execution. */
  private static final class Sequence {
    private static final long MODULUS = (1L << 30) - 1;

    private long first;
    private long second;

    Sequence(int seed) {
      first = Integer.toUnsignedLong(seed * 0x10001 + 55_555_555) % MODULUS;
      second = Integer.toUnsignedLong(seed * 0x10000001) % MODULUS;
    }

    double next() {
      first = (first * 3 + second) % MODULUS;
      second = (first + second + 33) % MODULUS;
      return (double) first / MODULUS;
    }
  }

  private MathFunctions() {}

  private static void define(String name, DoubleUnaryOperator function) {
    FAMILY.define(name, 1, 1, call -> unary(call, function));
  }

  private static Operand<Double> real(FunctionCall call, int index) {
    return Operand.real(call.argument(index));
  }

  private static Evaluator unary(FunctionCall call, DoubleUnaryOperator function) {
    return finite(
        call,
        REAL.of(
            real(call, 0),
            (session, x) -> {
              double result = function.applyAsDouble(x);
              return Double.isNaN(result) ? null : result;
            }));
  }

  private static Evaluator finite(FunctionCall call, Evaluator result) {
    ExpressionText text = call.text();
    return REAL.inFrame(
        Operand.real(result),
        (frame, number) -> {
          if (!Double.isFinite(number))
            throw ValueErrors.RESULT_OUT_OF_RANGE.error("DOUBLE", text.render(frame));
          return number;
        });
  }

  private static Evaluator logarithm(FunctionCall call, DoubleUnaryOperator function) {
    return REAL.of(
        real(call, 0),
        (session, x) -> x <= 0 ? noLogarithm(session) : (Double) function.applyAsDouble(x));
  }

  private static @Nullable Double noLogarithm(Session session) {
    session.complain(FunctionErrors.INVALID_LOGARITHM);
    return null;
  }

  /** The exponent is taken out first, so that powers of two are exact. */
  private static double log2(double x) {
    int exponent = Math.getExponent(x * Math.sqrt(0.5)) + 1;
    return exponent + Math.log(Math.scalb(x, -exponent)) / Math.log(2);
  }

  /** A constant seed starts one sequence for the statement; any other starts one for each row. */
  private static Evaluator random(FunctionCall call) {
    call.markVolatile();
    if (call.size() == 0)
      return Evaluator.of(SqlType.DOUBLE, false, frame -> ThreadLocalRandom.current().nextDouble());
    boolean constant = call.argument(0).isConstant();
    Operand<Long> seeds = Operand.bits(call.argument(0));
    int slot = call.newStateSlot();
    return Evaluator.of(
        SqlType.DOUBLE,
        false,
        frame -> {
          if (constant && frame.state[slot] instanceof Sequence running) return running.next();
          Long seed = seeds.get(frame);
          Sequence sequence = new Sequence(seed == null ? 0 : seed.intValue());
          frame.state[slot] = sequence;
          return sequence.next();
        });
  }
}
