package io.locksim.testing.internal.report;

import io.locksim.engine.Client;
import io.locksim.engine.Instance;
import io.locksim.engine.catalog.Catalog;
import io.locksim.engine.catalog.Table;
import io.locksim.engine.schema.TableDef;
import io.locksim.engine.schema.ViewDef;
import io.locksim.engine.session.Result;
import io.locksim.engine.value.Values;
import io.locksim.sql.FrontEnd;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The statements that make a database's tables, views and rows again, in whichever database they
 * are run.
 */
public final class SetUpStatements {
  private static final int ROWS_PER_INSERT = 100;

  private SetUpStatements() {}

  public static List<String> of(Instance instance, String database) {
    Catalog catalog = instance.server().catalog();
    List<TableDef> tables =
        catalog.tables().stream()
            .map(Table::definition)
            .filter(table -> table.schema().equals(database))
            .sorted(Comparator.comparing(TableDef::name))
            .toList();
    boolean related = tables.stream().anyMatch(table -> !table.foreignKeys().isEmpty());
    List<String> statements = new ArrayList<>();
    if (related) statements.add("SET foreign_key_checks = 0");
    Client client = instance.connect();
    try {
      client.session().useDatabase(database);
      for (TableDef table : tables) {
        statements.add(
            String.valueOf(
                query(client, "SHOW CREATE TABLE " + quoted(table.name())).rows().get(0)[1]));
        addInserts(client, table, statements);
      }
    } finally {
      client.close();
    }
    if (related) statements.add("SET foreign_key_checks = 1");
    addViews(catalog, database, statements);
    return statements;
  }

  private static void addInserts(Client client, TableDef table, List<String> statements) {
    String columns =
        table.columns().stream()
            .filter(column -> !column.isGenerated())
            .map(column -> quoted(column.name()))
            .collect(Collectors.joining(", "));
    if (columns.isEmpty()) return;
    Result.Rows result = query(client, "SELECT " + columns + " FROM " + quoted(table.name()));
    for (int from = 0; from < result.rows().size(); from += ROWS_PER_INSERT) {
      StringJoiner insert =
          new StringJoiner(
              ", ", "INSERT INTO " + quoted(table.name()) + " (" + columns + ") VALUES ", "");
      for (@Nullable Object[] row :
          result.rows().subList(from, Math.min(from + ROWS_PER_INSERT, result.rows().size()))) {
        StringJoiner values = new StringJoiner(", ", "(", ")");
        for (int i = 0; i < result.columns().size(); i++)
          values.add(Values.literal(row[i], result.columns().get(i).type()));
        insert.add(values.toString());
      }
      statements.add(insert.toString());
    }
  }

  /** A view comes after those that its text names. */
  private static void addViews(Catalog catalog, String database, List<String> statements) {
    List<ViewDef> left =
        new ArrayList<>(
            catalog.views().stream()
                .filter(view -> view.schema().equals(database))
                .sorted(Comparator.comparing(ViewDef::name))
                .toList());
    while (!left.isEmpty()) {
      int place =
          IntStream.range(0, left.size())
              .filter(
                  i ->
                      IntStream.range(0, left.size())
                          .noneMatch(
                              other ->
                                  other != i && left.get(i).sql().contains(left.get(other).name())))
              .findFirst()
              .orElse(0);
      ViewDef view = left.remove(place);
      String columns =
          view.columns().isEmpty()
              ? ""
              : view.columns().stream()
                  .map(SetUpStatements::quoted)
                  .collect(Collectors.joining(", ", " (", ")"));
      statements.add("CREATE VIEW " + quoted(view.name()) + columns + " AS " + view.sql());
    }
  }

  private static Result.Rows query(Client client, String sql) {
    return (Result.Rows)
        client.execute(
            FrontEnd.INSTANCE.parseLifting(sql, client.session().sqlModes()).request(), 0);
  }

  private static String quoted(String name) {
    return "`" + name.replace("`", "``") + "`";
  }
}
