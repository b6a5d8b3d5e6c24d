package io.locksim.engine.durable;

import io.locksim.engine.model.StoredExpr;
import io.locksim.engine.model.ViewOptions;
import io.locksim.engine.schema.CheckDef;
import io.locksim.engine.schema.ColumnDef;
import io.locksim.engine.schema.ColumnDefault;
import io.locksim.engine.schema.DatabaseDef;
import io.locksim.engine.schema.ForeignKeyDef;
import io.locksim.engine.schema.IndexDef;
import io.locksim.engine.schema.TableDef;
import io.locksim.engine.schema.ViewDef;
import io.locksim.engine.value.SqlMode;
import io.locksim.engine.value.SqlModes;
import io.locksim.engine.value.SqlType;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Writes definitions, field for field as {@link DefinitionReader} reads them. For one thread. */
final class DefinitionWriter {
  // The kinds of a column's default.
  static final int NO_DEFAULT = 0;
  static final int CONSTANT = 1;
  static final int CURRENT_TIMESTAMP = 2;
  static final int COMPUTED = 3;
  static final int GENERATED = 4;
  static final int DROPPED = 5;

  private final Encoder out;

  DefinitionWriter(Encoder out) {
    this.out = out;
  }

  void database(DatabaseDef database) {
    out.text(database.name()).constant(database.collation());
  }

  void view(ViewDef view) {
    ViewOptions options = view.options();
    out.text(view.schema()).text(view.name()).texts(view.columns()).text(view.defaultSchema());
    source(view.sql(), view.modes());
    out.constant(options.algorithm())
        .text(options.definerUser())
        .text(options.definerHost())
        .flag(options.invokerRights())
        .constant(options.checkOption());
  }

  void table(TableDef table) {
    out.text(table.schema())
        .text(table.name())
        .list(table.columns(), this::column)
        .list(table.indexes(), this::index)
        .list(table.foreignKeys(), this::foreignKey)
        .list(table.checks(), this::check)
        .constant(table.engine())
        .constant(table.collation())
        .list(
            new TreeMap<>(table.options()).entrySet(),
            option -> out.text(option.getKey()).text(option.getValue()));
  }

  private void column(ColumnDef column) {
    SqlType type = column.type();
    out.text(column.name())
        .constant(type.kind())
        .unsigned(type.length())
        .unsigned(type.scale())
        .flag(type.unsigned())
        .flag(type.zerofill())
        .constant(type.collation())
        .texts(type.labels());
    out.flag(column.nullable());
    columnDefault(column.defaultValue(), type);
    out.flag(column.autoIncrement())
        .flag(column.onUpdateNow())
        .constant(column.visibility())
        .text(column.comment())
        .flag(column.ownCollation());
  }

  private void columnDefault(ColumnDefault initial, SqlType type) {
    if (initial instanceof ColumnDefault.Constant constant) {
      ValueFormat.write(out.unsigned(CONSTANT), constant.value(), type.carrier());
    } else if (initial instanceof ColumnDefault.Computed computed) {
      out.unsigned(COMPUTED);
      expression(computed.expression());
    } else if (initial instanceof ColumnDefault.Generated generated) {
      out.unsigned(GENERATED);
      expression(generated.expression());
      out.flag(generated.stored());
    } else if (initial instanceof ColumnDefault.CurrentTimestamp) {
      out.unsigned(CURRENT_TIMESTAMP);
    } else {
      out.unsigned(initial instanceof ColumnDefault.Dropped ? DROPPED : NO_DEFAULT);
    }
  }

  private void index(IndexDef index) {
    out.text(index.name())
        .constant(index.kind())
        .list(
            index.parts(),
            part ->
                out.unsigned(part.column()).unsigned(part.prefixLength()).flag(part.descending()))
        .flag(index.visible())
        .flag(index.implicit())
        .text(index.comment())
        .text(index.using());
  }

  private void foreignKey(ForeignKeyDef key) {
    out.text(key.name())
        .texts(key.columns())
        .text(key.parentSchema())
        .text(key.parentTable())
        .texts(key.parentColumns())
        .constant(key.onDelete())
        .constant(key.onUpdate());
  }

  private void check(CheckDef check) {
    out.text(check.name());
    expression(check.condition());
    out.flag(check.enforced());
  }

  private void expression(StoredExpr expression) {
    source(expression.sql(), expression.modes());
  }

  private void source(String sql, SqlModes modes) {
    out.text(sql).list(Stream.of(SqlMode.values()).filter(modes::has).toList(), out::constant);
  }
}
