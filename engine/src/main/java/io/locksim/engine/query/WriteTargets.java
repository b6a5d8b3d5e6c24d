package io.locksim.engine.query;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.bind.Binding;
import io.locksim.engine.error.QueryErrors;
import io.locksim.engine.error.SqlError;
import io.locksim.engine.error.WriteErrors;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.Frame;
import io.locksim.engine.mdl.MetadataKey;
import io.locksim.engine.mdl.MetadataLockType;
import io.locksim.engine.model.Dml;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.TableName;
import io.locksim.engine.model.ViewOptions;
import io.locksim.engine.plan.Condition;
import io.locksim.engine.plan.Source;
import io.locksim.engine.plan.TableSource;
import io.locksim.engine.schema.ViewDef;
import io.locksim.engine.session.TableUse;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the table that a write means by a name, which may be that of a merged view. */
public final class WriteTargets {
  /**
   * Where an INSERT puts its rows.
   *
   * @param columns the table's columns that a row without a column list has values for
   */
  public record Insertion(TableSource table, List<Integer> columns) {}

  /**
   * A condition of a view WITH CHECK OPTION, which a row in the table's slot of the frame must
   * meet.
   */
  public record ViewCheck(String view, Evaluator test) {
    public void verify(Frame frame) {
      if (!test.isTrue(frame)) throw QueryErrors.CHECK_OPTION_FAILED.error(view);
    }
  }

  private WriteTargets() {}

  /** Without a name, the block has only one table or view. */
  public static TableSource toDeleteFrom(Block block, @Nullable TableName name) {
    Relation relation = name == null ? block.names().relations().get(0) : block.names().find(name);
    if (relation == null)
      throw QueryErrors.UNKNOWN_TABLE_IN.error(requireNonNull(name).name(), "MULTI DELETE");
    return tableOf(onlySource(relation), block, "DELETE");
  }

  /** The table behind a source of the block, which is refused if it has none. */
  public static TableSource tableOf(Source source, Block block, String statement) {
    if (source instanceof TableSource table) return table;
    Relation relation = leadingTo(source, block);
    if (relation.view == null && relation.schema != null)
      throw relation.schema.equalsIgnoreCase("information_schema")
          ? QueryErrors.DATABASE_DENIED.error(relation.schema)
          : QueryErrors.TABLE_DENIED.error(statement, relation.alias);
    throw notWritable(relation, statement);
  }

  /** For a block that has only the table or view that the statement names. */
  public static Insertion toInsertInto(Block block, Dml.Insert insert) {
    Relation relation = block.names().relations().get(0);
    List<Field> fields = relation.visibleFields();
    Source source =
        block.sources().size() > 1 && !insert.replace()
            ? namedSource(relation, insert.columns(), block)
            : onlySource(relation);
    List<Integer> columns = new ArrayList<>(fields.size());
    boolean insertable = true;
    for (Field field : fields) {
      insertable &=
          relation.view == null
              || (field.source != null
                  && (field.source != source || !columns.contains(field.column)));
      if (field.source == source) columns.add(field.column);
    }
    if (!insertable) throw QueryErrors.NOT_INSERTABLE.error(relation.alias, "INSERT");
    return new Insertion(tableOf(source, block, "INSERT"), columns);
  }

  /**
   * Call this once for each table that the statement changes. It makes the locks on the views that
   * lead to the table those of a write, and returns what their check options ask of each new row.
   */
  public static List<ViewCheck> writeThrough(Block block, TableSource table) {
    List<ViewCheck> checks = new ArrayList<>(0);
    Relation relation = leadingTo(table, block);
    ViewDef named = relation.view;
    if (named == null) return checks;
    for (Source other : requireNonNull(relation.query).block.sources()) {
      if (other != table && other instanceof TableSource changed && changed.isTarget())
        throw QueryErrors.JOIN_VIEW_TABLES.error(named.schema(), named.name());
    }
    boolean cascaded = false;
    for (;
        relation.source == null;
        relation = leadingTo(table, requireNonNull(relation.query).block)) {
      ViewDef view = relation.view;
      if (view == null) throw WriteErrors.NOT_UPDATABLE.error(relation.alias, "UPDATE");
      lockForWrite(view, block.binding());
      ViewOptions.CheckOption option = view.options().checkOption();
      cascaded |= option == ViewOptions.CheckOption.CASCADED;
      if (!cascaded && option == ViewOptions.CheckOption.NONE) continue;
      BoundSelect query = requireNonNull(relation.query);
      if (query.block.sources().size() > 1)
        throw SqlError.unsupported("writing through a join view WITH CHECK OPTION");
      for (Condition condition : query.where)
        checks.add(new ViewCheck(named.schema() + "." + named.name(), condition.test()));
    }
    return checks;
  }

