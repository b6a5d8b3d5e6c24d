package io.locksim.engine.query;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.bind.Binding;
import io.locksim.engine.bind.Bound;
import io.locksim.engine.bind.ExpressionBinder;
import io.locksim.engine.bind.Footprint;
import io.locksim.engine.error.QueryErrors;
import io.locksim.engine.expr.ColumnValue;
import io.locksim.engine.expr.Constant;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.Frame;
import io.locksim.engine.expr.Labelled;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.Query;
import io.locksim.engine.query.aggregate.Aggregate;
import io.locksim.engine.query.aggregate.Aggregates;
import io.locksim.engine.query.window.WindowFunction;
import io.locksim.engine.query.window.WindowFunctions;
import io.locksim.engine.query.window.Windows;
import io.locksim.engine.value.SqlType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What only a SELECT gives meaning to: the aliases of its list, aggregates and window functions.
 * For one thread.
 */
final class SelectScope {
  /** The clauses, which differ in what they allow. */
  enum Clause {
    WHERE("where clause"),
    FIELDS("field list"),
    GROUP_BY("group statement"),
    HAVING("having clause"),
    ORDER_BY("order clause"),
    WINDOW("window order by");

    final String text;

    Clause(String text) {
      this.text = text;
    }
  }

  /** An aggregate of this block. */
  record Call(Expr.Aggregate syntax, Aggregate aggregate, Evaluator value) {}

  final List<Output> outputs = new ArrayList<>();
  final List<Output> groupKeys = new ArrayList<>(0);
  final List<Call> aggregates = new ArrayList<>(0);

  /**
   * The outputs that HAVING names and that must not be computed twice, in the order of {@link
   * #earlySlot}'s row.
   */
  final List<Evaluator> computedEarly = new ArrayList<>(0);

  private final Block block;
  private final Binding binding;
  private final Query.Select syntax;
  private Clause clause = Clause.WHERE;
  private int groupSlot = -1;
  private int earlySlot = -1;
  private @Nullable Windows windows;

  /** What is being bound, if it is something that is computed for each group. */
  private @Nullable Output current;

  private int aggregateDepth;
  private boolean inWindowFunction;
  private String windowName = "";

  /** Whether a key of GROUP BY now stands for NULL in the rows that ROLLUP adds. */
  private boolean rollingUp;

  private @Nullable ExpressionBinder rollupBinder;

  SelectScope(Block block, Query.Select syntax) {
    this.block = block;
    this.syntax = syntax;
    binding = block.binding();
  }

  void enter(Clause next) {
    clause = next;
    block.enter(next.text);
  }

  Query.Select syntax() {
    return syntax;
  }

  boolean isGrouped() {
    return !aggregates.isEmpty() || !syntax.groupBy().isEmpty();
  }

  boolean isOneGroup() {
    return isGrouped() && groupKeys.isEmpty();
  }

  boolean hasWindows() {
    return windows != null && windows.hasFunctions();
  }

  boolean isInAggregate() {
    return aggregateDepth > 0;
  }

  int groupSlot() {
    if (groupSlot < 0) groupSlot = binding.newRowSlot();
    return groupSlot;
  }

  int earlySlot() {
    return earlySlot;
  }

  Windows windows() {
    if (windows == null) windows = new Windows(binding.newRowSlot(), syntax.windows());
    return windows;
  }

  ExpressionBinder binder() {
    return rollupBinder == null || aggregateDepth > 0 ? block.binder() : rollupBinder;
  }

  /** Binds an expression of the present clause, and notes what it has in it. */
  Output bind(String label, Expr expr) {
    Output output = new Output(block, label, expr, null);
    current = output;
    output.setBound(binder().bound(expr));
    current = null;
    return output;
  }

  /** A column of the block, in a clause that comes after grouping. */
  Output column(String label, @Nullable Expr expr, Field field) {
    Output output = new Output(block, label, expr, field);
    if (rollingUp) {
      Bound plain = block.read(field);
      Footprint enclosing = binding.beginFootprint();
      Evaluator value = read(field);
      output.setBound(new Bound(value, binding.endFootprint(enclosing).union(plain.footprint())));
    }
    return output;
  }

