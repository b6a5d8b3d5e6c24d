package io.locksim.engine.dml;

import io.locksim.engine.bind.Binding;
import io.locksim.engine.bind.ExpressionBinder;
import io.locksim.engine.catalog.Table;
import io.locksim.engine.error.ErrorCode;
import io.locksim.engine.error.QueryErrors;
import io.locksim.engine.error.ValueErrors;
import io.locksim.engine.error.WriteErrors;
import io.locksim.engine.expr.Casts;
import io.locksim.engine.expr.ColumnStore;
import io.locksim.engine.expr.ColumnValue;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.Frame;
import io.locksim.engine.model.Dml;
import io.locksim.engine.model.Expr;
import io.locksim.engine.schema.CheckDef;
import io.locksim.engine.schema.ColumnDef;
import io.locksim.engine.schema.ColumnDefault;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import io.locksim.engine.value.Values;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a table's definition says about each row that is written to it. Immutable. */
public final class RowRules {
  /** A column whose value is computed from the rest of the row. */
  private record Computed(int column, Evaluator value) {}

  private record Check(String name, Evaluator condition) {}

  private final Table table;
  private final ColumnDef[] columns;
  private final boolean inserting;

  /** Where the table's own expressions read the row from. */
  private final int slot;

  private final List<Computed> generated = new ArrayList<>();
  private final List<Computed> touchedOnUpdate = new ArrayList<>();
  private final List<Check> checks = new ArrayList<>();
  private final @Nullable Evaluator[] computedDefaults;

  public RowRules(Binding binding, Table table) {
    this.table = table;
    inserting = binding.request().command() instanceof Dml.Insert;
    columns = table.columns().toArray(new ColumnDef[0]);
    computedDefaults = new Evaluator[columns.length];
    slot = binding.newRowSlot();
    ExpressionBinder binder = new ExpressionBinder(binding, this::ownColumn);
    for (int i = 0; i < columns.length; i++) {
      ColumnDef column = columns[i];
      if (column.defaultValue() instanceof ColumnDefault.Generated rule) {
        generated.add(new Computed(i, stored(binder.bind(rule.expression().expr()), i)));
      } else if (column.defaultValue() instanceof ColumnDefault.Computed rule) {
        computedDefaults[i] = stored(binder.bind(rule.expression().expr()), i);
      } else if (column.defaultValue() instanceof ColumnDefault.CurrentTimestamp) {
        computedDefaults[i] = ColumnStore.now(column.type());
      }
      if (column.onUpdateNow())
        touchedOnUpdate.add(new Computed(i, ColumnStore.now(column.type())));
    }
    for (CheckDef check : table.definition().checks()) {
      if (check.enforced())
        checks.add(
            new Check(check.name(), Casts.toCondition(binder.bind(check.condition().expr()))));
    }
    checks.sort(Comparator.comparing(Check::name));
  }

  /** Converts a value for a column. */
  public Evaluator stored(Evaluator value, int column) {
    return ColumnStore.convert(value, columns[column].type(), table.name(), columns[column].name());
  }

  /** Whether a column's default reads the row, and so must wait for the values that are given. */
  public boolean defaultReadsRow(int column) {
    return columns[column].defaultValue() instanceof ColumnDefault.Computed;
  }

  /** What an INSERT reads from a column that it has yet to give a value. */
  @Nullable Object valueBeforeSet(int column) {
    ColumnDef definition = columns[column];
    if (definition.defaultValue() instanceof ColumnDefault.Constant constant)
      return constant.value();
    return definition.nullable() ? null : Values.implicitDefault(definition.type());
  }

  /** A column's default for a row, as stored. Having none is complained of. */
  public @Nullable Object defaultOf(int column, @Nullable Object[] row, Frame frame) {
    ColumnDef definition = columns[column];
    if (definition.defaultValue() instanceof ColumnDefault.Constant constant)
      return constant.value();
    Evaluator computed = computedDefaults[column];
    if (computed != null) {
      frame.rows[slot] = row;
      return computed.eval(frame);
    }
    if (lacksDefault(column)) complain(WriteErrors.NO_DEFAULT, column, frame);
    return definition.autoIncrement() || definition.isGenerated() ? null : valueBeforeSet(column);
  }

