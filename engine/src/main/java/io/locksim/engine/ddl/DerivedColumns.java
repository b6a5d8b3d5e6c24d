package io.locksim.engine.ddl;

import io.locksim.engine.bind.Binding;
import io.locksim.engine.bind.ColumnTypes;
import io.locksim.engine.catalog.Table;
import io.locksim.engine.error.SchemaErrors;
import io.locksim.engine.schema.ColumnDef;
import io.locksim.engine.schema.ColumnDefault;
import io.locksim.engine.session.ResultColumn;
import io.locksim.engine.value.Carrier;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import io.locksim.engine.value.Values;
import org.jspecify.annotations.Nullable;

/** The columns that are made to hold the values of expressions. */
final class DerivedColumns {
  private DerivedColumns() {}

  /** The column that CREATE TABLE ... SELECT makes for one of its query's. */
  static ColumnDef of(Binding binding, ResultColumn result) {
    if (!Names.isWellFormed(result.label()))
      throw SchemaErrors.BAD_COLUMN_NAME.error(result.label());
    ColumnDef original = original(binding, result.base());
    SqlType type = original != null ? original.type() : storable(result.type());
    ColumnDef inherited =
        original == null || original.isGenerated() || original.autoIncrement() ? null : original;
    ColumnDefault initial = ColumnDefault.NONE;
    if (inherited != null) initial = inherited.defaultValue();
    else if (!result.nullable()
        && !ColumnTypes.isBlob(type)
        && type.kind() != TypeKind.JSON
        && type.carrier() != Carrier.DATE_TIME
        && (original == null || original.autoIncrement()))
      initial = new ColumnDefault.Constant(Values.implicitDefault(type));
    return new ColumnDef(
        result.label(),
        type,
        result.nullable(),
        initial,
        false,
        inherited != null && inherited.onUpdateNow(),
        ColumnDef.Visibility.VISIBLE,
        original == null ? "" : original.comment(),
        original != null && original.ownCollation());
  }

  /** The nearest type that a column can have. */
  static SqlType storable(SqlType type) {
    int width = type.collation().maxBytesPerCharacter();
    return switch (type.kind()) {
      case NULL -> SqlType.of(TypeKind.BINARY);
      case TINYINT, SMALLINT, MEDIUMINT, INT, BIGINT -> {
        boolean small = type.kind() == TypeKind.BIGINT && type.length() > 0 && type.length() < 10;
        boolean flag = type.kind() == TypeKind.TINYINT && type.length() == 1;
        SqlType integer = flag ? type : SqlType.of(small ? TypeKind.INT : type.kind());
        yield type.unsigned() ? integer.asUnsigned() : integer;
      }
      case DECIMAL ->
          SqlType.decimal(
              (int) Math.min(65, Math.max(type.length(), Math.max(type.scale(), 1))),
              Math.min(30, type.scale()));
      case DOUBLE -> SqlType.DOUBLE;
      case TEXT, BLOB -> ColumnTypes.blob(type.length(), type.collation());
      case CHAR, VARCHAR, BINARY, VARBINARY ->
          type.length() < 0 || type.length() * width > ColumnTypes.MOST_VARCHAR_BYTES
              ? ColumnTypes.blob(
                  type.length() < 0 ? Long.MAX_VALUE : type.length() * width, type.collation())
              : ColumnTypes.string(
                  type.length() == 0 ? TypeKind.CHAR : TypeKind.VARCHAR,
                  type.length(),
                  type.collation());
      case TIME, DATETIME, TIMESTAMP -> SqlType.of(type.kind(), 0, Math.min(6, type.scale()));
      default -> type;
    };
  }

  private static @Nullable ColumnDef original(Binding binding, ResultColumn.@Nullable Base base) {
    Table table = base == null ? null : binding.findTable(base.schema(), base.table());
    int column = base == null || table == null ? -1 : table.definition().columnIndex(base.column());
    return table == null || column < 0 ? null : table.columns().get(column);
  }
}
