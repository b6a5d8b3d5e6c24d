package io.locksim.engine.variable;


/**
 * A value for each system variable. Thread-safe: a change replaces the array, which copies share.
 */
public final class Variables {
  private volatile Object[] values;

  /** The values that an instance starts with. */
  public Variables() {
    Object[] initial = new Object[SystemVariables.all().size()];
    for (SystemVariable<?> variable : SystemVariables.all())
      initial[variable.slot] = variable.initial();
    values = initial;
  }

  public Variables(Variables original) {
    values = original.values;
  }

  @SuppressWarnings("unchecked") // set() puts only a T in the slot
  public <T> T get(SystemVariable<T> variable) {
    return (T) values[variable.slot];
  }

  public synchronized <T> void set(SystemVariable<T> variable, T value) {
    Object[] changed = values.clone();
    changed[variable.slot] = value;
    values = changed;
  }
}
