package io.locksim.engine.function;

import io.locksim.engine.expr.Coercibility;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.Frame;
import io.locksim.engine.expr.Labelled;
import io.locksim.engine.session.Session;
import io.locksim.engine.value.Collation;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import org.jspecify.annotations.Nullable;

/**
 * The result of a function that is NULL as soon as an argument is, and a way to build its evaluator
 * from a computation on the values.
 *
 * @param nullable whether it may also be NULL when no argument is
 * @param coercibility null where it follows from that of the arguments
 */
record Returns(SqlType type, boolean nullable, @Nullable Coercibility coercibility) {
  static final Returns INTEGER = new Returns(SqlType.BIGINT, false, null);
  static final Returns INTEGER_OR_NULL = orNull(SqlType.BIGINT);

  /** So few digits that a table which keeps the result makes its column an INT. */
  static final Returns SMALL_INTEGER = new Returns(SqlType.of(TypeKind.BIGINT, 9, 0), false, null);

  static final Returns SMALL_INTEGER_OR_NULL = orNull(SMALL_INTEGER.type);

  /**
   * A count of characters or seconds: an INT in a table that is made from it, though not in a
   * temporary one.
   */
  static final Returns COUNT = new Returns(SqlType.of(TypeKind.BIGINT, 10, 0), false, null);

  static final Returns BOOLEAN = new Returns(SqlType.BOOLEAN, false, null);

  interface Unary<A> {
    @Nullable Object apply(Session session, A a);
  }

  interface Binary<A, B> {
    @Nullable Object apply(Session session, A a, B b);
  }

  interface Ternary<A, B, C> {
    @Nullable Object apply(Session session, A a, B b, C c);
  }

  interface InFrame<A> {
    @Nullable Object apply(Frame frame, A a);
  }

  static Returns bytes(long length) {
    return orNull(SqlType.string(length, Collation.BINARY));
  }

  static Returns always(SqlType type) {
    return new Returns(type, false, null);
  }

  static Returns orNull(SqlType type) {
    return new Returns(type, true, null);
  }

  /** For a computation that needs more of the frame than its session. */
  <A> Evaluator inFrame(Operand<A> first, InFrame<A> function) {
    return labelled(
        new Evaluator(type, nullable || first.nullable()) {
          @Override
          public @Nullable Object eval(Frame frame) {
            A a = first.get(frame);
            return a == null ? null : function.apply(frame, a);
          }
        });
  }

  <A> Evaluator of(Operand<A> first, Unary<A> function) {
    return labelled(
        new Evaluator(type, nullable || first.nullable()) {
          @Override
          public @Nullable Object eval(Frame frame) {
            A a = first.get(frame);
            return a == null ? null : function.apply(frame.session, a);
          }
        });
  }

  <A, B> Evaluator of(Operand<A> first, Operand<B> second, Binary<A, B> function) {
    return labelled(
        new Evaluator(type, nullable || first.nullable() || second.nullable()) {
          @Override
          public @Nullable Object eval(Frame frame) {
            A a = first.get(frame);
            if (a == null) return null;
            B b = second.get(frame);
            return b == null ? null : function.apply(frame.session, a, b);
          }
        });
  }

  <A, B, C> Evaluator of(
      Operand<A> first, Operand<B> second, Operand<C> third, Ternary<A, B, C> function) {
    return labelled(
        new Evaluator(type, nullable || first.nullable() || second.nullable() || third.nullable()) {
          @Override
          public @Nullable Object eval(Frame frame) {
            A a = first.get(frame);
            if (a == null) return null;
            B b = second.get(frame);
            if (b == null) return null;
            C c = third.get(frame);
            return c == null ? null : function.apply(frame.session, a, b, c);
          }
        });
  }

  private Evaluator labelled(Evaluator result) {
    return coercibility == null ? result : Labelled.of(result, coercibility);
  }
}
