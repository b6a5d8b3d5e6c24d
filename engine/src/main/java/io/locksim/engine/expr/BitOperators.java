package io.locksim.engine.expr;

import io.locksim.engine.error.ValueErrors;
import io.locksim.engine.model.Operator;
import io.locksim.engine.value.Carrier;
import io.locksim.engine.value.Collation;
import io.locksim.engine.value.SqlType;
import java.math.BigInteger;

/**
 * The bit operators. They work on 64-bit unsigned integers, or on binary strings unless those are
 * all literals.
 */
public final class BitOperators {
  private BitOperators() {}

  public static Evaluator of(Evaluator left, Operator operator, Evaluator right) {
    boolean shift = operator == Operator.SHIFT_LEFT || operator == Operator.SHIFT_RIGHT;
    boolean bytes =
        shift
            ? isBinaryString(left)
            : (isBinaryString(left) && isBytesOrNull(right))
                || (isBinaryString(right) && isBytesOrNull(left));
    Evaluator first = bytes ? left : Casts.toLong(left);
    Evaluator second = bytes && !shift ? right : Casts.toLong(right);
    SqlType type =
        bytes
            ? SqlType.string(
                Math.max(left.type().length(), shift ? 0 : right.type().length()), Collation.BINARY)
            : SqlType.UNSIGNED_BIGINT;
    return Evaluator.of(
        type,
        left.nullable() || right.nullable(),
        frame -> {
          Object a = first.eval(frame);
          Object b = a == null ? null : second.eval(frame);
          if (a == null || b == null) return null;
          if (!bytes) return apply((Long) a, operator, (Long) b);
          return shift
              ? shifted((byte[]) a, (Long) b, operator == Operator.SHIFT_LEFT)
              : combined((byte[]) a, operator, (byte[]) b);
        });
  }

  public static Evaluator invert(Evaluator operand) {
    if (!isBinaryString(operand))
      return Casts.map(Casts.toLong(operand), SqlType.UNSIGNED_BIGINT, bits -> ~(Long) bits);
    return Casts.map(
        operand,
        SqlType.string(operand.type().length(), Collation.BINARY),
        given -> {
          byte[] inverted = ((byte[]) given).clone();
          for (int i = 0; i < inverted.length; i++) inverted[i] = (byte) ~inverted[i];
          return inverted;
        });
  }

  private static boolean isBinaryString(Evaluator value) {
    return value.type().carrier() == Carrier.BYTES && !value.isHexLiteral();
  }

  private static boolean isBytesOrNull(Evaluator value) {
    return value.type().carrier() == Carrier.BYTES || value.type().carrier() == Carrier.NONE;
  }

  private static long apply(long a, Operator operator, long b) {
    return switch (operator) {
      case BIT_AND -> a & b;
      case BIT_OR -> a | b;
      case BIT_XOR -> a ^ b;
      default -> b < 0 || b >= Long.SIZE ? 0 : operator == Operator.SHIFT_LEFT ? a << b : a >>> b;
    };
  }

  private static byte[] combined(byte[] a, Operator operator, byte[] b) {
    if (a.length != b.length) throw ValueErrors.UNEQUAL_BIT_OPERANDS.error();
    byte[] result = new byte[a.length];
    for (int i = 0; i < result.length; i++) result[i] = (byte) apply(a[i], operator, b[i]);
    return result;
  }

  private static byte[] shifted(byte[] bytes, long distance, boolean leftwards) {
    byte[] result = new byte[bytes.length];
    if (distance < 0 || distance >= (long) bytes.length * Byte.SIZE) return result;
    byte[] moved =
        new BigInteger(1, bytes).shiftLeft((int) (leftwards ? distance : -distance)).toByteArray();
    int kept = Math.min(moved.length, result.length);
    System.arraycopy(moved, moved.length - kept, result, result.length - kept, kept);
    return result;
  }
}