  /** From here on, what is bound sees the NULLs of ROLLUP. */
  void startRollup() {
    rollingUp = true;
    rollupBinder = new ExpressionBinder(binding, block);
    windows = null;
  }

  void enterWindow(String name, String clauseText) {
    enter(Clause.WINDOW);
    block.enter(clauseText);
    windowName = name;
  }

  /**
   * What a name means in this block, if anything.
   *
   * @param fromSubquery whether the name stands in a block inside this one
   * @param aggregated whether it stands in the argument of an aggregate, here or in such a block
   */
  @Nullable Evaluator lookUp(
      Expr.Column name, String clauseText, boolean fromSubquery, boolean aggregated) {
    if (clause == Clause.HAVING && !aggregated) {
      Output key = named(groupKeys, name, clauseText, false);
      if (key != null && name.table() == null && isAliasOfOther(name.name(), key))
        warnOfHiddenAlias(name);
      Output output = key != null ? key : named(outputs, name, clauseText, true);
      return output == null ? null : reference(output, fromSubquery);
    }
    Field field = block.names().find(name, clauseText);
    if (field != null) return read(field);
    if (clause == Clause.FIELDS && fromSubquery && isLaterColumn(name))
      throw QueryErrors.ILLEGAL_REFERENCE.error(name.name(), "forward reference in item list");
    if (clause == Clause.WHERE
        || name.table() != null
        || (clause == Clause.FIELDS && !fromSubquery)) return null;
    Output output = named(outputs, name, clauseText, true);

    if (clause == Clause.FIELDS && output == null && isLaterAlias(name.name()))
      throw QueryErrors.ILLEGAL_REFERENCE.error(name.name(), "forward reference in item list");
    return output == null ? null : reference(output, fromSubquery);
  }

  /** For a name in the present clause that is taken for a column, though it is an alias too. */
  void warnOfHiddenAlias(Expr.Column name) {
    binding.warnAtEachRun(QueryErrors.AMBIGUOUS_COLUMN, name, clause.text);
  }

  /** The output with a label, or failing that the one that is a column of that name. */
  @Nullable Output named(
      List<Output> candidates, Expr.Column name, String clauseText, boolean byLabel) {
    Output found = null;
    for (int pass = byLabel && name.table() == null ? 0 : 1; pass < 2 && found == null; pass++) {
      for (Output output : candidates) {
        if (!(pass == 0
            ? output.label.equalsIgnoreCase(name.name())
            : isColumn(output.field, name))) continue;
        if (found != null && !found.isSameAs(output))
          throw QueryErrors.AMBIGUOUS_COLUMN.error(name, clauseText);
        if (found == null) found = output;
      }
    }
    return found;
  }

  /**
   * An aggregate belongs to the innermost block whose columns it reads, if that block is in a
   * clause that allows one; else to the block where it is written.
   */
  Evaluator aggregate(Expr.Aggregate call) {
    if (aggregateDepth > 0) throw QueryErrors.INVALID_GROUP_FUNCTION.error();
    List<SelectScope> scopes = new ArrayList<>();
    List<List<Field>> looseBefore = new ArrayList<>();
    for (Block around = block; around != null; around = around.context().outer()) {
      SelectScope scope = around.select();
      if (scope != null) {
        scopes.add(scope);
        looseBefore.add(scope.current == null ? List.of() : scope.current.looseFields);
      }
    }
    Footprint enclosing = binding.beginFootprint();
    aggregateDepth++;
    Aggregate aggregate = Aggregates.bind(call, block.binder());
    aggregateDepth--;
    Footprint footprint = binding.endFootprint(enclosing);

    int owner = 0;
    while (owner < scopes.size() && !scopes.get(owner).block.isReadBy(footprint)) owner++;
    if (owner == scopes.size() || !scopes.get(owner).allowsAggregates()) owner = 0;
    SelectScope scope = scopes.get(owner);
    if (!scope.allowsAggregates()) throw QueryErrors.INVALID_GROUP_FUNCTION.error();
    if (scope.current != null) {
      scope.current.looseFields = looseBefore.get(owner);
      scope.current.hasAggregate = true;
    }
    binding.dependOn(footprint);
    return scope.add(call, aggregate, owner == 0 && !footprint.isVolatile());
  }

