package io.locksim.engine.system;

import io.locksim.engine.bind.ColumnTypes;
import io.locksim.engine.catalog.Table;
import io.locksim.engine.error.QueryErrors;
import io.locksim.engine.schema.ColumnDef;
import io.locksim.engine.schema.DatabaseDef;
import io.locksim.engine.schema.TableDef;
import io.locksim.engine.schema.ViewDef;
import io.locksim.engine.session.Session;
import io.locksim.engine.value.Collation;
import io.locksim.engine.value.DateTime;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tables of {@code information_schema} that have a row for each database, table or view. */
final class RelationTables {
  /** A relation with the figures of its rows, which are counted once. */
  record Sized(
      Session session, Relation relation, @Nullable Table table, @Nullable TableSize size) {
    <V> @Nullable V ofTable(Function<Table, @Nullable V> getter) {
      return table == null ? null : getter.apply(table);
    }

    /** A view has no figures, and a system table has zeros. */
    @Nullable Long figure(ToLongFunction<TableSize> getter) {
      if (size != null) return getter.applyAsLong(size);
      return relation.kind().equals("VIEW") ? null : 0L;
    }
  }

  record ViewRow(ViewDef view, String query, boolean updatable) {}

  /** In MySQL's order and spelling. */
  private static final List<String> CREATE_OPTIONS =
      List.of(
          "max_rows",
          "min_rows",
          "avg_row_length",
          "row_format",
          "stats_sample_pages",
          "stats_auto_recalc",
          "KEY_BLOCK_SIZE",
          "COMPRESSION",
          "stats_persistent",
          "pack_keys",
          "checksum",
          "delay_key_write");

  private RelationTables() {}

  /** The system's and the user's, by name. */
  static List<DatabaseDef> databases(Session session) {
    return Stream.concat(SystemTables.databases().stream(), session.catalog().databases().stream())
        .sorted(Comparator.comparing(DatabaseDef::name))
        .toList();
  }

  static SystemTable<DatabaseDef> schemata() {
    return new SystemTable<>(RelationTables::databases)
        .catalog("CATALOG_NAME")
        .name("SCHEMA_NAME", DatabaseDef::name)
        .word("DEFAULT_CHARACTER_SET_NAME", database -> database.collation().charsetName())
        .word("DEFAULT_COLLATION_NAME", database -> database.collation().sqlName())
        .constant("SQL_PATH", SystemTable.NOTHING, null)
        .name("DEFAULT_ENCRYPTION", database -> "NO");
  }

  static SystemTable<Sized> tables(Function<Session, List<Relation>> relations) {
    SystemTable<Sized> table =
        named(relations)
            .name("TABLE_TYPE", row -> row.relation().kind())
            .word("ENGINE", RelationTables::engine)
            .number(
                "VERSION", SqlType.BIGINT, row -> row.relation().kind().equals("VIEW") ? null : 10)
            .storedAs(SqlType.INT)
            .name("ROW_FORMAT", row -> row.ofTable(RelationTables::rowFormat));
    return withFigures(table)
        .number("AUTO_INCREMENT", row -> row.ofTable(RelationTables::nextValue))
        .column("CREATE_TIME", SqlType.of(TypeKind.TIMESTAMP), RelationTables::created)
        .constant("UPDATE_TIME", SqlType.DATETIME, null)
        .constant("CHECK_TIME", SqlType.DATETIME, null)
        .word(
            "TABLE_COLLATION",
            row -> row.ofTable(stored -> stored.definition().collation().sqlName()))
        .constant("CHECKSUM", SqlType.BIGINT, null)
        .word("CREATE_OPTIONS", row -> row.ofTable(RelationTables::createOptions))
        .column(
            "TABLE_COMMENT",
            SystemTable.LONG_TEXT.withCollation(Collation.UTF8MB3_GENERAL_CI),
            RelationTables::comment);
  }

  /** A table that is not partitioned has one row here. */
  static SystemTable<Sized> partitions() {
    SystemTable<Sized> table =
        named(
            session ->
                Relation.all(session).stream()
                    .filter(relation -> relation.table() != null)
                    .toList());
    for (String column :
        List.of(
            "PARTITION_NAME",
            "SUBPARTITION_NAME",
            "PARTITION_ORDINAL_POSITION",
            "SUBPARTITION_ORDINAL_POSITION",
            "PARTITION_METHOD",
            "SUBPARTITION_METHOD",
            "PARTITION_EXPRESSION",
            "SUBPARTITION_EXPRESSION",
            "PARTITION_DESCRIPTION"))
      table.constant(
          column, column.endsWith("POSITION") ? SqlType.UNSIGNED_BIGINT : SystemTable.WORD, null);
    return withFigures(table)
        .column("CREATE_TIME", SqlType.of(TypeKind.TIMESTAMP), RelationTables::created)
        .constant("UPDATE_TIME", SqlType.DATETIME, null)
        .constant("CHECK_TIME", SqlType.DATETIME, null)
        .constant("CHECKSUM", SqlType.BIGINT, null)
        .longText("PARTITION_COMMENT", row -> "")
        .word("NODEGROUP", row -> "")
        .name("TABLESPACE_NAME", row -> null);
  }

