package io.locksim.engine.expr;

import io.locksim.engine.value.Carrier;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import org.jspecify.annotations.Nullable;

/** A parameter, or a literal that was lifted out of the statement's text. */
public final class ParameterValue extends Evaluator {
  private final int index;

  public ParameterValue(int index, SqlType type) {
    super(type, type.kind() == TypeKind.NULL);
    this.index = index;
  }

  public int index() {
    return index;
  }

  @Override
  public @Nullable Object eval(Frame frame) {
    return frame.parameters[index];
  }

  @Override
  public boolean isConstant() {
    return true;
  }

  /** Connector/J sends bytes as a hexadecimal literal. */
  @Override
  public boolean isHexLiteral() {
    return type().carrier() == Carrier.BYTES;
  }

  @Override
  public Coercibility coercibility() {
    return Coercibility.of(type(), Coercibility.COERCIBLE);
  }
}
