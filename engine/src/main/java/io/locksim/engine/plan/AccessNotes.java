package io.locksim.engine.plan;

import io.locksim.engine.access.Scan;
import io.locksim.engine.bind.AccessNote;
import io.locksim.engine.catalog.Index;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Describes the planner's choices in EXPLAIN's words. The work is put off until someone asks. */
final class AccessNotes {
  private AccessNotes() {}

  static Supplier<AccessNote> of(
      Goal goal,
      TableSource source,
      IndexChoice.Choice choice,
      Scan scan,
      boolean filtered,
      boolean buffered) {
    return () -> {
      AccessPath path = choice.path();
      Index index = path.index();
      String type = typeOf(goal, source, choice);
      List<String> extra = new ArrayList<>();
      boolean single = goal.kind() != Goal.Kind.JOIN;
      if (filtered || (single && path.parts() > 0))
        extra.add(
            scan.has(Scan.Trait.PUSH_DOWN) && type.equals("range")
                ? "Using index condition"
                : "Using where");
      if (scan.has(Scan.Trait.DESCENDING)) extra.add("Backward index scan");
      if (path.covering() && !single && !type.equals("ALL")) extra.add("Using index");
      if (buffered) extra.add("Using join buffer (hash join)");
      boolean keyed = !type.equals("ALL");
      String length =
          Long.toString(
              KeyLengths.of(
                  source.table(), index, path.parts() > 0 ? path.parts() : index.declaredParts()));
      String ref =
          path.lookup().isEmpty()
              ? null
              : path.lookup().stream()
                  .map(equality -> equality.constant() ? "const" : "func")
                  .collect(Collectors.joining(","));
      List<String> possible =
          choice.usable().stream().map(usable -> usable.index().indexName()).toList();
      return new AccessNote(
          goal.blockId(),
          goal.blockType(),
          source.alias(),
          type,
          possible,
          keyed ? index.indexName() : null,
          keyed ? length : null,
          ref,
          Math.round(path.rows()),
          extra);
    };
  }

  static Supplier<AccessNote> of(Goal goal, ComputedSource source, boolean filtered) {
    return () ->
        new AccessNote(
            goal.blockId(),
            goal.blockType(),
            source.alias(),
            "ALL",
            List.of(),
            null,
            null,
            null,
            2,
            filtered ? List.of("Using where") : List.of());
  }

  static Supplier<AccessNote> of(Goal goal, TableSource source, IndexMerge merge) {
    return () -> {
      List<String> keys = merge.paths().stream().map(path -> path.index().indexName()).toList();
      String lengths =
          merge.paths().stream()
              .map(path -> "" + KeyLengths.of(source.table(), path.index(), path.parts()))
              .collect(Collectors.joining(","));
      List<String> extra =
          List.of(
              "Using "
                  + (merge.isIntersection() ? "intersect(" : "union(")
                  + String.join(",", keys)
                  + ")",
              "Using where");
      long rows = Math.round(merge.paths().stream().mapToDouble(AccessPath::rows).sum());
      return new AccessNote(
          goal.blockId(),
          goal.blockType(),
          source.alias(),
          "index_merge",
          keys,
          String.join(",", keys),
          lengths,
          null,
          rows,
          extra);
    };
  }

  private static String typeOf(Goal goal, TableSource source, IndexChoice.Choice choice) {
    AccessPath path = choice.path();
    if (path.parts() == 0) {
      boolean byIndex =
          !path.index().isClustered()
              || choice.direction() != 0
              || path.covering()
              || goal.kind() == Goal.Kind.SINGLE_TABLE_UPDATE;
      return byIndex && !(path.index().isClustered() && source.table().hasRowId())
          ? "index"
          : "ALL";
    }
    if (goal.kind() != Goal.Kind.JOIN || path.singleParts() < path.parts()) return "range";
    if (path.isConstant()) return "const";
    return path.isUniqueLookup() ? "eq_ref" : "ref";
  }
}
