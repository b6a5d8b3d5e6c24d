/**
 * Scenario files: several connections' statements in one order, and the playing of them. Internal.
 */
@NullMarked
package io.locksim.scenario;

import org.jspecify.annotations.NullMarked;