  static SystemTable<ViewRow> views() {
    return new SystemTable<>(RelationTables::viewRows)
        .catalog("TABLE_CATALOG")
        .name("TABLE_SCHEMA", row -> row.view().schema())
        .name("TABLE_NAME", row -> row.view().name())
        .longText("VIEW_DEFINITION", ViewRow::query)
        .name("CHECK_OPTION", row -> row.view().options().checkOption().name())
        .name("IS_UPDATABLE", row -> SystemTable.yesOrNo(row.updatable()))
        .name(
            "DEFINER",
            row -> row.view().options().definerUser() + "@" + row.view().options().definerHost())
        .name("SECURITY_TYPE", row -> ViewDefinitionText.security(row.view()))
        .word("CHARACTER_SET_CLIENT", row -> Collation.DEFAULT.charsetName())
        .word("COLLATION_CONNECTION", row -> Collation.DEFAULT.sqlName());
  }

  private static List<ViewRow> viewRows(Session session) {
    List<ViewRow> rows = new ArrayList<>();
    for (Relation relation : Relation.all(session)) {
      if (relation instanceof Relation.View view)
        rows.add(
            new ViewRow(
                view.definition(),
                ViewDefinitionText.query(view.definition(), session.catalog()),
                view.isUpdatable(session)));
    }
    return rows;
  }

  private static SystemTable<Sized> named(Function<Session, List<Relation>> relations) {
    return new SystemTable<Sized>(
            session ->
                relations.apply(session).stream()
                    .map(relation -> sized(session, relation))
                    .toList())
        .catalog("TABLE_CATALOG")
        .name("TABLE_SCHEMA", row -> row.relation().schema())
        .name("TABLE_NAME", row -> row.relation().name());
  }

  private static Sized sized(Session session, Relation relation) {
    Table table = relation.table();
    return new Sized(session, relation, table, table == null ? null : TableSize.of(table));
  }

  private static SystemTable<Sized> withFigures(SystemTable<Sized> table) {
    return table
        .number("TABLE_ROWS", row -> row.figure(TableSize::rows))
        .number("AVG_ROW_LENGTH", row -> row.figure(TableSize::averageRowBytes))
        .number("DATA_LENGTH", row -> row.figure(TableSize::dataBytes))
        .number("MAX_DATA_LENGTH", row -> row.figure(size -> 0))
        .number("INDEX_LENGTH", row -> row.figure(TableSize::indexBytes))
        .number("DATA_FREE", row -> row.figure(size -> 0));
  }

  private static @Nullable String engine(Sized row) {
    return row.relation().schema().equals(SystemTables.PERFORMANCE_SCHEMA)
        ? "PERFORMANCE_SCHEMA"
        : row.ofTable(table -> table.definition().engine().sqlName());
  }

  private static String rowFormat(Table table) {
    String format =
        table
            .definition()
            .options()
            .getOrDefault("ROW_FORMAT", impliedRowFormat(table.definition()));
    return format.charAt(0) + format.substring(1).toLowerCase(Locale.ROOT);
  }

  private static String impliedRowFormat(TableDef table) {
    boolean varies =
        table.columns().stream()
            .map(ColumnDef::type)
            .anyMatch(
                type ->
                    ColumnTypes.isVarying(type)
                        || ColumnTypes.isBlob(type)
                        || type.kind() == TypeKind.JSON);
    return switch (table.engine()) {
      case INNODB -> table.options().containsKey("KEY_BLOCK_SIZE") ? "COMPRESSED" : "DYNAMIC";
      case MYISAM -> varies ? "DYNAMIC" : "FIXED";
      case MEMORY -> "FIXED";
      case CSV -> "DYNAMIC";
    };
  }

  private static @Nullable DateTime created(Sized row) {
    Table table = row.table();
    long micros = table == null ? 0 : table.identity().createdMicros();
    return micros == 0 ? null : DateTime.ofEpochMicros(micros - micros % 1_000_000, ZoneOffset.UTC);
  }

  private static @Nullable Long nextValue(Table table) {
    return table.autoIncrementColumn() < 0 ? null : table.identity().autoIncrement().peek();
  }

  private static String createOptions(Table table) {
    StringJoiner text = new StringJoiner(" ");
    for (String option : CREATE_OPTIONS) {
      String value = table.definition().options().get(option.toUpperCase(Locale.ROOT));
      if (value != null)
        text.add(option + "=" + (option.equals("COMPRESSION") ? '"' + value + '"' : value));
    }
    return text.toString();
  }

  private static String comment(Sized row) {
    Table table = row.table();
    if (table != null) return table.definition().options().getOrDefault("COMMENT", "");
    if (row.relation() instanceof Relation.View view && view.columns(row.session()).isEmpty())
      return QueryErrors.INVALID_VIEW.message(view.schema(), view.name());
    return row.relation().kind().equals("VIEW") ? "VIEW" : "";
  }
}
