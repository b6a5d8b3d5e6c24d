package io.locksim.engine.query;

import io.locksim.engine.bind.Binding;
import io.locksim.engine.error.QueryErrors;
import io.locksim.engine.model.Command;
import io.locksim.engine.model.Dml;
import io.locksim.engine.model.TableName;
import io.locksim.engine.plan.ReadLock;
import io.locksim.engine.schema.ViewDef;
import org.jspecify.annotations.Nullable;

/**
 * What a query inherits from the place where it stands.
 *
 * @param outer the nearest block whose columns it can name
 * @param commonTable the last that has been defined, which leads to the others
 * @param view the view that it is part of
 * @param lock for tables that have no locking clause
 * @param role what EXPLAIN calls its first block
 * @param merges whether derived tables may be merged. Those of a write are not, so that it can read
 *     the table that it changes.
 */
record Context(
    Binding binding,
    @Nullable Block outer,
    @Nullable CommonTable commonTable,
    @Nullable ViewDef view,
    ReadLock lock,
    String role,
    boolean merges,
    int depth) {
  private static final int DEEPEST = 63;

  static Context of(Binding binding, @Nullable Block outer, ReadLock lock) {
    if (outer != null) return outer.context().inside(outer, "SUBQUERY").locking(lock);
    Command command = binding.request().command();
    return new Context(
        binding,
        null,
        null,
        null,
        lock,
        "SIMPLE",
        !(command instanceof Dml.Update || command instanceof Dml.Delete),
        0);
  }

  /** For a query one level down, which sees the columns of a block. */
  Context inside(@Nullable Block block, String newRole) {
    if (depth >= DEEPEST) throw QueryErrors.NESTED_TOO_DEEP.error();
    boolean inSubqueryOfWrite = block != null && binding.isWrite();
    return new Context(
        binding, block, commonTable, view, lock, newRole, merges && !inSubqueryOfWrite, depth + 1);
  }

  /** For the query of a view, which sees nothing of the statement. */
  Context inside(ViewDef definition) {
    if (depth >= DEEPEST)
      throw QueryErrors.VIEW_RECURSION.error(definition.schema(), definition.name());
    return new Context(binding, null, null, definition, lock, "DERIVED", merges, depth + 1);
  }

  Context knowing(CommonTable table) {
    return new Context(binding, outer, table, view, lock, role, merges, depth);
  }

  Context as(String newRole) {
    return new Context(binding, outer, commonTable, view, lock, newRole, merges, depth);
  }

  Context locking(ReadLock newLock) {
    return new Context(binding, outer, commonTable, view, newLock, role, merges, depth);
  }

  String schemaOf(TableName name) {
    return name.schema() == null && view != null
        ? view.defaultSchema()
        : binding.session().schemaOf(name);
  }
}
