package io.locksim.engine.expr;

import io.locksim.engine.value.SqlType;
import org.jspecify.annotations.Nullable;

/**
 * A function of one operand that is NULL for NULL. It is as constant and as coercible as the
 * operand.
 */
abstract class Conversion extends Evaluator {
  /** The computation of a plain conversion. */
  interface Step {
    @Nullable Object apply(Object value, Frame frame);
  }

  private final Evaluator operand;
  private final boolean constant;
  private final Coercibility coercibility;

  /** {@code fallible} says that the result may be NULL when the operand is not. */
  Conversion(Evaluator operand, SqlType type, boolean fallible) {
    super(type, fallible || operand.nullable());
    this.operand = operand;
    constant = operand.isConstant();
    coercibility =
        type.isString() ? operand.coercibility() : Coercibility.of(type, Coercibility.IMPLICIT);
  }

  static Evaluator of(Evaluator operand, SqlType type, Step step) {
    return of(operand, type, false, step);
  }

  static Evaluator of(Evaluator operand, SqlType type, boolean fallible, Step step) {
    return new Conversion(operand, type, fallible) {
      @Override
      @Nullable Object convert(Object value, Frame frame) {
        return step.apply(value, frame);
      }
    };
  }

  /** The same values under another type of the same carrier. */
  static Evaluator retyped(Evaluator operand, SqlType type) {
    return new Conversion(operand, type, false) {
      @Override
      Object convert(Object value, Frame frame) {
        return value;
      }
    };
  }

  abstract @Nullable Object convert(Object value, Frame frame);

  @Override
  public final @Nullable Object eval(Frame frame) {
    Object value = operand.eval(frame);
    return value == null ? null : convert(value, frame);
  }

  @Override
  public final boolean isConstant() {
    return constant;
  }

  @Override
  public final Coercibility coercibility() {
    return coercibility;
  }
}
