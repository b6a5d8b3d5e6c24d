package io.locksim.engine;

import io.locksim.engine.bind.Binding;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.Frame;
import io.locksim.engine.query.Executable;
import io.locksim.engine.session.Request;
import io.locksim.engine.session.Result;
import io.locksim.engine.session.Session;
import io.locksim.engine.session.TableUse;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A planned statement, with what it takes to run it and to tell whether it fits. Immutable. */
final class Plan {
  private final Executable executable;
  private final List<TableUse> uses;
  private final Evaluator[] checks;
  private final int rowSlots;
  private final int stateSlots;
  private final @Nullable String database;
  private final long variables;
  private final SqlType[] parameterTypes;
  private final BitSet onlyStored;

  Plan(Executable executable, Binding binding) {
    this.executable = executable;
    uses = List.copyOf(binding.uses());
    checks = binding.checks().toArray(new Evaluator[0]);
    rowSlots = binding.rowSlots();
    stateSlots = binding.stateSlots();
    database = binding.session().database();
    variables = binding.session().variables().planKey();
    parameterTypes = binding.request().types();
    onlyStored = binding.onlyStoredParameters();
  }

  List<TableUse> uses() {
    return uses;
  }

  boolean fits(Session session, Request request) {
    SqlType[] types = request.types();
    for (int i = 0; types != parameterTypes && i < types.length; i++) {
      if (!types[i].equals(parameterTypes[i])
          && !(onlyStored.get(i) && isStoredAlike(types[i], parameterTypes[i]))) return false;
    }
    return variables == session.variables().planKey()
        && Objects.equals(database, session.database());
  }

  Result run(Session session, Request request) {
    Frame kept = executable.keptFrame(session);
    Frame frame =
        kept != null
            ? kept.restart(request.values())
            : new Frame(session, request.values(), rowSlots, stateSlots);
    for (Evaluator check : checks) check.eval(frame);
    return executable.run(frame);
  }

  private static boolean isStoredAlike(SqlType given, SqlType planned) {
    return given.kind() == TypeKind.NULL
        || (given.kind() == TypeKind.DECIMAL && planned.kind() == TypeKind.DECIMAL);
  }
}
