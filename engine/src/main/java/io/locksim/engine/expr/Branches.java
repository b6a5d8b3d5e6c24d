package io.locksim.engine.expr;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.value.SqlType;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What a result of mixed types is made from, as the results of {@code IF(c, 'none', due)}. Where a
 * number or a date is wanted, MySQL converts the one that is chosen and not its text: so that, plus
 * 0, is 20240229 and not 2024.
 */
public interface Branches {
  /** The computation of the result, with the conversion in place of the one to the common type. */
  Evaluator.Body convertEach(UnaryOperator<Evaluator> conversion);

  /** The result, knowing its branches. */
  static Evaluator attach(Evaluator string, Branches branches) {
    return new Evaluator(string.type(), string.nullable()) {
      @Override
      public @Nullable Object eval(Frame frame) {
        return string.eval(frame);
      }

      @Override
      public Coercibility coercibility() {
        return string.coercibility();
      }

      @Override
      public Branches branches() {
        return branches;
      }
    };
  }

  /** A string that is read as itself where a date is wanted, but stands for another as a number. */
  static Evaluator withNumber(
      Evaluator string, UnaryOperator<Evaluator> wrapping, Evaluator number) {
    return attach(
        wrapping.apply(string),
        conversion -> {
          Evaluator direct = conversion.apply(number);
          return wrapping.apply(direct.type().isTemporal() ? conversion.apply(string) : direct)
              ::eval;
        });
  }

  /** Converts a value that has branches. The conversion gives values of the type's carrier. */
  static Evaluator convert(Evaluator value, SqlType type, UnaryOperator<Evaluator> conversion) {
    Evaluator converted =
        Evaluator.of(
            type,
            value.nullable() || type.isTemporal(),
            requireNonNull(value.branches()).convertEach(conversion));
    return Labelled.of(converted, converted.coercibility(), value.isConstant());
  }
}
