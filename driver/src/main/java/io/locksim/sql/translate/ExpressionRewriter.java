package io.locksim.sql.translate;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.model.Expr;
import io.locksim.engine.model.Operator;
import io.locksim.engine.value.SqlMode;
import io.locksim.sql.skeleton.Infix;
import io.locksim.sql.skeleton.Skeleton;
import io.locksim.sql.token.Token;
import io.locksim.sql.token.Tokens;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites operators and predicates. JSqlParser takes only one comparison or predicate in a row, so
 * in {@code a = b IS NULL} or {@code a = b IN (1)} the one that MySQL applies first is collapsed.
 */
final class ExpressionRewriter {
  private final Translator translator;
  private final Tokens tokens;
  private final Skeleton skeleton;
  private final Parameters parameters;
  private final OperandRewriter operands;

  ExpressionRewriter(Translator translator) {
    this.translator = translator;
    tokens = translator.tokens;
    skeleton = translator.skeleton;
    parameters = translator.parameters;
    operands = new OperandRewriter(translator);
  }

  OperandRewriter operands() {
    return operands;
  }

  void expression() {
    negation();
    for (Infix infix = infix(); infix != null && infix.isLogical(); infix = infix()) {
      pass(infix);
      negation();
    }
  }

  /** An expression in which other literals are lifted than around it. */
  void expression(Parameters.Lifting lifting) {
    Parameters.Lifting outer = parameters.enter(lifting);
    expression();
    parameters.restore(outer);
  }

  /** Operands with only arithmetic and bit operators between them. */
  void arithmetic() {
    operands.operand();
    for (Infix infix = infix(); infix != null && infix.isArithmetic(); infix = infix()) {
      pass(infix);
      boolean additive = infix.operator() == Operator.ADD || infix.operator() == Operator.SUBTRACT;
      if (additive && operands.atInterval())
        skeleton.operand(new SpecialCalls(translator).interval());
      else operands.operand();
    }
  }

  /** Comparisons and predicates, with an IS TRUE after them: all that binds tighter than NOT. */
  void test() {
    int start = skeleton.mark();
    boolean compound = comparisons();
    if (!tokens.accept("IS")) return;
    if (compound) skeleton.collapse(start);
    skeleton.write("IS");
    translator.pass("NOT");
    if (tokens.accept("UNKNOWN")) skeleton.write("NULL");
    else if (!translator.pass("TRUE")) translator.require("FALSE");
  }

  private void negation() {
    if (translator.modes().has(SqlMode.HIGH_NOT_PRECEDENCE) || !translator.pass("NOT")) {
      test();
      return;
    }
    int start = skeleton.mark();
    boolean repeated = tokens.at("NOT");
    translator.descend();
    negation();
    translator.ascend();
    if (repeated) skeleton.collapse(start);
  }

  /** Whether what it wrote is more than arithmetic. */
  private boolean comparisons() {
    int start = skeleton.mark();
    Parameters.Lifting rightSide = liftingOppositeNext();
    boolean compound = predicate();
    while (true) {
      Infix infix = infix();
      boolean nullTest = tokens.at("IS", "NULL") || tokens.at("IS", "NOT", "NULL");
      if (!nullTest && (infix == null || !infix.isComparison())) return compound;
      if (compound) skeleton.collapse(start);
      compound = true;
      if (infix == null) {
        translator.require("IS");
        translator.pass("NOT");
        translator.require("NULL");
      } else if (infix.operator() != Operator.NULL_SAFE_EQUAL && atQuantifier()) {
        tokens.next();
        boolean all = tokens.next().is("ALL");
        Expr left = skeleton.cutExpression(start);
        skeleton.operand(
            new Expr.Quantified(
                requireNonNull(infix.operator()), all, left, operands.queryInParentheses()));
      } else {
        pass(infix);
        rightPredicate(rightSide);
      }
    }
  }

  private boolean atQuantifier() {
    Token word = tokens.peek(1);
    return word.is("ALL") || ((word.is("ANY") || word.is("SOME")) && tokens.peek(2).is("("));
  }

  private void rightPredicate(Parameters.Lifting lifting) {
    int start = skeleton.mark();
    Parameters.Lifting outer = parameters.enter(lifting);
    if (predicate()) skeleton.collapse(start);
    parameters.restore(outer);
  }

