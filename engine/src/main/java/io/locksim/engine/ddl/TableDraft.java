package io.locksim.engine.ddl;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.bind.ColumnTypes;
import io.locksim.engine.error.ConstraintErrors;
import io.locksim.engine.error.DefinitionErrors;
import io.locksim.engine.error.SchemaErrors;
import io.locksim.engine.error.SqlError;
import io.locksim.engine.mdl.MetadataKey;
import io.locksim.engine.model.IndexKind;
import io.locksim.engine.model.StoredExpr;
import io.locksim.engine.model.TableElement;
import io.locksim.engine.model.TableElement.CheckSpec;
import io.locksim.engine.model.TableElement.ColumnSpec;
import io.locksim.engine.model.TableElement.ForeignKeySpec;
import io.locksim.engine.model.TableElement.IndexSpec;
import io.locksim.engine.model.TableElement.KeyPartSpec;
import io.locksim.engine.model.TableOptions;
import io.locksim.engine.schema.CheckDef;
import io.locksim.engine.schema.ColumnDef;
import io.locksim.engine.schema.ColumnDefault;
import io.locksim.engine.schema.ForeignKeyDef;
import io.locksim.engine.schema.IndexDef;
import io.locksim.engine.schema.KeyPart;
import io.locksim.engine.schema.StorageEngine;
import io.locksim.engine.schema.TableDef;
import io.locksim.engine.value.Collation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A definition in the making, whose parts refer to each other by name. CREATE starts from an empty
 * one and ALTER from the table's own; {@link #build} checks either in full. For one thread.
 */
final class TableDraft {
  private static final String FOREIGN_KEY_INFIX = "_ibfk_";
  private static final String CHECK_INFIX = "_chk_";

  final DdlContext context;

  /** Without the hidden ones, which {@link #build} makes anew. */
  final List<ColumnDef> columns = new ArrayList<>();

  final List<IndexSpec> indexes = new ArrayList<>();
  final List<ForeignKeyDef> foreignKeys = new ArrayList<>();
  final List<CheckSpec> checks = new ArrayList<>();
  final Map<String, String> options = new LinkedHashMap<>();

  /** The columns written with NULL or DEFAULT NULL, which a primary key may not have. */
  final List<String> declaredNull = new ArrayList<>(0);

  /** How many of the indexes, from the first on, the table had before. */
  int oldIndexes;

  String schema;
  String name;
  boolean temporary;
  StorageEngine engine = StorageEngine.INNODB;
  Collation collation;

  /** MySQL stores the defaults last, so a fault in the keys is reported before this one. */
  private @Nullable SqlError unfitDefault;

  private boolean altering;
  private int lastForeignKeyNumber;
  private int lastCheckNumber;

  TableDraft(DdlContext context, MetadataKey key, boolean temporary, Collation collation) {
    this.context = context;
    this.temporary = temporary;
    this.collation = collation;
    schema = key.schema();
    name = key.name();
  }

  TableDraft(DdlContext context, TableDef table) {
    this(
        context,
        MetadataKey.table(table.schema(), table.name()),
        table.temporary(),
        table.collation());
    altering = true;
    engine = table.engine();
    options.putAll(table.options());
    for (ColumnDef column : table.columns()) {
      if (column.visibility() != ColumnDef.Visibility.HIDDEN) columns.add(column);
    }
    for (IndexDef index : table.indexes()) indexes.add(specOf(table, index));
    oldIndexes = indexes.size();
    for (ForeignKeyDef key : table.foreignKeys()) {
      foreignKeys.add(key);
      lastForeignKeyNumber =
          Math.max(lastForeignKeyNumber, Names.numberAfter(name + FOREIGN_KEY_INFIX, key.name()));
    }
    for (CheckDef check : table.checks())
      checks.add(new CheckSpec(check.name(), check.condition(), check.enforced(), null));
  }

