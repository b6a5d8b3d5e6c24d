package io.locksim.engine.function;

import io.locksim.engine.expr.Evaluator;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Some related functions. Filled while its class loads, and only read after. */
final class FunctionFamily {
  static final int ANY = Integer.MAX_VALUE;

  /** Builds the evaluator of a call whose argument count is right. */
  interface Builder {
    Evaluator build(FunctionCall call);
  }

  /**
   * For a {@code keyword}, the count of arguments is a matter of grammar: a wrong one is error
   * 1064.
   */
  record Definition(int leastArguments, int mostArguments, boolean keyword, Builder builder) {}

  private final Map<String, Definition> definitions = new HashMap<>();

  /** Defines a function under each of the names, which are separated by spaces. */
  void define(String names, int leastArguments, int mostArguments, Builder builder) {
    add(names, new Definition(leastArguments, mostArguments, false, builder));
  }

  /** As {@link #define}, for a function that MySQL's grammar knows by name. */
  void defineKeyword(String names, int leastArguments, int mostArguments, Builder builder) {
    add(names, new Definition(leastArguments, mostArguments, true, builder));
  }

  private void add(String names, Definition definition) {
    for (String name : names.split(" ", -1)) definitions.put(name, definition);
  }

  @Nullable Definition find(String name) {
    return definitions.get(name);
  }

  Set<String> names() {
    return Collections.unmodifiableSet(definitions.keySet());
  }
}
