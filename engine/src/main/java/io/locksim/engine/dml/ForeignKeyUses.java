package io.locksim.engine.dml;

import io.locksim.engine.bind.Binding;
import io.locksim.engine.catalog.Catalog;
import io.locksim.engine.catalog.ForeignKey;
import io.locksim.engine.catalog.Table;
import io.locksim.engine.lock.Compat;
import io.locksim.engine.mdl.MetadataKey;
import io.locksim.engine.mdl.MetadataLockType;
import io.locksim.engine.model.ReferentialAction;
import io.locksim.engine.session.TableUse;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Adds the metadata locks that foreign keys bring. MySQL takes them before a statement runs,
 * whatever rows and columns it will touch.
 */
public final class ForeignKeyUses {
  /** What may happen to a table's rows. */
  public enum Change {
    INSERT,
    UPDATE,
    DELETE
  }

  private record Visit(Table table, Change change) {}

  private ForeignKeyUses() {}

  static void add(Binding binding, Table table, Change... changes) {
    if (binding.session().server().settings().compat() == Compat.MYSQL_5_7) return;
    for (TableUse use : of(binding.catalog(), table, changes)) binding.use(use);
  }

  /** The tables that such changes check or cascade to. */
  public static List<TableUse> of(Catalog catalog, Table table, Change... changes) {
    Catalog.Relations own = catalog.relationsOf(table);
    if (own.toParents().isEmpty() && own.fromChildren().isEmpty()) return List.of();
    List<TableUse> uses = new ArrayList<>();
    Set<Visit> seen = new HashSet<>();
    Deque<Visit> pending = new ArrayDeque<>();
    for (Change change : changes) pending.add(new Visit(table, change));
    for (Visit visit = pending.poll(); visit != null; visit = pending.poll()) {
      if (!seen.add(visit)) continue;
      Catalog.Relations relations = catalog.relationsOf(visit.table());
      if (visit.change() != Change.DELETE) {
        for (ForeignKey key : relations.toParents())
          uses.add(
              use(
                  MetadataKey.table(
                      key.definition().parentSchema(), key.definition().parentTable()),
                  false));
      }
      if (visit.change() == Change.INSERT) continue;
      for (ForeignKey key : relations.fromChildren()) {
        ReferentialAction action =
            visit.change() == Change.DELETE
                ? key.definition().onDelete()
                : key.definition().onUpdate();
        uses.add(use(key.child().metadataKey(), action.changesChild()));
        if (action.changesChild())
          pending.add(
              new Visit(
                  key.child(),
                  action == ReferentialAction.CASCADE ? visit.change() : Change.UPDATE));
      }
    }
    return uses;
  }

  private static TableUse use(MetadataKey key, boolean writes) {
    return new TableUse(
        key,
        writes ? MetadataLockType.SHARED_WRITE : MetadataLockType.SHARED_READ,
        null,
        null,
        TableUse.Purpose.CONSTRAINT);
  }
}
