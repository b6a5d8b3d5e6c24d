/**
 * Statements as immutable trees, with names unresolved. The driver's front end makes them, and one
 * tree may be run by many instances at once. Nothing here knows a parser or a catalog.
 */
@NullMarked
package io.locksim.engine.model;

import org.jspecify.annotations.NullMarked;
