package io.locksim.engine.variable;

import io.locksim.engine.value.Collation;
import io.locksim.engine.value.SqlType;
import org.jspecify.annotations.Nullable;

/** How the values of a system variable pass between SQL and the engine. Immutable. */
abstract class Domain<T> {
  /** The value that an assignment means; throws if it is not one of this domain's. */
  abstract T parse(Assignment given);

  /** Most assignments replace the whole value. */
  T change(T present, Assignment given) {
    return parse(given);
  }

  SqlType type() {
    return SqlType.varchar(21_845, Collation.UTF8MB3_GENERAL_CI);
  }

  @Nullable Object toSql(T value) {
    return toText(value);
  }

  String toText(T value) {
    return value.toString();
  }
}
