package io.locksim.engine.query;

import io.locksim.engine.error.QueryErrors;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.TableName;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The names that a FROM clause gives. It changes only while its statement is bound. */
final class Namespace {
  private final List<Relation> relations = new ArrayList<>(2);

  /** An ON condition sees only the two sides of its join, which are the last relations. */
  private int firstVisible;

  List<Relation> relations() {
    return relations;
  }

  void hideBefore(int position) {
    firstVisible = position;
  }

  /** Two tables of different databases may have one name. */
  void add(Relation relation) {
    for (Relation other : relations) {
      if (other.alias.equals(relation.alias) && Objects.equals(other.schema, relation.schema))
        throw QueryErrors.DUPLICATE_ALIAS.error(relation.alias);
    }
    relations.add(relation);
  }

  @Nullable Relation find(TableName name) {
    for (Relation relation : relations) {
      if (relation.isCalled(name.schema(), name.name())) return relation;
    }
    return null;
  }

  /** The clause is for the error that an ambiguous name is. */
  @Nullable Field find(Expr.Column name, String clause) {
    Field found = null;
    for (int i = firstVisible; i < relations.size(); i++) {
      Field field = match(relations.get(i), name);
      if (field == null) continue;
      if (found != null) throw QueryErrors.AMBIGUOUS_COLUMN.error(name, clause);
      found = field;
    }
    return found;
  }

  @Nullable Field findFirst(Expr.Column name) {
    for (Relation relation : relations) {
      Field field = match(relation, name);
      if (field != null) return field;
    }
    return null;
  }

  /** Null too if the name is ambiguous. */
  @Nullable Field findOnly(Expr.Column name) {
    Field found = null;
    for (Relation relation : relations) {
      Field field = match(relation, name);
      if (field != null && found != null) return null;
      if (field != null) found = field;
    }
    return found;
  }

  private static @Nullable Field match(Relation relation, Expr.Column name) {
    String table = name.table();
    if (table != null && !relation.isCalled(name.schema(), table)) return null;
    Field field = relation.field(name.name());
    return field == null || (table == null && field.shadowed) ? null : field;
  }
}
