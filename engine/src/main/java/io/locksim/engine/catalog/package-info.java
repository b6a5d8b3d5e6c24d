/**
 * Tables as they exist: a definition joined to the stores that hold its rows.
 *
 * <p>A row is an array with one value for each column, and then the row id if the table has no key
 * to cluster on. The clustered index holds the rows. A secondary entry is ordered by its own
 * columns and then by the clustered key, and shares the array of the row that it was made from.
 *
 * <p>A {@link io.locksim.engine.catalog.Catalog}, and each table in it, is immutable. DDL publishes
 * a new one, so a statement plans against a still picture and then checks that it is still current.
 */
@NullMarked
package io.locksim.engine.catalog;

import org.jspecify.annotations.NullMarked;