  /** Whether what it wrote is more than arithmetic. */
  private boolean predicate() {
    int start = skeleton.mark();
    Parameters.Lifting rightSide = liftingOppositeNext();
    arithmetic();
    if (tokens.peek().kind() != Token.Kind.WORD) return false;
    if (tokens.accept("SOUNDS")) {
      tokens.expect("LIKE");
      Expr left = new Expr.Call("SOUNDEX", List.of(skeleton.cutExpression(start)));
      skeleton.operand(
          new Expr.Binary(
              Operator.EQUAL, left, new Expr.Call("SOUNDEX", List.of(cutArithmetic()))));
      return false;
    }
    if (tokens.at("MEMBER")) {
      memberOf(start);
      return false;
    }
    boolean negated = tokens.at("NOT");
    String word = tokens.peek(negated ? 1 : 0).upper();
    if (word.equals("REGEXP") || word.equals("RLIKE")) {
      tokens.skip(negated ? 2 : 1);
      Expr match =
          new Expr.Call("REGEXP_LIKE", List.of(skeleton.cutExpression(start), cutArithmetic()));
      skeleton.operand(negated ? new Expr.Not(match) : match);
      return false;
    }
    if (!word.equals("IN") && !word.equals("BETWEEN") && !word.equals("LIKE")) {
      // After its default, a column's definition may go on with NOT NULL.
      if (!word.equals("NULL") && tokens.accept("NOT")) throw tokens.syntaxError();
      return false;
    }
    int operator = skeleton.mark();
    translator.pass("NOT");
    translator.require(word);
    Parameters.Lifting outer = parameters.enter(rightSide);
    switch (word) {
      case "IN" -> in();
      case "BETWEEN" -> between();
      default -> like(start, operator, negated);
    }
    parameters.restore(outer);
    return true;
  }

  /** A list may have thousands of values, so it is always one mask. */
  private void in() {
    Expr right;
    if (QueryReader.startsInParentheses(tokens)) {
      right = new Expr.Subquery(operands.queryInParentheses());
    } else {
      tokens.expect("(");
      translator.descend();
      right = new Expr.Row(translator.expressionList());
      translator.ascend();
      tokens.expect(")");
    }
    skeleton.write("(");
    skeleton.operand(right);
    skeleton.write(")");
  }

  private void between() {
    translator.descend();
    arithmetic();
    if (tokens.accept("&&")) skeleton.write("AND");
    else translator.require("AND");
    rightPredicate(parameters.lifting());
    translator.ascend();
  }

  /** JSqlParser's ESCAPE would swallow all that follows it. */
  private void like(int start, int operator, boolean negated) {
    Expr pattern = operands.cutOperand();
    if (!tokens.accept("ESCAPE")) {
      skeleton.operand(pattern);
      return;
    }
    skeleton.discard(operator);
    parameters.enter(Parameters.Lifting.NONE);
    Expr like = new Expr.Like(skeleton.cutExpression(start), pattern, operands.cutOperand());
    skeleton.operand(negated ? new Expr.Not(like) : like);
  }

  private void memberOf(int start) {
    tokens.expect("MEMBER");
    tokens.accept("OF");
    tokens.expect("(");
    translator.descend();
    skeleton.operand(
        new Expr.Call("MEMBER OF", List.of(skeleton.cutExpression(start), operands.cutOperand())));
    translator.ascend();
    tokens.expect(")");
  }

  Expr cutArithmetic() {
    int start = skeleton.mark();
    arithmetic();
    return skeleton.cutExpression(start);
  }

  /** What to lift on the right of a comparison whose left side comes next. */
  private Parameters.Lifting liftingOppositeNext() {
    Token.Kind left = tokens.peek().kind();
    return left == Token.Kind.NUMBER || left == Token.Kind.STRING
        ? parameters.lifting()
        : Parameters.Lifting.ALL;
  }

  private @Nullable Infix infix() {
    return Infix.of(tokens.peek().upper());
  }

  private void pass(Infix infix) {
    translator.deprecations.checkNext();
    tokens.next();
    skeleton.write(infix.symbol());
  }
}
