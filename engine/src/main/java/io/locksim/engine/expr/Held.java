package io.locksim.engine.expr;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An operand that is evaluated once and read several times, as that of BETWEEN or of a simple CASE.
 */
public final class Held extends Evaluator {
  private final Evaluator source;
  private final int slot;

  /** The value is kept in this state slot. */
  public Held(Evaluator source, int slot) {
    super(source.type(), source.nullable());
    this.source = source.unrounded();
    this.slot = slot;
  }

  /** Whether evaluating it again would cost time or could give another value. */
  public static boolean isWorthHolding(Evaluator operand) {
    return !(operand instanceof ColumnValue) && !operand.isConstant();
  }

  /** Evaluates the operand, and then an expression that reads it. */
  public Evaluator around(Evaluator body) {
    Evaluator whole =
        Rounded.passedOn(
            body.type(),
            List.of(body),
            inner -> Evaluator.of(body.type(), body.nullable(), before(inner.get(0)::eval)));
    Branches branches = body.branches();
    if (branches != null)
      whole = Branches.attach(whole, conversion -> before(branches.convertEach(conversion)));
    return Labelled.of(whole, body.coercibility());
  }

  private Body before(Body reader) {
    return frame -> {
      frame.state[slot] = source.eval(frame);
      return reader.eval(frame);
    };
  }

  @Override
  public @Nullable Object eval(Frame frame) {
    return frame.state[slot];
  }

  @Override
  public Coercibility coercibility() {
    return source.coercibility();
  }
}
