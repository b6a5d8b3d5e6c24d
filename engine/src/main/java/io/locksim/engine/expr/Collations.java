package io.locksim.engine.expr;

import io.locksim.engine.error.SqlError;
import io.locksim.engine.error.ValueErrors;
import io.locksim.engine.value.Carrier;
import io.locksim.engine.value.CharacterSet;
import io.locksim.engine.value.Collation;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides in which collation an operation on several strings is done. */
public final class Collations {
  /**
   * The collation of one operand, or of several together. {@code ascii} says that every character
   * set can hold them.
   */
  private record Claim(Collation collation, Coercibility coercibility, boolean ascii) {
    @Override
    public String toString() {
      return "(" + collation.sqlName() + "," + coercibility + ")";
    }
  }

  private Collations() {}

  /** The collation that a value has when it is used as a string. */
  public static Collation of(SqlType type) {
    if (type.kind() == TypeKind.JSON) return Collation.UTF8MB4_BIN;
    return type.isString() || type.kind() == TypeKind.BIT || type.kind() == TypeKind.NULL
        ? type.collation()
        : Collation.DEFAULT;
  }

  /**
   * For a result made of these. It is {@link Collation#BINARY} if they are to be taken as bytes.
   */
  public static Collation common(String operation, List<Evaluator> operands) {
    Claim winner = winner(operands);
    if (winner == null) throw illegalMix(operation, operands);
    CharacterSet charset = winner.collation.charset();
    for (Evaluator operand : operands) {
      boolean mayNotFit =
          operand.isWideText()
              && !operand.isConstant()
              && !charset.isUnicode()
              && charset != CharacterSet.BINARY;
      if (mayNotFit && of(operand.type()).charset() != charset)
        throw illegalMix(operation, operands);
    }
    return winner.collation;
  }

  /** For comparing these, where two that do not give way to each other are an error. */
  public static Collation forComparison(String operation, List<Evaluator> operands) {
    Claim winner = winner(operands);
    if (winner == null || winner.coercibility == Coercibility.NONE)
      throw illegalMix(operation, operands);
    return winner.collation;
  }

  /** The coercibility of a string that was computed from these operands, and has this collation. */
  public static Coercibility derive(Collation result, List<Evaluator> operands) {
    Claim winner = winner(operands);
    if (winner != null && winner.collation == result && winner.coercibility == Coercibility.NONE)
      return Coercibility.NONE;
    boolean fromNull =
        result == Collation.BINARY
            && operands.stream()
                .anyMatch(operand -> operand.coercibility() == Coercibility.IGNORABLE);
    Coercibility firmest = fromNull ? Coercibility.IGNORABLE : Coercibility.COERCIBLE;
    for (Evaluator operand : operands) {
      if (of(operand.type()) == result && operand.coercibility().isFirmerThan(firmest))
        firmest = operand.coercibility();
    }
    return firmest;
  }

  /** {@code value COLLATE name}. */
  public static Evaluator collate(Evaluator value, String name) {
    Collation collation = Collation.named(name);
    Collation own = of(value.type());
    if (own.charset() != collation.charset() && value.coercibility() != Coercibility.NUMERIC)
      throw ValueErrors.COLLATION_OF_OTHER_CHARSET.error(collation.sqlName(), own.charsetName());
    return Labelled.of(toTextOrBytes(value, collation), Coercibility.EXPLICIT);
  }

  /** To text in a collation, or to bytes if that is BINARY. */
  static Evaluator toTextOrBytes(Evaluator value, Collation collation) {
    return collation == Collation.BINARY ? Casts.toBytes(value) : Casts.toText(value, collation);
  }

  /**
   * One of the operands, ready to be compared in their collation. A constant must lose no character
   * on the way.
   */
  public static Evaluator toCompared(
      Evaluator value, Collation collation, String operation, List<Evaluator> operands) {
    if (collation == Collation.BINARY) return Casts.toBytes(value);
    if (value.type().carrier() != Carrier.TEXT) return Casts.toTextWhole(value, collation);
    CharacterSet charset = collation.charset();
    if (charset == CharacterSet.UTF8MB4
        || charset == value.type().collation().charset()
        || !value.isConstant()) return value;
    return Conversion.of(
        value,
        value.type(),
        (text, frame) -> {
          if (charset.firstForeign((String) text) >= 0) throw illegalMix(operation, operands);
          return text;
        });
  }

