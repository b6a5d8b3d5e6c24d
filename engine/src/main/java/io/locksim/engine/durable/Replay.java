package io.locksim.engine.durable;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.catalog.Catalog;
import io.locksim.engine.catalog.Storage;
import io.locksim.engine.catalog.Table;
import io.locksim.engine.mdl.MetadataKey;
import io.locksim.engine.model.Parser;
import io.locksim.engine.schema.DatabaseDef;
import io.locksim.engine.schema.ViewDef;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Carries out the operations that {@link RecordWriter} wrote. For one thread. */
final class Replay {
  private final Storage storage;
  private final Parser parser;
  private final Map<String, DatabaseDef> databases = new HashMap<>();
  private final Map<MetadataKey, ViewDef> views = new HashMap<>();
  private final Map<Long, ReplayedTable> tables = new HashMap<>();

  Replay(Storage storage, Parser parser) {
    this.storage = storage;
    this.parser = parser;
  }

  void apply(byte[] piece) {
    Decoder in = new Decoder(piece);
    while (in.hasMore()) {
      int operation = in.upTo(Byte.MAX_VALUE);
      switch (operation) {
        case RecordWriter.LOAD -> table(in).load(in);
        case RecordWriter.PUT -> table(in).put(in);
        case RecordWriter.DELETE -> table(in).delete(in);
        case RecordWriter.COUNTER -> table(in).setCounter(in.unsigned());
        default -> define(operation, in);
      }
    }
  }

  /** Builds the indexes of all that has been replayed. */
  StoredCatalog finish() {
    Catalog catalog = Catalog.EMPTY;
    for (DatabaseDef database : databases.values()) catalog = catalog.with(database);
    for (ViewDef view : views.values()) catalog = catalog.with(view);
    List<StoredTable> stored = new ArrayList<>();
    for (Long number : List.copyOf(tables.keySet())) {
      Table table = requireNonNull(tables.remove(number)).fill();
      stored.add(new StoredTable(number, table));
      catalog = catalog.with(table);
    }
    return new StoredCatalog(catalog, stored);
  }

  private void define(int operation, Decoder in) {
    DefinitionReader definitions = new DefinitionReader(in, parser);
    switch (operation) {
      case RecordWriter.DATABASE -> {
        DatabaseDef database = definitions.database();
        databases.put(database.name(), database);
      }
      case RecordWriter.TABLE -> {
        long number = in.unsigned();
        Table table = new Table(definitions.table(), storage);
        tables.computeIfAbsent(number, unused -> new ReplayedTable(table)).redefine(table);
      }
      case RecordWriter.VIEW -> {
        ViewDef view = definitions.view();
        views.put(MetadataKey.table(view.schema(), view.name()), view);
      }
      case RecordWriter.DROP_DATABASE -> databases.remove(in.text());
      case RecordWriter.DROP_TABLE -> tables.remove(in.unsigned());
      case RecordWriter.DROP_VIEW -> views.remove(MetadataKey.table(in.text(), in.text()));
      default -> throw Decoder.nonsense("there is no operation " + operation);
    }
  }

  private ReplayedTable table(Decoder in) {
    ReplayedTable table = tables.get(in.unsigned());
    if (table == null) throw Decoder.nonsense("a row belongs to no table");
    return table;
  }
}
