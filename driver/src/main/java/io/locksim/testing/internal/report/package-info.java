/**
 * Puts a finding into words: the timeline, what went wrong and what cures it, and the scenario file
 * that plays it on a real server. Internal.
 */
@NullMarked
package io.locksim.testing.internal.report;

import org.jspecify.annotations.NullMarked;
