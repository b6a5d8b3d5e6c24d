package io.locksim.engine.system;

import io.locksim.engine.model.Keywords;
import io.locksim.engine.value.SqlType;
import java.util.SortedSet;
import java.util.TreeSet;

/** {@code information_schema.KEYWORDS}. */
final class KeywordTable {

  private KeywordTable() {}

  static SystemTable<String> table() {
    SortedSet<String> words = new TreeSet<>(Keywords.reserved());
    words.addAll(Keywords.notReserved());
    return new SystemTable<String>(session -> words)
        .text("WORD", word -> word)
        .number("RESERVED", SqlType.INT, word -> Keywords.isReserved(word) ? 1 : 0);
  }
}
