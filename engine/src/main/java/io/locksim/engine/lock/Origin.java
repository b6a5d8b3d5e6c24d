package io.locksim.engine.lock;

/** Where a lock came from, for explanations. Most often it is a statement. */
public interface Origin {
  /** The origins that are not statements. */
  enum Indirect implements Origin {
    WRITTEN("writing the record"),
    GAP_SPLIT("a lock on the gap that this record split"),
    RECORD_REMOVED("a lock on a record that was removed from this gap");

    private final String text;

    Indirect(String text) {
      this.text = text;
    }

    @Override
    public String text() {
      return text;
    }
  }

  /** The statement with its values, or a phrase. It is worked out only when asked for. */
  String text();
}
