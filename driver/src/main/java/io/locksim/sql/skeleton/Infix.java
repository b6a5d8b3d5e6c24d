package io.locksim.sql.skeleton;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.model.Expr;
import io.locksim.engine.model.Operator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An operator that stands between two operands.
 *
 * @param precedence MySQL's: the higher binds first
 * @param operator null for AND and OR, which take any number of operands
 */
public record Infix(String symbol, int precedence, @Nullable Operator operator) {
  private static final int COMPARISON = 4;
  private static final Map<String, Infix> BY_SYMBOL = new HashMap<>();

  static {
    BY_SYMBOL.put("OR", new Infix("OR", 1, null));
    BY_SYMBOL.put("XOR", new Infix("XOR", 2, Operator.XOR));
    BY_SYMBOL.put("AND", new Infix("AND", 3, null));
    define(
        COMPARISON,
        Operator.EQUAL,
        Operator.NULL_SAFE_EQUAL,
        Operator.NOT_EQUAL,
        Operator.LESS,
        Operator.LESS_OR_EQUAL,
        Operator.GREATER,
        Operator.GREATER_OR_EQUAL);
    define(5, Operator.BIT_OR);
    define(6, Operator.BIT_AND);
    define(7, Operator.SHIFT_LEFT, Operator.SHIFT_RIGHT);
    define(8, Operator.ADD, Operator.SUBTRACT);
    define(9, Operator.MULTIPLY, Operator.DIVIDE, Operator.INTEGER_DIVIDE, Operator.MODULO);
    define(10, Operator.BIT_XOR);
  }

  /** The operator with this symbol or upper-case word, in any of its spellings. */
  public static @Nullable Infix of(String symbol) {
    return BY_SYMBOL.get(
        switch (symbol) {
          case "||" -> "OR";
          case "&&" -> "AND";
          case "!=" -> "<>";
          case "MOD" -> "%";
          default -> symbol;
        });
  }

  public boolean isLogical() {
    return precedence < COMPARISON;
  }

  public boolean isComparison() {
    return precedence == COMPARISON;
  }

  public boolean isArithmetic() {
    return precedence > COMPARISON;
  }

  /** Whether both are logical, or both arithmetic. */
  boolean chainsWith(Infix other) {
    return isLogical() ? other.isLogical() : isArithmetic() && other.isArithmetic();
  }

  Expr apply(Expr left, Expr right) {
    return right instanceof Expr.Interval
        ? new Expr.Call(operator == Operator.ADD ? "DATE_ADD" : "DATE_SUB", List.of(left, right))
        : new Expr.Binary(requireNonNull(operator), left, right);
  }

  private static void define(int precedence, Operator... operators) {
    for (Operator operator : operators)
      BY_SYMBOL.put(operator.symbol(), new Infix(operator.symbol(), precedence, operator));
  }
}
