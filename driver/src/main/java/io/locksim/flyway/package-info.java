/** The plug-in that lets Flyway accept locksim's URLs. Only Flyway loads it. Internal. */
@NullMarked
package io.locksim.flyway;

import org.jspecify.annotations.NullMarked;
