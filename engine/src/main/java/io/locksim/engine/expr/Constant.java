package io.locksim.engine.expr;

import io.locksim.engine.value.CharacterSet;
import io.locksim.engine.value.Collation;
import io.locksim.engine.value.SqlType;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** A value that is known when the plan is made. */
public final class Constant extends Evaluator {
  private final @Nullable Object value;
  private final boolean hexLiteral;
  private final boolean bitLiteral;

  public Constant(@Nullable Object value, SqlType type) {
    this(value, type, false, false);
  }

  private Constant(@Nullable Object value, SqlType type, boolean hexLiteral, boolean bitLiteral) {
    super(type, value == null);
    this.value = value;
    this.hexLiteral = hexLiteral;
    this.bitLiteral = bitLiteral;
  }

  public static Constant ofHex(String digits, boolean bitLiteral) {
    byte[] bytes = HexFormat.of().parseHex(digits.length() % 2 == 0 ? digits : "0" + digits);
    return new Constant(bytes, SqlType.string(bytes.length, Collation.BINARY), true, bitLiteral);
  }

  /**
   * Whether it was written as {@code b'101'} is, which as a number is signed where {@code 0x05} is
   * not.
   */
  boolean isBitLiteral() {
    return bitLiteral;
  }

  public @Nullable Object value() {
    return value;
  }

  @Override
  public @Nullable Object eval(Frame frame) {
    return value;
  }

  @Override
  public boolean isConstant() {
    return true;
  }

  @Override
  public boolean isHexLiteral() {
    return hexLiteral;
  }

  @Override
  public Coercibility coercibility() {
    return Coercibility.of(type(), Coercibility.COERCIBLE);
  }

  @Override
  public boolean isWideText() {
    return value instanceof String text && CharacterSet.ASCII.firstForeign(text) >= 0;
  }
}
