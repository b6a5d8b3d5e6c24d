package io.locksim.engine.system;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.bind.Binding;
import io.locksim.engine.catalog.Catalog;
import io.locksim.engine.catalog.Table;
import io.locksim.engine.error.SqlError;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.From;
import io.locksim.engine.model.Query;
import io.locksim.engine.model.TableName;
import io.locksim.engine.plan.ReadLock;
import io.locksim.engine.plan.TableSource;
import io.locksim.engine.query.Block;
import io.locksim.engine.query.QueryPlanner;
import io.locksim.engine.schema.ColumnDef;
import io.locksim.engine.schema.ColumnDefault;
import io.locksim.engine.schema.ViewDef;
import io.locksim.engine.session.Request;
import io.locksim.engine.session.ResultColumn;
import io.locksim.engine.session.Session;
import io.locksim.engine.value.Carrier;
import io.locksim.engine.value.Values;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something with columns that the catalog lists: a table, a view or a system table. */
sealed interface Relation {
  String schema();

  String name();

  /** As in {@code TABLES.TABLE_TYPE}. */
  String kind();

  /** A view that no longer binds has none. */
  List<ColumnDef> columns(Session session);

  /** The table that holds its rows, if one does. */
  default @Nullable Table table() {
    return null;
  }

  /** All that a session can list, by database and name. Temporary tables are never listed. */
  static List<Relation> all(Session session) {
    Catalog catalog = session.catalog();
    List<Relation> all = new ArrayList<>();
    for (Table table : catalog.tables()) all.add(new Stored(table));
    for (ViewDef view : catalog.views()) all.add(new View(view));
    for (TableName name : SystemTables.names())
      all.add(new Virtual(requireNonNull(name.schema()), name.name()));
    all.sort(Comparator.comparing(Relation::schema).thenComparing(Relation::name));
    return all;
  }

  /** What a name means to a session; null if nothing. */
  static @Nullable Relation find(Session session, String schema, String name) {
    Catalog catalog = session.catalog();
    Table table = session.temporaryTables().table(schema, name);
    if (table == null) table = catalog.table(schema, name);
    if (table != null) return new Stored(table);
    ViewDef view = catalog.view(schema, name);
    if (view != null) return new View(view);
    return new SystemTables().find(schema, name) != null ? new Virtual(schema, name) : null;
  }

  private static ColumnDef describe(ResultColumn column, ColumnDefault initial, String comment) {
    return new ColumnDef(
        column.label(),
        column.type(),
        column.nullable(),
        initial,
        false,
        false,
        ColumnDef.Visibility.VISIBLE,
        comment,
        false);
  }

  /** A table. */
  record Stored(@Override Table table) implements Relation {
    @Override
    public String schema() {
      return table.definition().schema();
    }

    @Override
    public String name() {
      return table.name();
    }

    @Override
    public String kind() {
      return "BASE TABLE";
    }

    @Override
    public List<ColumnDef> columns(Session session) {
      return table.columns();
    }
  }

  /** A view. */
  record View(ViewDef definition) implements Relation {
    @Override
    public String schema() {
      return definition.schema();
    }

    @Override
    public String name() {
      return definition.name();
    }

    @Override
    public String kind() {
      return "VIEW";
    }

    @Override
    public List<ColumnDef> columns(Session session) {
      try {
        Block block = asSource(session);
        return bind(session).stream().map(column -> inheriting(column, block)).toList();
      } catch (SqlError invalid) {
        return List.of();
      }
    }

    /** Throws if the view refers to something that is gone. */
    List<ResultColumn> bind(Session session) {
      return QueryPlanner.planTable(newBinding(session), everything(), ReadLock.PLAIN).columns();
    }

    /** A view can be written through if it merges into the statement that names it. */
    boolean isUpdatable(Session session) {
      try {
        return asSource(session).sources().stream().anyMatch(TableSource.class::isInstance);
      } catch (SqlError invalid) {
        return false;
      }
    }

    /** A block that reads the view. */
    Block asSource(Session session) {
      Block block = new Block(newBinding(session), null, ReadLock.PLAIN);
      block.addFrom(new From.Named(new TableName(schema(), name()), null, List.of()));
      return block;
    }

    private Query everything() {
      return Query.Select.allOf(new TableName(schema(), name()), null);
    }

    private Binding newBinding(Session session) {
      return new Binding(session, Request.of(everything(), ""), new SystemTables());
    }

    /** A column that comes straight from a table shows that one's default and comment. */
    private static ColumnDef inheriting(ResultColumn column, Block block) {
      ColumnDef source = origin(column.label(), block);
      if (source != null && !source.autoIncrement() && !source.isGenerated())
        return describe(column, source.defaultValue(), source.comment());
      boolean hasNone =
          column.nullable()
              || column.type().carrier() == Carrier.JSON
              || column.type().carrier() == Carrier.NONE;
      return describe(
          column,
          hasNone
              ? ColumnDefault.NONE
              : new ColumnDefault.Constant(Values.implicitDefault(column.type())),
          source == null ? "" : source.comment());
    }

    private static @Nullable ColumnDef origin(String name, Block block) {
      try {
        Block.Found found = block.find(new Expr.Column(null, null, name));
        return found != null && found.source() instanceof TableSource table
            ? table.table().columns().get(found.column())
            : null;
      } catch (SqlError computed) {
        return null;
      }
    }
  }

  /** A system table. */
  record Virtual(@Override String schema, @Override String name) implements Relation {
    @Override
    public String kind() {
      return schema.equals("performance_schema")
          ? "BASE TABLE"
          : schema.equals("sys") ? "VIEW" : "SYSTEM VIEW";
    }

    @Override
    public List<ColumnDef> columns(Session session) {
      return requireNonNull(new SystemTables().find(schema, name)).columns().stream()
          .map(column -> describe(column, ColumnDefault.NONE, ""))
          .toList();
    }
  }
}
