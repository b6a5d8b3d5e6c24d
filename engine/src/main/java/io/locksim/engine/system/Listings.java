package io.locksim.engine.system;

import io.locksim.engine.model.Expr;
import io.locksim.engine.model.Show;
import io.locksim.engine.model.TableName;
import io.locksim.engine.schema.DatabaseDef;
import io.locksim.engine.session.Request;
import io.locksim.engine.session.Result;
import io.locksim.engine.session.Session;
import java.util.List;
import java.util.function.Function;

/** The SHOW statements that list things, each as a selection from a system table. */
final class Listings {
  private static final String CHARSETS =
      "CHARACTER_SET_CLIENT character_set_client, COLLATION_CONNECTION collation_connection, DATABASE_COLLATION Database Collation";
  private static final String NAME_AND_VALUE = "VARIABLE_NAME Variable_name, VARIABLE_VALUE Value";

  private Listings() {}

  static Result run(Session session, Request request, Show.Listing listing) {
    SystemTable<?> table = table(session, listing, likeSuffix(request, listing.filter()));
    int likeColumn =
        switch (listing.subject()) {
          case TRIGGERS -> 2;
          case EVENTS, ROUTINES -> 1;
          default -> 0;
        };
    return Selections.filter(
        session, request, table, table.columns().get(likeColumn).label(), listing.filter());
  }

  static SystemTable<?> columns(Relation relation, boolean full) {
    return ColumnTable.of(session -> List.of(relation))
        .select(
            "COLUMN_NAME Field, COLUMN_TYPE Type, "
                + (full ? "COLLATION_NAME Collation, " : "")
                + "IS_NULLABLE Null, COLUMN_KEY Key, COLUMN_DEFAULT Default, EXTRA Extra"
                + (full ? ", PRIVILEGES Privileges, COLUMN_COMMENT Comment" : ""));
  }

  static SystemTable<?> indexes(Relation relation) {
    return KeyTables.statistics(session -> List.of(relation))
        .select(
            """
        TABLE_NAME Table, NON_UNIQUE Non_unique, INDEX_NAME Key_name, SEQ_IN_INDEX Seq_in_index,
        COLUMN_NAME Column_name, COLLATION Collation, CARDINALITY Cardinality, SUB_PART Sub_part,
        PACKED Packed, NULLABLE Null, INDEX_TYPE Index_type, COMMENT Comment,
        INDEX_COMMENT Index_comment, IS_VISIBLE Visible, EXPRESSION Expression
        """)
        .withInt("Non_unique");
  }

  private static SystemTable<?> table(Session session, Show.Listing listing, String likeSuffix) {
    return switch (listing.subject()) {
      case DATABASES ->
          new SystemTable<>(RelationTables::databases)
              .name("Database" + likeSuffix, DatabaseDef::name);
      case TABLES -> tables(database(session, listing), likeSuffix);
      case FULL_TABLES ->
          tables(database(session, listing), likeSuffix).name("Table_type", Relation::kind);
      case TABLE_STATUS ->
          RelationTables.tables(relationsIn(database(session, listing)))
              .select(
                  """
          TABLE_NAME Name, ENGINE Engine, VERSION Version, ROW_FORMAT Row_format, TABLE_ROWS Rows,
          AVG_ROW_LENGTH Avg_row_length, DATA_LENGTH Data_length, MAX_DATA_LENGTH Max_data_length,
          INDEX_LENGTH Index_length, DATA_FREE Data_free, AUTO_INCREMENT Auto_increment,
          CREATE_TIME Create_time, UPDATE_TIME Update_time, CHECK_TIME Check_time,
          TABLE_COLLATION Collation, CHECKSUM Checksum, CREATE_OPTIONS Create_options,
          TABLE_COMMENT Comment
          """)
              .withInt("Version");
      case TRIGGERS ->
          emptyIn(session, listing, "TRIGGERS")
              .select(
                  """
          TRIGGER_NAME Trigger, EVENT_MANIPULATION Event, EVENT_OBJECT_TABLE Table,
          ACTION_STATEMENT Statement, ACTION_TIMING Timing, CREATED Created, SQL_MODE sql_mode,
          DEFINER Definer,
          """
                      + CHARSETS);
      case EVENTS ->
          emptyIn(session, listing, "EVENTS")
              .select(
                  """
          EVENT_SCHEMA Db, EVENT_NAME Name, DEFINER Definer, TIME_ZONE Time zone, EVENT_TYPE Type,
          EXECUTE_AT Execute at, INTERVAL_VALUE Interval value, INTERVAL_FIELD Interval field,
          STARTS Starts, ENDS Ends, STATUS Status, ORIGINATOR Originator,
          """
                      + CHARSETS);
      case ROUTINES ->
          EmptyTables.named("ROUTINES")
              .select(
                  """
          ROUTINE_SCHEMA Db, ROUTINE_NAME Name, ROUTINE_TYPE Type, DEFINER Definer,
          LAST_ALTERED Modified, CREATED Created, SECURITY_TYPE Security_type,
          ROUTINE_COMMENT Comment,
          """
                      + CHARSETS);
      case SESSION_VARIABLES -> VariableTables.variables(false).select(NAME_AND_VALUE);
      case GLOBAL_VARIABLES -> VariableTables.variables(true).select(NAME_AND_VALUE);
      case STATUS -> VariableTables.status().select(NAME_AND_VALUE);
      case CHARACTER_SETS ->
          ServerTables.characterSets()
              .select(
                  "CHARACTER_SET_NAME Charset, DESCRIPTION Description, DEFAULT_COLLATE_NAME Default collation, MAXLEN Maxlen");
      case COLLATIONS ->
          ServerTables.collations()
              .select(
                  "COLLATION_NAME Collation, CHARACTER_SET_NAME Charset, ID Id, IS_DEFAULT Default, IS_COMPILED Compiled, SORTLEN Sortlen, PAD_ATTRIBUTE Pad_attribute");
      case ENGINES ->
          ServerTables.engines()
              .select(
                  "ENGINE Engine, SUPPORT Support, COMMENT Comment, TRANSACTIONS Transactions, XA, SAVEPOINTS Savepoints");
      case PLUGINS -> EmptyTables.withColumns("Name Status Type Library License");
      case GRANTS -> ServerTables.grants();
      case BINARY_LOG_STATUS ->
          EmptyTables.withColumns("File Position# Binlog_Do_DB Binlog_Ignore_DB Executed_Gtid_Set");
    };
  }

  private static SystemTable<Relation> tables(String database, String likeSuffix) {
    return new SystemTable<>(relationsIn(database))
        .name("Tables_in_" + database + likeSuffix, Relation::name);
  }

  private static Function<Session, List<Relation>> relationsIn(String database) {
    return session ->
        Relation.all(session).stream()
            .filter(relation -> relation.schema().equals(database))
            .toList();
  }

  private static SystemTable<?> emptyIn(Session session, Show.Listing listing, String table) {
    database(session, listing);
    return EmptyTables.named(table);
  }

  /** The database that is listed, which must exist. */
  private static String database(Session session, Show.Listing listing) {
    return ShowStatements.database(session, session.schemaOf(new TableName(listing.database(), "")))
        .name();
  }

  /** SHOW DATABASES and SHOW TABLES repeat the pattern in their heading. */
  private static String likeSuffix(Request request, Show.Filter filter) {
    if (filter.like() instanceof Expr.Literal literal) return " (" + literal.value() + ")";
    return filter.like() instanceof Expr.Parameter parameter
        ? " (" + request.values()[parameter.index()] + ")"
        : "";
  }
}
