package io.locksim.testing;

import static java.util.Objects.requireNonNull;

import io.locksim.testing.internal.Sandbox;
import io.locksim.testing.internal.run.Problem;
import io.locksim.testing.internal.run.Program;
import io.locksim.testing.internal.run.ReplayListener;
import io.locksim.testing.internal.run.Task;
import io.locksim.testing.internal.search.Budget;
import io.locksim.testing.internal.search.Search;
import io.locksim.testing.internal.search.SearchListener;
import io.locksim.testing.internal.search.Tolerance;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/**
 * Runs tasks against each other, in every order that could make a difference, and reports the
 * orders that go wrong. Only one task runs at a time. The explorer may switch to another between
 * statements, before a commit, and inside a statement before each lock request.
 *
 * <p>Each schedule starts from the rows that the database has when the search starts, and the
 * database is left with those. Tasks are run thousands of times: they have to do the same whenever
 * the database answers the same, and affect each other through the database alone. For one thread.
 */
public final class Explorer {
  private final Sandbox sandbox;
  private final List<Task> tasks = new ArrayList<>();
  private final List<Callable<?>> setUps = new ArrayList<>();
  private final List<Callable<?>> invariants = new ArrayList<>();
  private final Set<Problem> allowed = EnumSet.noneOf(Problem.class);
  private final Set<String> ignoredColumns = new LinkedHashSet<>();
  private int budget = Budget.DEFAULT.schedules();
  private Duration timeLimit = Budget.DEFAULT.time();
  private Duration patience = Budget.DEFAULT.patience();
  private long seed = Budget.DEFAULT.seed();

  Explorer(Sandbox sandbox) {
    this.sandbox = sandbox;
  }

  /**
   * Adds code that runs before each schedule: to insert rows, or to clear what the application
   * keeps in memory.
   */
  public Explorer setUp(Action action) {
    setUps.add(callable(action));
    return this;
  }

  /** Adds a task: any code that uses the database, on the thread that it is called on. */
  public Explorer task(String name, Action action) {
    tasks.add(new Task(name, callable(action)));
    return this;
  }

  /**
   * Adds a task whose result, compared by its {@code toString}, must also be one that a serial
   * order gives.
   */
  public Explorer taskWithResult(String name, Callable<?> work) {
    tasks.add(new Task(name, work));
    return this;
  }

  /** Adds a check that runs after each schedule, and throws if something is wrong. */
  public Explorer invariant(Action check) {
    invariants.add(callable(check));
    return this;
  }

  /**
   * Says that these are fine. If a deadlock is allowed, one that a task lets escape is still an
   * {@link Finding.Kind#EXCEPTION}.
   */
  public Explorer allow(Finding.Kind... kinds) {
    for (Finding.Kind kind : kinds) allowed.add(Problem.valueOf(kind.name()));
    return this;
  }

  /** Leaves columns, each as {@code table.column}, out of the comparison with serial orders. */
  public Explorer ignoreColumns(String... columns) {
    ignoredColumns.addAll(List.of(columns));
    return this;
  }

  /**
   * The most schedules to search in order, 20,000 unless set. If that is too few, a fifth as many
   * again are sampled.
   */
  public Explorer budget(int schedules) {
    if (schedules < 1)
      throw new IllegalArgumentException("The budget must be at least 1, not " + schedules);
    budget = schedules;
    return this;
  }

  /** The longest that the search may take, a minute unless set. */
  public Explorer timeLimit(Duration limit) {
    timeLimit = positive(limit);
    return this;
  }

  /**
   * How long a task may block outside the database before that is an error, 10 seconds unless set.
   */
  public Explorer patience(Duration limit) {
    patience = positive(limit);
    return this;
  }

  /** Picks the schedules that are sampled past the budget. */
  public Explorer seed(long value) {
    seed = value;
    return this;
  }

  /**
   * Searches.
   *
   * @throws IllegalStateException if a task blocks outside the database or does not repeat itself,
   *     or if the set-up fails
   */
  public Exploration explore() {
    return new Exploration(search().run(SearchListener.NONE));
  }

  /**
   * Runs the one schedule of a {@linkplain Finding#token() finding's token}, as for a debugger.
   *
   * @throws IllegalStateException if the tasks no longer run the statements that they did
   */
  public Exploration replay(String token) {
    return new Exploration(search().replay(token, ReplayListener.NONE));
  }

  static Callable<@Nullable Void> callable(Action action) {
    requireNonNull(action);
    return () -> {
      action.run();
      return null;
    };
  }

  private Search search() {
    return new Search(
        sandbox,
        new Program(List.copyOf(tasks), List.copyOf(setUps), List.copyOf(invariants)),
        new Tolerance(Set.copyOf(allowed), Set.copyOf(ignoredColumns)),
        new Budget(budget, timeLimit, patience, seed));
  }

  private static Duration positive(Duration limit) {
    if (limit.isNegative() || limit.isZero())
      throw new IllegalArgumentException("A time must be positive, not " + limit);
    return limit;
  }
}
