package io.locksim.engine.ddl;

import io.locksim.engine.bind.ColumnTypes;
import io.locksim.engine.error.DefinitionErrors;
import io.locksim.engine.error.SchemaErrors;
import io.locksim.engine.error.SqlError;
import io.locksim.engine.model.IndexKind;
import io.locksim.engine.model.StoredExpr;
import io.locksim.engine.model.TableElement.IndexSpec;
import io.locksim.engine.model.TableElement.KeyPartSpec;
import io.locksim.engine.schema.ColumnDef;
import io.locksim.engine.schema.ColumnDefault;
import io.locksim.engine.schema.IndexDef;
import io.locksim.engine.schema.KeyPart;
import io.locksim.engine.schema.StorageEngine;
import io.locksim.engine.session.ResultColumn;
import io.locksim.engine.session.Session;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import io.locksim.engine.variable.SystemVariables;
import java.util.ArrayList;
import java.util.List;

/** Names, checks and orders the indexes of a draft. For one thread, and one use. */
final class Indexes {
  private static final int MOST_INDEXES = 64;
  private static final int MOST_PARTS = 16;
  private static final int LAST_RANK = 10;

  private final TableDraft draft;
  private final Session session;
  private final List<ColumnDef> columns;
  private final List<IndexDef> defined = new ArrayList<>();
  private final List<String> names = new ArrayList<>();

  /**
   * The columns are changed: a primary key makes its own NOT NULL, and a functional part adds one.
   */
  Indexes(TableDraft draft, List<ColumnDef> columns) {
    this.draft = draft;
    this.columns = columns;
    session = draft.context.session();
  }

  List<IndexDef> define() {
    requireAutoIncrementSupport();
    int firstNew = 0;
    for (int i = 0; i < draft.indexes.size(); i++) {
      if (isSuperfluous(i)) continue;
      defined.add(define(draft.indexes.get(i), i < draft.oldIndexes));
      if (i < draft.oldIndexes) firstNew = defined.size();
    }
    for (int i = firstNew; i < defined.size(); i++)
      warnIfDuplicate(defined.get(i), defined.subList(0, i));
    if (defined.size() > MOST_INDEXES) throw DefinitionErrors.TOO_MANY_KEYS.error(MOST_INDEXES);
    requireAutoIncrementKey();
    if (!names.contains("PRIMARY") && session.get(SystemVariables.SQL_REQUIRE_PRIMARY_KEY))
      throw DefinitionErrors.PRIMARY_KEY_REQUIRED.error();
    List<IndexDef> ordered = new ArrayList<>();
    for (int rank = 0; rank <= LAST_RANK; rank++) {
      for (IndexDef index : defined) {
        if (rank(index) == rank) ordered.add(index);
      }
    }
    if (!ordered.isEmpty() && rank(ordered.get(0)) <= 1 && !ordered.get(0).visible())
      throw DefinitionErrors.INVISIBLE_PRIMARY_KEY.error();
    return List.copyOf(ordered);
  }

  /** An index that a foreign key asked for gives way to any other that starts as it does. */
  private boolean isSuperfluous(int position) {
    IndexSpec index = draft.indexes.get(position);
    for (int i = 0; i < draft.indexes.size() && index.implicit(); i++) {
      IndexSpec other = draft.indexes.get(i);
      boolean preferred =
          !other.implicit() || other.parts().size() > index.parts().size() || i > position;
      if (preferred && startsWith(other.parts(), index.parts())) return true;
    }
    return false;
  }

  private static boolean startsWith(List<KeyPartSpec> parts, List<KeyPartSpec> start) {
    for (int i = 0; i < start.size(); i++) {
      if (i == parts.size()
          || parts.get(i).prefixLength() >= 0
          || parts.get(i).descending()
          || !parts.get(i).column().equalsIgnoreCase(start.get(i).column())) return false;
    }
    return true;
  }

