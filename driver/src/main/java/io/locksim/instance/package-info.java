/** The instances of this JVM: what a URL says, and which instance it reaches. Internal. */
@NullMarked
package io.locksim.instance;

import org.jspecify.annotations.NullMarked;
