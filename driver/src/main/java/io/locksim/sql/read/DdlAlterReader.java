package io.locksim.sql.read;

import io.locksim.engine.error.AlterErrors;
import io.locksim.engine.error.ErrorCode;
import io.locksim.engine.error.SqlError;
import io.locksim.engine.model.Alteration;
import io.locksim.engine.model.CharsetSpec;
import io.locksim.engine.model.Ddl;
import io.locksim.engine.model.TableElement;
import io.locksim.engine.model.TableElement.ColumnSpec;
import io.locksim.engine.model.TableName;
import io.locksim.engine.model.TableOptions;
import io.locksim.sql.token.Tokens;
import io.locksim.sql.translate.Translator;
import io.locksim.sql.translate.TypeReader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the clauses of ALTER TABLE. For one thread, and one use. */
final class DdlAlterReader {
  private final Tokens tokens;
  private final Translator translator;
  private final DdlElementReader elements;
  private final List<Alteration> alterations = new ArrayList<>();
  private Ddl.Algorithm algorithm = Ddl.Algorithm.DEFAULT;
  private Ddl.Concurrency lock = Ddl.Concurrency.DEFAULT;

  DdlAlterReader(Tokens tokens, Translator translator) {
    this.tokens = tokens;
    this.translator = translator;
    elements = new DdlElementReader(tokens, translator);
  }

  Ddl alterTable(TableName table) {
    DdlOptionReader options = new DdlOptionReader(tokens);
    if (!tokens.atEnd()) {
      do {
        if (!options.acceptTableOption()) clause();
        while (options.acceptTableOption()) {}
      } while (tokens.accept(","));
    }
    return new Ddl.AlterTable(table, alterations, options.tableOptions(), algorithm, lock);
  }

  /** The end of CREATE INDEX or DROP INDEX. */
  Ddl indexStatement(TableName table, Alteration change) {
    while (acceptAlgorithmOrLock()) {}
    return new Ddl.AlterTable(table, List.of(change), TableOptions.NONE, algorithm, lock);
  }

  private void clause() {
    if (tokens.peek(1).is("PARTITION") || tokens.at("REMOVE", "PARTITIONING"))
      throw SqlError.unsupported("partitions");
    if (acceptAlgorithmOrLock() || tokens.accept("WITHOUT", "VALIDATION")) return;
    if (tokens.accept("ADD")) add();
    else if (tokens.accept("DROP")) alterations.add(drop());
    else if (tokens.at("MODIFY") || tokens.at("CHANGE")) change();
    else if (tokens.accept("ALTER")) alterations.add(alter());
    else if (tokens.accept("RENAME")) alterations.add(rename());
    else if (tokens.accept("CONVERT", "TO")) alterations.add(convert());
    else if (tokens.accept("FORCE")) alterations.add(new Alteration.Rebuild());
    else if (tokens.accept("DISABLE", "KEYS") || tokens.accept("ENABLE", "KEYS"))
      alterations.add(new Alteration.SwitchKeys());
    else if (tokens.accept("ORDER", "BY"))
      alterations.add(
          new Alteration.Order(
              tokens.list(
                  () ->
                      new TableElement.KeyPartSpec(
                          tokens.name(), null, -1, elements.descending()))));
    else if (tokens.peek(1).is("TABLESPACE")) throw SqlError.unsupported("tablespaces");
    else if (tokens.peek(1).is("VALIDATION"))
      throw SqlError.unsupported(tokens.peek().upper() + " VALIDATION");
    else throw tokens.syntaxError();
  }

  private boolean acceptAlgorithmOrLock() {
    if (tokens.accept("ALGORITHM"))
      algorithm = setting(Ddl.Algorithm.values(), AlterErrors.UNKNOWN_ALGORITHM);
    else if (tokens.accept("LOCK"))
      lock = setting(Ddl.Concurrency.values(), AlterErrors.UNKNOWN_LOCK);
    else return false;
    return true;
  }

  private <E extends Enum<E>> E setting(E[] constants, ErrorCode unknown) {
    tokens.accept("=");
    String word = tokens.accept("DEFAULT") ? "DEFAULT" : tokens.name();
    for (E constant : constants) {
      if (constant.name().equalsIgnoreCase(word)) return constant;
    }
    throw unknown.error(word);
  }

