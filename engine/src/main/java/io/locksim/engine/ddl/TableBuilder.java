package io.locksim.engine.ddl;

import io.locksim.engine.bind.Binding;
import io.locksim.engine.bind.ExpressionBinder;
import io.locksim.engine.error.SchemaErrors;
import io.locksim.engine.expr.ColumnStore;
import io.locksim.engine.model.Ddl;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.IndexKind;
import io.locksim.engine.plan.ReadLock;
import io.locksim.engine.query.Block;
import io.locksim.engine.schema.ColumnDef;
import io.locksim.engine.schema.ColumnDefault;
import io.locksim.engine.schema.ForeignKeyDef;
import io.locksim.engine.schema.IndexDef;
import io.locksim.engine.schema.KeyPart;
import io.locksim.engine.schema.StorageEngine;
import io.locksim.engine.schema.TableDef;
import io.locksim.engine.value.Collation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Turns CREATE TABLE into a definition. */
final class TableBuilder {
  private TableBuilder() {}

  static TableDef build(String schema, Ddl.CreateTable create, Binding binding) {
    List<String> names =
        create.columns().stream().map(column -> column.name().toLowerCase(Locale.ROOT)).toList();
    List<IndexDef> indexes = new ArrayList<>();
    for (Ddl.IndexSpec index : create.indexes()) {
      List<KeyPart> parts = new ArrayList<>();
      for (Ddl.KeyPartSpec part : index.parts()) {
        int column = names.indexOf(part.column().toLowerCase(Locale.ROOT));
        if (column < 0) throw SchemaErrors.NO_SUCH_KEY_COLUMN.error(part.column());
        parts.add(new KeyPart(column, part.prefixLength(), part.descending()));
      }
      String name =
          index.kind() == IndexKind.PRIMARY
              ? "PRIMARY"
              : index.name() != null ? index.name() : index.parts().get(0).column();
      indexes.add(new IndexDef(name, index.kind(), parts, true, false, ""));
    }
    List<ColumnDef> columns = new ArrayList<>();
    ExpressionBinder binder = new Block(binding, null, ReadLock.PLAIN).binder();
    for (Ddl.ColumnSpec column : create.columns()) {
      int position = columns.size();
      boolean inPrimaryKey =
          indexes.stream()
              .anyMatch(
                  index ->
                      index.kind() == IndexKind.PRIMARY
                          && index.parts().stream().anyMatch(part -> part.column() == position));
      Expr given = column.defaultValue();
      ColumnDefault initial =
          given == null
              ? ColumnDefault.NONE
              : new ColumnDefault.Constant(
                  ColumnStore.convert(binder.bind(given), column.type(), column.name())
                      .eval(binding.newFrame()));
      columns.add(
          new ColumnDef(
              column.name(),
              column.type(),
              !column.notNull() && !inPrimaryKey,
              initial,
              column.autoIncrement(),
              false,
              ColumnDef.Visibility.VISIBLE,
              ""));
    }
    indexes.sort(
        Comparator.comparing(IndexDef::kind)
            .thenComparing(
                index ->
                    index.isUnique()
                        && index.parts().stream()
                            .anyMatch(part -> columns.get(part.column()).nullable())));
    List<ForeignKeyDef> foreignKeys = new ArrayList<>();
    for (Ddl.ForeignKeySpec key : create.foreignKeys()) {
      String name =
          key.name() != null
              ? key.name()
              : create.table().name() + "_ibfk_" + (foreignKeys.size() + 1);
      foreignKeys.add(
          new ForeignKeyDef(
              name,
              key.columns(),
              binding.session().schemaOf(key.parent()),
              key.parent().name(),
              key.parentColumns(),
              key.onDelete(),
              key.onUpdate()));
    }
    StorageEngine engine =
        create.engine() == null
            ? StorageEngine.INNODB
            : StorageEngine.valueOf(create.engine().toUpperCase(Locale.ROOT));
    return new TableDef(
        schema,
        create.table().name(),
        columns,
        indexes,
        foreignKeys,
        List.of(),
        engine,
        Collation.DEFAULT,
        false,
        Map.of());
  }
}
