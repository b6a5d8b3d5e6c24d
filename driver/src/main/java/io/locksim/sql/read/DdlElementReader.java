package io.locksim.sql.read;

import io.locksim.engine.error.SqlError;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.IndexKind;
import io.locksim.engine.model.ReferentialAction;
import io.locksim.engine.model.StoredExpr;
import io.locksim.engine.model.TableElement;
import io.locksim.engine.model.TableElement.CheckSpec;
import io.locksim.engine.model.TableElement.ForeignKeySpec;
import io.locksim.engine.model.TableElement.IndexSpec;
import io.locksim.engine.model.TableElement.KeyPartSpec;
import io.locksim.engine.model.TableName;
import io.locksim.sql.token.Token;
import io.locksim.sql.token.Tokens;
import io.locksim.sql.translate.Translator;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the indexes and constraints of a table, and lists of them and of columns. For one thread.
 */
final class DdlElementReader {
  private final Tokens tokens;
  private final Translator translator;

  DdlElementReader(Tokens tokens, Translator translator) {
    this.tokens = tokens;
    this.translator = translator;
  }

  /** A list in parentheses. */
  List<TableElement> elements() {
    List<TableElement> elements = new ArrayList<>();
    tokens.expect("(");
    do {
      if (tokens.atName()) elements.addAll(new DdlColumnReader(tokens, translator).read());
      else elements.add(constraint());
    } while (tokens.accept(","));
    tokens.expect(")");
    return elements;
  }

  /** An index, a foreign key or a check. */
  TableElement constraint() {
    if (tokens.at("FULLTEXT")) throw SqlError.unsupported("full-text indexes");
    if (tokens.at("SPATIAL")) throw SqlError.unsupported("spatial indexes");
    if (acceptIndexKeyword()) return index(null, IndexKind.PLAIN);
    String name = constraintName();
    if (tokens.accept("PRIMARY", "KEY")) return index(name, IndexKind.PRIMARY);
    if (tokens.accept("UNIQUE")) {
      acceptIndexKeyword();
      return index(name, IndexKind.UNIQUE);
    }
    if (!tokens.accept("FOREIGN", "KEY")) return check(name, null);
    String indexName = tokens.atName() ? tokens.name() : null;
    return references(name, indexName, tokens.listInParentheses(this::orderedName));
  }

  boolean acceptIndexKeyword() {
    return tokens.accept("KEY") || tokens.accept("INDEX");
  }

  @Nullable String constraintName() {
    return tokens.accept("CONSTRAINT") && tokens.atName() ? tokens.name() : null;
  }

  CheckSpec check(@Nullable String name, @Nullable String column) {
    tokens.expect("CHECK");
    StoredExpr condition = enclosedExpression();
    return new CheckSpec(
        name, condition, tokens.accept("ENFORCED") || !tokens.accept("NOT", "ENFORCED"), column);
  }

  ForeignKeySpec references(
      @Nullable String name, @Nullable String indexName, List<String> columns) {
    tokens.expect("REFERENCES");
    TableName parent = tokens.tableName();
    List<String> parentColumns =
        tokens.at("(") ? tokens.listInParentheses(tokens::name) : List.of();
    if (tokens.accept("MATCH")) DdlOptionReader.word(tokens, "FULL", "PARTIAL", "SIMPLE");
    ReferentialAction onDelete = action("DELETE");
    ReferentialAction onUpdate = action("UPDATE");
    if (onDelete == null) onDelete = action("DELETE");
    return new ForeignKeySpec(
        name,
        indexName,
        columns,
        parent,
        parentColumns,
        onDelete == null ? ReferentialAction.NO_ACTION : onDelete,
        onUpdate == null ? ReferentialAction.NO_ACTION : onUpdate);
  }

  /** BTREE or HASH if a USING clause comes next, else empty. */
  String using() {
    if (!tokens.accept("USING") && !tokens.accept("TYPE")) return "";
    if (tokens.at("RTREE")) throw SqlError.unsupported("spatial indexes");
    return DdlOptionReader.word(tokens, "BTREE", "HASH");
  }

  /** The parts of an index and the options after them. */
  IndexSpec indexBody(@Nullable String name, IndexKind kind, String usingBefore) {
    List<KeyPartSpec> parts = new ArrayList<>();
    tokens.expect("(");
    do {
      parts.add(keyPart());
    } while (tokens.accept(","));
    tokens.expect(")");
    boolean visible = true;
    String comment = "";
    String using = usingBefore;
    while (true) {
      if (tokens.at("USING") || tokens.at("TYPE")) using = using();
      else if (tokens.accept("COMMENT")) comment = tokens.expect(Token.Kind.STRING).text();
      else if (tokens.at("VISIBLE") || tokens.at("INVISIBLE"))
        visible = tokens.next().is("VISIBLE");
      else if (tokens.accept("KEY_BLOCK_SIZE", "=") || tokens.accept("KEY_BLOCK_SIZE"))
        tokens.wholeNumber();
      else return new IndexSpec(name, kind, parts, visible, false, comment, using);
    }
  }

  StoredExpr enclosedExpression() {
    tokens.expect("(");
    int start = tokens.position();
    Expr expr = translator.expression(token -> false);
    String sql = tokens.source(start, tokens.position());
    tokens.expect(")");
    return new StoredExpr(expr, sql, translator.modes());
  }

  private IndexSpec index(@Nullable String constraintName, IndexKind kind) {
    String name = tokens.atName() ? tokens.name() : constraintName;
    return indexBody(name, kind, using());
  }

  private KeyPartSpec keyPart() {
    if (tokens.at("(")) return new KeyPartSpec("", enclosedExpression(), -1, descending());
    String column = tokens.name();
    int prefixLength = -1;
    if (tokens.accept("(")) {
      prefixLength = (int) Math.min(tokens.wholeNumber(), Integer.MAX_VALUE);
      tokens.expect(")");
    }
    return new KeyPartSpec(column, null, prefixLength, descending());
  }

  boolean descending() {
    return !tokens.accept("ASC") && tokens.accept("DESC");
  }

  private String orderedName() {
    String name = tokens.name();
    tokens.accept("ASC");
    return name;
  }

  private @Nullable ReferentialAction action(String event) {
    if (!tokens.accept("ON", event)) return null;
    if (tokens.accept("CASCADE")) return ReferentialAction.CASCADE;
    if (tokens.accept("RESTRICT")) return ReferentialAction.RESTRICT;
    if (tokens.accept("SET", "NULL")) return ReferentialAction.SET_NULL;
    if (tokens.accept("SET", "DEFAULT")) return ReferentialAction.SET_DEFAULT;
    tokens.expect("NO", "ACTION");
    return ReferentialAction.NO_ACTION;
  }
}