  /** The definition under another name. The names that were made up for constraints follow it. */
  static TableDef renamed(TableDef table, MetadataKey to) {
    List<ForeignKeyDef> keys = new ArrayList<>();
    for (ForeignKeyDef key : table.foreignKeys()) {
      ForeignKeyDef named = key.named(following(key.name(), table.name(), FOREIGN_KEY_INFIX, to));
      keys.add(
          key.refersTo(table.schema(), table.name())
              ? named.withParent(to.schema(), to.name(), key.parentColumns())
              : named);
    }
    List<CheckDef> checks = new ArrayList<>();
    for (CheckDef check : table.checks())
      checks.add(
          new CheckDef(
              following(check.name(), table.name(), CHECK_INFIX, to),
              check.condition(),
              check.enforced()));
    keys.sort(Comparator.comparing(ForeignKeyDef::name, String.CASE_INSENSITIVE_ORDER));
    checks.sort(Comparator.comparing(CheckDef::name, String.CASE_INSENSITIVE_ORDER));
    return new TableDef(
        to.schema(),
        to.name(),
        table.columns(),
        table.indexes(),
        List.copyOf(keys),
        List.copyOf(checks),
        table.engine(),
        table.collation(),
        table.temporary(),
        table.options());
  }

  void apply(TableOptions given) {
    if (given.engine() != null) engine = Engines.named(context.session(), given.engine(), name);
    Deprecations.warnOf(context.session(), given.charset());
    collation = ColumnTypes.collation(given.charset(), collation);
    if (given.others().isEmpty()) return;
    for (Map.Entry<String, String> option : given.others().entrySet()) {
      boolean comment = option.getKey().equals("COMMENT");
      String value =
          comment
              ? Names.comment(
                  context.session(),
                  option.getValue(),
                  2048,
                  DefinitionErrors.TABLE_COMMENT_TOO_LONG,
                  name)
              : option.getValue();
      if (value.isEmpty() || (!comment && value.equals("DEFAULT"))) options.remove(option.getKey());
      else options.put(option.getKey(), value);
    }
  }

  ColumnDef define(ColumnSpec column) {
    if (Boolean.TRUE.equals(column.nullable()) || Columns.isNull(column.initial()))
      declaredNull.add(column.name());
    ColumnDef defined = Columns.define(context, column, collation);
    TableElement.Initial initial = column.initial();
    try {
      return initial == null
          ? defined
          : defined.withDefault(Columns.initial(context, defined, initial));
    } catch (SqlError error) {
      boolean unfit =
          error.is(DefinitionErrors.INVALID_DEFAULT)
              && initial instanceof TableElement.LiteralDefault
              && !Columns.isNull(initial)
              && !defined.autoIncrement()
              && defined.type().labels().isEmpty();
      if (!unfit) throw error;
      if (unfitDefault == null) unfitDefault = error;
      return defined;
    }
  }

  void add(TableElement element) {
    if (element instanceof ColumnSpec column) columns.add(define(column));
    else if (element instanceof IndexSpec index) indexes.add(index);
    else if (element instanceof CheckSpec check) checks.add(check);
    else add((ForeignKeySpec) element);
  }

  TableDef build() {
    checkColumns();
    List<ColumnDef> all = new ArrayList<>(columns);
    List<IndexDef> keys = new Indexes(this, all).define();
    checkDefaults();
    TableDef table =
        new TableDef(
            schema,
            name,
            List.copyOf(all),
            keys,
            definedForeignKeys(),
            definedChecks(),
            engine,
            collation,
            temporary,
            options.isEmpty()
                ? Map.of()
                : Collections.unmodifiableMap(new LinkedHashMap<>(options)));
    Engines.check(table);
    Sizes.checkRow(table);
    if (!table.foreignKeys().isEmpty()) ForeignKeyRules.checkOwnSide(table);
    return table;
  }

  private void add(ForeignKeySpec key) {
    if (key.columns().size() != key.parentColumns().size())
      throw ConstraintErrors.COLUMN_COUNTS_DIFFER.error(
          key.name() != null ? key.name() : "foreign key without name");
    List<KeyPartSpec> parts = new ArrayList<>();
    for (String column : key.columns()) parts.add(new KeyPartSpec(column, null, -1, false));
    indexes.add(
        new IndexSpec(
            key.name() != null ? key.name() : key.indexName(),
            IndexKind.PLAIN,
            parts,
            true,
            true,
            "",
            ""));
    if (engine != StorageEngine.INNODB) return; // other engines make the index and forget the key
    String keyName =
        key.name() != null ? key.name() : name + FOREIGN_KEY_INFIX + ++lastForeignKeyNumber;
    Names.checkLength(keyName);
    Names.checkTable(key.parent().name());
    foreignKeys.add(
        new ForeignKeyDef(
            keyName,
            key.columns(),
            key.parent().schema() != null ? key.parent().schema() : schema,
            key.parent().name(),
            key.parentColumns(),
            key.onDelete(),
            key.onUpdate()));
  }

