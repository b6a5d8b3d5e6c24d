package io.locksim.engine.bind;

import io.locksim.engine.catalog.Catalog;
import io.locksim.engine.catalog.Table;
import io.locksim.engine.error.ErrorCode;
import io.locksim.engine.error.SchemaErrors;
import io.locksim.engine.error.SqlError;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.Frame;
import io.locksim.engine.mdl.MetadataKey;
import io.locksim.engine.mdl.MetadataLockType;
import io.locksim.engine.model.Expr;
import io.locksim.engine.session.Request;
import io.locksim.engine.session.Session;
import io.locksim.engine.session.TableUse;
import io.locksim.engine.value.SqlType;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The state of planning one statement. For one thread. */
public final class Binding {
  private final Session session;
  private final Catalog catalog;
  private final Request request;
  private final VirtualTable.Directory systemTables;
  private final List<TableUse> uses = new ArrayList<>();
  private final BitSet onlyStored = new BitSet();
  private int rowSlots;
  private int stateSlots;
  private int columnIds;
  private int blockIds;
  private boolean reusable = true;
  private final List<Evaluator> checks = new ArrayList<>(0);
  private final List<Supplier<AccessNote>> notes = new ArrayList<>();
  private @Nullable Scope writeScope;

  /** What the expression being bound depends on so far. */
  private Footprint footprint = Footprint.NONE;

  public Binding(Session session, Request request, VirtualTable.Directory systemTables) {
    this.session = session;
    this.request = request;
    this.systemTables = systemTables;
    catalog = session.catalog();
  }

  /**
   * The session that is planning. A plan may depend on its current database and the variables in
   * {@code planKey}; one that depends on anything else of it must call {@link #useOnce}.
   */
  public Session session() {
    return session;
  }

  public Catalog catalog() {
    return catalog;
  }

  public Request request() {
    return request;
  }

  public VirtualTable.Directory systemTables() {
    return systemTables;
  }

  /** The table of this name that the session sees: a temporary one first. */
  public @Nullable Table findTable(String schema, String name) {
    Table temporary = session.temporaryTables().table(schema, name);
    return temporary != null ? temporary : catalog.table(schema, name);
  }

  public void use(TableUse use) {
    uses.add(use);
  }

  public List<TableUse> uses() {
    return uses;
  }

  /** Error 1146. The name is locked all the same, since a table of that name may be on its way. */
  public SqlError noSuchTable(String schema, String name, String alias) {
    use(
        new TableUse(
            MetadataKey.table(schema, name),
            MetadataLockType.SHARED_READ,
            alias,
            null,
            TableUse.Purpose.READ));
    boolean known = catalog.database(schema) != null || systemTables.isSystemSchema(schema);
    return known
        ? SchemaErrors.NO_SUCH_TABLE.error(schema + "." + name)
        : SchemaErrors.UNKNOWN_DATABASE.error(schema);
  }

  /** Says what {@code DEFAULT(c)} and {@code VALUES(c)} mean from here on. */
  public void setWriteScope(Scope scope) {
    writeScope = scope;
  }

  public boolean isWrite() {
    return writeScope != null;
  }

  /** Binds what a query's own scope gives no meaning to. */
  public Evaluator resolveInWrite(Expr expr, ExpressionBinder binder) {
    if (writeScope != null && (expr instanceof Expr.Default || expr instanceof Expr.InsertedValue))
      return writeScope.resolve(expr, binder);
    throw SqlError.unsupported(expr.getClass().getSimpleName() + " in this place");
  }

  public void explain(Supplier<AccessNote> note) {
    notes.add(note);
  }

  /** Plans something that EXPLAIN is not to show, such as a second way to do one thing. */
  public <T> T unexplained(Supplier<T> planning) {
    int shown = notes.size();
    T planned = planning.get();
    notes.subList(shown, notes.size()).clear();
    return planned;
  }

  public List<AccessNote> explanation() {
    return notes.stream().map(Supplier::get).toList();
  }

  public int newBlockId() {
    return ++blockIds;
  }

  public int newRowSlot() {
    return rowSlots++;
  }

  public int newStateSlot() {
    return stateSlots++;
  }

  public int rowSlots() {
    return rowSlots;
  }

  public int stateSlots() {
    return stateSlots;
  }

  /** Reserves ids for a source's columns and returns the first. With 0, tells the next one. */
  public int newColumnIds(int count) {
    columnIds += count;
    return columnIds - count;
  }

  /** A frame for all that has been bound so far. */
  public Frame newFrame() {
    return new Frame(session, request.values(), rowSlots, stateSlots);
  }

  /** What is evaluated before each run, for its errors alone. Binders add to it. */
  public List<Evaluator> checks() {
    return checks;
  }

  /** For what MySQL warns of while it plans, which it does at each run. */
  public void warnAtEachRun(ErrorCode code, Object... arguments) {
    checks.add(
        Evaluator.of(
            SqlType.NULL,
            true,
            frame -> {
              frame.session.warn(code, arguments);
              return null;
            }));
  }

  /** Keeps the plan out of the cache. */
  public void useOnce() {
    reusable = false;
  }

  public boolean isReusable() {
    return reusable;
  }

  /**
   * Notes that a parameter goes straight into a column. The plan is then right for a NULL in it
   * too, and for a DECIMAL of any scale if it is one now.
   */
  public void noteOnlyStored(int parameter) {
    onlyStored.set(parameter);
  }

  public BitSet onlyStoredParameters() {
    return (BitSet) onlyStored.clone();
  }

  /** Adds to what the expression being bound depends on. */
  public void dependOn(Footprint more) {
    footprint = footprint.union(more);
  }

  /** Starts to collect a footprint. Hand what this returns to {@link #endFootprint}. */
  public Footprint beginFootprint() {
    Footprint outer = footprint;
    footprint = Footprint.NONE;
    return outer;
  }

  /** Returns what was collected, without adding it to the enclosing footprint. */
  public Footprint endFootprint(Footprint outer) {
    Footprint collected = footprint;
    footprint = outer;
    return collected;
  }
}