  /** Whether an INSERT should give the column a value. */
  boolean lacksDefault(int column) {
    ColumnDef definition = columns[column];
    return definition.defaultValue() instanceof ColumnDefault.Dropped
        || (definition.defaultValue() instanceof ColumnDefault.None
            && !definition.nullable()
            && !definition.autoIncrement()
            && definition.type().kind() != TypeKind.ENUM);
  }

  /** Of a missing value. An INSERT warns only once for each column. */
  void complain(ErrorCode code, int column, Frame frame) {
    String name = columns[column].name();
    if (!inserting
        || frame.session.isStrictWrite()
        || !frame.session.diagnostics().contains(code.message(name)))
      frame.session.complain(code, name);
  }

  /**
   * Deals with a NULL for a column that cannot hold one. If {@code fatal}, no mode makes it a
   * warning.
   */
  public @Nullable Object notNull(int column, @Nullable Object value, Frame frame, boolean fatal) {
    ColumnDef definition = columns[column];
    if (value != null || definition.nullable() || definition.isGenerated()) return value;
    if (fatal) throw WriteErrors.NULL_IN_COLUMN.error(definition.name());
    complain(WriteErrors.NULL_IN_COLUMN, column, frame);
    return inPlaceOfNull(definition.type());
  }

  /** The same for a value that a join has set aside, of which MySQL complains in other words. */
  @Nullable Object copied(int column, @Nullable Object value, Frame frame) {
    ColumnDef definition = columns[column];
    if (value != null || definition.nullable()) return value;
    frame.session.complain(ValueErrors.DATA_TRUNCATED, definition.name(), frame.rowNumber);
    return inPlaceOfNull(definition.type());
  }

  /** An ENUM gets its empty value here, and its first label only for want of a default. */
  private static Object inPlaceOfNull(SqlType type) {
    return type.kind() == TypeKind.ENUM ? (Object) 0L : Values.implicitDefault(type);
  }

  /** ON UPDATE CURRENT_TIMESTAMP, for the columns that the statement does not set itself. */
  void touch(@Nullable Object[] row, BitSet assigned, Frame frame) {
    for (int i = 0; i < touchedOnUpdate.size(); i++) {
      Computed column = touchedOnUpdate.get(i);
      if (!assigned.get(column.column())) row[column.column()] = column.value().eval(frame);
    }
  }

  /** The columns that an update may change without naming them. */
  BitSet selfChanging() {
    BitSet changing = new BitSet();
    for (Computed column : generated) changing.set(column.column());
    for (Computed column : touchedOnUpdate) changing.set(column.column());
    return changing;
  }

  /** Computes the generated columns. */
  public void generate(@Nullable Object[] row, Frame frame) {
    frame.rows[slot] = row;
    for (int i = 0; i < generated.size(); i++) {
      Computed column = generated.get(i);
      ColumnDef definition = columns[column.column()];
      Object value = column.value().eval(frame);
      if (value == null && !definition.nullable()) {
        complain(WriteErrors.NULL_IN_COLUMN, column.column(), frame);
        value = Values.implicitDefault(definition.type());
      }
      row[column.column()] = value;
    }
  }

  /** Throws if the row fails a CHECK constraint. */
  public void check(@Nullable Object[] row, Frame frame) {
    frame.rows[slot] = row;
    for (int i = 0; i < checks.size(); i++) {
      if (Values.FALSE.equals(checks.get(i).condition().eval(frame)))
        throw WriteErrors.CHECK_VIOLATED.error(checks.get(i).name());
    }
  }

  private Evaluator ownColumn(Expr expr, ExpressionBinder binder) {
    if (!(expr instanceof Expr.Column name)) return binder.binding().resolveInWrite(expr, binder);
    int column = table.definition().columnIndex(name.name());
    if (column < 0) throw QueryErrors.UNKNOWN_COLUMN.error(name, "generated column function");
    return new ColumnValue(slot, column, columns[column].type(), true, true);
  }
}