  private void checkColumns() {
    if (columns.isEmpty()) throw DefinitionErrors.NO_VISIBLE_COLUMN.error();
    if (columns.size() > (engine == StorageEngine.INNODB ? 1017 : 4096))
      throw DefinitionErrors.TOO_MANY_COLUMNS.error();
    boolean anyVisible = false;
    for (int i = 0; i < columns.size(); i++) {
      ColumnDef column = columns.get(i);
      if (RowScope.indexOf(columns, column.name()) < i)
        throw SchemaErrors.DUPLICATE_COLUMN.error(column.name());
      Columns.recheckDefault(context.session(), column);
      anyVisible |= column.visibility() == ColumnDef.Visibility.VISIBLE;
    }
    if (!anyVisible) throw DefinitionErrors.NO_VISIBLE_COLUMN.error();
  }

  private void checkDefaults() {
    if (unfitDefault != null) throw unfitDefault;
    for (int i = 0; i < columns.size(); i++) {
      StoredExpr expression = expressionOf(columns.get(i));
      if (expression != null) new ExpressionRules(context, columns).checkColumn(i, expression);
    }
  }

  /** The expression that generates a column or gives its default. */
  static @Nullable StoredExpr expressionOf(ColumnDef column) {
    if (column.defaultValue() instanceof ColumnDefault.Generated generated)
      return generated.expression();
    return column.defaultValue() instanceof ColumnDefault.Computed computed
        ? computed.expression()
        : null;
  }

  /** In order of name, and with each column spelled as its definition spells it. */
  private List<ForeignKeyDef> definedForeignKeys() {
    if (foreignKeys.isEmpty()) return List.of();
    Map<String, ForeignKeyDef> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (ForeignKeyDef key : foreignKeys) {
      List<String> spelled = new ArrayList<>();
      for (String column : key.columns()) {
        int position = RowScope.indexOf(columns, column);
        if (position < 0) throw SchemaErrors.NO_SUCH_KEY_COLUMN.error(column);
        spelled.add(columns.get(position).name());
      }
      if (byName.put(key.name(), key.withColumns(List.copyOf(spelled))) != null)
        throw ConstraintErrors.DUPLICATE_FOREIGN_KEY.error(key.name());
    }
    return List.copyOf(byName.values());
  }

  private List<CheckDef> definedChecks() {
    if (checks.isEmpty()) return List.of();
    Map<String, CheckDef> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (CheckSpec check : checks) {
      String checkName =
          check.name() != null ? check.name() : name + CHECK_INFIX + ++lastCheckNumber;
      Names.checkLength(checkName);
      new ExpressionRules(context, columns)
          .checkConstraint(checkName, check.condition(), check.column(), altering);
      if (byName.put(checkName, new CheckDef(checkName, check.condition(), check.enforced()))
          != null) throw ConstraintErrors.DUPLICATE_CHECK.error(checkName);
    }
    return List.copyOf(byName.values());
  }

  /** Makes the checks that are added from now on count on from those that the draft has. */
  void continueCheckNumbers() {
    for (CheckSpec check : checks)
      lastCheckNumber =
          Math.max(
              lastCheckNumber, Names.numberAfter(name + CHECK_INFIX, requireNonNull(check.name())));
  }

  private static String following(String constraint, String table, String infix, MetadataKey to) {
    if (!constraint.startsWith(table + infix)) return constraint;
    String renamed = to.name() + constraint.substring(table.length());
    Names.checkLength(renamed);
    return renamed;
  }

  private static IndexSpec specOf(TableDef table, IndexDef index) {
    List<KeyPartSpec> parts = new ArrayList<>();
    for (KeyPart part : index.parts()) {
      ColumnDef column = table.columns().get(part.column());
      parts.add(
          column.visibility() == ColumnDef.Visibility.HIDDEN
              ? new KeyPartSpec("", expressionOf(column), -1, part.descending())
              : new KeyPartSpec(
                  column.name(),
                  null,
                  part.prefixLength() == 0 ? -1 : part.prefixLength(),
                  part.descending()));
    }
    return new IndexSpec(
        index.name(),
        index.kind(),
        parts,
        index.visible(),
        index.implicit(),
        index.comment(),
        index.using());
  }
}
