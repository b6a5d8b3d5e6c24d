package io.locksim.engine.durable;

import io.locksim.engine.access.SnapshotReader;
import io.locksim.engine.catalog.Catalog;
import io.locksim.engine.catalog.IndexKey;
import io.locksim.engine.schema.DatabaseDef;
import io.locksim.engine.schema.ViewDef;
import io.locksim.engine.txn.ReadView;
import io.locksim.engine.wait.Actor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Writes the operations of one record, and hands them on in pieces that each fit a frame. {@link
 * Replay} carries them out. For one thread.
 */
final class RecordWriter {
  // The operations. Their numbers are part of the format.
  static final int DATABASE = 1;
  static final int DROP_DATABASE = 2;
  static final int TABLE = 3;
  static final int DROP_TABLE = 4;
  static final int VIEW = 5;
  static final int DROP_VIEW = 6;
  static final int COUNTER = 7;
  static final int LOAD = 8;
  static final int PUT = 9;
  static final int DELETE = 10;

  /** A piece ends with the operation that takes it past this size. */
  private static final int PIECE_BYTES = 1 << 15;

  private final Encoder out = new Encoder();
  private final Consumer<byte[]> pieces;

  RecordWriter(Consumer<byte[]> pieces) {
    this.pieces = pieces;
  }

  /** The operations that turn one state into the other. A table that is new comes with its rows. */
  void difference(StoredCatalog before, StoredCatalog after, Actor actor) {
    removals(before, after);
    Catalog old = before.catalog();
    for (DatabaseDef database : after.catalog().databases()) {
      DatabaseDef known = old.database(database.name());
      if (known == null || known.collation() != database.collation())
        new DefinitionWriter(start(DATABASE)).database(database);
    }
    for (StoredTable table : after.tables()) {
      StoredTable known = before.find(table.store());
      if (known != table) {
        new DefinitionWriter(start(TABLE).unsigned(table.number)).table(table.table.definition());
        counter(table, table.counter());
      }
      if (known == null)
        SnapshotReader.forEachRow(
            table.table, ReadView.LAST_COMMITTED, actor, (row, record) -> row(LOAD, table, row));
    }
    for (ViewDef view : after.catalog().views()) {
      if (isReplaced(view, old)) new DefinitionWriter(start(VIEW)).view(view);
    }
  }

  /** The operation is LOAD or PUT. */
  void row(int operation, StoredTable table, @Nullable Object[] row) {
    start(operation).unsigned(table.number);
    for (int i = 0; i < table.carriers.length; i++)
      ValueFormat.write(out, row[i], table.carriers[i]);
  }

  void delete(StoredTable table, @Nullable Object[] row) {
    start(DELETE).unsigned(table.number);
    IndexKey key = table.table.clustered().key();
    for (int i = 0; i < key.parts(); i++)
      ValueFormat.write(out, row[key.part(i).column()], key.type(i).carrier());
  }

  void counter(StoredTable table, long next) {
    start(COUNTER).unsigned(table.number).unsigned(next);
  }

  /** Hands on the last piece, if there is one. */
  void finish() {
    if (out.size() > 0) pieces.accept(out.take());
  }

  private void removals(StoredCatalog before, StoredCatalog after) {
    for (ViewDef view : before.catalog().views()) {
      if (after.catalog().view(view.schema(), view.name()) == null)
        start(DROP_VIEW).text(view.schema()).text(view.name());
    }
    for (StoredTable table : before.tables()) {
      if (after.find(table.store()) == null) start(DROP_TABLE).unsigned(table.number);
    }
    for (DatabaseDef database : before.catalog().databases()) {
      if (after.catalog().database(database.name()) == null)
        start(DROP_DATABASE).text(database.name());
    }
  }

  @SuppressWarnings("ReferenceEquality") // a view that no statement has touched is the same object
  private static boolean isReplaced(ViewDef view, Catalog old) {
    return old.view(view.schema(), view.name()) != view;
  }

  private Encoder start(int operation) {
    if (out.size() >= PIECE_BYTES) pieces.accept(out.take());
    return out.unsigned(operation);
  }
}
