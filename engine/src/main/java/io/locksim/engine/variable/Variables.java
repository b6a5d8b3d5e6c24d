package io.locksim.engine.variable;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A value for each system variable. Thread-safe: a change replaces the array, which copies share.
 */
public final class Variables {
  /** By slot. A variable that has never been set has null here, or lies past the end. */
  private volatile @Nullable Object[] values;

  /** The values that an instance starts with. */
  public Variables() {
    values = new Object[0];
  }

  public Variables(Variables original) {
    values = original.values;
  }

  @SuppressWarnings("unchecked") // set() puts only a T in the slot
  public <T> T get(SystemVariable<T> variable) {
    @Nullable Object[] current = values;
    Object value = variable.slot < current.length ? current[variable.slot] : null;
    return value != null ? (T) value : variable.initial();
  }

  public synchronized <T> void set(SystemVariable<T> variable, T value) {
    @Nullable Object[] changed = Arrays.copyOf(values, Math.max(values.length, variable.slot + 1));
    changed[variable.slot] = value;
    values = changed;
  }

  /** Equal for two sets of values exactly if they agree on all that a plan may depend on. */
  public long planKey() {
    return (long) get(SystemVariables.SQL_MODE).bits() << 32
        | (long) get(SystemVariables.COLLATION_CONNECTION).id() << 8
        | get(SystemVariables.DIV_PRECISION_INCREMENT);
  }
}
