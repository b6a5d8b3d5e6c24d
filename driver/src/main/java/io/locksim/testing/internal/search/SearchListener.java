package io.locksim.testing.internal.search;

/** Hears how a search gets on, on the searching thread. */
@FunctionalInterface
public interface SearchListener {
  SearchListener NONE = (schedules, limit, findings) -> {};

  /** Called after each schedule. The search may well end before the limit. */
  void searched(long schedules, long limit, int findings);
}
