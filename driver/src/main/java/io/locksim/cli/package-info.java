/** The command line. Its commands and flags are public; its classes are internal. */
@NullMarked
package io.locksim.cli;

import org.jspecify.annotations.NullMarked;
