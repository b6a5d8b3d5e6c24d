package io.locksim.sql.translate;

import io.locksim.engine.model.Expr;
import io.locksim.sql.token.Token;
import io.locksim.sql.token.Tokens;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/**
 * Numbers a statement's parameters: first its {@code ?} marks, then the literals that are lifted
 * out, each in the order of the text. For one thread.
 */
final class Parameters {
  /**
   * Which literals may be lifted out. A literal stays wherever its text or its value could matter
   * before the statement runs: in a label, a result type, an ordinal, an expression that is matched
   * with GROUP BY or with an index, and the arguments of a function.
   */
  enum Lifting {
    NONE,
    /** Those on the right of a comparison that has no literal on its left. */
    COMPARED,
    ALL
  }

  private final Tokens tokens;
  private final List<Integer> marks = new ArrayList<>();
  private final BitSet liftedStarts = new BitSet();
  private int liftedCount;
  private Lifting lifting = Lifting.NONE;

  Parameters(Tokens tokens) {
    this.tokens = tokens;
    for (int i = 0; tokens.get(i).kind() != Token.Kind.END; i++) {
      if (tokens.get(i).kind() == Token.Kind.PARAMETER) marks.add(i);
    }
  }

  Lifting lifting() {
    return lifting;
  }

  void restore(Lifting earlier) {
    lifting = earlier;
  }

  /**
   * Changes what is lifted, and gives what to restore. Inside a part that lifts nothing, nothing
   * does.
   */
  Lifting enter(Lifting wanted) {
    Lifting earlier = lifting;
    if (earlier != Lifting.NONE) lifting = wanted;
    return earlier;
  }

  /** Reads a {@code ?}. */
  Expr mark() {
    int index = Collections.binarySearch(marks, tokens.position());
    tokens.expect(Token.Kind.PARAMETER);
    return new Expr.Parameter(index);
  }

  /** Reads a number or a string, which becomes a parameter if it may. */
  Expr literal() {
    Token token = tokens.next();
    if (lifting != Lifting.ALL || !token.isPlainLiteral()) return LiteralReader.of(token.literal());
    liftedStarts.set(token.start());
    return new Expr.Parameter(marks.size() + liftedCount++);
  }

  boolean isLifted(int start) {
    return liftedStarts.get(start);
  }
}
