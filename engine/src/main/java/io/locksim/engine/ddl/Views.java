package io.locksim.engine.ddl;

import io.locksim.engine.error.LockErrors;
import io.locksim.engine.error.SchemaErrors;
import io.locksim.engine.error.WriteErrors;
import io.locksim.engine.mdl.MetadataKey;
import io.locksim.engine.mdl.MetadataLockType;
import io.locksim.engine.model.Ddl;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.Query;
import io.locksim.engine.model.TableName;
import io.locksim.engine.model.ViewOptions;
import io.locksim.engine.plan.ReadLock;
import io.locksim.engine.schema.ViewDef;
import io.locksim.engine.session.ResultColumn;
import io.locksim.engine.session.Session;
import io.locksim.engine.session.TableUse;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** CREATE, ALTER and DROP VIEW. */
final class Views {

  private Views() {}

  static void create(DdlContext context, Ddl.CreateView create) {
    Session session = context.session();
    MetadataKey key = context.keyOf(create.view());
    if (session.tables().isRestricted()) throw LockErrors.LOCKED_TABLES_ACTIVE.error();

    context.lock(key, MetadataLockType.EXCLUSIVE);
    PlannedQuery query = PlannedQuery.of(context, create.query(), ReadLock.PLAIN);
    context.requireDatabase(key.schema());
    for (TableUse use : query.binding().uses()) {
      if (use.table() != null && use.table().definition().temporary())
        throw SchemaErrors.VIEW_OF_TEMPORARY.error(use.key().name());
      if (use.key().equals(key)) throw SchemaErrors.NO_SUCH_TABLE.error(DdlContext.qualified(key));
    }
    ViewText text = ViewText.of(context, create);
    List<String> columns =
        columnNames(create.columns(), Syntax.firstSelect(text.query()), query.plan().columns());
    boolean isTable = context.table(key) != null;
    if (create.mode() == Ddl.ViewMode.CREATE && (isTable || context.isView(key)))
      throw SchemaErrors.TABLE_EXISTS.error(key.name());
    if (isTable) throw SchemaErrors.WRONG_OBJECT.error(key.schema(), key.name(), "VIEW");
    if (create.mode() == Ddl.ViewMode.ALTER && !context.isView(key))
      throw SchemaErrors.NO_SUCH_TABLE.error(DdlContext.qualified(key));
    String defaultSchema = session.database() != null ? session.database() : key.schema();
    ViewDef view =
        new ViewDef(
            key.schema(),
            key.name(),
            columns,
            text.query(),
            defaultSchema,
            text.sql(),
            options(session, key, create.options(), text.isMergeable()),
            session.sqlModes());
    session.server().changeCatalog(catalog -> catalog.with(view));
  }

  static void drop(DdlContext context, Ddl.DropViews drop) {
    if (context.session().tables().isRestricted()) throw LockErrors.LOCKED_TABLES_ACTIVE.error();
    List<MetadataKey> keys = new ArrayList<>();
    for (TableName name : drop.views()) {
      if (keys.contains(context.keyOf(name))) throw SchemaErrors.NAMED_TWICE.error(name.name());
      keys.add(context.keyOf(name));
    }
    context.lockAll(keys, MetadataLockType.EXCLUSIVE);
    List<String> missing = new ArrayList<>();
    for (MetadataKey key : keys) {
      if (context.table(key) != null)
        throw SchemaErrors.WRONG_OBJECT.error(key.schema(), key.name(), "VIEW");
      if (!context.isView(key)) missing.add(DdlContext.qualified(key));
    }
    if (!missing.isEmpty() && !drop.ifExists())
      throw SchemaErrors.UNKNOWN_TABLE.error(String.join(",", missing));
    for (String name : missing) context.session().note(SchemaErrors.UNKNOWN_TABLE, name);
    keys.removeIf(key -> !context.isView(key));
    TableRemoval.remove(context, keys);
  }

  private static ViewOptions options(
      Session session, MetadataKey key, ViewOptions given, boolean mergeable) {
    boolean updatable = mergeable && given.algorithm() != ViewOptions.Algorithm.TEMPTABLE;
    if (given.checkOption() != ViewOptions.CheckOption.NONE && !updatable)
      throw SchemaErrors.VIEW_NOT_CHECKABLE.error(key.schema(), key.name());
    if (mergeable || given.algorithm() != ViewOptions.Algorithm.MERGE) return given;
    session.warn(SchemaErrors.VIEW_NOT_MERGEABLE);
    return new ViewOptions(
        ViewOptions.Algorithm.UNDEFINED,
        given.definerUser(),
        given.definerHost(),
        given.invokerRights(),
        given.checkOption());
  }

  /** An expression that is named only by its own text gets another name if that will not do. */
  private static List<String> columnNames(
      List<String> given, Query.@Nullable Select select, List<ResultColumn> results) {
    if (!given.isEmpty() && given.size() != results.size()) throw WriteErrors.ALIAS_COUNT.error();
    List<String> names = new ArrayList<>();
    for (int i = 0; i < results.size(); i++) {
      String name = given.isEmpty() ? results.get(i).label() : given.get(i);
      if (given.isEmpty()
          && select != null
          && select.items().get(i) instanceof Query.Value value
          && value.alias() == null
          && !(value.expr() instanceof Expr.Column)) {
        String stem = name;
        if (!Names.isWellFormed(name)) name = ViewDef.MADE_UP_NAME + (i + 1);
        for (int attempt = 0; Names.indexIn(names, name) >= 0; attempt++)
          name = ViewDef.MADE_UP_NAME + (attempt == 0 ? "" : attempt + "_") + stem;
      }
      Names.checkColumn(name);
      if (Names.indexIn(names, name) >= 0) throw SchemaErrors.DUPLICATE_COLUMN.error(name);
      names.add(name);
    }
    return List.copyOf(names);
  }
}
