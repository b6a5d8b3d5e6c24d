package io.locksim.engine.expr;

import io.locksim.engine.error.SqlError;
import io.locksim.engine.error.ValueErrors;
import io.locksim.engine.model.Operator;
import io.locksim.engine.session.Session;
import io.locksim.engine.value.Carrier;
import io.locksim.engine.value.Decimals;
import io.locksim.engine.value.SqlMode;
import io.locksim.engine.value.SqlModes;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import io.locksim.engine.variable.SystemVariables;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * The arithmetic operators. Integers give a BIGINT, but for {@code /}; exact numbers give a
 * DECIMAL; and anything else, a string too, makes the result a DOUBLE.
 */
public final class Arithmetic {
  /** An operator, with what it takes to complain of a result. */
  abstract static class Operation extends Evaluator {
    final Operator operator;
    private final Evaluator left;
    private final Evaluator right;
    private final ExpressionText text;

    Operation(
        SqlType type, Evaluator left, Operator operator, Evaluator right, ExpressionText text) {
      super(type, left.nullable() || right.nullable() || divides(operator));
      this.left = left;
      this.operator = operator;
      this.right = right;
      this.text = text;
    }

    abstract @Nullable Object apply(Object a, Object b, Frame frame);

    @Override
    public final @Nullable Object eval(Frame frame) {
      Object a = left.eval(frame);
      Object b = right.eval(frame);
      return a == null || b == null ? null : apply(a, b, frame);
    }

    final SqlError outOfRange(Frame frame) {
      return ValueErrors.RESULT_OUT_OF_RANGE.error(
          type().kind() + (type().unsigned() ? " UNSIGNED" : ""), text.render(frame));
    }

    static @Nullable Object divisionByZero(Frame frame) {
      if (frame.session.sqlModes().has(SqlMode.ERROR_FOR_DIVISION_BY_ZERO))
        frame.session.complain(ValueErrors.DIVISION_BY_ZERO);
      return null;
    }
  }

  private Arithmetic() {}

  /** With the default settings, for an operation that stands in no statement's text. */
  public static Evaluator of(Evaluator left, Operator operator, Evaluator right) {
    return of(left, operator, right, SqlModes.DEFAULT, 4, frame -> operator.symbol());
  }

  /** With the settings of the session that is planning. */
  public static Evaluator of(
      Evaluator left, Operator operator, Evaluator right, Session session, ExpressionText text) {
    int increment =
        operator == Operator.DIVIDE
            ? session.get(SystemVariables.DIV_PRECISION_INCREMENT).intValue()
            : 0;
    return of(left, operator, right, session.sqlModes(), increment, text);
  }

  private static Evaluator of(
      Evaluator left,
      Operator operator,
      Evaluator right,
      SqlModes modes,
      int increment,
      ExpressionText text) {
    Evaluator a = left.isHexLiteral() ? Casts.toLong(left) : Casts.numeric(left);
    Evaluator b = right.isHexLiteral() ? Casts.toLong(right) : Casts.numeric(right);
    boolean unsigned = a.type().unsigned() || (b.type().unsigned() && operator != Operator.MODULO);
    SqlType whole =
        integerType(
            wholeDigits(a, operator, b),
            unsigned
                && !(operator == Operator.SUBTRACT && modes.has(SqlMode.NO_UNSIGNED_SUBTRACTION)));
    if (a.type().carrier() == Carrier.LONG
        && b.type().carrier() == Carrier.LONG
        && operator != Operator.DIVIDE) return new IntegerArithmetic(whole, a, operator, b, text);
    if (operator == Operator.INTEGER_DIVIDE)
      return new IntegerArithmetic(
          whole, Casts.toDecimal(left), operator, Casts.toDecimal(right), text);
    if (a.type().carrier() != Carrier.DOUBLE && b.type().carrier() != Carrier.DOUBLE)
      return DecimalArithmetic.of(a, operator, b, increment, text);
    int scale =
        Math.min(Math.max(a.type().scale(), b.type().scale()) + increment, SqlType.FLOATING);
    return new Operation(
        SqlType.of(TypeKind.DOUBLE, 0, scale),
        Casts.toDouble(a),
        operator,
        Casts.toDouble(b),
        text) {
      @Override
      @Nullable Object apply(Object first, Object second, Frame frame) {
        double x = (Double) first;
        double y = (Double) second;
        if (y == 0 && divides(operator)) return divisionByZero(frame);
        double result =
            switch (operator) {
              case ADD -> x + y;
              case SUBTRACT -> x - y;
              case MULTIPLY -> x * y;
              case DIVIDE -> x / y;
              default -> x % y;
            };
        if (Double.isInfinite(result)) throw outOfRange(frame);
        return result;
      }
    };
  }

