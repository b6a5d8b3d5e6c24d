package io.locksim.testing.internal.run;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.btree.SearchKey;
import io.locksim.engine.catalog.Catalog;
import io.locksim.engine.catalog.IndexKey;
import io.locksim.engine.catalog.Table;
import io.locksim.engine.catalog.TableImage;
import io.locksim.engine.schema.ColumnDef;
import io.locksim.engine.schema.IndexDef;
import io.locksim.engine.schema.TableDef;
import io.locksim.engine.session.Server;
import io.locksim.engine.txn.IndexRecord;
import io.locksim.engine.txn.RecordStore;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.Values;
import io.locksim.testing.internal.Image;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Reads a schedule's outcome from the instance, once all is committed or rolled back, and purged.
 */
final class Facts {
  /** Tables here go without their database's name. */
  private final String database;

  Facts(String database) {
    this.database = database;
  }

  /** Each row that was written, once, in the order of first writes. */
  List<Fact> ofRows(Catalog catalog, List<Baseline.Written> writes) {
    List<Fact> facts = new ArrayList<>();
    Map<RecordStore, Set<@Nullable Object[]>> seen = new HashMap<>();
    for (Baseline.Written write : writes) {
      RecordStore store = write.store();
      Table table = catalog.table(store.schemaName(), store.tableName());
      if (table == null || table.clustered().store() != store) continue; // a temporary table
      IndexKey key = table.clustered().key();
      if (!seen.computeIfAbsent(
              store, unused -> new TreeSet<>((a, b) -> key.compare(a, b, key.parts())))
          .add(write.key())) continue;
      IndexRecord record = store.tree().firstAfter(SearchKey.before(key, write.key()));
      boolean present = record != null && key.compare(record.row(), write.key(), key.parts()) == 0;
      @Nullable Object[] after = present ? requireNonNull(record).row() : null;
      if (write.before() != null || after != null) facts.add(ofRow(table, write.before(), after));
    }
    return facts;
  }

  /** Every definition and every row, for a schedule in which definitions changed. */
  List<Fact> ofEverything(Server server) {
    List<Fact> facts = new ArrayList<>();
    for (TableImage image : new Image(server).tables()) {
      TableDef definition = image.definition();
      Table table = requireNonNull(server.catalog().table(definition.schema(), definition.name()));
      String indexes =
          definition.indexes().stream()
              .map(IndexDef::name)
              .sorted()
              .collect(Collectors.joining(", "));
      facts.add(
          Fact.result(
              "the definition of " + nameOf(definition),
              List.of("columns", "indexes"),
              List.of(String.join(", ", columnsOf(table)), indexes)));
      for (@Nullable Object[] row : image.rows()) facts.add(ofRow(table, null, row));
    }
    return facts;
  }

  static List<Fact> ofResult(Task task, @Nullable Object result) {
    if (result == null) return List.of();
    if (result instanceof Fact.Several several) return several.facts();
    String text = Arrays.deepToString(new Object[] {result});
    Object cell =
        result instanceof Long || result instanceof Integer
            ? (Object) ((Number) result).longValue()
            : text.substring(1, text.length() - 1);
    return List.of(Fact.result(task.name(), List.of("result"), List.of(cell)));
  }

  private Fact ofRow(
      Table table, @Nullable Object @Nullable [] before, @Nullable Object @Nullable [] after) {
    IndexKey order = table.clustered().key();
    List<Object> key = new ArrayList<>(order.parts());
    for (int i = 0; before != null && i < order.parts(); i++)
      key.add(cell(order.value(before, i), order.type(i)));
    return new Fact(
        nameOf(table.definition()),
        columnsOf(table),
        key,
        cells(table, before),
        cells(table, after));
  }

  private String nameOf(TableDef table) {
    return table.schema().equals(database) ? table.name() : table.schema() + "." + table.name();
  }

  private static List<String> columnsOf(Table table) {
    List<String> names = new ArrayList<>(table.columns().size());
    for (ColumnDef column : table.columns()) names.add(column.name());
    return names;
  }

  private static @Nullable List<Object> cells(Table table, @Nullable Object @Nullable [] row) {
    if (row == null) return null;
    List<Object> cells = new ArrayList<>(row.length);
    for (int i = 0; i < table.columns().size(); i++)
      cells.add(cell(row[i], table.columns().get(i).type()));
    return cells;
  }

  private static Object cell(@Nullable Object value, SqlType type) {
    return value instanceof Long number && number >= 0 && type.kind().isInteger()
        ? number
        : Values.literal(value, type);
  }
}
