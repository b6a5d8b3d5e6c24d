package io.locksim.engine.access;

import io.locksim.engine.btree.SearchKey;
import io.locksim.engine.catalog.Index;
import io.locksim.engine.catalog.IndexKey;
import org.jspecify.annotations.Nullable;

/**
 * The records of an index between two places.
 *
 * @param isEquality whether it is all the records that start with some key parts
 * @param isUnique whether those parts are a whole unique key with no NULL in it
 */
public record KeyRange(SearchKey low, SearchKey high, boolean isEquality, boolean isUnique) {
  public static final KeyRange ALL = new KeyRange(SearchKey.START, SearchKey.END, false, false);

  public static KeyRange equalTo(Index index, @Nullable Object[] key, int parts) {
    IndexKey order = index.key();
    boolean unique =
        index.isUnique()
            && parts >= index.declaredParts()
            && !order.hasNull(key, index.declaredParts());
    return new KeyRange(
        SearchKey.of(order, key, parts, false),
        SearchKey.of(order, key, parts, true),
        true,
        unique);
  }

  public static KeyRange between(Index index, SearchKey low, SearchKey high) {
    boolean point =
        low.parts() > 0
            && low.parts() == high.parts()
            && !low.isAfter()
            && high.isAfter()
            && index.key().compare(low.row(), high.row(), low.parts()) == 0;
    return point ? equalTo(index, low.row(), low.parts()) : new KeyRange(low, high, false, false);
  }
}
