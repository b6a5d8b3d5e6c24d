package io.locksim.engine.model;

/** The clauses of a view other than its query. */
public record ViewOptions(
    Algorithm algorithm,
    String definerUser,
    String definerHost,
    boolean invokerRights,
    CheckOption checkOption) {
  public static final ViewOptions DEFAULT =
      new ViewOptions(Algorithm.UNDEFINED, "root", "localhost", false, CheckOption.NONE);

  /** Whether the view is merged into the query that reads it, or computed first. */
  public enum Algorithm {
    UNDEFINED,
    MERGE,
    TEMPTABLE
  }

  /** Whose conditions a row that is written through the view must meet. */
  public enum CheckOption {
    NONE,
    LOCAL,
    CASCADED
  }
}
