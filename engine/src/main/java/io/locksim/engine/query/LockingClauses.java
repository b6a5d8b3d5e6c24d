package io.locksim.engine.query;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.bind.Binding;
import io.locksim.engine.error.QueryErrors;
import io.locksim.engine.model.Query;
import io.locksim.engine.model.TableName;
import io.locksim.engine.plan.TableSource;
import java.util.ArrayList;
import java.util.List;

/**
 * FOR UPDATE and FOR SHARE. They reach through a merged view, but not into a derived table or a
 * subquery.
 */
final class LockingClauses {
  private LockingClauses() {}

  static void apply(List<Query.Locking> clauses, Block block) {
    List<Relation> locked = new ArrayList<>();
    for (Query.Locking clause : clauses) {
      if (clause.tables().isEmpty()) {
        for (Relation relation : block.names().relations()) {
          if (locked.contains(relation))
            throw QueryErrors.DUPLICATE_LOCK_TABLE.error(relation.alias);
          locked.add(relation);
          lock(relation, clause, block.binding());
        }
      }
      for (TableName name : clause.tables()) {
        Relation relation = block.names().find(name);
        if (relation == null) throw QueryErrors.UNRESOLVED_LOCK_TABLE.error(quoted(name));
        if (locked.contains(relation) || (relation.schema == null && relation.query != null))
          throw QueryErrors.DUPLICATE_LOCK_TABLE.error(quoted(name));
        locked.add(relation);
        lock(relation, clause, block.binding());
      }
    }
  }

  private static void lock(Relation relation, Query.Locking clause, Binding binding) {
    if (relation.view != null && clause.exclusive())
      WriteTargets.lockForWrite(relation.view, binding);
    if (relation.source instanceof TableSource table) table.lockWith(clause);
    if (relation.source != null || relation.view == null) return;
    for (Relation inner : requireNonNull(relation.query).block.names().relations())
      lock(inner, clause, binding);
  }

  private static String quoted(TableName name) {
    return (name.schema() == null ? "`" : "`" + name.schema() + "`.`") + name.name() + "`";
  }
}
