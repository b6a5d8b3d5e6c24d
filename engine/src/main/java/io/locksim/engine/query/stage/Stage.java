package io.locksim.engine.query.stage;

import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.Frame;
import io.locksim.engine.plan.JoinPlan;
import io.locksim.engine.plan.Step;

/** The join of a query, and whatever has been put after it so far. Immutable. */
public interface Stage {
  /** Runs the consumer with each row in the frame. False if the consumer ended the run. */
  boolean run(Frame frame, Step consumer);

  /** A class and no lambda, because every SELECT has one and a new JVM links lambdas slowly. */
  static Stage of(JoinPlan join) {
    return new Stage() {
      @Override
      public boolean run(Frame frame, Step consumer) {
        return join.run(frame, consumer);
      }
    };
  }

  default Stage filtered(Evaluator condition) {
    return (frame, consumer) ->
        run(frame, current -> !condition.isTrue(current) || consumer.run(current));
  }
}