  private IndexDef define(IndexSpec spec, boolean old) {
    if (draft.engine == StorageEngine.CSV) throw DefinitionErrors.TOO_MANY_KEYS.error(0);
    if (spec.parts().size() > MOST_PARTS)
      throw DefinitionErrors.TOO_MANY_KEY_PARTS.error(MOST_PARTS);
    String name = nameOf(spec);
    names.add(name);
    List<KeyPart> parts = new ArrayList<>();
    long bytes = 0;
    for (KeyPartSpec written : spec.parts()) {
      int position =
          written.expression() == null
              ? columnOf(spec, written.column(), parts)
              : hiddenColumn(spec, name, parts.size(), written.expression());
      SqlType type = columns.get(position).type();
      int prefix = prefixOf(spec, written, columns.get(position));
      if (written.descending() && draft.engine != StorageEngine.INNODB)
        throw DefinitionErrors.ENGINE_LACKS.error("descending indexes");
      bytes +=
          prefix > 0 ? (long) prefix * type.collation().maxBytesPerCharacter() : Sizes.bytes(type);
      parts.add(new KeyPart(position, prefix, written.descending()));
    }
    if (bytes > longestKey()) throw DefinitionErrors.KEY_TOO_LONG.error(longestKey());
    String using = spec.using();
    if (using.equals("HASH") && draft.engine != StorageEngine.MEMORY) {
      if (!old) session.note(DefinitionErrors.NO_HASH_INDEX);
      using = "";
    }
    return new IndexDef(
        name,
        spec.kind(),
        List.copyOf(parts),
        spec.visible(),
        spec.implicit(),
        Names.comment(session, spec.comment(), 1024, DefinitionErrors.INDEX_COMMENT_TOO_LONG, name),
        using);
  }

  private String nameOf(IndexSpec spec) {
    if (spec.kind() == IndexKind.PRIMARY) {
      if (names.contains("PRIMARY")) throw SchemaErrors.MULTIPLE_PRIMARY_KEYS.error();
      return "PRIMARY";
    }
    if (spec.name() != null) {
      Names.checkIndex(spec.name());
      if (Names.indexIn(names, spec.name()) >= 0)
        throw SchemaErrors.DUPLICATE_KEY_NAME.error(spec.name());
      return spec.name();
    }
    int first = RowScope.indexOf(columns, spec.parts().get(0).column());
    String stem = first < 0 ? "functional_index" : columns.get(first).name();
    String name = stem;
    for (int number = 2;
        Names.indexIn(names, name) >= 0 || name.equalsIgnoreCase("PRIMARY");
        number++) name = stem.substring(0, Math.min(stem.length(), 60)) + "_" + number;
    return name;
  }

  private int columnOf(IndexSpec spec, String name, List<KeyPart> earlier) {
    int position = RowScope.indexOf(draft.columns, name);
    if (position < 0) throw SchemaErrors.NO_SUCH_KEY_COLUMN.error(name);
    for (KeyPart part : earlier) {
      if (part.column() == position) throw SchemaErrors.DUPLICATE_COLUMN.error(name);
    }
    ColumnDef column = columns.get(position);
    if (column.type().kind() == TypeKind.JSON) throw DefinitionErrors.JSON_IN_KEY.error(name);
    if (column.isVirtual() && draft.engine != StorageEngine.INNODB)
      throw DefinitionErrors.ENGINE_LACKS_OPTION.error(
          draft.engine.sqlName(), "Index on virtual generated column");
    if (spec.kind() == IndexKind.PRIMARY) {
      if (column.isVirtual())
        throw DefinitionErrors.NOT_FOR_GENERATED.error(
            "Defining a virtual generated column as primary key");
      if (Names.indexIn(draft.declaredNull, name) >= 0)
        throw DefinitionErrors.NULL_IN_PRIMARY_KEY.error();
      if (column.nullable()) columns.set(position, column.notNull());
    }
    return position;
  }

  private int hiddenColumn(IndexSpec spec, String index, int part, StoredExpr expression) {
    if (spec.kind() == IndexKind.PRIMARY) throw DefinitionErrors.FUNCTIONAL_PRIMARY_KEY.error();
    ResultColumn value = new ExpressionRules(draft.context, columns).keyPart(index, expression);
    if (draft.engine != StorageEngine.INNODB)
      throw DefinitionErrors.ENGINE_LACKS_OPTION.error(
          draft.engine.sqlName(), "Index on virtual generated column");
    columns.add(
        new ColumnDef(
            "!hidden!" + index + "!" + part + "!0",
            value.type(),
            value.nullable(),
            new ColumnDefault.Generated(expression, false),
            false,
            false,
            ColumnDef.Visibility.HIDDEN,
            "",
            false));
    return columns.size() - 1;
  }

