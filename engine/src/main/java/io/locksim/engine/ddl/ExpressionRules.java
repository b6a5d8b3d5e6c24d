package io.locksim.engine.ddl;

import io.locksim.engine.bind.ColumnTypes;
import io.locksim.engine.bind.Truths;
import io.locksim.engine.error.ConstraintErrors;
import io.locksim.engine.error.DefinitionErrors;
import io.locksim.engine.error.ErrorCode;
import io.locksim.engine.error.FunctionErrors;
import io.locksim.engine.error.SqlError;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.function.Functions;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.StoredExpr;
import io.locksim.engine.schema.ColumnDef;
import io.locksim.engine.session.ResultColumn;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the expressions of generated columns, defaults, functional indexes and checks may use. */
final class ExpressionRules {
  /** Functions that only a default may call, by the name that an error gives each. */
  private static final Map<String, String> CHANGING =
      namesOf(
          "NOW=now CURRENT_TIMESTAMP=now LOCALTIME=now LOCALTIMESTAMP=now SYSDATE CURDATE CURRENT_DATE=curdate CURTIME CURRENT_TIME=curtime UTC_DATE UTC_TIME UTC_TIMESTAMP UNIX_TIMESTAMP RAND UUID UUID_SHORT RANDOM_BYTES CONNECTION_ID DATABASE  SCHEMA=database");

  /** Functions that no definition may call. */
  private static final Map<String, String> FORBIDDEN =
      namesOf(
          "SLEEP BENCHMARK GET_LOCK RELEASE_LOCK RELEASE_ALL_LOCKS IS_FREE_LOCK IS_USED_LOCK FOUND_ROWS ROW_COUNT LAST_INSERT_ID LOAD_FILE VERSION=version() USER SESSION_USER=user SYSTEM_USER=user CURRENT_USER");

  private static final Set<String> UNSAFE =
      Set.of("UUID", "UUID_SHORT", "RAND", "RANDOM_BYTES", "SYSDATE");

  /**
   * A place for an expression, with its errors for a function, a subquery, a variable and an
   * AUTO_INCREMENT column.
   */
  private enum Place {
    GENERATED(
        DefinitionErrors.GENERATED_FUNCTION,
        DefinitionErrors.GENERATED_FORBIDDEN,
        DefinitionErrors.DEFAULT_VARIABLE,
        DefinitionErrors.GENERATED_AUTO_INCREMENT),
    DEFAULT(
        DefinitionErrors.DEFAULT_FUNCTION,
        DefinitionErrors.DEFAULT_FORBIDDEN,
        DefinitionErrors.DEFAULT_VARIABLE,
        DefinitionErrors.DEFAULT_AUTO_INCREMENT),
    INDEX(
        DefinitionErrors.FUNCTIONAL_FORBIDDEN,
        DefinitionErrors.FUNCTIONAL_FORBIDDEN,
        DefinitionErrors.FUNCTIONAL_FORBIDDEN,
        DefinitionErrors.FUNCTIONAL_AUTO_INCREMENT),
    CHECK(
        ConstraintErrors.CHECK_FUNCTION,
        ConstraintErrors.CHECK_FORBIDDEN,
        ConstraintErrors.CHECK_VARIABLE,
        ConstraintErrors.CHECK_AUTO_INCREMENT);
    @SuppressWarnings("ImmutableEnumChecker") // records of strings and numbers
    final ErrorCode function, subquery, variable, autoIncrement;

    Place(ErrorCode function, ErrorCode subquery, ErrorCode variable, ErrorCode autoIncrement) {
      this.function = function;
      this.subquery = subquery;
      this.variable = variable;
      this.autoIncrement = autoIncrement;
    }

    SqlError forbids(String name, String owner) {
      return this == INDEX ? function.error(owner) : function.error(owner, name);
    }
  }

  private final DdlContext context;
  private final List<ColumnDef> columns;

  ExpressionRules(DdlContext context, List<ColumnDef> columns) {
    this.context = context;
    this.columns = columns;
  }

  /** Checks the expression of a generated column or of a default. */
  void checkColumn(int position, StoredExpr expression) {
    ColumnDef column = columns.get(position);
    Place place = column.isGenerated() ? Place.GENERATED : Place.DEFAULT;
    check(
        place,
        column.name(),
        expression,
        column.isGenerated() ? "generated column function" : "default value expression");
    for (ColumnDef later : columns.subList(position, columns.size())) {
      boolean computed = TableDraft.expressionOf(later) != null;
      if (computed && Syntax.reads(expression, later.name())) {
        throw place == Place.GENERATED
            ? DefinitionErrors.GENERATED_ORDER.error()
            : DefinitionErrors.DEFAULT_ORDER.error(column.name());
      }
    }
  }

