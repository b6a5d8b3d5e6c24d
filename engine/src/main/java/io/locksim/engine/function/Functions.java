package io.locksim.engine.function;

import io.locksim.engine.error.FunctionErrors;
import io.locksim.engine.error.SyntaxErrors;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.model.TableName;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Supplier;

/** Finds functions by name. */
public final class Functions {
  /** Suppliers, so that a family is loaded only when the search for a name gets that far. */
  private static final List<Supplier<FunctionFamily>> FAMILIES =
      List.of(
          () -> ControlFunctions.FAMILY,
          () -> ClockFunctions.FAMILY,
          () -> InformationFunctions.FAMILY,
          () -> LockFunctions.FAMILY);

  private Functions() {}

  public static Evaluator bind(FunctionCall call) {
    for (Supplier<FunctionFamily> family : FAMILIES) {
      FunctionFamily.Definition definition = family.get().find(call.name());
      if (definition == null) continue;
      if (call.size() < definition.leastArguments() || call.size() > definition.mostArguments())
        throw definition.keyword()
            ? SyntaxErrors.PARSE.error(")", 1)
            : FunctionErrors.WRONG_ARGUMENT_COUNT.error(call.name());
      return definition.builder().build(call);
    }
    throw FunctionErrors.NO_SUCH_FUNCTION.error(
        call.session().schemaOf(new TableName(null, call.name())) + "." + call.name());
  }

  public static SortedSet<String> names() {
    SortedSet<String> names = new TreeSet<>();
    for (Supplier<FunctionFamily> family : FAMILIES) names.addAll(family.get().names());
    return names;
  }
}
