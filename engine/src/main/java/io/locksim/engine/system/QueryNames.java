package io.locksim.engine.system;

import io.locksim.engine.model.Expr;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The names that a part of a view's query can see, for {@link QueryText}. The query was valid when
 * the view was made, so the first match is the right one.
 *
 * @param fields the columns of the FROM clauses, the innermost first
 * @param commonTables the columns of each
 */
record QueryNames(List<Field> fields, Map<String, List<String>> commonTables) {
  static final QueryNames NONE = new QueryNames(List.of(), Map.of());

  /**
   * A column of a table in FROM.
   *
   * @param text its qualified and quoted name
   * @param merged whether USING has made it one with another, so that only its table can name it
   */
  record Field(String table, String name, String text, boolean merged) {
    boolean isNamed(Expr.Column column) {
      return name.equalsIgnoreCase(column.name())
          && (column.table() == null ? !merged : table.equalsIgnoreCase(column.table()));
    }
  }

  static @Nullable Field find(List<Field> fields, Expr.Column column) {
    return fields.stream().filter(field -> field.isNamed(column)).findFirst().orElse(null);
  }

  QueryNames withFields(List<Field> inner) {
    return new QueryNames(Stream.concat(inner.stream(), fields.stream()).toList(), commonTables);
  }

  QueryNames withCommonTable(String name, List<String> columns) {
    Map<String, List<String>> all = new HashMap<>(commonTables);
    all.put(name, columns);
    return new QueryNames(fields, all);
  }
}