  public static Evaluator negate(Evaluator operand, ExpressionText text) {
    Evaluator number =
        operand.type().isTemporal() ? Casts.toDouble(operand) : Casts.numeric(operand);
    SqlType type = number.type();
    if (type.carrier() == Carrier.DOUBLE)
      return Casts.map(
          number, SqlType.of(TypeKind.DOUBLE, 0, type.scale()), real -> -(Double) real);
    if (number instanceof Constant literal && literal.value() instanceof Long bits) {
      if (bits >= 0 || (bits == Long.MIN_VALUE && type.usesAllBits()))
        return new Constant(-bits, SqlType.BIGINT);
      return new Constant(
          Decimals.of(bits, type.usesAllBits()).negate(), SqlType.decimal(precisionOf(number), 0));
    }
    if (type.carrier() == Carrier.DECIMAL
        || (number instanceof ParameterValue && type.usesAllBits())) {
      Evaluator negated =
          Casts.map(
              Casts.toDecimal(number),
              SqlType.decimal(type.precision(), type.scale()),
              exact -> ((BigDecimal) exact).negate());
      return number instanceof Constant || number instanceof ParameterValue
          ? negated
          : Rounded.of(negated);
    }
    return new IntegerArithmetic(
        integerType(precisionOf(number), false),
        new Constant(0L, SqlType.BIGINT),
        Operator.SUBTRACT,
        number,
        text);
  }

  /** The most digits that an exact number has. Those of an integer literal are counted. */
  public static int precisionOf(Evaluator number) {
    SqlType type = number.type();
    if (!type.kind().isInteger() || number instanceof ColumnValue) return type.precision();
    if (number instanceof Constant literal && literal.value() instanceof Long bits)
      return Decimals.of(bits, type.usesAllBits()).precision();
    return type.kind() == TypeKind.BIGINT && type.length() > 1
        ? (int) type.length() - (type.unsigned() ? 0 : 1)
        : type.precision();
  }

  /** A computed BIGINT, whose display width says how many digits it may have. */
  public static SqlType integerType(int digits, boolean unsigned) {
    SqlType type =
        digits >= SqlType.BIGINT.precision()
            ? SqlType.BIGINT
            : SqlType.of(TypeKind.BIGINT, Math.max(2, digits + (unsigned ? 0 : 1)), 0);
    return unsigned ? type.asUnsigned() : type;
  }

  /** The most digits that a result has before the point. */
  static int wholeDigits(Evaluator left, Operator operator, Evaluator right) {
    int a = precisionOf(left) - left.type().scale();
    int b = precisionOf(right) - right.type().scale();
    return switch (operator) {
      case MULTIPLY -> a + b;
      case DIVIDE, INTEGER_DIVIDE -> a + right.type().scale();
      case MODULO -> Math.max(a, b);
      default -> Math.max(a, b) + 1;
    };
  }

  static boolean divides(Operator operator) {
    return operator == Operator.DIVIDE
        || operator == Operator.INTEGER_DIVIDE
        || operator == Operator.MODULO;
  }
}
