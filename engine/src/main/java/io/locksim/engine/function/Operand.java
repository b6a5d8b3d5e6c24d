package io.locksim.engine.function;

import io.locksim.engine.error.SyntaxErrors;
import io.locksim.engine.expr.Casts;
import io.locksim.engine.expr.Constant;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.Frame;
import io.locksim.engine.model.Expr;
import io.locksim.engine.value.Conversions;
import io.locksim.engine.value.DateTime;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.Time;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An argument, converted so that its values are of one Java class. */
record Operand<T>(Evaluator evaluator, Class<T> carrier) {
  static Operand<Object> any(Evaluator value) {
    return new Operand<>(value, Object.class);
  }

  static Operand<String> text(Evaluator value) {
    return new Operand<>(Casts.toText(value), String.class);
  }

  static Operand<byte[]> bytes(Evaluator value) {
    return new Operand<>(Casts.toBytes(value), byte[].class);
  }

  static Operand<Double> real(Evaluator value) {
    return new Operand<>(Casts.toDouble(value), Double.class);
  }

  static Operand<BigDecimal> decimal(Evaluator value) {
    return new Operand<>(Casts.toDecimal(value), BigDecimal.class);
  }

  static Operand<DateTime> dateTime(Evaluator value) {
    return new Operand<>(Casts.toDateTime(value), DateTime.class);
  }

  static Operand<Time> time(Evaluator value) {
    return new Operand<>(Casts.toTime(value), Time.class);
  }

  /** All 64 bits, whether signed or not. */
  static Operand<Long> bits(Evaluator value) {
    return new Operand<>(Casts.toLong(value), Long.class);
  }

  /** A count or a position: an unsigned number too great for a long becomes the greatest long. */
  static Operand<Long> integer(Evaluator value) {
    Evaluator number = Casts.toLong(value);
    return new Operand<>(
        number.type().usesAllBits()
            ? Casts.map(number, SqlType.BIGINT, bits -> (Long) bits < 0 ? Long.MAX_VALUE : bits)
            : number,
        Long.class);
  }

  /** An optional argument, as {@link #integer}. */
  static Operand<Long> integer(FunctionCall call, int index, long otherwise) {
    return integer(
        index < call.size() ? call.argument(index) : new Constant(otherwise, SqlType.BIGINT));
  }

  /** An argument that a result's type depends on; null unless it is known when binding. */
  static @Nullable Long constantInteger(FunctionCall call, int index) {
    Constant constant = call.folded(index);
    Object value = constant == null ? null : constant.value();
    return value == null
        ? null
        : Conversions.toLong(value, call.argument(index).type(), call.session());
  }

  /** The arguments from an index on. */
  static List<Evaluator> from(FunctionCall call, int first) {
    List<Evaluator> arguments = new ArrayList<>(call.size());
    for (int i = first; i < call.size(); i++) arguments.add(call.argument(i));
    return arguments;
  }

  /** An argument that is a word of the syntax, such as a unit. */
  static String word(FunctionCall call, int index) {
    if (call.syntax(index) instanceof Expr.Literal literal
        && literal.value() instanceof String word) return word;
    throw SyntaxErrors.PARSE.error(")", 1);
  }

  @Nullable T get(Frame frame) {
    return carrier.cast(evaluator.eval(frame));
  }

  SqlType type() {
    return evaluator.type();
  }

  boolean nullable() {
    return evaluator.nullable();
  }
}
