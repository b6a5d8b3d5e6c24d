package io.locksim.sql.read;

import io.locksim.engine.error.SqlError;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.Show;
import io.locksim.engine.model.Show.Subject;
import io.locksim.engine.model.TableName;
import io.locksim.engine.value.SqlType;
import io.locksim.sql.token.Token;
import io.locksim.sql.token.Tokens;
import io.locksim.sql.translate.Translator;
import java.util.List;

/** Reads SHOW, DESCRIBE, and ANALYZE TABLE and its kin. For one thread. */
final class ShowReader {
  /** What follows SHOW in the statements that MySQL has and locksim does not. */
  private static final List<String> MISSING =
      List.of(
          "BINARY LOGS",
          "MASTER LOGS",
          "BINLOG EVENTS",
          "RELAYLOG EVENTS",
          "REPLICA STATUS",
          "REPLICAS",
          "SLAVE STATUS",
          "SLAVE HOSTS",
          "OPEN TABLES",
          "PRIVILEGES",
          "PROFILE",
          "PROFILES",
          "ENGINE",
          "CREATE USER",
          "FUNCTION CODE",
          "PROCEDURE CODE",
          "EXTENDED");

  private final Tokens tokens;
  private final Translator translator;

  ShowReader(Tokens tokens, Translator translator) {
    this.tokens = tokens;
    this.translator = translator;
  }

  /** Whether the statement that starts here is one of this reader's. */
  static boolean handles(Tokens tokens) {
    return switch (tokens.peek().upper()) {
      case "SHOW", "ANALYZE", "CHECK", "CHECKSUM", "OPTIMIZE", "REPAIR" -> true;
      case "DESC", "DESCRIBE", "EXPLAIN" -> describesTable(tokens);
      default -> false;
    };
  }

  private static boolean describesTable(Tokens tokens) {
    int start = tokens.position();
    tokens.next();
    boolean named = tokens.atName() && !tokens.at("FORMAT", "=");
    tokens.moveTo(start);
    return named;
  }

  Show read() {
    String verb = tokens.next().upper();
    return switch (verb) {
      case "SHOW" -> show();
      case "DESC", "DESCRIBE", "EXPLAIN" -> describe();
      case "CHECKSUM" -> throw SqlError.unsupported("CHECKSUM TABLE");
      default -> maintenance(Show.Operation.valueOf(verb));
    };
  }

  private Show describe() {
    TableName table = tokens.tableName();
    Expr pattern = tokens.atName() ? text(tokens.name()) : tokens.atEnd() ? null : pattern();
    return new Show.Columns(table, false, new Show.Filter(pattern, null));
  }

  private Show maintenance(Show.Operation operation) {
    if (operation != Show.Operation.CHECK) acceptAny("NO_WRITE_TO_BINLOG", "LOCAL");
    if (!tokens.accept("TABLES")) tokens.expect("TABLE");
    List<TableName> tables = tokens.list(tokens::tableName);
    if (operation == Show.Operation.ANALYZE && tokens.peek(1).is("HISTOGRAM"))
      throw SqlError.unsupported("histograms");
    // These say how thorough to be, and the check here is always whole.
    for (boolean more = true; more; ) {
      more =
          switch (operation) {
            case CHECK ->
                acceptAny("QUICK", "FAST", "MEDIUM", "EXTENDED", "CHANGED")
                    || tokens.accept("FOR", "UPGRADE");
            case REPAIR -> acceptAny("QUICK", "EXTENDED", "USE_FRM");
            case ANALYZE, OPTIMIZE -> false;
          };
    }
    return new Show.Maintenance(operation, tables);
  }

  private Show show() {
    if (tokens.accept("ENGINE", "INNODB", "STATUS")) return new Show.InnodbStatus();
    for (String words : MISSING) {
      if (tokens.at(words.split(" ", -1))) throw SqlError.unsupported("SHOW " + words);
    }
    if (tokens.accept("CREATE")) return create();
    if (tokens.accept("COUNT", "(", "*", ")")) return new Show.WarningCount(errorsOnly());
    if (tokens.at("WARNINGS") || tokens.at("ERRORS")) return warnings();
    if (acceptAny("INDEX", "INDEXES", "KEYS"))
      return new Show.Indexes(table(), tokens.at("WHERE") ? filter() : Show.Filter.NONE);
    boolean full = tokens.accept("FULL");
    if (tokens.accept("PROCESSLIST")) return new Show.ProcessList(full);
    if (acceptAny("COLUMNS", "FIELDS")) return new Show.Columns(table(), full, filter());
    if (tokens.accept("TABLES")) return inDatabase(full ? Subject.FULL_TABLES : Subject.TABLES);
    if (tokens.accept("TRIGGERS")) return inDatabase(Subject.TRIGGERS);
    if (full) throw tokens.syntaxError();
    if (tokens.accept("TABLE", "STATUS")) return inDatabase(Subject.TABLE_STATUS);
    if (tokens.accept("EVENTS")) return inDatabase(Subject.EVENTS);
    if (tokens.accept("ENGINES") || tokens.accept("STORAGE", "ENGINES"))
      return whole(Subject.ENGINES);
    if (tokens.accept("PLUGINS")) return whole(Subject.PLUGINS);
    if (tokens.accept("MASTER", "STATUS")) return whole(Subject.BINARY_LOG_STATUS);
    if (tokens.accept("GRANTS")) return grants();
    return new Show.Listing(serverSubject(), null, filter());
  }

