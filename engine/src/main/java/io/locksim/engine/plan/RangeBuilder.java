package io.locksim.engine.plan;

import io.locksim.engine.access.KeyRange;
import io.locksim.engine.btree.SearchKey;
import io.locksim.engine.catalog.Index;
import io.locksim.engine.catalog.IndexKey;
import io.locksim.engine.catalog.Table;
import io.locksim.engine.expr.Frame;
import io.locksim.engine.expr.KeyValue;
import io.locksim.engine.model.Operator;
import io.locksim.engine.schema.KeyPart;
import io.locksim.engine.value.Collation;
import io.locksim.engine.value.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Works out the ranges that a filter leaves of an index. Immutable.
 *
 * <p>The filter is first made a list of boxes, each with an interval for every key part: OR joins
 * lists, and AND intersects each pair. A box then becomes the one range from its least key to its
 * greatest. That may hold more than the box, which is safe, as every row is tested anyway.
 */
final class RangeBuilder implements Ranges {
  /** Past this many pairs, an AND keeps its shorter side alone. */
  private static final int MOST_PAIRS = 100_000;

  private final Index index;
  private final Table table;
  private final KeyFilter filter;
  private final int parts;
  private final List<Comparator<Object>> orders = new ArrayList<>();

  RangeBuilder(Table table, Index index, KeyFilter filter, int parts) {
    this.table = table;
    this.index = index;
    this.filter = filter;
    this.parts = parts;
    for (int i = 0; i < parts; i++) orders.add(Values.order(index.key().type(i)));
  }

  @Override
  public List<KeyRange> in(Frame frame) {
    IndexKey key = index.key();
    List<KeyRange> ranges = new ArrayList<>();
    for (Interval[] box : boxes(filter, frame))
      ranges.add(KeyRange.between(index, edge(box, false), edge(box, true)));
    if (ranges.size() < 2) return ranges;
    ranges.sort((a, b) -> a.low().compareTo(key, b.low()));
    List<KeyRange> merged = new ArrayList<>();
    for (KeyRange range : ranges) {
      KeyRange last = merged.isEmpty() ? null : merged.get(merged.size() - 1);
      if (last == null || last.high().compareTo(key, range.low()) < 0) {
        merged.add(range);
      } else if (last.high().compareTo(key, range.high()) < 0) {
        merged.set(merged.size() - 1, KeyRange.between(index, last.low(), range.high()));
      }
    }
    return merged;
  }

  private List<Interval[]> boxes(KeyFilter node, Frame frame) {
    List<Interval[]> boxes = new ArrayList<>(2);
    if (node instanceof KeyFilter.All all) {
      boxes.add(everything());
      for (KeyFilter operand : all.operands()) boxes = intersect(boxes, boxes(operand, frame));
    } else if (node instanceof KeyFilter.Any any) {
      for (KeyFilter operand : any.operands()) boxes.addAll(boxes(operand, frame));
    } else {
      KeyFilter.OnColumn atom = (KeyFilter.OnColumn) node;
      int part = 0;
      while (part < parts && index.key().part(part).column() != atom.column()) part++;
      for (Interval interval : part == parts ? List.of(Interval.ALL) : intervals(atom, frame)) {
        Interval[] box = everything();
        if (part < parts) box[part] = interval;
        boxes.add(box);
      }
    }
    return boxes;
  }

  private List<Interval> intervals(KeyFilter.OnColumn atom, Frame frame) {
    List<Interval> nullAlone =
        table.columns().get(atom.column()).nullable() ? List.of(Interval.point(null)) : List.of();
    if (atom instanceof KeyFilter.Null test)
      return test.isNull() ? nullAlone : List.of(Interval.NOT_NULL);
    if (atom instanceof KeyFilter.Prefix like) return List.of(prefixInterval(like));
    if (atom instanceof KeyFilter.InQuery in) {
      List<Interval> points = new ArrayList<>();
      for (Object value : in.list().values(frame)) {
        frame.state[in.elementSlot()] = value;
        points.addAll(intervals(Operator.EQUAL, in.element().eval(frame)));
      }
      return points;
    }
    KeyFilter.Compare compare = (KeyFilter.Compare) atom;
    if (compare.operator() == Operator.NULL_SAFE_EQUAL && compare.value().isNull(frame))
      return nullAlone;
    return intervals(compare.operator(), compare.value().eval(frame));
  }

  /**
   * Where trailing spaces do not count, 'ab\t' sorts before 'ab', so the lower bound ends in a NUL.
   */
  private Interval prefixInterval(KeyFilter.Prefix like) {
    Collation collation = table.columns().get(like.column()).type().collation();
    String padded = like.prefix() + "\0\0\0\0";
    String least = collation.compare(padded, like.prefix()) < 0 ? padded : like.prefix();
    return new Interval(least, false, collation.greatestWithPrefix(like.prefix()), false);
  }

  private static List<Interval> intervals(Operator operator, KeyValue.@Nullable Nearest nearest) {
    if (nearest == null) return List.of();
    Object value = nearest.value();
    boolean open = !operator.holds(nearest.side());
    return switch (operator) {
      case LESS, LESS_OR_EQUAL -> List.of(new Interval(null, true, value, open));
      case GREATER, GREATER_OR_EQUAL -> List.of(new Interval(value, open, Interval.TOP, false));
      case NOT_EQUAL ->
          open
              ? List.of(
                  new Interval(null, true, value, true),
                  new Interval(value, true, Interval.TOP, false))
              : List.of(Interval.NOT_NULL);
      default -> open ? List.of() : List.of(Interval.point(value));
    };
  }

  private List<Interval[]> intersect(List<Interval[]> left, List<Interval[]> right) {
    int fewer = Math.min(left.size(), right.size());
    if (fewer > 1 && (long) left.size() * right.size() > MOST_PAIRS)
      return left.size() == fewer ? left : right;
    List<Interval[]> both = new ArrayList<>(2);
    for (Interval[] a : left) {
      for (Interval[] b : right) {
        Interval[] box = intersect(a, b);
        if (box != null) both.add(box);
      }
    }
    return both;
  }

  private Interval @Nullable [] intersect(Interval[] a, Interval[] b) {
    Interval[] box = new Interval[parts];
    for (int i = 0; i < parts; i++) {
      Interval common = a[i].intersect(b[i], orders.get(i));
      if (common == null) return null;
      box[i] = common;
    }
    return box;
  }

  /**
   * Where a box starts or ends in the index. A part counts as long as those before it are
   * inclusive.
   */
  private SearchKey edge(Interval[] box, boolean end) {
    @Nullable Object[] row = new Object[Ranges.keyWidth(index, parts)];
    boolean open = false;
    int used = 0;
    for (; used < parts && !open; used++) {
      KeyPart part = index.key().part(used);
      Interval interval = box[used];
      boolean upper = end != part.descending();
      Object bound = upper ? interval.high() : interval.low();
      boolean fromTheBottom =
          !upper
              && bound == null
              && interval.high() != null
              && !(interval.lowOpen() && table.columns().get(part.column()).nullable());
      if (bound == Interval.TOP || fromTheBottom) break;
      row[part.column()] = bound;
      open = upper ? interval.highOpen() : interval.lowOpen();
      // Values on both sides of the bound may share its prefix.
      if (part.prefixLength() > 0
          && bound != null
          && !Objects.equals(interval.low(), interval.high()))
        return SearchKey.of(index.key(), row, used + 1, end);
    }
    return SearchKey.of(index.key(), row, used, end != open);
  }

  private Interval[] everything() {
    Interval[] box = new Interval[parts];
    Arrays.fill(box, Interval.ALL);
    return box;
  }
}
