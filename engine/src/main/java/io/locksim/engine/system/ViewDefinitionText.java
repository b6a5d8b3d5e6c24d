package io.locksim.engine.system;

import io.locksim.engine.catalog.Catalog;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.Query;
import io.locksim.engine.model.ViewOptions;
import io.locksim.engine.schema.ViewDef;
import io.locksim.engine.session.Session;
import io.locksim.engine.value.SqlMode;
import io.locksim.engine.value.SqlModes;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The definition of a view, as SHOW CREATE VIEW and {@code information_schema} give it. */
public final class ViewDefinitionText {
  private ViewDefinitionText() {}

  /** The statement with the query as it was written, which reads back under the view's modes. */
  public static String asWritten(ViewDef view, @Nullable String currentDatabase) {
    return statement(view, currentDatabase, SqlModes.NONE, namesItsColumns(view), view.sql());
  }

  /** The statement with the query as MySQL rewrites it; or else, failing that, as written. */
  static String shown(ViewDef view, Session session) {
    SqlModes modes = session.sqlModes();
    String current = session.database();
    QueryText.Written query =
        new QueryText(
                view,
                session.catalog(),
                Quoting.under(modes),
                view.schema().equals(current) ? current : null)
            .write();
    return query == null
        ? asWritten(view, current)
        : statement(view, current, modes, query.labels().equals(view.columns()), query.text());
  }

  /** The query alone, in which each table has its database. */
  static String query(ViewDef view, Catalog catalog) {
    QueryText.Written query = new QueryText(view, catalog, Quoting.BACKTICKS, null).write();
    return query == null ? view.sql() : query.text();
  }

  static String security(ViewDef view) {
    return view.options().invokerRights() ? "INVOKER" : "DEFINER";
  }

  /** The view's name is qualified unless it is in the current database. */
  private static String statement(
      ViewDef view,
      @Nullable String currentDatabase,
      SqlModes modes,
      boolean labelled,
      String query) {
    ViewOptions options = view.options();
    Quoting quoting = Quoting.under(modes);
    String clauses =
        "ALGORITHM="
            + options.algorithm()
            + " DEFINER="
            + quoting.name(options.definerUser())
            + "@"
            + quoting.name(options.definerHost())
            + " SQL SECURITY "
            + security(view)
            + " ";
    return "CREATE "
        + (modes.has(SqlMode.ANSI) ? "" : clauses)
        + "VIEW "
        + (view.schema().equals(currentDatabase) ? "" : quoting.name(view.schema()) + ".")
        + quoting.name(view.name())
        + (labelled ? "" : " " + quoting.names(view.columns(), ","))
        + " AS "
        + query
        + (options.checkOption() == ViewOptions.CheckOption.NONE
            ? ""
            : " WITH " + options.checkOption() + " CHECK OPTION");
  }

  /** Whether the query, as written, gives the columns the names that they have. */
  private static boolean namesItsColumns(ViewDef view) {
    if (!(view.query() instanceof Query.Select select)) return false;
    List<String> names = new ArrayList<>();
    for (Query.Item item : select.items()) {
      if (!(item instanceof Query.Value value)) return false;
      names.add(
          value.alias() != null
              ? value.alias()
              : value.expr() instanceof Expr.Column column ? column.name() : "");
    }
    return names.equals(view.columns());
  }
}
