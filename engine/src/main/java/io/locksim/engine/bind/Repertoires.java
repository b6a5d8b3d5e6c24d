package io.locksim.engine.bind;

import io.locksim.engine.expr.Coercibility;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.Labelled;
import java.util.List;
import java.util.Set;

/**
 * Which computed strings MySQL takes to have more than ASCII in them. It goes by how they are made,
 * so MONTHNAME's is one. Such a string does not give way to {@code latin1} as a literal would.
 */
final class Repertoires {
  private static final Set<String> ALWAYS_WIDE =
      Set.of(
          "MONTHNAME",
          "DAYNAME",
          "CONV",
          "BIN",
          "OCT",
          "INET_NTOA",
          "CHAR_USING",
          "ADDTIME",
          "SUBTIME",
          "DATE_ADD",
          "DATE_SUB",
          "ADDDATE",
          "SUBDATE",
          "TIMESTAMPADD",
          "JSON_TYPE",
          "JSON_VALUE",
          "JSON_PRETTY",
          "JSON_UNQUOTE");
  private static final Set<String> ALWAYS_ASCII =
      Set.of(
          "HEX", "MD5", "SHA", "SHA1", "SHA2", "TO_BASE64", "DATE_FORMAT", "TIME_FORMAT", "FORMAT");

  private Repertoires() {}

  /** The result of a function or of CASE, marked if it is wide. */
  static Evaluator of(Evaluator result, String function, List<Evaluator> operands) {
    if (result.coercibility() != Coercibility.COERCIBLE || ALWAYS_ASCII.contains(function))
      return result;
    boolean wide = ALWAYS_WIDE.contains(function);
    for (Evaluator operand : operands) wide |= operand.isWideText();
    return wide ? Labelled.wide(result) : result;
  }
}
