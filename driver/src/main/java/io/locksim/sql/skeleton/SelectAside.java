package io.locksim.sql.skeleton;

import io.locksim.engine.model.Query;
import java.util.List;

/**
 * The parts of a query block that are kept out of its skeleton.
 *
 * @param labels one for each item of the select list
 */
public record SelectAside(
    Query.Options options, List<String> labels, boolean rollup, List<Query.NamedWindow> windows) {}
