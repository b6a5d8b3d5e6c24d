package io.locksim.sql.skeleton;

import io.locksim.engine.model.Dml;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.From;
import io.locksim.engine.model.Query;
import java.util.List;

/**
 * The text that JSqlParser will be given. It works as a stack: {@link #mark} notes its end, and
 * each {@code cut} parses what has been written since a mark and removes it. A lone mask is not
 * parsed, so a statement of plain values never loads JSqlParser. For one thread.
 */
public final class Skeleton {
  private final StringBuilder text = new StringBuilder();
  private final Masks masks = new Masks();

  public int mark() {
    return text.length();
  }

  /** Writes keywords or an operator. */
  public void write(String words) {
    text.append(words).append(' ');
  }

  public void operand(Expr expr) {
    write(masks.hide(expr));
  }

  public void name(String name) {
    write(masks.hide(name));
  }

  public void table(From table) {
    write(masks.hide(table));
  }

  /** Writes the name of a function, as the call that it is to become once it has its arguments. */
  public void function(String name, boolean aggregate) {
    operand(
        aggregate
            ? new Expr.Aggregate(name, List.of(), false, List.of(), null)
            : new Expr.Call(name, List.of()));
  }

  /** Whether only one mask has been written since the mark. */
  public boolean isLoneMask(int mark) {
    return text.indexOf(" ", mark) == text.length() - 1;
  }

  public void discard(int mark) {
    text.setLength(mark);
  }

  public Expr cutExpression(int mark) {
    return isLoneMask(mark)
        ? masks.expression(cutMask(mark))
        : new Parsing(masks).expression(cut(mark));
  }

  /** Replaces the expression since the mark by a mask, which binds tighter than parentheses. */
  public void collapse(int mark) {
    if (!isLoneMask(mark)) operand(cutExpression(mark));
  }

  /** Tables with the commas and joins between them. */
  public From cutTables(int mark) {
    return isLoneMask(mark) ? masks.table(cutMask(mark)) : new Parsing(masks).tables(cut(mark));
  }

  /** An ORDER BY clause. */
  public List<Query.SortKey> cutSortKeys(int mark) {
    return new Parsing(masks).sortKeys(cut(mark));
  }

  /** A query block, up to its HAVING clause. */
  public Query.Select cutSelect(int mark, SelectAside aside) {
    return new Parsing(masks).select(cut(mark), aside);
  }

  /** What follows SET or ON DUPLICATE KEY UPDATE. */
  public List<Dml.Assignment> cutAssignments(int mark) {
    return new Parsing(masks).assignments(cut(mark));
  }

  /** An UPDATE or a DELETE, up to its WHERE clause. */
  public RowChange cutChange(int mark) {
    return new Parsing(masks).change(cut(mark));
  }

  private String cutMask(int mark) {
    String mask = text.substring(mark, text.length() - 1);
    discard(mark);
    return mask;
  }

  private String cut(int mark) {
    String tail = text.substring(mark);
    discard(mark);
    return tail;
  }
}