  private void add() {
    boolean column = tokens.accept("COLUMN");
    if (tokens.at("(")) addAll(elements.elements(), null);
    else if (column || tokens.atName())
      addAll(new DdlColumnReader(tokens, translator).read(), place());
    else alterations.add(new Alteration.Add(elements.constraint()));
  }

  private void addAll(List<TableElement> added, Alteration.@Nullable Place place) {
    for (TableElement element : added)
      alterations.add(
          element instanceof ColumnSpec column
              ? new Alteration.AddColumn(column, place)
              : new Alteration.Add(element));
  }

  private void change() {
    boolean renames = tokens.next().is("CHANGE");
    tokens.accept("COLUMN");
    String oldName = renames ? tokens.name() : null;
    List<TableElement> declared = new DdlColumnReader(tokens, translator).read();
    ColumnSpec column = (ColumnSpec) declared.get(0);
    alterations.add(
        new Alteration.ChangeColumn(oldName != null ? oldName : column.name(), column, place()));
    addAll(declared.subList(1, declared.size()), null);
  }

  private Alteration.@Nullable Place place() {
    if (tokens.accept("FIRST")) return new Alteration.Place(null);
    return tokens.accept("AFTER") ? new Alteration.Place(tokens.name()) : null;
  }

  private Alteration drop() {
    if (tokens.accept("PRIMARY", "KEY"))
      return new Alteration.Drop(Alteration.Part.INDEX, "PRIMARY");
    if (elements.acceptIndexKeyword())
      return new Alteration.Drop(Alteration.Part.INDEX, tokens.name());
    if (tokens.accept("FOREIGN", "KEY"))
      return new Alteration.Drop(Alteration.Part.FOREIGN_KEY, tokens.name());
    if (tokens.accept("CHECK")) return new Alteration.Drop(Alteration.Part.CHECK, tokens.name());
    if (tokens.accept("CONSTRAINT"))
      return new Alteration.Drop(Alteration.Part.CONSTRAINT, tokens.name());
    tokens.accept("COLUMN");
    String name = tokens.name();
    if (!tokens.accept("RESTRICT")) tokens.accept("CASCADE");
    return new Alteration.Drop(Alteration.Part.COLUMN, name);
  }

  private Alteration alter() {
    if (tokens.accept("INDEX")) return new Alteration.ShowIndex(tokens.name(), visibility());
    if (tokens.at("CHECK") || tokens.at("CONSTRAINT")) {
      Alteration.Part part = DdlOptionReader.oneOf(tokens, Alteration.Part.values());
      String name = tokens.name();
      boolean enforced = !tokens.accept("NOT");
      tokens.expect("ENFORCED");
      return new Alteration.Enforce(part, name, enforced);
    }
    tokens.accept("COLUMN");
    String name = tokens.name();
    if (tokens.accept("DROP", "DEFAULT")) return new Alteration.SetDefault(name, null);
    tokens.expect("SET");
    return tokens.accept("DEFAULT")
        ? new Alteration.SetDefault(
            name, new DdlColumnReader(tokens, translator).literalOrExpression())
        : new Alteration.ShowColumn(name, visibility());
  }

  private boolean visibility() {
    return DdlOptionReader.word(tokens, "VISIBLE", "INVISIBLE").equals("VISIBLE");
  }

  private Alteration rename() {
    boolean column = tokens.accept("COLUMN");
    if (column || elements.acceptIndexKeyword()) {
      String name = tokens.name();
      tokens.expect("TO");
      return column
          ? new Alteration.RenameColumn(name, tokens.name())
          : new Alteration.RenameIndex(name, tokens.name());
    }
    if (!tokens.accept("TO") && !tokens.accept("AS")) tokens.accept("=");
    return new Alteration.RenameTo(tokens.tableName());
  }

  private Alteration convert() {
    if (!TypeReader.acceptCharsetKeyword(tokens)) throw tokens.syntaxError();
    String charset = tokens.accept("DEFAULT") ? null : TypeReader.charsetName(tokens);
    return new Alteration.Convert(
        new CharsetSpec(
            charset, tokens.accept("COLLATE") ? TypeReader.charsetName(tokens) : null, false));
  }
}
