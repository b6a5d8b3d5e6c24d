package io.locksim.engine.expr;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.model.Operator;
import io.locksim.engine.value.Carrier;
import io.locksim.engine.value.Collation;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import io.locksim.engine.value.Values;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * {@code IN (list)}, for single values and for rows. Many constants are hashed, once in an
 * execution.
 */
public final class InList {
  /** With fewer constants of a type, comparing with each is quicker than hashing them. */
  public static final int LEAST_HASHED = 8;

  private static final String NAME = " IN ";

  private InList() {}

  /**
   * The operand is read more than once: see {@link Held}. Every item has as many values as the
   * operand.
   */
  public static Evaluator of(List<Evaluator> given, List<List<Evaluator>> items) {
    if (given.size() == 1 && items.size() == 1)
      return Comparison.evaluator(given.get(0), Operator.EQUAL, items.get(0).get(0));
    if (given.size() > 1) return anyEqual(given, items, ComparisonType.Form.IN);
    Evaluator operand = given.get(0);
    List<Evaluator> values = new ArrayList<>(items.size());
    boolean constant = true;
    boolean numbers = false;
    for (List<Evaluator> item : items) {
      Evaluator value = item.get(0);
      values.add(value);
      constant &= value.isConstant();
      numbers |= value.type().isNumber();
    }
    TypeKind kind = operand.type().kind();
    if (!constant || (numbers && kind == TypeKind.YEAR)) {
      // With a number anywhere, an item of JSON is no more than its text.
      boolean plain = kind != TypeKind.JSON && (numbers || operand.type().isNumber());
      return anyEqual(
          given, items, plain ? ComparisonType.Form.OTHER : ComparisonType.Form.MIXED_IN);
    }
    // Dates and texts are compared as dates whether the texts fit or not.
    return numbers || kind == TypeKind.TIME
        ? ColumnConstants.compare(
            operand, values, value -> anyEqual(List.of(value), items, ComparisonType.Form.IN))
        : anyEqual(given, items, ComparisonType.Form.IN);
  }

  private static Evaluator anyEqual(
      List<Evaluator> given, List<List<Evaluator>> items, ComparisonType.Form form) {
    List<Evaluator> operand =
        given.size() == 1
            ? List.of(forWholeList(given.get(0), items, form))
            : items.size() == 1 ? given : inOwnCollations(given);
    List<Evaluator> tests = new ArrayList<>();
    Map<List<Object>, List<List<Evaluator>>> constants = new LinkedHashMap<>();
    for (List<Evaluator> written : items) {
      List<Evaluator> item = given.size() > 1 && items.size() > 1 ? yielding(written) : written;
      List<Object> shape = items.size() < LEAST_HASHED ? null : shapeOf(item);
      if (shape == null) tests.add(equal(operand, item, form));
      else constants.computeIfAbsent(shape, any -> new ArrayList<>()).add(item);
    }
    for (List<List<Evaluator>> alike : constants.values())
      tests.add(new Hashed(operand, alike, form));
    return Logic.or(tests);
  }

  /**
   * One JSON item makes every comparison one of JSON. Among strings and times, one date makes every
   * comparison one of dates.
   */
  private static Evaluator forWholeList(
      Evaluator operand, List<List<Evaluator>> items, ComparisonType.Form form) {
    boolean json = false;
    boolean date = false;
    boolean number = false;
    for (List<Evaluator> item : items) {
      SqlType type = item.get(0).type();
      json |= type.carrier() == Carrier.JSON;
      date |= type.carrier() == Carrier.DATE_TIME;
      number |= type.isNumber() || type.carrier() == Carrier.JSON;
    }
    Evaluator collated = operand.type().isString() ? inCommonCollation(operand, items) : operand;
    if (json && form != ComparisonType.Form.OTHER) return JsonCasts.toJson(operand);
    return date && !number && operand.type().isString()
        ? ComparisonType.convert(operand, SqlType.DATETIME)
        : collated;
  }

  /** In a list of rows, the strings on the left decide, so collations never clash. */
  private static List<Evaluator> inOwnCollations(List<Evaluator> row) {
    List<Evaluator> labelled = new ArrayList<>(row.size());
    for (Evaluator value : row)
      labelled.add(
          value.type().isString() && value.type().carrier() != Carrier.BYTES
              ? Labelled.of(value, Coercibility.EXPLICIT)
              : value);
    return labelled;
  }

  /** Even a COLLATE in an item of such a list gives way. */
  private static List<Evaluator> yielding(List<Evaluator> row) {
    List<Evaluator> labelled = new ArrayList<>(row.size());
    for (Evaluator value : row)
      labelled.add(
          value.coercibility() == Coercibility.EXPLICIT
              ? Labelled.of(value, Coercibility.IMPLICIT)
              : value);
    return labelled;
  }

