package io.locksim.engine.durable;

import io.locksim.engine.catalog.IndexKey;
import io.locksim.engine.txn.IndexRecord;
import io.locksim.engine.txn.RecordStore;
import java.util.Arrays;
import java.util.Comparator;

/**
 * Makes the entries of a secondary index, in order. Comparing rows costs a cache miss each time, so
 * they are first sorted by the numbers that summarise their keys, and compared only where those
 * tie.
 */
final class IndexEntries {
  private static final int DIGIT_BITS = 11;
  private static final int DIGIT_MASK = (1 << DIGIT_BITS) - 1;

  private IndexEntries() {}

  static IndexRecord[] of(IndexKey key, IndexRecord[] clustered) {
    long[] prefixes = new long[clustered.length];
    IndexRecord[] unsorted = new IndexRecord[clustered.length];
    for (int i = 0; i < prefixes.length; i++) {
      prefixes[i] = key.prefix(clustered[i].row(), key.parts(), false);
      unsorted[i] = RecordStore.newRecord(clustered[i].row(), clustered[i]);
    }
    int[] order = radixSort(prefixes);
    IndexRecord[] entries = new IndexRecord[order.length];
    for (int i = 0; i < order.length; i++) entries[i] = unsorted[order[i]];
    Comparator<IndexRecord> byKey = (a, b) -> key.compare(a.row(), b.row(), key.parts());
    int from = 0;
    for (int to = 1; to <= entries.length; to++) {
      if (to < entries.length && prefixes[to] == prefixes[from]) continue;
      if (to - from > 1) Arrays.sort(entries, from, to, byKey);
      from = to;
    }
    return entries;
  }

  /** Sorts the numbers, and returns the position that each had. */
  private static int[] radixSort(long[] numbers) {
    int[] order = new int[numbers.length];
    for (int i = 0; i < order.length; i++) order[i] = i;
    long[] movedNumbers = new long[numbers.length];
    int[] movedOrder = new int[numbers.length];
    for (int shift = 0; shift < Long.SIZE; shift += DIGIT_BITS) {
      int[] next = startsOfDigits(numbers, shift);
      for (int i = 0; i < numbers.length; i++) {
        int to = next[digit(numbers[i], shift)]++;
        movedNumbers[to] = numbers[i];
        movedOrder[to] = order[i];
      }
      System.arraycopy(movedNumbers, 0, numbers, 0, numbers.length);
      System.arraycopy(movedOrder, 0, order, 0, order.length);
    }
    return order;
  }

  /** For each digit, how many of the numbers have a smaller one. */
  private static int[] startsOfDigits(long[] numbers, int shift) {
    int[] starts = new int[DIGIT_MASK + 2];
    for (long number : numbers) starts[digit(number, shift) + 1]++;
    for (int digit = 1; digit < starts.length; digit++) starts[digit] += starts[digit - 1];
    return starts;
  }

  /** Flipping the sign puts negative numbers first. */
  private static int digit(long number, int shift) {
    return (int) ((number ^ Long.MIN_VALUE) >>> shift) & DIGIT_MASK;
  }
}
