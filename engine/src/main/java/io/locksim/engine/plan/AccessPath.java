package io.locksim.engine.plan;

import io.locksim.engine.catalog.Index;
import io.locksim.engine.catalog.Table;
import io.locksim.engine.expr.KeyValue;
import io.locksim.engine.model.Operator;
import io.locksim.engine.schema.KeyPart;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * One way to read a table, with what it is thought to cost.
 *
 * @param parts how many of the index's parts the filter confines; 0 to read all of it
 * @param singleParts how many leading parts are confined to one value each
 * @param lookup those values, if they are plain equalities and all that the filter says of the
 *     index
 * @param rows an estimate, for a table of production size
 */
record AccessPath(
    Index index,
    KeyFilter.All filter,
    int parts,
    int singleParts,
    List<KeyFilter.Compare> lookup,
    boolean covering,
    double rows) {
  static final double TABLE_ROWS = 100_000;
  private static final double ROWS_PER_VALUE = 10;
  private static final double ROWS_BETWEEN_BOUNDS = 100;
  private static final double ROWS_BEYOND_A_BOUND = 1000;

  static AccessPath of(TableSource source, Index index, KeyFilter.All filter) {
    // MySQL extends only an index that is not unique with the primary key's columns.
    int usable = index.isUnique() ? index.declaredParts() : index.key().parts();
    int parts = 0;
    int singleParts = 0;
    int pointParts = 0;
    double points = 1;
    boolean mayBeNull = false;
    Restriction last = Restriction.NONE;
    for (; parts < usable; parts++) {
      Restriction restriction = Restriction.on(index.key().part(parts).column(), filter);
      if (restriction.isNone()) break;
      if (pointParts < parts) continue;
      last = restriction;
      if (restriction.points() == 0) continue;
      if (restriction.points() == 1 && singleParts == parts) singleParts++;
      pointParts++;
      points *= restriction.points();
      mayBeNull |= restriction.mayBeNull();
    }
    double rows;
    if (pointParts == usable && index.isUnique() && !mayBeNull) {
      rows = Math.min(points, ROWS_BETWEEN_BOUNDS);
    } else if (pointParts > 0) {
      rows =
          Math.min(points, ROWS_BETWEEN_BOUNDS)
              * (1 + ROWS_PER_VALUE / (pointParts + (parts > pointParts ? 0.5 : 0)));
    } else if (last.isNone() || last.weak()) {
      rows = TABLE_ROWS - (last.weak() ? 1 : 0);
    } else {
      rows = last.below() && last.above() ? ROWS_BETWEEN_BOUNDS : ROWS_BEYOND_A_BOUND;
    }
    return new AccessPath(
        index,
        filter,
        parts,
        singleParts,
        singleParts == parts ? equalities(index, filter, parts) : List.of(),
        covers(index, source.usedColumns()),
        rows);
  }

  static boolean covers(Index index, BitSet columns) {
    for (int column = columns.nextSetBit(0); column >= 0; column = columns.nextSetBit(column + 1)) {
      if (!index.holds(column)) return false;
    }
    return true;
  }

  /** Whether it gives at most one row. */
  boolean isUniqueLookup() {
    return rows == 1;
  }

  /** Whether its one row is the same throughout an execution. MySQL reads such a table first. */
  boolean isConstant() {
    for (KeyFilter.Compare equality : lookup) {
      if (!equality.constant()) return false;
    }
    return isUniqueLookup() && !lookup.isEmpty();
  }

  /** Whether the filter rules out enough to make the index worth a look-up for each row. */
  boolean isSelective() {
    return rows <= TABLE_ROWS / 2;
  }

  Ranges ranges(Table table) {
    if (parts == 0) return Ranges.WHOLE_INDEX;
    if (lookup.isEmpty()) return new RangeBuilder(table, index, filter, parts);
    List<KeyValue> values = new ArrayList<>();
    for (KeyFilter.Compare equality : lookup) values.add(equality.value());
    return new Lookup(index, values);
  }

  /** 1 or -1 if reading the index up or down gives this order of the table's columns, else 0. */
  int direction(List<Goal.Ordering> order) {
    if (isUniqueLookup()) return 1;
    int direction = 0;
    int part = 0;
    for (Goal.Ordering wanted : order) {
      int column = wanted.column().column();
      if (hasOneValue(column)) continue;
      while (part < index.key().parts() && hasOneValue(index.key().part(part).column())) part++;
      if (part == index.key().parts()) break; // the key is unique, so later columns cannot matter
      KeyPart next = index.key().part(part++);
      int way = wanted.descending() == next.descending() ? 1 : -1;
      if (next.column() != column || next.prefixLength() > 0 || way == -direction) return 0;
      direction = way;
    }
    return direction == 0 ? 1 : direction;
  }

  /** Whether an order reaches past the declared parts, into those of the clustered key. */
  boolean needsClusteredKeyFor(List<Goal.Ordering> order) {
    for (Goal.Ordering wanted : order) {
      for (int part = index.declaredParts(); part < index.key().parts(); part++) {
        if (index.key().part(part).column() == wanted.column().column()) return true;
      }
    }
    return false;
  }

  private boolean hasOneValue(int column) {
    return Restriction.on(column, filter).points() == 1;
  }

  private static List<KeyFilter.Compare> equalities(Index index, KeyFilter.All filter, int parts) {
    List<KeyFilter.Compare> equalities = new ArrayList<>();
    for (int part = 0; part < parts; part++) {
      int column = index.key().part(part).column();
      for (KeyFilter operand : filter.operands()) {
        if (Restriction.on(column, operand).isNone()) continue;
        if (equalities.size() > part
            || !(operand instanceof KeyFilter.Compare compare)
            || compare.operator() != Operator.EQUAL) return List.of();
        equalities.add(compare);
      }
    }
    return equalities;
  }
}
