package io.locksim.engine.system;

import io.locksim.engine.mdl.MetadataKey;
import io.locksim.engine.model.TableName;
import io.locksim.engine.schema.ViewDef;
import io.locksim.engine.session.Session;
import io.locksim.engine.session.TableUse;
import java.util.ArrayList;
import java.util.List;

/** What a view reads. */
public final class ViewUses {
  private record Use(ViewDef view, TableName table) {}

  private ViewUses() {}

  /** {@code information_schema.VIEW_TABLE_USAGE}, which lists only what a view names itself. */
  static SystemTable<?> table() {
    return new SystemTable<>(ViewUses::uses)
        .catalog("VIEW_CATALOG")
        .name("VIEW_SCHEMA", use -> use.view().schema())
        .name("VIEW_NAME", use -> use.view().name())
        .catalog("TABLE_CATALOG")
        .name("TABLE_SCHEMA", use -> use.table().schema())
        .name("TABLE_NAME", use -> use.table().name());
  }

  private static List<Use> uses(Session session) {
    List<Use> uses = new ArrayList<>();
    for (Relation relation : Relation.all(session)) {
      if (!(relation instanceof Relation.View view)) continue;
      QueryText walk = new QueryText(view.definition(), session.catalog(), Quoting.BACKTICKS, null);
      walk.write();
      for (TableName table : walk.tables()) uses.add(new Use(view.definition(), table));
    }
    return uses;
  }

  /** The view itself, and each table and view below it. Throws if one of them is gone. */
  public static List<MetadataKey> of(Session session, ViewDef view) {
    return new Relation.View(view)
        .asSource(session).binding().uses().stream().map(TableUse::key).toList();
  }
}
