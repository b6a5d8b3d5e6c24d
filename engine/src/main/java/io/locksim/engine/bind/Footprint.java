package io.locksim.engine.bind;

import java.util.BitSet;

/** What an expression depends on. Immutable. Columns go by ids that are unique in the statement. */
public final class Footprint {
  public static final Footprint NONE = new Footprint(new BitSet(), false, false);
  public static final Footprint VOLATILE = new Footprint(new BitSet(), true, false);
  public static final Footprint SUBQUERY = new Footprint(new BitSet(), false, true);

  private final BitSet columns;
  private final boolean isVolatile;
  private final boolean hasSubquery;

  private Footprint(BitSet columns, boolean isVolatile, boolean hasSubquery) {
    this.columns = columns;
    this.isVolatile = isVolatile;
    this.hasSubquery = hasSubquery;
  }

  public static Footprint ofColumn(int id) {
    BitSet columns = new BitSet();
    columns.set(id);
    return new Footprint(columns, false, false);
  }

  public Footprint union(Footprint other) {
    if (other == NONE || other == this) return this;
    if (this == NONE) return other;
    BitSet both = (BitSet) columns.clone();
    both.or(other.columns);
    return new Footprint(both, isVolatile || other.isVolatile, hasSubquery || other.hasSubquery);
  }

  /** Without the columns from an id on: what a subquery, whose own they are, reads from outside. */
  public Footprint below(int id) {
    return new Footprint(columns.get(0, id), isVolatile, hasSubquery);
  }

  /** The ids of the columns that it reads, in a set of the caller's own. */
  public BitSet columns() {
    return (BitSet) columns.clone();
  }

  /** The least id that it reads from this one on, or -1. */
  public int nextColumn(int from) {
    return columns.nextSetBit(from);
  }

  /** Whether it has effects, or may give another value at each evaluation. */
  public boolean isVolatile() {
    return isVolatile;
  }

  public boolean hasSubquery() {
    return hasSubquery;
  }

  /** Whether it has one value throughout an execution. */
  public boolean isConstant() {
    return columns.isEmpty() && !isVolatile;
  }
}