  /** The value of the hidden column that holds a functional key part. */
  ResultColumn keyPart(String index, StoredExpr expression) {
    if (expression.expr() instanceof Expr.Column)
      throw DefinitionErrors.FUNCTIONAL_ON_COLUMN.error();
    Evaluator value = check(Place.INDEX, index, expression, "functional index");
    SqlType type = DerivedColumns.storable(value.type());
    if (type.kind() == TypeKind.JSON) throw DefinitionErrors.FUNCTIONAL_JSON.error();
    if (ColumnTypes.isBlob(type)) throw DefinitionErrors.FUNCTIONAL_BLOB.error();
    return new ResultColumn(index, type, value.nullable(), null);
  }

  /**
   * {@code column} is the one in whose definition the check stands, if any. ALTER has its own error
   * for a column that is missing.
   */
  void checkConstraint(
      String name, StoredExpr condition, @Nullable String column, boolean altering) {
    if (column != null && !Syntax.reads(condition, column))
      throw ConstraintErrors.CHECK_OTHER_COLUMN.error(name);
    if (!Truths.isTruth(condition.expr())) throw ConstraintErrors.CHECK_NOT_BOOLEAN.error(name);
    for (Expr part : Syntax.flatten(condition.expr())) {
      if (!(part instanceof Expr.Column read)) continue;
      if (column != null && !read.name().equalsIgnoreCase(column))
        throw ConstraintErrors.CHECK_OTHER_COLUMN.error(name);
      if (!altering && RowScope.indexOf(columns, read.name()) < 0)
        throw ConstraintErrors.CHECK_UNKNOWN_COLUMN.error(name, read.name());
    }
    check(Place.CHECK, name, condition, "check constraint " + name + " expression");
  }

  /** Whether a replica, which is sent the statement, could compute other values for the rows. */
  static boolean isUnsafeToReplicate(StoredExpr expression) {
    return Syntax.flatten(expression.expr()).stream()
        .anyMatch(part -> part instanceof Expr.Call call && UNSAFE.contains(call.name()));
  }

  private Evaluator check(Place place, String owner, StoredExpr expression, String description) {
    for (Expr part : Syntax.flatten(expression.expr())) {
      if (part instanceof Expr.Call call) {
        String banned = bannedName(place, call);
        if (banned != null) throw place.forbids(banned, owner);
      } else if (part instanceof Expr.Column name) {
        int column = RowScope.indexOf(columns, name.name());
        if (column >= 0 && columns.get(column).autoIncrement())
          throw place.autoIncrement.error(owner);
      } else if (part instanceof Expr.UserVariable
          || part instanceof Expr.SystemVariable
          || part instanceof Expr.AssignVariable) {
        throw place.variable.error(owner);
      } else if (part instanceof Expr.Subquery
          || part instanceof Expr.Exists
          || part instanceof Expr.Quantified
          || part instanceof Expr.Parameter) {
        throw place.subquery.error(owner);
      } else if (part instanceof Expr.Aggregate) {
        throw DefinitionErrors.AGGREGATE_MISPLACED.error();
      }
    }
    try {
      return new RowScope(context.newBinding(), columns, description).bind(expression.expr());
    } catch (SqlError error) {
      if (!error.is(FunctionErrors.NO_SUCH_FUNCTION)) throw error;
      // MySQL takes an unknown name for that of a stored function, which no definition may call.
      for (Expr part : Syntax.flatten(expression.expr())) {
        if (part instanceof Expr.Call call
            && !Functions.names().contains(call.name().toUpperCase(Locale.ROOT)))
          throw place.forbids("`" + call.name().toLowerCase(Locale.ROOT) + "`", owner);
      }
      throw error;
    }
  }

  private static @Nullable String bannedName(Place place, Expr.Call call) {

    if (place == Place.DEFAULT || FORBIDDEN.containsKey(call.name()))
      return FORBIDDEN.get(call.name());
    return CHANGING.get(call.name());
  }

  private static Map<String, String> namesOf(String list) {
    Map<String, String> names = new HashMap<>();
    for (String entry : list.split(" ", -1)) {
      int equals = entry.indexOf('=');
      names.put(
          equals < 0 ? entry : entry.substring(0, equals),
          entry.substring(equals + 1).toLowerCase(Locale.ROOT));
    }
    return names;
  }
}
