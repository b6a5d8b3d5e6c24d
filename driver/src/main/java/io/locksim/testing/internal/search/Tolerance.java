package io.locksim.testing.internal.search;

import io.locksim.testing.internal.run.Problem;
import java.util.Set;

/**
 * What is not to be reported.
 *
 * @param ignoredColumns each as {@code table.column}
 */
public record Tolerance(Set<Problem> allowed, Set<String> ignoredColumns) {}
