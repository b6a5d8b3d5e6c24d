/**
 * The shell, apart from its terminal: lines go in, and text comes out. It plays what is typed as
 * the steps of a scenario, so a session can be saved as one. Internal.
 */
@NullMarked
package io.locksim.shell;

import org.jspecify.annotations.NullMarked;
