package io.locksim.engine.schema;

import io.locksim.engine.model.Query;
import io.locksim.engine.model.ViewOptions;
import io.locksim.engine.value.SqlModes;
import java.util.List;

/**
 * A view.
 *
 * @param defaultSchema the database in which the query's unqualified names are looked up
 * @param sql text that parses back to the query under {@code modes}
 */
public record ViewDef(
    String schema,
    String name,
    List<String> columns,
    Query query,
    String defaultSchema,
    String sql,
    ViewOptions options,
    SqlModes modes) {
  /** How the name starts that an expression gets if its own text will not do. */
  public static final String MADE_UP_NAME = "Name_exp_";
}
