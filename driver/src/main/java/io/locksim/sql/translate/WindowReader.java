package io.locksim.sql.translate;

import io.locksim.engine.error.QueryErrors;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.Query;
import io.locksim.engine.model.Window;
import io.locksim.sql.token.Token;
import io.locksim.sql.token.Tokens;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads OVER and the WINDOW clause. */
final class WindowReader {
  private final Translator translator;
  private final Tokens tokens;

  WindowReader(Translator translator) {
    this.translator = translator;
    tokens = translator.tokens;
  }

  static boolean takesCount(String name) {
    return name.equals("NTILE")
        || name.equals("LEAD")
        || name.equals("LAG")
        || name.equals("NTH_VALUE");
  }

  /** The parentheses of a function that has a number of rows among its arguments. */
  Expr callWithCount(String name) {
    List<Expr> arguments = new ArrayList<>();
    tokens.expect("(");
    arguments.add(name.equals("NTILE") ? count() : translator.expression());
    if (name.equals("NTH_VALUE")) {
      tokens.expect(",");
      arguments.add(translator.expressions().operands().cutOperand());
    } else if (!name.equals("NTILE") && tokens.accept(",")) {
      arguments.add(count());
      if (tokens.accept(",")) arguments.add(translator.expression());
    }
    tokens.expect(")");
    return new Expr.Call(name, List.copyOf(arguments));
  }

  /** What follows the parentheses of a window function. */
  Expr over(String name, Expr function) {
    if (name.equals("NTH_VALUE")
        && tokens.accept("FROM")
        && tokens.expectOneOf("FIRST", "LAST").equals("LAST"))
      throw QueryErrors.NOT_IN_MYSQL.error("FROM LAST");
    if (name.endsWith("_VALUE") || name.equals("LEAD") || name.equals("LAG")) {
      if (tokens.at("IGNORE", "NULLS")) throw QueryErrors.NOT_IN_MYSQL.error("IGNORE NULLS");
      tokens.accept("RESPECT", "NULLS");
    }
    tokens.expect("OVER");
    if (!tokens.at("(")) return new Expr.Over(function, Window.named(tokens.name()));
    Window window = window();
    // A stored view may have OVER (w) for a window with a frame, which was once accepted.
    boolean addsNothing =
        window.partitionBy().isEmpty() && window.orderBy().isEmpty() && window.extent() == null;
    return new Expr.Over(
        function,
        translator.stored && addsNothing && window.base() != null
            ? Window.named(window.base())
            : window);
  }

  /** What follows WINDOW. */
  List<Query.NamedWindow> definitions() {
    return tokens.list(
        () -> {
          String name = tokens.name();
          tokens.expect("AS");
          return new Query.NamedWindow(name, window());
        });
  }

  private Expr count() {
    if (tokens.peek().kind() == Token.Kind.USER_VARIABLE)
      return new Expr.UserVariable(tokens.next().text());
    return new TailReader(translator).rowCount();
  }

  private Window window() {
    tokens.expect("(");
    String base = tokens.atName() ? tokens.name() : null;
    List<Expr> partitionBy = List.of();
    if (tokens.accept("PARTITION")) {
      tokens.expect("BY");
      partitionBy = translator.expressionList();
    }
    Window window =
        new Window(base, partitionBy, new TailReader(translator).orderBy(), extent(), false);
    tokens.expect(")");
    return window;
  }

  private Window.@Nullable Extent extent() {
    if (tokens.at("GROUPS")) throw QueryErrors.NOT_IN_MYSQL.error("GROUPS");
    boolean rows = tokens.accept("ROWS");
    if (!rows && !tokens.accept("RANGE")) return null;
    boolean between = tokens.accept("BETWEEN");
    Window.Edge start = edge(between);
    if (between) tokens.expect("AND");
    Window.Edge end = between ? edge(true) : new Window.Edge(Window.Side.CURRENT_ROW, null);
    if (tokens.at("EXCLUDE")) throw QueryErrors.NOT_IN_MYSQL.error("EXCLUDE");
    return new Window.Extent(rows, start, end);
  }

  private Window.Edge edge(boolean mayFollow) {
    if (tokens.accept("CURRENT")) {
      tokens.expect("ROW");
      return new Window.Edge(Window.Side.CURRENT_ROW, null);
    }
    Expr offset = tokens.accept("UNBOUNDED") ? null : offset();
    if (mayFollow && tokens.accept("FOLLOWING"))
      return new Window.Edge(Window.Side.FOLLOWING, offset);
    tokens.expect("PRECEDING");
    return new Window.Edge(Window.Side.PRECEDING, offset);
  }

  private Expr offset() {
    if (tokens.at("INTERVAL")) return new SpecialCalls(translator).interval();
    return tokens.peek().kind() == Token.Kind.PARAMETER
        ? translator.parameters.mark()
        : LiteralReader.of(tokens.expect(Token.Kind.NUMBER).literal());
  }
}
