package io.locksim.engine.lock;

/** The strength of a lock. The intention modes are for tables alone. */
public enum LockMode {
  IS,
  IX,
  S,
  X;

  public boolean conflictsWith(LockMode other) {
    return switch (this) {
      case IS -> other == X;
      case IX -> other == S || other == X;
      case S -> other == IX || other == X;
      case X -> true;
    };
  }

  /** Whether holding this mode makes a request for the other needless. */
  public boolean covers(LockMode other) {
    return this == other || this == X || other == IS;
  }

  /** The table lock that announces record locks of this mode. */
  public LockMode intention() {
    return this == X ? IX : IS;
  }
}
