package io.locksim.engine.ddl;

import io.locksim.engine.access.TableLocks;
import io.locksim.engine.catalog.Table;
import io.locksim.engine.error.SchemaErrors;
import io.locksim.engine.error.SqlError;
import io.locksim.engine.error.WriteErrors;
import io.locksim.engine.lock.LockMode;
import io.locksim.engine.model.Ddl;
import io.locksim.engine.plan.ReadLock;
import io.locksim.engine.schema.ColumnDef;
import io.locksim.engine.session.ResultColumn;
import io.locksim.engine.session.Session;
import io.locksim.engine.session.Warning;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The query of CREATE TABLE ... SELECT, planned and with its tables locked. For one thread. */
final class QueryContents {
  private final DdlContext context;
  private final Ddl.Contents contents;
  private final PlannedQuery query;
  private long affected;

  QueryContents(DdlContext context, Ddl.Contents contents) {
    this.context = context;
    this.contents = contents;
    query = PlannedQuery.of(context, contents.query(), ReadLock.SHARED_WITH_GAPS_ONLY);
  }

  /** The query's columns come last. One that the statement also declares keeps that definition. */
  void addColumnsTo(TableDraft draft) {
    List<String> seen = new ArrayList<>();
    for (ResultColumn result : query.plan().columns()) {
      if (Names.indexIn(seen, result.label()) >= 0)
        throw SchemaErrors.DUPLICATE_COLUMN.error(result.label());
      seen.add(result.label());
      int declared = RowScope.indexOf(draft.columns, result.label());
      ColumnDef column =
          declared >= 0
              ? draft.columns.remove(declared)
              : DerivedColumns.of(query.binding(), result);
      if (column.isGenerated())
        throw WriteErrors.GENERATED_COLUMN_VALUE.error(column.name(), draft.name);
      draft.columns.add(column);
    }
  }

  /** Returns the count of affected rows. */
  long fill(Table table) {
    Session session = context.session();
    List<ResultColumn> results = query.plan().columns();
    RowMaker maker = new RowMaker(context, table, false);
    for (int i = 0; i < results.size(); i++)
      maker.take(table.definition().columnIndex(results.get(i).label()), i, results.get(i).type());
    session.setStrictWrite(session.sqlModes().isStrict() && !contents.ignore());
    query
        .plan()
        .rows()
        .produce(
            query.binding().newFrame(),
            source -> {
              TableLocks.take(session, table, LockMode.IX);
              insert(table, maker, source);
              return true;
            });
    return affected;
  }

  private void insert(Table table, RowMaker maker, @Nullable Object[] source) {
    try {
      @Nullable Object[] row = maker.make(source);
      if (contents.replace()) affected += Loading.removeClashes(table, row);
      Loading.insert(table, row);
      affected++;
    } catch (SqlError error) {
      if (!contents.ignore()
          || !(error.is(WriteErrors.DUPLICATE_ENTRY) || error.is(WriteErrors.CHECK_VIOLATED)))
        throw error;
      context.session().diagnostics().add(Warning.Level.WARNING, error.code(), error.getMessage());
    }
  }
}