  Evaluator window(Expr.Over over, ExpressionBinder binder) {
    if (clause == Clause.WINDOW) throw QueryErrors.WINDOW_NESTED.error(windowName);
    if ((clause != Clause.FIELDS && clause != Clause.ORDER_BY)
        || aggregateDepth > 0
        || inWindowFunction)
      throw QueryErrors.WINDOW_FUNCTION_MISPLACED.error(WindowFunctions.nameOf(over));
    inWindowFunction = true;
    WindowFunction function = WindowFunctions.bind(over, binder);
    inWindowFunction = false;
    if (current != null) current.hasWindow = true;
    dependOnComputedRow();
    return windows().add(over.window(), function);
  }

  /** {@code GROUPING(a, b)} has a bit for each argument that ROLLUP has made NULL. */
  Evaluator grouping(Expr.Call call) {
    if (!syntax.rollup() || !allowsAggregates()) throw QueryErrors.INVALID_GROUP_FUNCTION.error();
    if (current != null) current.hasAggregate = true;
    // The keys are not known until the list is bound for the second time.
    if (!rollingUp) return new Constant(0L, SqlType.BIGINT);
    int[] positions = new int[call.arguments().size()];
    for (int i = 0; i < positions.length; i++) {
      Expr argument = call.arguments().get(i);
      Field field =
          argument instanceof Expr.Column name ? block.names().find(name, block.clause()) : null;
      Output alias =
          field == null && argument instanceof Expr.Column name && clause != Clause.FIELDS
              ? named(outputs, name, block.clause(), true)
              : null;
      if (field == null && alias == null && argument instanceof Expr.Column)
        block.binder().bind(argument);
      positions[i] =
          alias == null ? keyPosition(argument, field) : keyPosition(alias.expr, alias.field);
      if (positions[i] < 0) throw QueryErrors.GROUPING_ARGUMENT.error(i + 1);
    }
    dependOnComputedRow();
    int slot = groupSlot();
    return Evaluator.of(
        SqlType.BIGINT,
        false,
        frame -> {
          long bits = 0;
          for (int position : positions)
            bits = bits << 1 | (position < keptKeys(frame, slot) ? 0 : 1);
          return bits;
        });
  }

  /** Binds the argument of ANY_VALUE, whose columns need not depend on the group. */
  void exempt(Expr argument) {
    Output output = current;
    if (output == null) return;
    List<Field> before = output.looseFields;
    binder().bind(argument);
    output.looseFields = before;
  }

  /** Null unless this is an expression that ROLLUP may make NULL. */
  @Nullable Evaluator rolledUp(Expr expr) {
    if (!rollingUp || aggregateDepth > 0 || expr instanceof Expr.Column) return null;
    int position = keyPosition(expr, null);
    return position < 0 ? null : rolledUp(position);
  }

  int keyPosition(@Nullable Expr expr, @Nullable Field field) {
    for (int i = 0; i < groupKeys.size(); i++) {
      if (groupKeys.get(i).isSameAs(expr, field)) return i;
    }
    return -1;
  }

  private Evaluator rolledUp(int position) {
    Bound key = groupKeys.get(position).bound();
    binding.dependOn(key.footprint());
    dependOnComputedRow();
    int slot = groupSlot();
    Evaluator value = key.evaluator();
    return Labelled.of(
        Evaluator.of(
            value.type(),
            true,
            frame -> position < keptKeys(frame, slot) ? value.eval(frame) : null),
        value.coercibility());
  }

