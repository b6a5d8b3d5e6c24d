package io.locksim.engine;

import io.locksim.engine.catalog.Catalog;
import io.locksim.engine.model.Command;
import io.locksim.engine.session.Request;
import io.locksim.engine.session.Session;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * The plans made against the present catalog, by the identity of their statement. Thread-safe and
 * bounded: when it is full it starts again, which costs a few plans and no bookkeeping on each hit.
 */
final class PlanCache {
  /** A plan counts 1, and 1 more for every 10 parameters and every 200 characters. */
  private static final int CAPACITY = 8192;

  private static final int MOST_PLANS_OF_A_STATEMENT = 8;

  /** Statements are records, whose own equality would compare whole trees. */
  private static final class Key {
    private final Command command;

    Key(Command command) {
      this.command = command;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key && key.command == command;
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(command);
    }
  }

  private record Generation(Catalog catalog, Map<Key, Plan[]> plans, AtomicInteger load) {
    Generation(Catalog catalog) {
      this(catalog, new ConcurrentHashMap<>(), new AtomicInteger());
    }
  }

  private volatile Generation current = new Generation(Catalog.EMPTY);

  @Nullable Plan find(Catalog catalog, Session session, Request request) {
    Generation generation = current;
    Plan[] plans =
        generation.catalog() == catalog && !hasTemporaryTables(session)
            ? generation.plans().get(new Key(request.command()))
            : null;
    for (int i = 0; plans != null && i < plans.length; i++) {
      if (plans[i].fits(session, request)) return plans[i];
    }
    return null;
  }

  void add(Catalog catalog, Session session, Request request, Plan plan) {
    int weight = 1 + request.types().length / 10 + request.textLength() / 200;
    if (hasTemporaryTables(session) || weight > CAPACITY / 4) return;
    Generation generation = current;
    if (generation.catalog() != catalog || generation.load().addAndGet(weight) > CAPACITY) {
      generation = new Generation(catalog);
      current = generation;
    }
    Key key = new Key(request.command());
    Plan[] others = generation.plans().getOrDefault(key, new Plan[0]);
    Plan[] plans = new Plan[Math.min(others.length + 1, MOST_PLANS_OF_A_STATEMENT)];
    plans[0] = plan;
    System.arraycopy(others, 0, plans, 1, plans.length - 1);
    generation.plans().put(key, plans);
  }

  /** Lets go of the plans, and so of the tables, of a catalog that is no longer the present one. */
  void retainOnly(Catalog catalog) {
    if (current.catalog() != catalog) current = new Generation(catalog);
  }

  /** They give names another meaning for this session alone. */
  private static boolean hasTemporaryTables(Session session) {
    return session.temporaryTables().hasTables();
  }
}
