package io.locksim.engine.function;

import io.locksim.engine.error.ValueErrors;
import io.locksim.engine.expr.Casts;
import io.locksim.engine.expr.Coercibility;
import io.locksim.engine.expr.Collations;
import io.locksim.engine.expr.Constant;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.session.Session;
import io.locksim.engine.value.Collation;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.Values;
import io.locksim.engine.variable.SystemVariables;
import java.util.ArrayList;
import java.util.List;

/**
 * The string arguments of a call, in the one collation that the function works in. A binary string
 * is handled as text with a character for each byte, so that each function is written once.
 */
record Strings(FunctionCall call, Collation collation) {
  /** For the text that a function computes, before {@link #result} gives it its type. */
  static final Returns TEXT = Returns.orNull(SqlType.VARCHAR);

  /** The length of a result that nothing limits. The product of two does not overflow. */
  static final long UNBOUNDED = 1L << 24;

  /** The least value of {@code max_allowed_packet}. */
  private static final int ALWAYS_FITS = 1024;

  /** In the collation that wins among these arguments. */
  static Strings of(FunctionCall call, int... indexes) {
    List<Evaluator> arguments = new ArrayList<>(indexes.length);
    for (int index : indexes) arguments.add(call.argument(index));
    return new Strings(call, Collations.common(Functions.nameInMessages(call), arguments));
  }

  /** In the collation that wins among the arguments from an index on. */
  static Strings from(FunctionCall call, int first) {
    return new Strings(
        call, Collations.common(Functions.nameInMessages(call), Operand.from(call, first)));
  }

  /** In the collation in which the first two arguments are compared. */
  static Strings compared(FunctionCall call) {
    return new Strings(
        call,
        Collations.forComparison(
            Functions.nameInMessages(call), List.of(call.argument(0), call.argument(1))));
  }

  /** For text that comes from no string argument, and so is in the connection's collation. */
  static Returns generated(FunctionCall call, long length) {
    return new Returns(
        SqlType.string(length, connectionCollation(call)), true, Coercibility.COERCIBLE);
  }

  /** Whether a result of this size may be built. If not, the function warns and gives NULL. */
  static boolean fits(Session session, long bytes, String function) {
    if (bytes <= ALWAYS_FITS) return true;
    long most = session.get(SystemVariables.MAX_ALLOWED_PACKET);
    if (bytes > most) session.complain(ValueErrors.RESULT_TOO_LARGE, function, most);
    return bytes <= most;
  }

  /** A length that an argument may lower, if it is written as a number. */
  static long atMost(FunctionCall call, int index, long length) {
    return index < call.size()
            && call.argument(index) instanceof Constant constant
            && constant.value() instanceof Long limit
        ? Math.max(0, Math.min(limit, length))
        : length;
  }

  private static Collation connectionCollation(FunctionCall call) {
    Collation collation = call.session().get(SystemVariables.COLLATION_CONNECTION);
    return collation == Collation.BINARY ? Collation.DEFAULT : collation;
  }

  boolean isBinary() {
    return collation == Collation.BINARY;
  }

  boolean isUnicode() {
    return collation.charset().isUnicode();
  }

  boolean ignoresCase() {
    return !collation.isCaseSensitive();
  }

  /** A computed text as a value of the result's type. */
  Object value(String text) {
    return isBinary() ? collation.encode(text) : text;
  }

  /** An argument that is converted to the collation of another. */
  Operand<String> operand(int index) {
    return Operand.text(Casts.toTextWhole(call.argument(index), collation));
  }

  List<Operand<String>> operandsFrom(int first) {
    List<Evaluator> arguments = Operand.from(call, first);
    List<Operand<String>> operands = new ArrayList<>(arguments.size());
    for (Evaluator argument : arguments)
      operands.add(
          Operand.text(
              Casts.toText(
                  Collations.toCompared(
                      argument, collation, Functions.nameInMessages(call), arguments),
                  collation)));
    return operands;
  }

  /** The most characters that an argument can have. */
  long length(int index) {
    SqlType type = call.argument(index).type();
    return Values.textLength(type) * (isBinary() ? type.collation().maxBytesPerCharacter() : 1);
  }

  long totalLength(int first) {
    long total = 0;
    for (int i = first; i < call.size(); i++) total += length(i);
    return total;
  }

  /** The size of a text in the character set. */
  long bytes(String text) {
    return isUnicode() ? collation.charset().byteLength(text) : text.length();
  }

  int bytes(int character) {
    return !isUnicode() || character < 0x80
        ? 1
        : character < 0x800 ? 2 : character < 0x10000 ? 3 : 4;
  }

  int compare(String left, String right) {
    return isBinary() ? left.compareTo(right) : collation.compare(left, right);
  }

  Evaluator result(long length, Evaluator text) {
    return result(length, text::eval);
  }

  /** The evaluator of a function whose body gives a String of at most so many characters. */
  Evaluator result(long length, Evaluator.Body body) {
    return Evaluator.of(
        SqlType.string(length, collation),
        true,
        isBinary() ? frame -> body.eval(frame) instanceof String text ? value(text) : null : body);
  }
}
