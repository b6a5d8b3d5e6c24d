package io.locksim.engine.system;

import io.locksim.engine.catalog.Table;
import io.locksim.engine.model.IndexKind;
import io.locksim.engine.schema.ColumnDef;
import io.locksim.engine.schema.ColumnDefault;
import io.locksim.engine.schema.IndexDef;
import io.locksim.engine.session.Session;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** {@code information_schema.COLUMNS}. */
final class ColumnTable {
  /** A column, at its position from 0. */
  record Row(Relation relation, int position, ColumnDef column) {
    SqlType type() {
      return column.type();
    }
  }

  private ColumnTable() {}

  static SystemTable<Row> of(Function<Session, List<Relation>> relations) {
    return new SystemTable<Row>(session -> rows(session, relations.apply(session)))
        .catalog("TABLE_CATALOG")
        .name("TABLE_SCHEMA", row -> row.relation().schema())
        .name("TABLE_NAME", row -> row.relation().name())
        .anyCaseName("COLUMN_NAME", row -> row.column().name())
        .number("ORDINAL_POSITION", SystemTable.POSITION, row -> row.position() + 1)
        .longText("COLUMN_DEFAULT", ColumnTable::defaultOf)
        .word("IS_NULLABLE", row -> SystemTable.yesOrNo(row.column().nullable()))
        .longText("DATA_TYPE", row -> Spelling.dataType(row.type()))
        .number("CHARACTER_MAXIMUM_LENGTH", SqlType.BIGINT, row -> characters(row.type()))
        .number("CHARACTER_OCTET_LENGTH", SqlType.BIGINT, row -> bytes(row.type()))
        .number("NUMERIC_PRECISION", SqlType.BIGINT, row -> precision(row.type()))
        .storedAs(SqlType.UNSIGNED_BIGINT)
        .number("NUMERIC_SCALE", SqlType.BIGINT, row -> scale(row.type()))
        .storedAs(SqlType.UNSIGNED_BIGINT)
        .number("DATETIME_PRECISION", SystemTable.POSITION, row -> digitsOfSeconds(row.type()))
        .word(
            "CHARACTER_SET_NAME",
            row -> Spelling.hasCollation(row.type()) ? row.type().collation().charsetName() : null)
        .word(
            "COLLATION_NAME",
            row -> Spelling.hasCollation(row.type()) ? row.type().collation().sqlName() : null)
        .longText("COLUMN_TYPE", row -> Spelling.columnType(row.type()))
        .name("COLUMN_KEY", ColumnTable::key)
        .word("EXTRA", row -> extra(row.column()))
        .word(
            "PRIVILEGES",
            row ->
                row.relation() instanceof Relation.Virtual
                    ? "select"
                    : "select,insert,update,references")
        .longText("COLUMN_COMMENT", row -> row.column().comment())
        .longText(
            "GENERATION_EXPRESSION",
            row ->
                row.column().defaultValue() instanceof ColumnDefault.Generated generated
                    ? StoredExprText.escaped(generated.expression())
                    : "")
        .constant("SRS_ID", SystemTable.POSITION, null);
  }

  private static List<Row> rows(Session session, List<Relation> relations) {
    List<Row> rows = new ArrayList<>();
    for (Relation relation : relations) {
      List<ColumnDef> columns = relation.columns(session);
      for (int i = 0; i < columns.size(); i++) {
        if (columns.get(i).visibility() != ColumnDef.Visibility.HIDDEN)
          rows.add(new Row(relation, i, columns.get(i)));
      }
    }
    return rows;
  }

  private static @Nullable String defaultOf(Row row) {
    ColumnDefault initial = row.column().defaultValue();
    if (initial instanceof ColumnDefault.CurrentTimestamp)
      return "CURRENT_TIMESTAMP" + Spelling.precision(row.type());
    if (initial instanceof ColumnDefault.Computed computed)
      return StoredExprText.escaped(computed.expression());
    Object value = initial instanceof ColumnDefault.Constant constant ? constant.value() : null;
    if (value instanceof byte[] bytes && bytes.length > 0) {
      // MySQL stops at the first zero byte.
      int length = 0;
      while (length < bytes.length && bytes[length] != 0) length++;
      return "0x" + HexFormat.of().withUpperCase().formatHex(bytes, 0, length);
    }
    return value == null ? null : Spelling.value(value, row.type(), ZoneOffset.UTC);
  }

  private static @Nullable Long characters(SqlType type) {
    IntSummaryStatistics labels =
        type.labels().stream()
            .mapToInt(label -> label.codePointCount(0, label.length()))
            .summaryStatistics();
    return switch (type.kind()) {
      case NULL, CHAR, VARCHAR, TEXT, BINARY, VARBINARY, BLOB -> type.length();
      case ENUM -> (long) labels.getMax();
      case SET -> labels.getSum() + labels.getCount() - 1;
      default -> null;
    };
  }

  private static @Nullable Long bytes(SqlType type) {
    Long characters = characters(type);
    if (characters == null || Spelling.isLarge(type)) return characters;
    return characters * type.collation().maxBytesPerCharacter();
  }

  private static @Nullable Long precision(SqlType type) {
    return switch (type.kind()) {
      case TINYINT -> 3L;
      case SMALLINT -> 5L;
      case MEDIUMINT -> 7L;
      case INT -> 10L;
      case BIGINT -> type.unsigned() ? 20L : 19L;
      case BIT, DECIMAL -> type.length();
      case FLOAT -> type.scale() == SqlType.FLOATING ? 12 : type.length();
      case DOUBLE -> type.scale() == SqlType.FLOATING ? 22 : type.length();
      default -> null;
    };
  }

  private static @Nullable Integer scale(SqlType type) {
    return precision(type) == null
            || type.kind() == TypeKind.BIT
            || type.scale() == SqlType.FLOATING
        ? null
        : type.scale();
  }

  private static @Nullable Integer digitsOfSeconds(SqlType type) {
    return switch (type.kind()) {
      case DATETIME, TIMESTAMP, TIME -> type.scale();
      default -> null;
    };
  }

  /** A unique key that holds the rows counts as the primary key. */
  private static String key(Row row) {
    Table table = row.relation().table();
    if (table == null) return "";
    if (isPartOf(table.clustered().definition(), row)) return "PRI";
    String key = "";
    for (IndexDef index : table.definition().indexes()) {
      if (index.kind() == IndexKind.PRIMARY && isPartOf(index, row)) return "PRI";
      if (index.parts().get(0).column() != row.position()) continue;
      if (index.isUnique() && index.parts().size() == 1) return "UNI";
      key = "MUL";
    }
    return key;
  }

  private static boolean isPartOf(IndexDef index, Row row) {
    return index.parts().stream().anyMatch(part -> part.column() == row.position());
  }

  private static String extra(ColumnDef column) {
    StringJoiner words = new StringJoiner(" ");
    ColumnDefault initial = column.defaultValue();
    if (initial instanceof ColumnDefault.CurrentTimestamp
        || initial instanceof ColumnDefault.Computed) words.add("DEFAULT_GENERATED");
    if (column.onUpdateNow())
      words.add("on update CURRENT_TIMESTAMP" + Spelling.precision(column.type()));
    if (column.autoIncrement()) words.add("auto_increment");
    if (initial instanceof ColumnDefault.Generated generated)
      words.add(generated.stored() ? "STORED GENERATED" : "VIRTUAL GENERATED");
    if (column.visibility() == ColumnDef.Visibility.INVISIBLE) words.add("INVISIBLE");
    return words.toString();
  }
}
