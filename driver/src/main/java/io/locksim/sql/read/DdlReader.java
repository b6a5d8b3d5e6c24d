package io.locksim.sql.read;

import io.locksim.engine.error.SqlError;
import io.locksim.engine.model.Ddl;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.IndexKind;
import io.locksim.engine.model.ReferentialAction;
import io.locksim.engine.model.TableName;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import io.locksim.sql.token.Token;
import io.locksim.sql.token.Tokens;
import io.locksim.sql.translate.Translator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reads DDL. For one thread, and one use. */
final class DdlReader {
  private final Tokens tokens;
  private final Translator translator;
  private final List<Ddl.ColumnSpec> columns = new ArrayList<>();
  private final List<Ddl.IndexSpec> indexes = new ArrayList<>();
  private final List<Ddl.ForeignKeySpec> foreignKeys = new ArrayList<>();

  DdlReader(Tokens tokens, Translator translator) {
    this.tokens = tokens;
    this.translator = translator;
  }

  Ddl read() {
    if (tokens.accept("CREATE", "DATABASE")) {
      boolean ifNotExists = tokens.accept("IF", "NOT", "EXISTS");
      return new Ddl.CreateDatabase(tokens.name(), ifNotExists);
    }
    if (tokens.accept("DROP", "DATABASE")) {
      boolean ifExists = tokens.accept("IF", "EXISTS");
      return new Ddl.DropDatabase(tokens.name(), ifExists);
    }
    if (tokens.accept("DROP", "TABLE")) {
      boolean ifExists = tokens.accept("IF", "EXISTS");
      return new Ddl.DropTables(tokens.list(tokens::tableName), ifExists);
    }
    if (!tokens.accept("CREATE", "TABLE"))
      throw SqlError.unsupported(tokens.peek().upper() + " " + tokens.peek(1).upper());
    boolean ifNotExists = tokens.accept("IF", "NOT", "EXISTS");
    TableName table = tokens.tableName();
    tokens.expect("(");
    do {
      element();
    } while (tokens.accept(","));
    tokens.expect(")");
    String engine = tokens.accept("ENGINE", "=") ? tokens.name() : null;
    if (tokens.accept("DEFAULT", "CHARSET", "=")) tokens.expect("UTF8MB4");
    return new Ddl.CreateTable(table, ifNotExists, columns, indexes, foreignKeys, engine);
  }

  private void element() {
    String constraint = tokens.accept("CONSTRAINT") ? tokens.name() : null;
    if (tokens.accept("FOREIGN", "KEY")) {
      List<String> own = tokens.listInParentheses(tokens::name);
      tokens.expect("REFERENCES");
      foreignKeys.add(
          new Ddl.ForeignKeySpec(
              constraint,
              own,
              tokens.tableName(),
              tokens.listInParentheses(tokens::name),
              action("DELETE"),
              action("UPDATE")));
    } else if (tokens.atName()) {
      column();
    } else {
      IndexKind kind =
          tokens.accept("PRIMARY")
              ? IndexKind.PRIMARY
              : tokens.accept("UNIQUE") ? IndexKind.UNIQUE : IndexKind.PLAIN;
      if (!tokens.accept("KEY")) tokens.accept("INDEX");
      indexes.add(
          new Ddl.IndexSpec(
              tokens.atName() ? tokens.name() : constraint,
              kind,
              tokens.listInParentheses(this::keyPart)));
    }
  }

  private Ddl.KeyPartSpec keyPart() {
    return new Ddl.KeyPartSpec(
        tokens.name(),
        tokens.at("(") ? tokens.listInParentheses(tokens::wholeNumber).get(0).intValue() : 0,
        tokens.accept("DESC"));
  }

  private ReferentialAction action(String event) {
    for (ReferentialAction action : ReferentialAction.values()) {
      if (tokens.accept(("ON " + event + " " + action.sql()).split(" ", -1))) return action;
    }
    return ReferentialAction.NO_ACTION;
  }

  private void column() {
    String name = tokens.name();
    SqlType type = type();
    boolean notNull = false;
    boolean autoIncrement = false;
    Expr initial = null;
    while (!tokens.at(",") && !tokens.at(")")) {
      if (tokens.accept("NOT", "NULL")) {
        notNull = true;
      } else if (tokens.accept("AUTO_INCREMENT")) {
        autoIncrement = true;
      } else if (tokens.accept("DEFAULT")) {
        Token after = tokens.peek(1);
        initial = translator.expression(after::equals);
      } else {
        tokens.expect("PRIMARY", "KEY");
        indexes.add(
            new Ddl.IndexSpec(
                null, IndexKind.PRIMARY, List.of(new Ddl.KeyPartSpec(name, 0, false))));
      }
    }
    columns.add(new Ddl.ColumnSpec(name, type, notNull, initial, autoIncrement));
  }

  private SqlType type() {
    String word = tokens.next().upper();
    TypeKind kind =
        Arrays.stream(TypeKind.values())
            .filter(candidate -> candidate.name().equals(word))
            .findFirst()
            .orElseThrow(() -> SqlError.unsupported(word));
    List<Long> sizes = tokens.at("(") ? tokens.listInParentheses(tokens::wholeNumber) : List.of(0L);
    return SqlType.of(kind, sizes.get(0), sizes.size() > 1 ? sizes.get(1).intValue() : 0);
  }
}
