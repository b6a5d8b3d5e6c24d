package io.locksim.engine.ddl;

import io.locksim.engine.bind.Binding;
import io.locksim.engine.bind.ColumnTypes;
import io.locksim.engine.error.DefinitionErrors;
import io.locksim.engine.error.SqlError;
import io.locksim.engine.error.ValueErrors;
import io.locksim.engine.expr.ColumnStore;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.TableElement;
import io.locksim.engine.model.TableElement.ColumnSpec;
import io.locksim.engine.schema.ColumnDef;
import io.locksim.engine.schema.ColumnDefault;
import io.locksim.engine.session.Session;
import io.locksim.engine.value.Carrier;
import io.locksim.engine.value.Collation;
import io.locksim.engine.value.DateTime;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns a column as written into a definition, with the checks that need no other column. */
final class Columns {
  private Columns() {}

  /** Without its default, which {@link #initial} gives. */
  static ColumnDef define(DdlContext context, ColumnSpec spec, Collation inherited) {
    Session session = context.session();
    String name = spec.name();
    Names.checkColumn(name);
    Deprecations.warnOf(session, spec.type());
    SqlType type = ColumnTypes.resolve(session, name, spec.type(), inherited);
    if (type.kind() == TypeKind.JSON)
      ColumnTypes.collation(spec.type().charset().withCharset("binary"), inherited);
    if (spec.onUpdateNow() >= 0 && !holdsNow(type, spec.onUpdateNow()))
      throw DefinitionErrors.INVALID_ON_UPDATE.error(name);
    if (spec.autoIncrement() && !type.kind().isInteger()) {
      if (type.carrier() == Carrier.DOUBLE)
        throw SqlError.unsupported("AUTO_INCREMENT on FLOAT and DOUBLE");
      throw DefinitionErrors.BAD_COLUMN_SPECIFIER.error(name);
    }
    return new ColumnDef(
        name,
        type,
        spec.nullable() == null || spec.nullable(),
        ColumnDefault.NONE,
        spec.autoIncrement(),
        spec.onUpdateNow() >= 0,
        spec.visible() ? ColumnDef.Visibility.VISIBLE : ColumnDef.Visibility.INVISIBLE,
        Names.comment(
            session, spec.comment(), 1024, DefinitionErrors.COLUMN_COMMENT_TOO_LONG, name),
        spec.type().charset().charset() != null || spec.type().charset().collation() != null);
  }

  static ColumnDefault initial(DdlContext context, ColumnDef column, TableElement.Initial initial) {
    if (initial instanceof TableElement.Generation generation)
      return new ColumnDefault.Generated(generation.expression(), generation.stored());
    if (initial instanceof TableElement.LiteralDefault literal) {
      if (isNull(literal)) {
        if (!column.nullable() && !column.autoIncrement())
          throw DefinitionErrors.INVALID_DEFAULT.error(column.name());
        return ColumnDefault.NONE;
      }
      if (!column.autoIncrement() && !isTemporal(literal.value()))
        return constant(context, column, literal.value());
    } else if (initial instanceof TableElement.NowDefault now) {
      if (holdsNow(column.type(), now.precision())) return new ColumnDefault.CurrentTimestamp();
    } else if (!column.autoIncrement()) {
      return new ColumnDefault.Computed(((TableElement.ExpressionDefault) initial).expression());
    }
    throw DefinitionErrors.INVALID_DEFAULT.error(column.name());
  }

  /**
   * A default that an earlier {@code sql_mode} allowed must pass the present one whenever its table
   * is defined anew.
   */
  static void recheckDefault(Session session, ColumnDef column) {
    if (!(column.defaultValue() instanceof ColumnDefault.Constant constant
            && constant.value() instanceof DateTime date)
        || date.isAllowedBy(session.sqlModes())) return;
    if (session.sqlModes().isStrict()) throw DefinitionErrors.INVALID_DEFAULT.error(column.name());
    session.warn(ValueErrors.OUT_OF_RANGE_FOR_COLUMN, column.name(), 1);
  }

  /** Whether it is DEFAULT NULL. */
  static boolean isNull(TableElement.@Nullable Initial initial) {
    return initial instanceof TableElement.LiteralDefault given
        && given.value() instanceof Expr.Literal literal
        && literal.value() == null;
  }

  /**
   * To MySQL, {@code DATE '...'} and its kin are functions, which need parentheses in a default.
   */
  private static boolean isTemporal(Expr value) {
    return value instanceof Expr.Literal literal
        && (literal.type().carrier() == Carrier.DATE_TIME
            || literal.type().carrier() == Carrier.TIME);
  }

  /** The default after ALTER COLUMN ... SET DEFAULT, whose rules are not those of a definition. */
  static ColumnDefault replacement(
      DdlContext context, ColumnDef column, TableElement.Initial initial) {
    if (takesNoLiteral(column)) throw DefinitionErrors.BLOB_DEFAULT.error(column.name());
    if (!column.autoIncrement()) return initial(context, column, initial);
    // The value must fit, and is then forgotten.
    if (isNull(initial)) throw DefinitionErrors.INVALID_DEFAULT.error(column.name());
    if (initial instanceof TableElement.LiteralDefault literal)
      constant(context, column, literal.value());
    return column.defaultValue();
  }

  private static boolean takesNoLiteral(ColumnDef column) {
    return ColumnTypes.isBlob(column.type()) || column.type().kind() == TypeKind.JSON;
  }

  private static boolean holdsNow(SqlType type, int precision) {
    return (type.kind() == TypeKind.DATETIME || type.kind() == TypeKind.TIMESTAMP)
        && type.scale() == precision;
  }

  private static ColumnDefault constant(DdlContext context, ColumnDef column, Expr literal) {
    Session session = context.session();
    boolean lax = !session.sqlModes().isStrict();
    String text = literal instanceof Expr.Literal constant ? String.valueOf(constant.value()) : "?";
    if (takesNoLiteral(column)) {
      if (!lax || !text.isEmpty()) throw DefinitionErrors.BLOB_DEFAULT.error(column.name());
      session.warn(DefinitionErrors.BLOB_DEFAULT, column.name());
      return ColumnDefault.NONE;
    }
    if (!column.type().labels().isEmpty()
        && literal instanceof Expr.Literal given
        && given.value() instanceof Number)
      throw DefinitionErrors.INVALID_DEFAULT.error(column.name());
    Binding binding = context.newBinding();
    Evaluator value =
        ColumnStore.convert(
            new RowScope(binding, List.of(), "field list").bind(literal),
            column.type(),
            column.name());
    // A default must fit in any mode, but outside strict mode a zero date draws only a warning.
    session.setStrictWrite(
        !(lax
            && column.type().carrier() == Carrier.DATE_TIME
            && (text.equals("0") || text.contains("-00"))));
    try {
      return new ColumnDefault.Constant(value.eval(binding.newFrame()));
    } catch (SqlError unfit) {
      throw DefinitionErrors.INVALID_DEFAULT.error(column.name());
    } finally {
      session.setStrictWrite(false);
    }
  }
}