  /** How much of a column is indexed, or 0 for all of it. */
  private int prefixOf(IndexSpec spec, KeyPartSpec part, ColumnDef column) {
    SqlType type = column.type();
    int prefix = part.prefixLength();
    if (prefix == 0) throw DefinitionErrors.EMPTY_PREFIX.error(part.column());
    if (!ColumnTypes.isString(type)) {
      if (prefix > 0 && prefix != Sizes.bytes(type)) throw DefinitionErrors.BAD_PREFIX.error();
      return 0;
    }
    boolean blob = ColumnTypes.isBlob(type);
    if (blob && draft.engine == StorageEngine.MEMORY)
      throw DefinitionErrors.BLOB_IN_KEY.error(column.name());
    if (blob && prefix < 0) throw DefinitionErrors.BLOB_KEY_NEEDS_LENGTH.error(column.name());
    if (!blob && prefix > type.length()) throw DefinitionErrors.BAD_PREFIX.error();
    if (type.length() == 0) throw DefinitionErrors.CANNOT_INDEX.error(column.name());
    long length = prefix < 0 ? type.length() : prefix;
    int width = type.collation().maxBytesPerCharacter();
    long longest =
        draft.engine == StorageEngine.INNODB && Sizes.storesPrefixesInline(draft.options)
            ? 767
            : longestKey();
    if (blob) longest = Math.min(longest, type.length());
    if (length * width > longest) {
      if (spec.kind() != IndexKind.PLAIN || session.sqlModes().isStrict())
        throw DefinitionErrors.KEY_TOO_LONG.error(longest);
      session.warn(DefinitionErrors.KEY_TOO_LONG, longest);
      length = longest / width;
    }
    return !blob && length == type.length() ? 0 : (int) length;
  }

  private int longestKey() {
    return draft.engine == StorageEngine.MYISAM ? 1000 : 3072;
  }

  /**
   * The primary key; then unique indexes, NOT NULL before nullable and whole before prefixed; then
   * the rest. Among equals, those on virtual columns come last.
   */
  private int rank(IndexDef index) {
    if (index.kind() == IndexKind.PRIMARY) return 0;
    boolean nullable = false;
    boolean prefixed = false;
    boolean virtual = false;
    for (KeyPart part : index.parts()) {
      ColumnDef column = columns.get(part.column());
      nullable |= column.nullable();
      prefixed |= part.prefixLength() > 0;
      virtual |= column.isVirtual();
    }
    int rank = index.isUnique() ? 1 + (nullable ? 4 : 0) + (prefixed ? 2 : 0) : LAST_RANK - 1;
    return virtual ? rank + 1 : rank;
  }

  private void warnIfDuplicate(IndexDef index, List<IndexDef> earlier) {
    for (IndexDef other : earlier) {
      if (other.kind() == index.kind() && other.hasPartsOf(index)) {
        session.warn(DefinitionErrors.DUPLICATE_INDEX, index.name(), draft.schema, draft.name);
        return;
      }
    }
  }

  private void requireAutoIncrementSupport() {
    int count = 0;
    for (ColumnDef column : columns) count += column.autoIncrement() ? 1 : 0;
    if (count > 1) throw DefinitionErrors.BAD_AUTO_KEY.error();
    if (count > 0 && draft.engine == StorageEngine.CSV)
      throw DefinitionErrors.ENGINE_LACKS_AUTO_INCREMENT.error();
  }

  private void requireAutoIncrementKey() {
    for (int position = 0; position < columns.size(); position++) {
      if (!columns.get(position).autoIncrement()) continue;
      boolean laterPart = false;
      for (IndexDef index : defined) {
        if (index.parts().get(0).column() == position) return;
        for (KeyPart part : index.parts()) laterPart |= part.column() == position;
      }
      if (laterPart && draft.engine == StorageEngine.MYISAM)
        throw SqlError.unsupported("AUTO_INCREMENT within groups");
      throw DefinitionErrors.BAD_AUTO_KEY.error();
    }
  }
}