  /** One collation serves for the whole list. */
  private static Evaluator inCommonCollation(Evaluator operand, List<List<Evaluator>> items) {
    List<Evaluator> all = new ArrayList<>(List.of(operand));
    for (List<Evaluator> item : items) all.add(item.get(0));
    Collation common = Collations.forComparison(NAME, all);
    if (all.stream()
        .anyMatch(value -> value.type().isTemporal() || value.type().kind() == TypeKind.JSON))
      return operand;
    boolean keeps =
        operand.type().carrier() == Carrier.LONG
            || operand.isHexLiteral()
            || (common == operand.type().collation()
                && operand.coercibility() == Coercibility.IMPLICIT);
    return keeps
        ? operand
        : Labelled.of(
            Collations.toTextOrBytes(Collations.toCompared(operand, common, NAME, all), common),
            Coercibility.EXPLICIT);
  }

  private static Evaluator equal(
      List<Evaluator> operand, List<Evaluator> item, ComparisonType.Form form) {
    List<Evaluator> pairs = new ArrayList<>();
    for (int i = 0; i < operand.size(); i++)
      pairs.add(Comparison.equality(operand.get(i), item.get(i), NAME, form));
    return pairs.size() == 1 ? pairs.get(0) : Logic.and(pairs);
  }

  /** All that decides how a constant item is compared; null if the item is not constant. */
  private static @Nullable List<Object> shapeOf(List<Evaluator> item) {
    List<Object> shape = new ArrayList<>();
    for (Evaluator value : item) {
      if (!value.isConstant()) return null;
      SqlType type = value.type();
      Collections.addAll(
          shape,
          type.kind(),
          type.scale(),
          type.unsigned(),
          type.collation(),
          value.coercibility(),
          value.isHexLiteral());
    }
    return shape;
  }

  /** The items' keys in one execution. An item with a NULL in it cannot be looked up. */
  private static final class Keys {
    final Set<Object> complete = new HashSet<>();
    final List<List<@Nullable Object>> partial = new ArrayList<>();
  }

  /** Constant items that are all compared in the same way. */
  private static final class Hashed extends Evaluator {
    private final Evaluator[] operand;
    private final Evaluator[][] items;
    private final List<UnaryOperator<Object>> hashKeys = new ArrayList<>();

    Hashed(List<Evaluator> given, List<List<Evaluator>> alike, ComparisonType.Form form) {
      super(
          SqlType.BOOLEAN,
          given.stream().anyMatch(Evaluator::nullable)
              || alike.stream().flatMap(List::stream).anyMatch(Evaluator::nullable));
      operand = new Evaluator[given.size()];
      items = new Evaluator[alike.size()][operand.length];
      for (int i = 0; i < operand.length; i++) {
        ComparisonType common =
            new ComparisonType(List.of(given.get(i), alike.get(0).get(i)), NAME, form);
        operand[i] = common.convert(given.get(i));
        hashKeys.add(Values.hashKey(common.type()));
        for (int item = 0; item < items.length; item++)
          items[item][i] = common.convert(alike.get(item).get(i));
      }
    }

    @Override
    public @Nullable Object eval(Frame frame) {
      Keys keys = keys(frame);
      if (operand.length == 1) {
        Object value = operand[0].eval(frame);
        if (value != null && keys.complete.contains(hashKeys.get(0).apply(value)))
          return Values.TRUE;
        return value == null || !keys.partial.isEmpty() ? null : Values.FALSE;
      }
      List<@Nullable Object> row = keyOf(operand, frame);
      if (keys.complete.contains(row)) return Values.TRUE;
      return mayEqualAny(row, keys.partial)
              || (row.contains(null) && mayEqualAny(row, keys.complete))
          ? null
          : Values.FALSE;
    }

    private Keys keys(Frame frame) {
      if (frame.recall(this) instanceof Keys known) return known;
      Keys keys = new Keys();
      for (Evaluator[] item : items) {
        List<@Nullable Object> key = keyOf(item, frame);
        if (key.contains(null)) keys.partial.add(key);
        else keys.complete.add(item.length == 1 ? requireNonNull(key.get(0)) : key);
      }
      frame.remember(this, keys);
      return keys;
    }

    private List<@Nullable Object> keyOf(Evaluator[] row, Frame frame) {
      List<@Nullable Object> key = new ArrayList<>(row.length);
      for (int i = 0; i < row.length; i++) {
        Object value = row[i].eval(frame);
        key.add(value == null ? null : hashKeys.get(i).apply(value));
      }
      return key;
    }

    /** Whether some item differs from the row only where one of them is NULL. */
    private static boolean mayEqualAny(List<?> row, Collection<?> items) {
      for (Object any : items) {
        List<?> item = (List<?>) any;
        int same = 0;
        while (same < row.size()
            && (row.get(same) == null
                || item.get(same) == null
                || Objects.equals(row.get(same), item.get(same)))) same++;
        if (same == row.size()) return true;
      }
      return false;
    }
  }
}
