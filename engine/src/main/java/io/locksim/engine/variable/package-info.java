/** System variables: their definitions, and their values in the instance and in each session. */
@NullMarked
package io.locksim.engine.variable;

import org.jspecify.annotations.NullMarked;
