package io.locksim.engine.expr;

import org.jspecify.annotations.Nullable;

/** An evaluator with what is known of the whole expression, which it could not tell by itself. */
public final class Labelled extends Evaluator {
  private final Evaluator value;
  private final Coercibility coercibility;
  private final boolean constant;
  private final boolean looseText;
  private final boolean wideText;
  private final @Nullable ExpressionText text;

  private Labelled(
      Evaluator value,
      Coercibility coercibility,
      boolean constant,
      boolean looseText,
      boolean wideText,
      @Nullable ExpressionText text) {
    super(value.type(), value.nullable());
    this.value = value instanceof Labelled labelled ? labelled.value : value;
    this.looseText = looseText;
    this.wideText = wideText;
    this.text = text;
    this.coercibility = coercibility;
    this.constant = constant;
  }

  public static Evaluator of(Evaluator value, Coercibility coercibility, boolean constant) {
    if (value.coercibility() == coercibility && value.isConstant() == constant) return value;
    return new Labelled(
        value, coercibility, constant, value.isLooseText(), value.isWideText(), value.text());
  }

  /** See {@link #isLooseText}. */
  public static Evaluator loose(Evaluator string) {
    return new Labelled(
        string, string.coercibility(), string.isConstant(), true, string.isWideText(), null);
  }

  /** See {@link #isWideText}. */
  public static Evaluator wide(Evaluator string) {
    return new Labelled(
        string, string.coercibility(), string.isConstant(), string.isLooseText(), true, null);
  }

  /** See {@link #text}. */
  public static Evaluator quoted(Evaluator real, ExpressionText text) {
    return new Labelled(real, real.coercibility(), real.isConstant(), false, false, text);
  }

  public static Evaluator of(Evaluator value, Coercibility coercibility) {
    return of(value, coercibility, value.isConstant());
  }

  @Override
  public @Nullable Object eval(Frame frame) {
    return value.eval(frame);
  }

  @Override
  public boolean isTrue(Frame frame) {
    return value.isTrue(frame);
  }

  @Override
  public Coercibility coercibility() {
    return coercibility;
  }

  @Override
  public @Nullable Branches branches() {
    return value.branches();
  }

  @Override
  public boolean isWideText() {
    return wideText;
  }

  @Override
  public boolean isLooseText() {
    return looseText;
  }

  @Override
  public @Nullable ExpressionText text() {
    return text;
  }

  @Override
  public boolean isConstant() {
    return constant;
  }

  @Override
  public Evaluator unrounded() {
    return value.unrounded() == value ? this : of(value.unrounded(), coercibility, constant);
  }
}