  private static long keptKeys(Frame frame, int slot) {
    return (Long) requireNonNull(frame.rows[slot][0]);
  }

  private Evaluator read(Field field) {
    if (current != null) noteLoose(current, List.of(field));
    int position = rollingUp && aggregateDepth == 0 ? keyPosition(null, field) : -1;
    return position < 0 ? field.read(binding) : rolledUp(position);
  }

  private Evaluator reference(Output output, boolean fromSubquery) {
    if (output.field != null) return read(output.field);
    if (output.hasWindow && (clause != Clause.ORDER_BY || aggregateDepth > 0 || inWindowFunction))
      throw QueryErrors.WINDOW_ALIAS_MISPLACED.error(output.label);
    if (output.hasAggregate && aggregateDepth > 0) throw QueryErrors.INVALID_GROUP_FUNCTION.error();
    if (output.hasAggregate && (fromSubquery || clause == Clause.GROUP_BY))
      throw QueryErrors.ILLEGAL_REFERENCE.error(output.label, "reference to group function");
    Bound bound = output.bound();
    if (clause == Clause.HAVING
        && aggregateDepth == 0
        && bound.footprint().isVolatile()
        && !computedEarly.contains(bound.evaluator())) bound = computeEarly(output);
    binding.dependOn(bound.footprint());
    return bound.evaluator();
  }

  private Bound computeEarly(Output output) {
    if (earlySlot < 0) earlySlot = binding.newRowSlot();
    Evaluator value = output.value();
    computedEarly.add(value);
    output.setBound(
        new Bound(
            new ColumnValue(
                earlySlot, computedEarly.size() - 1, value.type(), value.nullable(), false),
            Footprint.ofColumn(block.firstColumnId())));
    return output.bound();
  }

  @SuppressWarnings("ReferenceEquality") // ROLLUP binds the same node twice
  private Evaluator add(Expr.Aggregate call, Aggregate aggregate, boolean mayShare) {
    dependOnComputedRow();
    Output probe = new Output(block, "", call, null);
    for (Call known : aggregates) {
      if (known.syntax() == call || (mayShare && probe.isSameAs(known.syntax(), null)))
        return known.value();
    }
    Evaluator value = aggregate.reader(groupSlot(), aggregates.size() + 1);
    aggregates.add(new Call(call, aggregate, value));
    return value;
  }

  private boolean allowsAggregates() {
    return clause != Clause.WHERE && clause != Clause.GROUP_BY && aggregateDepth == 0;
  }

  private void dependOnComputedRow() {
    binding.dependOn(Footprint.ofColumn(block.firstColumnId()));
  }

  private boolean isAliasOfOther(String name, Output key) {
    for (Output output : outputs) {
      if (output.label.equalsIgnoreCase(name) && !output.isSameAs(key)) return true;
    }
    return false;
  }

  /** MySQL finds an outer query's column in the list before it looks further out. */
  private boolean isLaterColumn(Expr.Column name) {
    boolean later = false;
    for (Query.Item item : syntax.items()) {
      if (!(item instanceof Query.Value value)) continue;
      if (value.expr() instanceof Expr.Column listed
          && listed.name().equalsIgnoreCase(name.name())
          && (name.table() == null || name.table().equals(listed.table()))) return later;
      later |= current != null && value.expr() == current.expr;
    }
    return false;
  }

  private boolean isLaterAlias(String name) {
    for (Query.Item item : syntax.items()) {
      if (item instanceof Query.Value value && name.equalsIgnoreCase(value.alias())) return true;
    }
    return false;
  }

  /** The list is replaced and not changed, so that an aggregate can put back the one before. */
  private static void noteLoose(Output output, List<Field> fields) {
    List<Field> all = new ArrayList<>(output.looseFields);
    all.addAll(fields);
    output.looseFields = all;
  }

  private static boolean isColumn(@Nullable Field field, Expr.Column name) {
    return field != null
        && field.name.equalsIgnoreCase(name.name())
        && (name.table() == null || field.relation.isCalled(name.schema(), name.table()));
  }
}