  private static @Nullable Claim winner(List<Evaluator> operands) {
    Claim winner = null;
    boolean clash = false;
    for (Evaluator operand : operands) {
      Claim claim = claimOf(operand);
      Claim next = winner == null ? claim : settle(winner, claim);
      clash |= next == null;
      if (next != null) winner = next;
    }
    if (winner == null) return new Claim(Collation.DEFAULT, Coercibility.COERCIBLE, true);
    boolean overruled =
        winner.coercibility == Coercibility.EXPLICIT
            && operands.stream()
                    .filter(operand -> operand.coercibility() == Coercibility.EXPLICIT)
                    .count()
                == 1;
    return clash && !overruled ? null : winner;
  }

  private static Claim claimOf(Evaluator operand) {
    Collation collation = of(operand.type());
    Coercibility coercibility = operand.coercibility();
    boolean ascii =
        collation.charset() == CharacterSet.ASCII
            || !coercibility.isFirmerThan(Coercibility.NUMERIC)
            || (operand instanceof Constant literal
                && literal.value() instanceof String text
                && CharacterSet.ASCII.firstForeign(text) < 0);
    return new Claim(
        collation,
        operand.type().kind() == TypeKind.BIT ? Coercibility.IMPLICIT : coercibility,
        ascii);
  }

  private static @Nullable Claim settle(Claim a, Claim b) {
    Claim winner =
        a.collation.charset() == b.collation.charset()
            ? withinCharset(a, b)
            : prevails(a, b) ? a : prevails(b, a) ? b : null;
    return winner == null || !winner.ascii || (a.ascii && b.ascii)
        ? winner
        : new Claim(winner.collation, winner.coercibility, false);
  }

  private static @Nullable Claim withinCharset(Claim a, Claim b) {
    if (a.coercibility != b.coercibility)
      return a.coercibility.isFirmerThan(b.coercibility) ? a : b;
    if (a.collation == b.collation) return a;
    if (a.coercibility == Coercibility.EXPLICIT) return null;
    if (a.collation.isBinaryOrder() != b.collation.isBinaryOrder())
      return a.collation.isBinaryOrder() ? a : b;
    return new Claim(a.collation.binaryOrder(), Coercibility.NONE, a.ascii && b.ascii);
  }

  /** Whether the second string is converted to the character set of the first, which is another. */
  private static boolean prevails(Claim a, Claim b) {
    CharacterSet own = a.collation.charset();
    CharacterSet other = b.collation.charset();
    if (b.coercibility.isFirmerThan(a.coercibility)) return false;
    boolean firmer = a.coercibility != b.coercibility;
    if (own == CharacterSet.BINARY || other == CharacterSet.BINARY)
      return firmer || own == CharacterSet.BINARY;
    if (firmer)
      return own.isUnicode() || b.ascii || !b.coercibility.isFirmerThan(Coercibility.SYSCONST);
    return own.maxBytesPerCharacter() > other.maxBytesPerCharacter()
        || (b.ascii && !a.ascii && !other.isUnicode());
  }

  private static SqlError illegalMix(String operation, List<Evaluator> operands) {
    if (operands.size() > 3 || operands.size() < 2 || operation.equals("UNION"))
      return ValueErrors.MIX_OF_COLLATIONS.error(operation);
    Claim first = claimOf(operands.get(0));
    Claim second = claimOf(operands.get(1));
    return operands.size() == 2
        ? ValueErrors.MIX_OF_TWO_COLLATIONS.error(first, second, operation)
        : ValueErrors.MIX_OF_THREE_COLLATIONS.error(
            first, second, claimOf(operands.get(2)), operation);
  }
}
