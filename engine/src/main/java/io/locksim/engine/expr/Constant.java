package io.locksim.engine.expr;

import io.locksim.engine.value.Collation;
import io.locksim.engine.value.SqlType;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** A value that is known when the plan is made. */
public final class Constant extends Evaluator {
  private final @Nullable Object value;
  private final boolean hexLiteral;

  public Constant(@Nullable Object value, SqlType type) {
    this(value, type, false);
  }

  private Constant(@Nullable Object value, SqlType type, boolean hexLiteral) {
    super(type, value == null);
    this.value = value;
    this.hexLiteral = hexLiteral;
  }

  public static Constant ofHex(String digits) {
    byte[] bytes = HexFormat.of().parseHex(digits.length() % 2 == 0 ? digits : "0" + digits);
    return new Constant(bytes, SqlType.string(bytes.length, Collation.BINARY), true);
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
}
