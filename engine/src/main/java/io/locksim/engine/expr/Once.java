package io.locksim.engine.expr;

import org.jspecify.annotations.Nullable;

/** A constant expression that is evaluated at most once in an execution. */
public final class Once extends Evaluator {
  private static final Object NULL = new Object();

  private final Evaluator value;

  private Once(Evaluator value) {
    super(value.type(), value.nullable());
    this.value = value;
  }

  /** Gives back as it is what is not constant, or costs nothing to evaluate. */
  public static Evaluator of(Evaluator value) {
    boolean free =
        value instanceof Constant || value instanceof ParameterValue || value instanceof Once;
    return free || !value.isConstant() ? value : new Once(value);
  }

  @Override
  public @Nullable Object eval(Frame frame) {
    Object known = frame.recall(this);
    if (known != null) return known == NULL ? null : known;
    Object computed = value.eval(frame);
    frame.remember(this, computed == null ? NULL : computed);
    return computed;
  }

  @Override
  public boolean isConstant() {
    return true;
  }

  @Override
  public Coercibility coercibility() {
    return value.coercibility();
  }
}
