package io.locksim.engine.query;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.bind.Binding;
import io.locksim.engine.bind.Bound;
import io.locksim.engine.bind.ExpressionBinder;
import io.locksim.engine.bind.Footprint;
import io.locksim.engine.error.QueryErrors;
import io.locksim.engine.expr.ColumnValue;
import io.locksim.engine.expr.Comparison;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.Frame;
import io.locksim.engine.expr.KeyValue;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.Operator;
import io.locksim.engine.model.Query;
import io.locksim.engine.plan.Condition;
import io.locksim.engine.plan.KeyTable;
import io.locksim.engine.plan.RowProducer;
import io.locksim.engine.plan.TableSource;
import io.locksim.engine.plan.ValueList;
import io.locksim.engine.query.stage.Stage;
import io.locksim.engine.value.Carrier;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.Values;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A comparison with ANY or ALL of a query's rows, which IN is. Immutable.
 *
 * <p>An IN is answered in one of two ways. If its query is simple, the value can be put into the
 * query's WHERE and looked up by an index there. Otherwise, or if the rows have been fetched anyway
 * to search an outer index for them, it is looked up in a hash table of the rows.
 */
sealed class QuantifiedSubquery extends Evaluator {
  /** One whose values an index of the enclosing query can be searched for. */
  private static final class Listed extends QuantifiedSubquery implements ValueList {
    Listed(QuantifiedSubquery original) {
      super(original);
    }

    @Override
    public SqlType elementType() {
      SqlType type = super.plan.columns().get(0).type();
      SqlType compared = requireNonNull(super.hashing).types().get(0);
      // A literal has given way to the collation of what it is compared with.
      return type.carrier() == Carrier.TEXT && compared.carrier() == Carrier.TEXT
          ? type.withCollation(compared.collation())
          : type;
    }

    @Override
    public Collection<Object> values(Frame frame) {
      List<Object> values = new ArrayList<>();
      for (@Nullable Object[] row : super.fetched(frame).rows) {
        if (row[0] != null) values.add(row[0]);
      }
      return values;
    }
  }

  /** The rows of a query that reads nothing from outside. For one thread. */
  private static final class Fetched {
    final List<@Nullable Object[]> rows;

    /** For IN: the rows that have a NULL, and the keys of the others. */
    final List<@Nullable Object[]> withNulls = new ArrayList<>();

    @Nullable KeyTable keys;

    Fetched(List<@Nullable Object[]> rows) {
      this.rows = rows;
    }
  }

  /** For IN: the value's parts and the row's, in the types that they are compared in. */
  private record Hashing(
      List<Evaluator> sought, List<Evaluator> held, List<SqlType> types, KeyTable.Shape shape) {}

  private final QueryPlan plan;

  /** Compares the value with the row in the slot. */
  private final Evaluator test;

  private final int slot;
  private final int fetchedSlot;

  /** A test with this outcome settles the result: false for ALL, true for ANY. */
  private final boolean decisive;

  private final @Nullable Hashing hashing;
  private final @Nullable Stage lookup;

  /** Whether it is NULL rather than false when the value is NULL and the query has rows. */
  private final boolean tellsUnknown;

  private QuantifiedSubquery(
      QueryPlan plan,
      Evaluator test,
      int slot,
      int fetchedSlot,
      boolean decisive,
      @Nullable Hashing hashing,
      @Nullable Stage lookup,
      boolean tellsUnknown) {
    super(SqlType.BOOLEAN, true);
    this.plan = plan;
    this.test = test;
    this.slot = slot;
    this.fetchedSlot = fetchedSlot;
    this.decisive = decisive;
    this.hashing = hashing;
    this.lookup = lookup;
    this.tellsUnknown = tellsUnknown;
  }

  private QuantifiedSubquery(QuantifiedSubquery original) {
    this(
        original.plan,
        original.test,
        original.slot,
        original.fetchedSlot,
        original.decisive,
        original.hashing,
        original.lookup,
        original.tellsUnknown);
  }

  static Evaluator bind(Expr.Quantified syntax, Block block, ExpressionBinder binder) {
    Operator operator = syntax.operator();
    if (operator == Operator.NOT_EQUAL && syntax.all())
      return binder.bind(
          new Expr.Not(
              new Expr.Quantified(Operator.EQUAL, false, syntax.operand(), syntax.query())));
    for (SetOperations.Member member : SetOperations.members(syntax.query())) {
      if (QueryPlanner.hasLimit(member.query()))
        throw QueryErrors.NOT_IN_MYSQL.error("LIMIT & IN/ALL/ANY/SOME subquery");
    }
    Binding binding = block.binding();
    boolean isIn = operator == Operator.EQUAL && !syntax.all();
    List<Bound> value = Subqueries.parts(syntax.operand(), block, binder);
    if (!isIn && value.size() > 1) throw QueryErrors.OPERAND_COLUMNS.error(1);
    Context context = block.context().inside(block, "SUBQUERY");
    BoundSelect select =
        syntax.query() instanceof Query.Select simple
            ? new BoundSelect(context, simple, false)
            : null;
    QueryPlan plan =
        Subqueries.dependOn(
            select == null
                ? QueryPlanner.plan(context, syntax.query(), Purpose.SET)
                : new SelectPlanner(select).plan(Purpose.SET),
            binding);

    int slot = binding.newRowSlot();
    List<Bound> row = new ArrayList<>();
    for (Evaluator reader : plan.readers(slot)) row.add(new Bound(reader, Footprint.NONE));
    Evaluator test = Subqueries.compare(value, operator, row);
    boolean tellsUnknown = !block.isFilter(syntax);
    Footprint enclosing = binding.beginFootprint();
    Stage lookup = isIn && select != null ? lookup(select, value, tellsUnknown) : null;
    binding.endFootprint(enclosing);

    QuantifiedSubquery result =
        new QuantifiedSubquery(
            plan,
            test,
            slot,
            binding.newStateSlot(),
            !syntax.all(),
            isIn ? hashing(value, row) : null,
            lookup,
            tellsUnknown);
    return isIn && row.size() == 1 && plan.footprint().isConstant() ? new Listed(result) : result;
  }

