package io.locksim.engine.system;

import static io.locksim.engine.system.Spelling.string;

import io.locksim.engine.catalog.Table;
import io.locksim.engine.model.ReferentialAction;
import io.locksim.engine.model.StoredExpr;
import io.locksim.engine.schema.CheckDef;
import io.locksim.engine.schema.ColumnDef;
import io.locksim.engine.schema.ColumnDefault;
import io.locksim.engine.schema.DatabaseDef;
import io.locksim.engine.schema.ForeignKeyDef;
import io.locksim.engine.schema.IndexDef;
import io.locksim.engine.schema.KeyPart;
import io.locksim.engine.schema.TableDef;
import io.locksim.engine.value.Collation;
import io.locksim.engine.value.SqlMode;
import io.locksim.engine.value.SqlModes;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import java.nio.charset.StandardCharsets;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The CREATE statement of a database or a table, as SHOW CREATE gives it. Immutable. */
public final class DefinitionText {
  /** The table options, in the order in which MySQL writes them. */
  static final List<String> OPTIONS =
      List.of(
          "MIN_ROWS",
          "MAX_ROWS",
          "AVG_ROW_LENGTH",
          "PACK_KEYS",
          "STATS_PERSISTENT",
          "STATS_AUTO_RECALC",
          "STATS_SAMPLE_PAGES",
          "CHECKSUM",
          "DELAY_KEY_WRITE",
          "ROW_FORMAT",
          "KEY_BLOCK_SIZE",
          "COMPRESSION",
          "COMMENT",
          "CONNECTION");

  private static final Set<String> QUOTED_OPTIONS = Set.of("COMPRESSION", "COMMENT", "CONNECTION");

  private final Quoting quoting;

  /** Whether what only MySQL would understand is left out. */
  private final boolean portable;

  public DefinitionText(SqlModes modes) {
    quoting = Quoting.under(modes);
    portable = modes.has(SqlMode.ANSI);
  }

  public String database(DatabaseDef database, boolean ifNotExists) {
    Collation collation = database.collation();
    return "CREATE DATABASE "
        + (ifNotExists ? "/*!32312 IF NOT EXISTS*/ " : "")
        + quoting.name(database.name())
        + " /*!40100 DEFAULT CHARACTER SET "
        + collation.charsetName()
        + (Spelling.needsCollate(collation) ? " COLLATE " + collation.sqlName() : "")
        + " */ /*!80016 DEFAULT ENCRYPTION='N' */";
  }

  /** The zone is the one in which TIMESTAMP defaults are written. */
  public String table(Table table, ZoneId zone) {
    TableDef definition = table.definition();
    StringJoiner elements = new StringJoiner(",\n  ", " (\n  ", "\n)");
    for (ColumnDef column : definition.columns()) {
      if (column.visibility() != ColumnDef.Visibility.HIDDEN)
        elements.add(column(column, definition, zone));
    }
    for (IndexDef index : definition.indexes()) elements.add(index(index, definition));
    for (ForeignKeyDef key : definition.foreignKeys()) elements.add(foreignKey(key, definition));
    for (CheckDef check : definition.checks())
      elements.add(
          "CONSTRAINT "
              + quoting.name(check.name())
              + " CHECK ("
              + StoredExprText.of(check.condition())
              + ")"
              + (check.enforced() ? "" : " /*!80016 NOT ENFORCED */"));
    return (definition.temporary() ? "CREATE TEMPORARY TABLE " : "CREATE TABLE ")
        + quoting.name(definition.name())
        + elements
        + (portable ? "" : options(table));
  }

  private String column(ColumnDef column, TableDef table, ZoneId zone) {
    SqlType type = column.type();
    StringJoiner words =
        new StringJoiner(" ").add(quoting.name(column.name())).add(Spelling.columnType(type));
    if (Spelling.hasCollation(type)) {
      Collation collation = type.collation();
      boolean own = column.ownCollation();
      boolean differs = collation != table.collation();
      if (own || differs) words.add("CHARACTER SET " + collation.charsetName());
      if (own || (differs ? Spelling.needsCollate(collation) : !collation.isDefault()))
        words.add("COLLATE " + collation.sqlName());
    }
    if (column.defaultValue() instanceof ColumnDefault.Generated generated)
      words
          .add("GENERATED ALWAYS AS (" + StoredExprText.of(generated.expression()) + ")")
          .add(generated.stored() ? "STORED" : "VIRTUAL");
    if (!column.nullable() || type.kind() == TypeKind.TIMESTAMP)
      words.add(column.nullable() ? "NULL" : "NOT NULL");
    String initial = defaultOf(column, zone);
    if (initial != null) words.add("DEFAULT " + initial);
    if (column.onUpdateNow()) words.add("ON UPDATE CURRENT_TIMESTAMP" + Spelling.precision(type));
    if (column.autoIncrement()) words.add("AUTO_INCREMENT");
    if (column.visibility() == ColumnDef.Visibility.INVISIBLE) words.add("/*!80023 INVISIBLE */");
    if (!column.comment().isEmpty()) words.add("COMMENT " + string(column.comment()));
    return words.toString();
  }

