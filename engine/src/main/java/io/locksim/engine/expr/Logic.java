package io.locksim.engine.expr;

import io.locksim.engine.model.Operator;
import io.locksim.engine.value.Carrier;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import io.locksim.engine.value.Values;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Three-valued logic. */
public final class Logic {
  private Logic() {}

  public static Evaluator and(List<Evaluator> operands) {
    return new Junction(operands, false);
  }

  public static Evaluator or(List<Evaluator> operands) {
    return new Junction(operands, true);
  }

  public static Evaluator xor(Evaluator left, Evaluator right) {
    return Comparison.evaluator(not(left), Operator.NOT_EQUAL, not(right));
  }

  public static Evaluator not(Evaluator operand) {
    return new Conversion(Casts.toCondition(operand), SqlType.BOOLEAN, false) {
      @Override
      Object convert(Object value, Frame frame) {
        return Values.of((Long) value == 0);
      }
    };
  }

  public static Evaluator isNull(Evaluator operand) {
    return new Evaluator(SqlType.BOOLEAN, false) {
      @Override
      public Object eval(Frame frame) {
        return Values.of(isTrue(frame));
      }

      @Override
      public boolean isTrue(Frame frame) {
        return operand.eval(frame) == null;
      }
    };
  }

  /** IS TRUE or IS FALSE. */
  public static Evaluator is(Evaluator operand, boolean truth) {
    Evaluator condition = truth ? Casts.toCondition(operand) : not(operand);
    return Evaluator.of(SqlType.BOOLEAN, false, frame -> Values.of(condition.isTrue(frame)));
  }

  /**
   * CASE: the result that goes with the first true condition. One more result than there are
   * conditions stands for ELSE.
   */
  public static Evaluator choose(
      List<Evaluator> conditions, List<Evaluator> results, String operation) {
    SqlType type = CommonType.of(results, operation);
    Evaluator[] tests =
        conditions.stream()
            .map(
                test ->
                    Casts.toCondition(
                        test.type().kind() == TypeKind.JSON ? Casts.toDouble(test) : test))
            .toArray(Evaluator[]::new);
    Evaluator choice = Rounded.passedOn(type, results, given -> choose(tests, given, type));
    if (!type.isString())
      return showsEachItsOwnWay(type, results) && choice.unrounded() == choice
          ? Branches.attach(choice, conversion -> chosen(tests, results, conversion))
          : choice;
    if (!results.stream().allMatch(Logic::isOnlyText))
      choice = Branches.attach(choice, conversion -> chosen(tests, results, conversion));
    return Labelled.of(choice, Collations.derive(type.collation(), results));
  }

  /** One of two values, which have the same type. */
  static Evaluator either(Evaluator test, Evaluator ifTrue, Evaluator ifFalse) {
    return Evaluator.of(
        ifTrue.type(),
        ifTrue.nullable() || ifFalse.nullable(),
        frame -> (test.isTrue(frame) ? ifTrue : ifFalse).eval(frame));
  }

  private static boolean showsEachItsOwnWay(SqlType type, List<Evaluator> results) {
    for (Evaluator result : results) {
      SqlType own = result.type();
      if (own.zerofill()
          || (type.carrier() == Carrier.DECIMAL && own.kind() == TypeKind.BIGINT && own.unsigned())
          || (type.carrier() == Carrier.DOUBLE && own.kind() != TypeKind.NULL && !own.equals(type)))
        return true;
    }
    return false;
  }

  private static boolean isOnlyText(Evaluator result) {
    return result.type().kind() == TypeKind.NULL
        || (result.type().carrier() == Carrier.TEXT && result.branches() == null);
  }

  /** Unlike COALESCE, CASE does not pad a DECIMAL to the common scale. */
  private static Evaluator toResult(Evaluator result, SqlType type, List<Evaluator> results) {
    if (type.isString()) return Collations.toCompared(result, type.collation(), "case", results);
    return result.type().carrier() == type.carrier() ? result : Casts.toCarrierOf(result, type);
  }

  private static Evaluator choose(Evaluator[] tests, List<Evaluator> results, SqlType type) {
    return Evaluator.of(
        type,
        results.stream().anyMatch(Evaluator::nullable),
        chosen(tests, results, result -> toResult(result, type, results)));
  }

  private static Evaluator.Body chosen(
      Evaluator[] tests, List<Evaluator> results, UnaryOperator<Evaluator> conversion) {
    Evaluator[] values = results.stream().map(conversion).toArray(Evaluator[]::new);
    return frame -> {
      int chosen = 0;
      while (chosen < tests.length && !tests[chosen].isTrue(frame)) chosen++;
      return values[chosen].eval(frame);
    };
  }

  /** AND or OR: the first operand whose truth is {@code decisive} settles the result. */
  private static final class Junction extends Evaluator {
    private final Evaluator[] conditions;
    private final boolean decisive;

    Junction(List<Evaluator> operands, boolean decisive) {
      super(SqlType.BOOLEAN, anyNullable(operands));
      this.decisive = decisive;
      conditions = new Evaluator[operands.size()];
      for (int i = 0; i < conditions.length; i++)
        conditions[i] = Casts.toCondition(operands.get(i));
    }

    private static boolean anyNullable(List<Evaluator> operands) {
      for (Evaluator operand : operands) {
        if (operand.nullable()) return true;
      }
      return false;
    }

    @Override
    public @Nullable Object eval(Frame frame) {
      boolean unknown = false;
      for (Evaluator condition : conditions) {
        Long value = (Long) condition.eval(frame);
        if (value == null) unknown = true;
        else if ((value != 0) == decisive) return Values.of(decisive);
      }
      return unknown ? null : Values.of(!decisive);
    }

    @Override
    public boolean isTrue(Frame frame) {
      for (Evaluator condition : conditions) {
        if (condition.isTrue(frame) == decisive) return decisive;
      }
      return !decisive;
    }
  }
}
