package io.locksim.engine.ddl;

import io.locksim.engine.bind.Binding;
import io.locksim.engine.catalog.AutoIncrement;
import io.locksim.engine.catalog.Table;
import io.locksim.engine.dml.RowRules;
import io.locksim.engine.error.AlterErrors;
import io.locksim.engine.error.ValueErrors;
import io.locksim.engine.expr.ColumnValue;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.Frame;
import io.locksim.engine.model.Expr;
import io.locksim.engine.schema.ColumnDef;
import io.locksim.engine.schema.ColumnDefault;
import io.locksim.engine.session.Session;
import io.locksim.engine.value.SqlMode;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import io.locksim.engine.value.Values;
import io.locksim.engine.variable.SystemVariables;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Makes the rows of a new table from those of a query or of the table's old self. For one thread.
 */
final class RowMaker {
  private static final long LARGEST_BATCH = 0xFFFF;

  private final DdlContext context;
  private final Table table;
  private final boolean altering;
  private final Binding binding;
  private final RowRules rules;
  private final int sourceSlot;
  private final @Nullable Evaluator[] taken;
  private final @Nullable Evaluator[] insteadOfNull;
  private @Nullable Frame frame;
  private boolean keepsZero;

  /** A query's rows are numbered from batches that double, as those of INSERT ... SELECT are. */
  private long batch = 1;

  private long reserved;
  private long nextNumber;

  /** When {@code altering}, a column that has no value and no default gets its type's own. */
  RowMaker(DdlContext context, Table table, boolean altering) {
    this.context = context;
    this.table = table;
    this.altering = altering;
    binding = context.newBinding();
    rules = new RowRules(binding, table);
    sourceSlot = binding.newRowSlot();
    taken = new Evaluator[table.columns().size()];
    insteadOfNull = new Evaluator[taken.length];
  }

  /** Says where in a row of the query a column's value is. */
  void take(int column, int position, SqlType type) {
    taken[column] = rules.stored(new ColumnValue(sourceSlot, position, type, true, false), column);
  }

  /** Says where in a row of the old table a column's value is. */
  void convert(int column, int position, SqlType type, boolean inPlace) {
    SqlType target = table.columns().get(column).type();
    if (target.kind() == TypeKind.TIMESTAMP) {
      Expr now =
          new Expr.Call("NOW", List.of(new Expr.Literal((long) target.scale(), SqlType.BIGINT)));
      insteadOfNull[column] =
          rules.stored(new RowScope(binding, List.of(), "field list").bind(now), column);
    }
    taken[column] =
        new ColumnConversion(rules, column, table.columns().get(column), inPlace)
            .from(
                type,
                current -> current.rows[sourceSlot][position],
                new ColumnValue(sourceSlot, position, type, true, true));
  }

  @Nullable Object[] make(@Nullable Object[] source) {
    if (frame == null) frame = binding.newFrame();
    else frame.rowNumber++;
    frame.rows[sourceSlot] = source;
    @Nullable Object[] row = new Object[table.width()];
    for (int i = 0; i < taken.length; i++) {
      Evaluator value = taken[i];
      if (value != null) row[i] = given(i, value, frame);
      else if (!rules.defaultReadsRow(i)) row[i] = missing(i, row, frame);
    }
    int counted = table.autoIncrementColumn();
    if (counted >= 0)
      row[counted] = numbered((Long) row[counted], table.columns().get(counted), frame);
    for (int i = 0; i < taken.length; i++) {
      if (taken[i] == null && rules.defaultReadsRow(i))
        row[i] = rules.notNull(i, rules.defaultOf(i, row, frame), frame, false);
    }
    rules.generate(row, frame);
    rules.check(row, frame);
    return row;
  }

  private @Nullable Object given(int position, Evaluator evaluator, Frame current) {
    ColumnDef column = table.columns().get(position);
    Object value = evaluator.eval(current);
    if (value != null || column.nullable() || column.autoIncrement()) return value;
    if (!altering) return rules.notNull(position, null, current, false);
    Evaluator fallback = insteadOfNull[position];
    if (fallback != null) return fallback.eval(current);
    context.session().complain(AlterErrors.TRUNCATED, column.name(), current.rowNumber);
    return Values.implicitDefault(column.type());
  }

  private @Nullable Object missing(int position, @Nullable Object[] row, Frame current) {
    ColumnDef column = table.columns().get(position);
    boolean lacksDefault =
        column.defaultValue() instanceof ColumnDefault.None
            && !column.nullable()
            && !column.autoIncrement();
    if (!altering || !lacksDefault)
      return altering && column.defaultValue() instanceof ColumnDefault.Dropped
          ? null
          : rules.defaultOf(position, row, current);
    SqlType type = column.type();
    Object value = Values.implicitDefault(type);
    if ((type.kind() == TypeKind.DATE || type.kind() == TypeKind.DATETIME)
        && context.session().sqlModes().has(SqlMode.NO_ZERO_DATE)) {
      context
          .session()
          .complain(
              AlterErrors.ZERO_DATE,
              type.kind().name().toLowerCase(Locale.ROOT),
              Values.text(value, SqlType.of(type.kind())),
              column.name(),
              current.rowNumber);
    }
    return value;
  }

  private Long numbered(@Nullable Long value, ColumnDef column, Frame current) {
    Session session = context.session();
    AutoIncrement counter = table.identity().autoIncrement();
    if (value != null
        && (value != 0 || keepsZero || session.sqlModes().has(SqlMode.NO_AUTO_VALUE_ON_ZERO))) {
      if (value > 0 || column.type().usesAllBits()) counter.raiseAbove(value);
      // The rest of the batch starts above this value.
      for (; reserved > 0 && nextNumber <= value; reserved--)
        nextNumber += session.get(SystemVariables.AUTO_INCREMENT_INCREMENT);
      return value;
    }
    long step = session.get(SystemVariables.AUTO_INCREMENT_INCREMENT);
    if (reserved == 0) {
      reserved = batch;
      nextNumber = counter.reserve(batch, step, session.get(SystemVariables.AUTO_INCREMENT_OFFSET));
      if (!altering) batch = Math.min(2 * batch, LARGEST_BATCH);
    }
    long next = nextNumber;
    nextNumber += step;
    reserved--;
    if (Long.compareUnsigned(next, column.type().maximum()) > 0)
      throw ValueErrors.OUT_OF_RANGE_FOR_COLUMN.error(column.name(), current.rowNumber);
    return next;
  }

  /** Leaves a 0 in the AUTO_INCREMENT column as it is. */
  void keepZero() {
    keepsZero = true;
  }
}
