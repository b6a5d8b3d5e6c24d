package io.locksim.engine.expr;

import io.locksim.engine.model.Operator;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.Values;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** A comparison operator, on operands that already have the same carrier. */
abstract class Comparing extends Evaluator {
  final Evaluator left;
  final Evaluator right;
  final boolean nullSafe;
  private final boolean ifLess;
  private final boolean ifEqual;
  private final boolean ifGreater;

  private Comparing(Evaluator left, Operator operator, Evaluator right) {
    super(
        SqlType.BOOLEAN,
        operator != Operator.NULL_SAFE_EQUAL && (left.nullable() || right.nullable()));
    this.left = Once.of(left);
    this.right = Once.of(right);
    nullSafe = operator == Operator.NULL_SAFE_EQUAL;
    ifLess = operator.holds(-1);
    ifEqual = operator.holds(0);
    ifGreater = operator.holds(1);
  }

  abstract int compare(Object a, Object b);

  final boolean holds(int order) {
    return order == 0 ? ifEqual : order < 0 ? ifLess : ifGreater;
  }

  @Override
  public final @Nullable Object eval(Frame frame) {
    Object a = left.eval(frame);
    if (a == null && !nullSafe) return null;
    Object b = right.eval(frame);
    if (a == null || b == null) return nullSafe ? Values.of(a == b) : null;
    return Values.of(holds(compare(a, b)));
  }

  /** Of two integers, each signed or unsigned. */
  static final class Integers extends Comparing {
    private final boolean leftUnsigned;
    private final boolean rightUnsigned;

    Integers(Evaluator left, Operator operator, Evaluator right) {
      super(left, operator, right);
      leftUnsigned = left.type().usesAllBits();
      rightUnsigned = right.type().usesAllBits();
    }

    @Override
    int compare(Object a, Object b) {
      long x = (Long) a;
      long y = (Long) b;
      boolean leftHuge = leftUnsigned && x < 0;
      return leftHuge == (rightUnsigned && y < 0) ? Long.compare(x, y) : leftHuge ? 1 : -1;
    }

    @Override
    public boolean isTrue(Frame frame) {
      Object a = left.eval(frame);
      if (a == null) return nullSafe && right.eval(frame) == null;
      Object b = right.eval(frame);
      return b != null && holds(compare(a, b));
    }
  }

  /** In the order of a type. */
  static final class Ordered extends Comparing {
    private final Comparator<Object> order;

    Ordered(Evaluator left, Operator operator, Evaluator right, SqlType type) {
      super(left, operator, right);
      order = Values.order(type);
    }

    @Override
    int compare(Object a, Object b) {
      return order.compare(a, b);
    }
  }
}