  private static @Nullable String defaultOf(ColumnDef column, ZoneId zone) {
    ColumnDefault initial = column.defaultValue();
    SqlType type = column.type();
    if (initial instanceof ColumnDefault.Dropped) return null;
    if (initial instanceof ColumnDefault.CurrentTimestamp)
      return "CURRENT_TIMESTAMP" + Spelling.precision(type);
    if (initial instanceof ColumnDefault.Computed computed)
      return "(" + StoredExprText.of(computed.expression()) + ")";
    Object value = initial instanceof ColumnDefault.Constant constant ? constant.value() : null;
    if (value == null)
      return column.nullable()
              && !column.isGenerated()
              && !column.autoIncrement()
              && !Spelling.isLarge(type)
          ? "NULL"
          : null;
    String text = Spelling.value(value, type, zone);
    // Bytes that are not text would not come back from a string.
    if (value instanceof byte[] bytes
        && !Arrays.equals(bytes, text.getBytes(StandardCharsets.UTF_8)))
      return "0x" + HexFormat.of().withUpperCase().formatHex(bytes);
    return type.kind() == TypeKind.BIT ? text : string(text);
  }

  private String index(IndexDef index, TableDef table) {
    String head =
        switch (index.kind()) {
          case PRIMARY -> "PRIMARY KEY";
          case UNIQUE -> "UNIQUE KEY " + quoting.name(index.name());
          case PLAIN -> "KEY " + quoting.name(index.name());
        };
    StringJoiner parts = new StringJoiner(",", " (", ")");
    for (KeyPart part : index.parts()) {
      ColumnDef column = table.columns().get(part.column());
      StoredExpr function = functionOf(column);
      parts.add(
          (function != null ? "(" + StoredExprText.of(function) + ")" : quoting.name(column.name()))
              + (part.prefixLength() > 0 ? "(" + part.prefixLength() + ")" : "")
              + (part.descending() ? " DESC" : ""));
    }
    return head
        + parts
        + (portable || index.using().isEmpty() ? "" : " USING " + index.using())
        + (index.comment().isEmpty() ? "" : " COMMENT " + string(index.comment()))
        + (index.visible() ? "" : " /*!80000 INVISIBLE */");
  }

  /** The expression of a functional key part's column; null for any other column. */
  static @Nullable StoredExpr functionOf(ColumnDef column) {
    return column.visibility() == ColumnDef.Visibility.HIDDEN
            && column.defaultValue() instanceof ColumnDefault.Generated generated
        ? generated.expression()
        : null;
  }

  private String foreignKey(ForeignKeyDef key, TableDef table) {
    return "CONSTRAINT "
        + quoting.name(key.name())
        + " FOREIGN KEY "
        + quoting.names(key.columns(), ", ")
        + " REFERENCES "
        + (key.parentSchema().equals(table.schema()) ? "" : quoting.name(key.parentSchema()) + ".")
        + quoting.name(key.parentTable())
        + " "
        + quoting.names(key.parentColumns(), ", ")
        + action(" ON DELETE ", key.onDelete())
        + action(" ON UPDATE ", key.onUpdate());
  }

  private static String action(String event, ReferentialAction action) {
    return action == ReferentialAction.NO_ACTION ? "" : event + action.sql();
  }

  private static String options(Table table) {
    TableDef definition = table.definition();
    StringBuilder text = new StringBuilder(" ENGINE=").append(definition.engine().sqlName());
    long next = table.identity().autoIncrement().peek();
    if (table.autoIncrementColumn() >= 0 && next != 1)
      text.append(" AUTO_INCREMENT=").append(Long.toUnsignedString(next));
    text.append(" DEFAULT CHARSET=").append(definition.collation().charsetName());
    if (Spelling.needsCollate(definition.collation()))
      text.append(" COLLATE=").append(definition.collation().sqlName());
    for (String option : OPTIONS) {
      String value = definition.options().getOrDefault(option, "");
      if (!value.isEmpty())
        text.append(' ')
            .append(option)
            .append('=')
            .append(QUOTED_OPTIONS.contains(option) ? string(value) : value);
    }
    return text.toString();
  }
}
