package io.locksim.engine.variable;

import io.locksim.engine.variable.SystemVariable.Access;
import io.locksim.engine.variable.SystemVariable.Scope;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A group of variables by name. It is filled while its holder's class loads, and only read after.
 */
final class Registry {
  private final Map<String, SystemVariable<?>> byName = new HashMap<>();
  private int nextSlot;

  Registry(int firstSlot) {
    nextSlot = firstSlot;
  }

  <T> SystemVariable<T> define(
      String name, Scope scope, Access access, Domain<T> domain, T initial) {
    return add(new SystemVariable<>(nextSlot++, name, scope, access, domain, initial));
  }

  <T> SystemVariable<T> add(SystemVariable<T> variable) {
    byName.put(variable.name(), variable);
    return variable;
  }

  @Nullable SystemVariable<?> find(String lowerCaseName) {
    return byName.get(lowerCaseName);
  }

  Collection<SystemVariable<?>> all() {
    return byName.values();
  }

  int nextSlot() {
    return nextSlot;
  }
}
