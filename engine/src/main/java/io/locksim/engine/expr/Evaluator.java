package io.locksim.engine.expr;

import io.locksim.engine.value.SqlType;
import org.jspecify.annotations.Nullable;

/** A bound expression. */
public abstract class Evaluator {
  /** The computation of a plain evaluator. */
  public interface Body {
    @Nullable Object eval(Frame frame);
  }

  private final SqlType type;
  private final boolean nullable;

  protected Evaluator(SqlType type, boolean nullable) {
    this.type = type;
    this.nullable = nullable;
  }

  public static Evaluator of(SqlType type, boolean nullable, Body body) {
    return new Evaluator(type, nullable) {
      @Override
      public @Nullable Object eval(Frame frame) {
        return body.eval(frame);
      }
    };
  }

  public final SqlType type() {
    return type;
  }

  /** Whether a result says that it may be NULL. Parameters make it no promise, so always test. */
  public final boolean nullable() {
    return nullable;
  }

  /** The value, of the class that the type's carrier names. */
  public abstract @Nullable Object eval(Frame frame);

  /** Whether the value is neither NULL nor 0. Only for what {@link Casts#toCondition} gives. */
  public boolean isTrue(Frame frame) {
    return eval(frame) instanceof Long value && value != 0;
  }

  /** Whether it is known to have one value throughout an execution, and no effect but warnings. */
  public boolean isConstant() {
    return false;
  }

  /** Whether it is a binary string that counts as the number of its bits, as {@code 0x41} does. */
  public boolean isHexLiteral() {
    return false;
  }

  /** Whether it is a string that is read as a number with no complaint of what follows that. */
  public boolean isLooseText() {
    return false;
  }

  /** Whether it is a text that MySQL cannot take to be all ASCII. */
  public boolean isWideText() {
    return false;
  }

  /** How an error quotes it; null unless it is a DOUBLE that an operator or a function gives. */
  public @Nullable ExpressionText text() {
    return null;
  }

  public Coercibility coercibility() {
    return Coercibility.of(type, Coercibility.IMPLICIT);
  }

  /**
   * What further computing starts from: itself, unless it is a DECIMAL with hidden digits. See
   * {@link Rounded}.
   */
  public Evaluator unrounded() {
    return this;
  }

  /** Null unless it stands for values of other types. */
  public @Nullable Branches branches() {
    return null;
  }
}