  private Subject serverSubject() {
    if (acceptAny("DATABASES", "SCHEMAS")) return Subject.DATABASES;
    if (tokens.accept("COLLATION")) return Subject.COLLATIONS;
    if (tokens.accept("CHARSET")
        || tokens.accept("CHARACTER", "SET")
        || tokens.accept("CHAR", "SET")) return Subject.CHARACTER_SETS;
    if (tokens.accept("PROCEDURE", "STATUS") || tokens.accept("FUNCTION", "STATUS"))
      return Subject.ROUTINES;
    boolean global = tokens.accept("GLOBAL");
    if (!global) acceptAny("SESSION", "LOCAL");
    if (tokens.accept("STATUS")) return Subject.STATUS;
    tokens.expect("VARIABLES");
    return global ? Subject.GLOBAL_VARIABLES : Subject.SESSION_VARIABLES;
  }

  private Show create() {
    if (tokens.accept("TABLE")) return new Show.CreateTable(tokens.tableName(), false);
    if (tokens.accept("VIEW")) return new Show.CreateTable(tokens.tableName(), true);
    if (acceptAny("DATABASE", "SCHEMA")) {
      boolean ifNotExists = tokens.accept("IF", "NOT", "EXISTS");
      return new Show.CreateDatabase(tokens.name(), ifNotExists);
    }
    if (acceptAny("PROCEDURE", "FUNCTION")) throw SqlError.unsupported("stored routines");
    if (tokens.accept("TRIGGER")) throw SqlError.unsupported("triggers");
    throw tokens.at("EVENT") ? SqlError.unsupported("events") : tokens.syntaxError();
  }

  private Show grants() {
    if (tokens.accept("FOR")) {
      if (!tokens.accept("CURRENT_USER")) throw SqlError.unsupported("accounts");
      tokens.accept("(", ")");
    }
    return whole(Subject.GRANTS);
  }

  private Show warnings() {
    boolean errorsOnly = errorsOnly();
    if (!tokens.accept("LIMIT")) return new Show.Warnings(errorsOnly, 0, Long.MAX_VALUE);
    long first = tokens.wholeNumber();
    if (tokens.accept(",")) return new Show.Warnings(errorsOnly, first, tokens.wholeNumber());
    return new Show.Warnings(errorsOnly, tokens.accept("OFFSET") ? tokens.wholeNumber() : 0, first);
  }

  private boolean errorsOnly() {
    if (tokens.accept("ERRORS")) return true;
    tokens.expect("WARNINGS");
    return false;
  }

  private static Show whole(Subject subject) {
    return new Show.Listing(subject, null, Show.Filter.NONE);
  }

  private Show inDatabase(Subject subject) {
    return new Show.Listing(subject, acceptAny("FROM", "IN") ? tokens.name() : null, filter());
  }

  private TableName table() {
    if (!acceptAny("FROM", "IN")) throw tokens.syntaxError();
    TableName table = tokens.tableName();
    return acceptAny("FROM", "IN") ? new TableName(tokens.name(), table.name()) : table;
  }

  private Show.Filter filter() {
    if (tokens.accept("LIKE")) return new Show.Filter(pattern(), null);
    return tokens.accept("WHERE")
        ? new Show.Filter(null, translator.expression(token -> false))
        : Show.Filter.NONE;
  }

  private Expr pattern() {
    if (tokens.peek().kind() == Token.Kind.PARAMETER && tokens.peek(1).kind() == Token.Kind.END)
      return translator.expression(token -> false);
    return text(tokens.expect(Token.Kind.STRING).text());
  }

  private static Expr text(String text) {
    return new Expr.Literal(text, SqlType.VARCHAR);
  }

  private boolean acceptAny(String... words) {
    for (String word : words) {
      if (tokens.accept(word)) return true;
    }
    return false;
  }
}