  private static Hashing hashing(List<Bound> value, List<Bound> row) {
    List<Evaluator> sought = new ArrayList<>();
    List<Evaluator> held = new ArrayList<>();
    List<SqlType> types = new ArrayList<>();
    for (int i = 0; i < value.size(); i++) {
      Comparison operands =
          Comparison.of(value.get(i).evaluator(), row.get(i).evaluator(), Operator.EQUAL);
      sought.add(operands.left());
      held.add(operands.right());
      types.add(operands.type());
    }
    return new Hashing(sought, held, types, new KeyTable.Shape(types));
  }

  /**
   * The query's join with the value in its WHERE, if that finds all that matters and does so
   * faster.
   */
  private static @Nullable Stage lookup(
      BoundSelect select, List<Bound> value, boolean tellsUnknown) {
    if (!select.isSimple() || select.outerFootprint().isVolatile()) return null;
    boolean worthwhile = !select.outerFootprint().isConstant();
    List<Condition> equalities = new ArrayList<>();
    for (int i = 0; i < value.size(); i++) {
      Output output = select.outputs().get(i);
      Bound part = value.get(i);
      if (output.field == null
          || part.footprint().isVolatile()
          || (tellsUnknown && output.value().nullable())) return null;
      worthwhile |=
          output.field.source instanceof TableSource table
              && output.value() instanceof ColumnValue column
              && SemiJoins.isIndexed(table.table(), column.column())
              && KeyValue.of(column, Operator.EQUAL, part.evaluator()) != null;
      equalities.addAll(
          Condition.of(
              new Expr.Binary(
                  Operator.EQUAL, select.block.standIn(output.bound()), select.block.standIn(part)),
              select.block.binder()));
    }
    return worthwhile
        ? Stage.of(
            select
                .block
                .binding()
                .unexplained(() -> new SelectPlanner(select).join(equalities, List.of(), false)))
        : null;
  }

  @Override
  public final @Nullable Object eval(Frame frame) {
    if (lookup != null && hashing != null && frame.state[fetchedSlot] == null) {
      if (keyOf(hashing.sought(), frame) != null)
        return Values.of(!lookup.run(frame, current -> false));
      return tellsUnknown ? compareEach(plan.rows(), frame, true) : Values.FALSE;
    }
    if (!plan.footprint().isConstant()) return compareEach(plan.rows(), frame, false);
    Fetched fetched = fetched(frame);
    List<@Nullable Object[]> candidates = fetched.rows;
    if (hashing != null) {
      @Nullable Object[] key = keyOf(hashing.sought(), frame);
      if (key != null && requireNonNull(fetched.keys).find(key) >= 0) return Values.TRUE;
      if (key != null) candidates = fetched.withNulls;
      if (candidates.isEmpty() || !tellsUnknown) return Values.FALSE;
    }
    List<@Nullable Object[]> rows = candidates;
    return compareEach(
        (current, sink) -> Sorting.giveAll(rows, current, sink), frame, hashing != null);
  }

  /**
   * {@code undecidable} says that no row can settle the result, so the first unknown outcome does.
   */
  private @Nullable Object compareEach(RowProducer rows, Frame frame, boolean undecidable) {
    @Nullable Object[] result = {Values.of(!decisive)};
    rows.produce(
        frame,
        row -> {
          frame.rows[slot] = row;
          Long outcome = (Long) test.eval(frame);
          if (outcome == null) {
            result[0] = null;
            return !undecidable;
          }
          if ((outcome != 0) != decisive) return true;
          result[0] = Values.of(decisive);
          return false;
        });
    return result[0];
  }

  private Fetched fetched(Frame frame) {
    if (frame.state[fetchedSlot] instanceof Fetched known) return known;
    Fetched fetched = new Fetched(plan.rows().collect(frame));
    if (hashing != null) {
      KeyTable keys = hashing.shape().newTable();
      for (@Nullable Object[] row : fetched.rows) {
        frame.rows[slot] = row;
        @Nullable Object[] key = keyOf(hashing.held(), frame);
        if (key == null) fetched.withNulls.add(row);
        else keys.intern(key);
      }
      fetched.keys = keys;
    }
    frame.state[fetchedSlot] = fetched;
    return fetched;
  }

  /** Null if any part is NULL. */
  private static @Nullable Object @Nullable [] keyOf(List<Evaluator> parts, Frame frame) {
    @Nullable Object[] key = new Object[parts.size()];
    for (int i = 0; i < key.length; i++) {
      key[i] = parts.get(i).eval(frame);
      if (key[i] == null) return null;
    }
    return key;
  }
}
