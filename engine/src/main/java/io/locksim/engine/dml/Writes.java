package io.locksim.engine.dml;

import io.locksim.engine.bind.Binding;
import io.locksim.engine.model.Dml;
import io.locksim.engine.query.Executable;

/** Plans the statements that change rows. */
public final class Writes {
  private Writes() {}

  public static Executable plan(Binding binding, Dml statement) {
    if (statement instanceof Dml.Insert insert) return new InsertPlanner(binding, insert).plan();
    return statement instanceof Dml.Update update
        ? UpdatePlan.of(binding, update)
        : DeletePlan.of(binding, (Dml.Delete) statement);
  }
}
