/**
 * Definitions of databases, tables and views: checked, resolved and immutable. They hold no rows.
 * DDL makes a new definition and publishes it in a new catalog.
 */
@NullMarked
package io.locksim.engine.schema;

import org.jspecify.annotations.NullMarked;
