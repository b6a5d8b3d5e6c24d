package io.locksim.engine.access;

/**
 * Reads one range at a time for a visitor. Each method returns false if the visitor ended the scan.
 */
interface RangeReader {
  boolean readUpward(KeyRange range);

  boolean readDownward(KeyRange range);
}
