package io.locksim.engine.variable;

import io.locksim.engine.error.VariableErrors;
import io.locksim.engine.value.TypedValue;
import io.locksim.engine.value.Values;
import org.jspecify.annotations.Nullable;

/** The definition of a system variable whose value is a {@code T} inside the engine. Immutable. */
public final class SystemVariable<T> {
  /** Where a variable has a value. */
  public enum Scope {
    GLOBAL,
    SESSION,
    BOTH
  }

  /** How values pass between SQL and the engine. */
  public interface Domain<T> {
    /** The value that SET means, or null if it is not one of this domain's. */
    @Nullable T parse(TypedValue value);

    TypedValue show(T value);
  }

  final int slot;
  private final String name;
  private final Scope scope;
  private final Domain<T> domain;
  private final T initial;

  SystemVariable(int slot, String name, Scope scope, Domain<T> domain, T initial) {
    this.slot = slot;
    this.name = name;
    this.scope = scope;
    this.domain = domain;
    this.initial = initial;
  }

  public String name() {
    return name;
  }

  public Scope scope() {
    return scope;
  }

  public T initial() {
    return initial;
  }

  public T parse(TypedValue given) {
    T value = domain.parse(given);
    if (value != null) return value;
    Object raw = given.value();
    throw VariableErrors.WRONG_VALUE.error(
        name, raw == null ? "NULL" : Values.text(raw, given.type()));
  }

  /** The value as {@code @@name} gives it. */
  public TypedValue show(Variables variables) {
    return domain.show(variables.get(this));
  }
}
