package io.locksim.sql.read;

import io.locksim.engine.error.SqlError;
import io.locksim.engine.model.Alteration;
import io.locksim.engine.model.Ddl;
import io.locksim.engine.model.IndexKind;
import io.locksim.engine.model.TableElement;
import io.locksim.engine.model.TableElement.IndexSpec;
import io.locksim.engine.model.TableName;
import io.locksim.sql.token.Token;
import io.locksim.sql.token.Tokens;
import io.locksim.sql.translate.Translator;
import java.util.List;

/** Reads CREATE, ALTER, DROP, RENAME and TRUNCATE. For one thread, and one use. */
final class DdlReader {
  /** What MySQL can define and locksim cannot: each word, and then the feature's name. */
  private static final String[] UNSUPPORTED = {
    "PROCEDURE",
    "stored procedures",
    "FUNCTION",
    "stored functions",
    "TRIGGER",
    "triggers",
    "EVENT",
    "events",
    "AGGREGATE",
    "loadable functions",
    "USER",
    "accounts",
    "ROLE",
    "roles",
    "TABLESPACE",
    "tablespaces",
    "UNDO",
    "tablespaces",
    "LOGFILE",
    "log file groups",
    "SERVER",
    "federated servers",
    "RESOURCE",
    "resource groups",
    "INSTANCE",
    "ALTER INSTANCE",
    "SPATIAL",
    "spatial indexes",
    "FULLTEXT",
    "full-text indexes"
  };

  private final Tokens tokens;
  private final Translator translator;

  DdlReader(Tokens tokens, Translator translator) {
    this.tokens = tokens;
    this.translator = translator;
  }

  Ddl read() {
    if (tokens.accept("CREATE")) return create();
    if (tokens.accept("ALTER")) return alter();
    if (tokens.accept("DROP")) return drop();
    if (tokens.accept("RENAME")) return rename();
    tokens.expect("TRUNCATE");
    tokens.accept("TABLE");
    return new Ddl.Truncate(tokens.tableName());
  }

  private Ddl create() {
    boolean temporary = tokens.accept("TEMPORARY");
    if (temporary || tokens.at("TABLE")) return createTable(temporary);
    if (tokens.at("INDEX") || tokens.at("UNIQUE")) return createIndex();
    if (acceptDatabase()) {
      boolean ifNotExists = tokens.accept("IF", "NOT", "EXISTS");
      return new Ddl.CreateDatabase(
          tokens.name(), ifNotExists, new DdlOptionReader(tokens).databaseOptions());
    }
    return view(
        tokens.accept("OR", "REPLACE") ? Ddl.ViewMode.CREATE_OR_REPLACE : Ddl.ViewMode.CREATE);
  }

  private Ddl alter() {
    if (tokens.accept("TABLE"))
      return new DdlAlterReader(tokens, translator).alterTable(tokens.tableName());
    if (!acceptDatabase()) return view(Ddl.ViewMode.ALTER);
    String name =
        tokens.atName() && !tokens.at("CHARSET") && !tokens.at("ENCRYPTION") ? tokens.name() : null;
    if (tokens.atEnd()) throw tokens.syntaxError();
    return new Ddl.AlterDatabase(name, new DdlOptionReader(tokens).databaseOptions());
  }

  private Ddl drop() {
    if (acceptDatabase()) {
      boolean ifExists = tokens.accept("IF", "EXISTS");
      return new Ddl.DropDatabase(tokens.name(), ifExists);
    }
    if (tokens.accept("INDEX")) {
      Alteration drop = new Alteration.Drop(Alteration.Part.INDEX, tokens.name());
      tokens.expect("ON");
      return new DdlAlterReader(tokens, translator).indexStatement(tokens.tableName(), drop);
    }
    boolean view = tokens.accept("VIEW");
    boolean temporary = !view && tokens.accept("TEMPORARY");
    if (!view && !tokens.accept("TABLE") && !tokens.accept("TABLES")) throw unknownObject();
    boolean ifExists = tokens.accept("IF", "EXISTS");
    List<TableName> names = tokens.list(tokens::tableName);
    if (!tokens.accept("RESTRICT")) tokens.accept("CASCADE");
    return view
        ? new Ddl.DropViews(names, ifExists)
        : new Ddl.DropTables(names, temporary, ifExists);
  }

  private Ddl rename() {
    if (!tokens.accept("TABLE") && !tokens.accept("TABLES")) throw unknownObject();
    return new Ddl.RenameTables(
        tokens.list(
            () -> {
              TableName from = tokens.tableName();
              tokens.expect("TO");
              return new Ddl.Rename(from, tokens.tableName());
            }));
  }

  private Ddl createTable(boolean temporary) {
    tokens.expect("TABLE");
    boolean ifNotExists = tokens.accept("IF", "NOT", "EXISTS");
    TableName table = tokens.tableName();
    boolean enclosed = tokens.accept("(", "LIKE");
    if (enclosed || tokens.accept("LIKE")) {
      TableName original = tokens.tableName();
      if (enclosed) tokens.expect(")");
      return new Ddl.CreateTableLike(table, temporary, ifNotExists, original);
    }
    List<TableElement> elements =
        tokens.at("(") && !atQuery(tokens)
            ? new DdlElementReader(tokens, translator).elements()
            : List.of();
    DdlOptionReader options = new DdlOptionReader(tokens);
    while (options.acceptTableOption()) {
      if (tokens.accept(",") && tokens.atEnd()) throw tokens.syntaxError();
    }
    Ddl.Contents contents = null;
    if (!tokens.atEnd()) {
      boolean ignore = tokens.accept("IGNORE");
      boolean replace = !ignore && tokens.accept("REPLACE");
      tokens.accept("AS");
      if (!atQuery(tokens)) throw tokens.syntaxError();
      contents = new Ddl.Contents(translator.query(token -> false), ignore, replace);
    }
    return new Ddl.CreateTable(
        table, temporary, ifNotExists, elements, options.tableOptions(), contents);
  }

  private Ddl createIndex() {
    IndexKind kind = tokens.accept("UNIQUE") ? IndexKind.UNIQUE : IndexKind.PLAIN;
    tokens.expect("INDEX");
    String name = tokens.name();
    DdlElementReader elements = new DdlElementReader(tokens, translator);
    String using = elements.using();
    tokens.expect("ON");
    TableName table = tokens.tableName();
    IndexSpec index = elements.indexBody(name, kind, using);
    return new DdlAlterReader(tokens, translator).indexStatement(table, new Alteration.Add(index));
  }

  private Ddl view(Ddl.ViewMode mode) {
    DdlViewReader view = new DdlViewReader(tokens, translator);
    if (!tokens.accept("VIEW")) throw unknownObject();
    return view.read(mode);
  }

  static boolean atQuery(Tokens tokens) {
    int ahead = 0;
    while (tokens.peek(ahead).is("(")) ahead++;
    Token first = tokens.peek(ahead);
    return first.is("SELECT") || first.is("WITH") || first.is("TABLE") || first.is("VALUES");
  }

  private boolean acceptDatabase() {
    return tokens.accept("DATABASE") || tokens.accept("SCHEMA");
  }

  private SqlError unknownObject() {
    for (int i = 0; i < UNSUPPORTED.length; i += 2) {
      if (tokens.at(UNSUPPORTED[i])) return SqlError.unsupported(UNSUPPORTED[i + 1]);
    }
    return tokens.syntaxError();
  }
}
