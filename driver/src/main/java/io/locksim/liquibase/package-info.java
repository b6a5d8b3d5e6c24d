/**
 * The plug-in that lets Liquibase find the driver from a URL. Only Liquibase loads it. Internal.
 */
@NullMarked
package io.locksim.liquibase;

import org.jspecify.annotations.NullMarked;
