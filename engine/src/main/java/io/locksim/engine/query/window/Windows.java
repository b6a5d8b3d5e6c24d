package io.locksim.engine.query.window;

import io.locksim.engine.bind.ExpressionBinder;
import io.locksim.engine.error.QueryErrors;
import io.locksim.engine.expr.ColumnValue;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.Frame;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.Query;
import io.locksim.engine.model.Window;
import io.locksim.engine.query.stage.RowOrder;
import io.locksim.engine.query.stage.RowSlots;
import io.locksim.engine.query.stage.SortKey;
import io.locksim.engine.query.stage.Stage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The windows of one query and the functions over them. It changes only while the query is bound.
 */
public final class Windows {
  /** Binds a key of a PARTITION BY or an ORDER BY, of which it is told the place for its errors. */
  public interface KeyBinder {
    Evaluator bind(Expr key, String clause, String window, int position);
  }

  /** A row with what is computed for it. For one thread. */
  static final class Row {
    final @Nullable Object[][] saved;
    final @Nullable Object[] results;

    /** Those of the window being computed. */
    @Nullable Object[] keys = {};

    Row(@Nullable Object[][] saved, int functions) {
      this.saved = saved;
      results = new Object[functions];
    }
  }

  /** A window, with the positions of its functions among all. */
  private record Use(String name, Window window, List<Integer> functions) {}

  /** The keys are those of the partition, and then those of the order. */
  private record Pass(
      List<Evaluator> keys,
      int partitionKeys,
      RowOrder order,
      WindowFrame extent,
      List<Integer> functions) {}

  private static final String UNNAMED = "<unnamed window>";

  private final int slot;
  private final List<Query.NamedWindow> named;
  private final List<Use> uses = new ArrayList<>();
  private final List<WindowFunction> functions = new ArrayList<>();
  private final List<Pass> passes = new ArrayList<>();

  public Windows(int slot, List<Query.NamedWindow> named) {
    this.slot = slot;
    this.named = named;
    for (Query.NamedWindow window : named) {
      if (indexOf(window.name()) != named.lastIndexOf(window)
          || indexOf(window.name()) < named.indexOf(window))
        throw QueryErrors.WINDOW_DEFINED_TWICE.error(window.name());
    }
    for (Query.NamedWindow window : named)
      uses.add(
          new Use(window.name(), complete(window.name(), window.window(), 0), new ArrayList<>()));
  }

  public boolean hasFunctions() {
    return !functions.isEmpty();
  }

  public Evaluator add(Window window, WindowFunction function) {
    String base = window.base();
    Use use;
    if (base != null && window.nameAlone()) {
      use = uses.get(uses.size() - named.size() + indexOf(base));
    } else {
      use = new Use(UNNAMED, complete(UNNAMED, window, 0), new ArrayList<>());
      uses.add(uses.size() - named.size(), use);
    }
    use.functions().add(functions.size());
    functions.add(function);
    return new ColumnValue(slot, functions.size() - 1, function.type(), function.nullable(), false);
  }

  /** Binds the windows themselves, once all the functions have been added. */
  public void bind(KeyBinder keyBinder, ExpressionBinder binder) {
    for (Use use : uses) {
      Window window = use.window();
      List<SortKey> keys = new ArrayList<>();
      for (Expr key : window.partitionBy())
        keys.add(
            new SortKey(
                keyBinder.bind(key, "window partition by", use.name(), keys.size() + 1), false));
      List<SortKey> order = new ArrayList<>();
      for (Query.SortKey key : window.orderBy())
        order.add(
            new SortKey(
                keyBinder.bind(key.expr(), "window order by", use.name(), order.size() + 1),
                key.descending()));
      keys.addAll(order);
      WindowFrame extent =
          WindowFrame.bind(use.name(), window.extent(), window.orderBy(), order, binder);
      if (!use.functions().isEmpty())
        passes.add(
            new Pass(
                SortKey.values(keys),
                window.partitionBy().size(),
                new RowOrder(keys, 0),
                extent,
                use.functions()));
    }
  }

  public Stage after(Stage input, RowSlots slots) {
    return (frame, consumer) -> {
      List<Row> rows = new ArrayList<>();
      input.run(frame, current -> rows.add(new Row(slots.save(current), functions.size())));
      for (Pass pass : passes) compute(pass, rows, slots, frame);
      for (Row row : rows) {
        frame.session.actor().step();
        slots.restore(row.saved, frame);
        frame.rows[slot] = row.results;
        if (!consumer.run(frame)) return false;
      }
      return true;
    };
  }

  private void compute(Pass pass, List<Row> rows, RowSlots slots, Frame frame) {
    for (Row row : rows) {
      slots.restore(row.saved, frame);
      row.keys = new Object[pass.keys().size()];
      for (int i = 0; i < row.keys.length; i++) row.keys[i] = pass.keys().get(i).eval(frame);
    }
    rows.sort((a, b) -> pass.order().compare(a.keys, b.keys));
    int start = 0;
    for (int end = 1; end <= rows.size(); end++) {
      if (end < rows.size()
          && pass.order().sharedKeys(rows.get(start).keys, rows.get(end).keys)
              >= pass.partitionKeys()) continue;
      Partition partition =
          new Partition(frame, slots, rows.subList(start, end), pass.order(), pass.extent());
      for (int function : pass.functions()) {
        IntFunction<@Nullable Object> values = functions.get(function).body().over(partition);
        for (int row = start; row < end; row++)
          rows.get(row).results[function] = values.apply(row - start);
      }
      start = end;
    }
  }

  /** A window with all that it inherits. */
  private Window complete(String name, Window window, int depth) {
    String baseName = window.base();
    if (baseName == null) return window;
    if (depth > named.size()) throw QueryErrors.WINDOW_CYCLE.error();
    Window base = complete(baseName, named.get(indexOf(baseName)).window(), depth + 1);
    if (!window.partitionBy().isEmpty()) throw QueryErrors.WINDOW_REPARTITIONED.error();
    if (base.extent() != null) throw QueryErrors.WINDOW_FRAME_INHERITED.error(baseName);
    if (!base.orderBy().isEmpty() && !window.orderBy().isEmpty())
      throw QueryErrors.WINDOW_REORDERED.error(name, baseName);
    return new Window(
        null,
        base.partitionBy(),
        base.orderBy().isEmpty() ? window.orderBy() : base.orderBy(),
        window.extent(),
        false);
  }

  private int indexOf(String name) {
    for (int i = 0; i < named.size(); i++) {
      if (named.get(i).name().equalsIgnoreCase(name)) return i;
    }
    throw QueryErrors.NO_SUCH_WINDOW.error(name);
  }
}
