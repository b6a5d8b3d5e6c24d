package io.locksim.engine.durable;

import io.locksim.engine.model.IndexKind;
import io.locksim.engine.model.Parser;
import io.locksim.engine.model.Query;
import io.locksim.engine.model.ReferentialAction;
import io.locksim.engine.model.StoredExpr;
import io.locksim.engine.model.ViewOptions;
import io.locksim.engine.schema.CheckDef;
import io.locksim.engine.schema.ColumnDef;
import io.locksim.engine.schema.ColumnDefault;
import io.locksim.engine.schema.DatabaseDef;
import io.locksim.engine.schema.ForeignKeyDef;
import io.locksim.engine.schema.IndexDef;
import io.locksim.engine.schema.KeyPart;
import io.locksim.engine.schema.StorageEngine;
import io.locksim.engine.schema.TableDef;
import io.locksim.engine.schema.ViewDef;
import io.locksim.engine.value.Collation;
import io.locksim.engine.value.SqlMode;
import io.locksim.engine.value.SqlModes;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads what {@link DefinitionWriter} wrote, and parses its SQL again. For one thread. */
final class DefinitionReader {
  private final Decoder in;
  private final Parser parser;

  DefinitionReader(Decoder in, Parser parser) {
    this.in = in;
    this.parser = parser;
  }

  DatabaseDef database() {
    return new DatabaseDef(in.text(), collation());
  }

  ViewDef view() {
    String schema = in.text();
    String name = in.text();
    List<String> columns = in.texts();
    String defaultSchema = in.text();
    String sql = in.text();
    SqlModes modes = modes();
    ViewOptions options =
        new ViewOptions(
            in.constant(ViewOptions.Algorithm.class),
            in.text(),
            in.text(),
            in.flag(),
            in.constant(ViewOptions.CheckOption.class));
    if (!(parser.parseStored(sql, modes) instanceof Query query))
      throw Decoder.nonsense("a view is not a query");
    return new ViewDef(schema, name, columns, query, defaultSchema, sql, options, modes);
  }

  TableDef table() {
    return new TableDef(
        in.text(),
        in.text(),
        in.list(this::column),
        in.list(this::index),
        in.list(this::foreignKey),
        in.list(() -> new CheckDef(in.text(), expression(), in.flag())),
        in.constant(StorageEngine.class),
        collation(),
        /* temporary= */ false,
        options());
  }

  private ColumnDef column() {
    String name = in.text();
    SqlType type =
        new SqlType(
            in.constant(TypeKind.class),
            in.unsigned(),
            in.upTo(SqlType.FLOATING),
            in.flag(),
            in.flag(),
            collation(),
            in.texts());
    return new ColumnDef(
        name,
        type,
        in.flag(),
        columnDefault(type),
        in.flag(),
        in.flag(),
        in.constant(ColumnDef.Visibility.class),
        in.text(),
        in.flag());
  }

  private ColumnDefault columnDefault(SqlType type) {
    return switch (in.upTo(DefinitionWriter.DROPPED)) {
      case DefinitionWriter.CONSTANT ->
          new ColumnDefault.Constant(ValueFormat.read(in, type.carrier()));
      case DefinitionWriter.CURRENT_TIMESTAMP -> new ColumnDefault.CurrentTimestamp();
      case DefinitionWriter.COMPUTED -> new ColumnDefault.Computed(expression());
      case DefinitionWriter.GENERATED -> new ColumnDefault.Generated(expression(), in.flag());
      case DefinitionWriter.DROPPED -> new ColumnDefault.Dropped();
      default -> ColumnDefault.NONE;
    };
  }

  private IndexDef index() {
    return new IndexDef(
        in.text(),
        in.constant(IndexKind.class),
        in.list(() -> new KeyPart(in.upTo(Short.MAX_VALUE), in.upTo(Short.MAX_VALUE), in.flag())),
        in.flag(),
        in.flag(),
        in.text(),
        in.text());
  }

  private ForeignKeyDef foreignKey() {
    return new ForeignKeyDef(
        in.text(),
        in.texts(),
        in.text(),
        in.text(),
        in.texts(),
        in.constant(ReferentialAction.class),
        in.constant(ReferentialAction.class));
  }

  private Map<String, String> options() {
    Map<String, String> options = new HashMap<>();
    for (int left = in.count(); left > 0; left--) options.put(in.text(), in.text());
    return Map.copyOf(options);
  }

  private StoredExpr expression() {
    String sql = in.text();
    SqlModes modes = modes();
    return new StoredExpr(parser.parseExpression(sql, modes), sql, modes);
  }

  private SqlModes modes() {
    return SqlModes.NONE.with(in.list(() -> in.constant(SqlMode.class)).toArray(new SqlMode[0]));
  }

  private Collation collation() {
    return in.constant(Collation.class);
  }
}