  /** The view that the statement names to reach a table, as errors spell it; null if none. */
  public static @Nullable String viewOf(Block block, TableSource table) {
    ViewDef view = leadingTo(table, block).view;
    return view == null ? null : view.schema() + "." + view.name();
  }

  /** The conditions of the views that lead to a table. */
  public static List<Condition> filtersOf(Block block, TableSource table) {
    List<Condition> filters = new ArrayList<>(0);
    for (Relation relation = leadingTo(table, block);
        relation.query != null;
        relation = leadingTo(table, relation.query.block)) filters.addAll(relation.query.where);
    return filters;
  }

  /** Throws if a subquery of the block, or of the view that is written through, reads the table. */
  public static void requireUnread(Block block, TableSource table, String statement) {
    Relation written = leadingTo(table, block);
    if (written.query != null && written.query.block.readerInSubquery(table.table()) != null)
      throw notWritable(written, statement);
    Relation read = block.readerInSubquery(table.table());
    if (read == null) return;
    throw Objects.equals(read.view, written.view)
        ? WriteErrors.TARGET_TABLE_READ.error(written.alias)
        : WriteErrors.VIEW_READS_TARGET.error(
            read.view != null ? read.alias : written.alias, statement, written.alias);
  }

  private static SqlError notWritable(Relation relation, String statement) {
    return (statement.equals("INSERT") ? QueryErrors.NOT_INSERTABLE : WriteErrors.NOT_UPDATABLE)
        .error(relation.alias, statement);
  }

  static void lockForWrite(ViewDef view, Binding binding) {
    MetadataKey key = MetadataKey.table(view.schema(), view.name());
    binding
        .uses()
        .replaceAll(
            use ->
                use.key().equals(key)
                    ? new TableUse(
                        key,
                        MetadataLockType.SHARED_WRITE,
                        use.alias(),
                        null,
                        TableUse.Purpose.WRITE)
                    : use);
  }

  private static Relation leadingTo(Source source, Block block) {
    for (Relation relation : block.names().relations()) {
      if (relation.source == source
          || (relation.source == null
              && requireNonNull(relation.query).block.sources().contains(source))) return relation;
    }
    throw new IllegalArgumentException(source.alias() + " is not of this block");
  }

  private static Source onlySource(Relation relation) {
    if (relation.source != null) return relation.source;
    List<Source> sources = requireNonNull(relation.query).block.sources();
    ViewDef view = requireNonNull(relation.view);
    if (sources.size() > 1) throw QueryErrors.JOIN_VIEW_DELETE.error(view.schema(), view.name());
    return sources.get(0);
  }

  /** The one table of a join view that an INSERT's columns belong to. */
  private static Source namedSource(
      Relation relation, @Nullable List<Expr.Column> names, Block block) {
    ViewDef view = requireNonNull(relation.view);
    Source source = null;
    for (Expr.Column name : names == null ? List.<Expr.Column>of() : names) {
      Block.Found found = block.find(name);
      if (found == null) throw QueryErrors.UNKNOWN_COLUMN.error(name, "field list");
      if (source != null && source != found.source())
        throw QueryErrors.JOIN_VIEW_TABLES.error(view.schema(), view.name());
      source = found.source();
    }
    if (source == null) throw QueryErrors.JOIN_VIEW_COLUMNS.error(view.schema(), view.name());
    return source;
  }
}
