package io.locksim.engine.schema;

/**
 * One column of an index.
 *
 * @param column its position in the row
 * @param prefixLength how many characters or bytes are indexed; 0 for all
 */
public record KeyPart(int column, int prefixLength, boolean descending) {
  /** Whether this is the other part, but on the given column. */
  public boolean isOn(int position, KeyPart other) {
    return column == position
        && prefixLength == other.prefixLength
        && descending == other.descending;
  }
}
