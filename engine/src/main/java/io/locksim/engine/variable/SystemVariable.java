package io.locksim.engine.variable;

import io.locksim.engine.error.SqlError;
import io.locksim.engine.error.VariableErrors;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypedValue;
import io.locksim.engine.value.ValueContext;
import org.jspecify.annotations.Nullable;

/** The definition of a system variable whose value is a {@code T} inside the engine. Immutable. */
public final class SystemVariable<T> {
  /** Where a variable has a value. */
  public enum Scope {
    GLOBAL,
    SESSION,
    BOTH
  }

  /** What SET may do to a variable. */
  enum Access {
    SETTABLE,
    /** A session takes the global value when it connects, and cannot change it. */
    SETTABLE_GLOBALLY,
    /** MySQL can change it, but the engine knows only the default. */
    FIXED,
    READ_ONLY
  }

  final int slot;
  private final Access access;
  private final String name;
  private final Scope scope;
  private final Domain<T> domain;
  private final T initial;

  SystemVariable(int slot, String name, Scope scope, Access access, Domain<T> domain, T initial) {
    this.slot = slot;
    this.name = name;
    this.scope = scope;
    this.access = access;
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

  /** The type of {@code @@name}. */
  public SqlType type() {
    return domain.type();
  }

  /** A value as {@code @@name} gives it. */
  public @Nullable Object toSql(T value) {
    return domain.toSql(value);
  }

  /** A value as SHOW VARIABLES gives it. */
  public String toText(T value) {
    return domain.toText(value);
  }

  /** Throws unless SET can assign the global value, or else the session's. */
  public void requireSettable(boolean global) {
    if (access == Access.READ_ONLY) throw VariableErrors.WRONG_SCOPE.error(name, "read only");
    if (global && scope == Scope.SESSION) throw VariableErrors.SESSION_ONLY.error(name);
    if (!global && scope == Scope.GLOBAL) throw VariableErrors.GLOBAL_ONLY.error(name);
    if (!global && access == Access.SETTABLE_GLOBALLY)
      throw VariableErrors.SESSION_READ_ONLY.error(name);
  }

  /** The value that SET means. One that is moved into its range leaves a warning. */
  public T parse(TypedValue given, ValueContext context) {
    return domain.parse(new Assignment(name, given, context));
  }

  /** The same, where it has a value already. A change that the engine cannot follow is refused. */
  public T changed(T present, TypedValue given, ValueContext context) {
    T value = domain.change(present, new Assignment(name, given, context));
    if (access == Access.FIXED && !value.equals(present))
      throw SqlError.unsupported(name + " other than " + toText(present));
    return value;
  }

  /** Whether SET may give it only the value that it has. */
  public boolean isFixed() {
    return access == Access.FIXED;
  }

  /** A second name for the same value. */
  SystemVariable<T> alias(String otherName, Domain<T> otherDomain) {
    return new SystemVariable<>(slot, otherName, scope, access, otherDomain, initial);
  }

  /** Whether the two are one variable, perhaps under two names. */
  public boolean is(SystemVariable<?> other) {
    return slot == other.slot;
  }
}
