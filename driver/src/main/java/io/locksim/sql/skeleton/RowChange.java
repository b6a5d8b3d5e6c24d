package io.locksim.sql.skeleton;

import io.locksim.engine.model.Dml;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.From;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the skeleton of an UPDATE or a DELETE says. A DELETE has no assignments. */
public record RowChange(From tables, List<Dml.Assignment> assignments, @Nullable Expr where) {}
