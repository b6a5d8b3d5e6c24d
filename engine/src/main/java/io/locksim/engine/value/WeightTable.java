package io.locksim.engine.value;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * The weights of every code point at one level of a collation. Immutable.
 *
 * <p>A table is a gzipped resource of runs. In a run, each code point has the weights of the first,
 * with the last of them either the same or one higher each time. The tables are what {@code
 * WEIGHT_STRING} answers on a MySQL server, as recorded by {@code WeightTableRecorder} in
 * jdbc-tests, which also describes the format.
 */
final class WeightTable {
  private final int[] firstCodePoints;
  private final boolean[] rising;

  /** Where each run's weights start in {@link #weights}; one more entry ends the last run's. */
  private final int[] offsets;

  private final char[] weights;

  private WeightTable(ByteBuffer in) {
    int runs = in.getInt();
    firstCodePoints = new int[runs];
    rising = new boolean[runs];
    offsets = new int[runs + 1];
    weights = new char[in.getInt()];
    for (int run = 0, codePoint = 0; run < runs; run++) {
      firstCodePoints[run] = codePoint;
      codePoint += in.getInt();
      int shape = in.get();
      rising[run] = shape % 2 == 1;
      offsets[run + 1] = offsets[run] + shape / 2;
    }
    char previous = 0;
    for (int run = 0; run < runs; run++) {
      for (int i = offsets[run]; i < offsets[run + 1]; i++) weights[i] = in.getChar();
      if (offsets[run] == offsets[run + 1]) continue;
      previous = (char) (previous + weights[offsets[run]]);
      weights[offsets[run]] = previous;
    }
  }

  static WeightTable load(String name) {
    try (InputStream in =
        new java.util.zip.GZIPInputStream(
            requireNonNull(WeightTable.class.getResourceAsStream(name + ".weights"), name))) {
      return new WeightTable(ByteBuffer.wrap(in.readAllBytes()));
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  /** The weights of a text from a position on, which may lie past its end. */
  Cursor cursor(String text, int from) {
    return new Cursor(text, Math.min(from, text.length()));
  }

  /** Goes through the weights of a text. For one thread. */
  final class Cursor {
    static final int END = -1;

    private final String text;
    private int position;
    private int next;
    private int end;
    private int rise;

    private Cursor(String text, int position) {
      this.text = text;
      this.position = position;
    }

    int next() {
      while (next == end) {
        if (position == text.length()) return END;
        int codePoint = text.codePointAt(position);
        position += Character.charCount(codePoint);
        int found = Arrays.binarySearch(firstCodePoints, codePoint);
        int run = found >= 0 ? found : -found - 2;
        next = offsets[run];
        end = offsets[run + 1];
        rise = rising[run] ? codePoint - firstCodePoints[run] : 0;
      }
      int weight = weights[next++];
      return next == end ? weight + rise : weight;
    }
  }
}
