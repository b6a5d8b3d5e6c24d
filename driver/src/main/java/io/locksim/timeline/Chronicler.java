package io.locksim.timeline;

import io.locksim.engine.Instance;
import io.locksim.engine.catalog.Table;
import io.locksim.engine.lock.Deadlock;
import io.locksim.engine.lock.DeadlockExplanation;
import io.locksim.engine.lock.LockDescription;
import io.locksim.engine.lock.LockEntry;
import io.locksim.engine.lock.LockKind;
import io.locksim.engine.lock.LockMode;
import io.locksim.engine.lock.LockOwner;
import io.locksim.engine.lock.Lockable;
import io.locksim.engine.lock.OwnerLocks;
import io.locksim.engine.mdl.MetadataKey;
import io.locksim.engine.mdl.MetadataLockEntry;
import io.locksim.engine.session.Server;
import io.locksim.scenario.Outcome;
import io.locksim.scenario.Scenario;
import io.locksim.scenario.StepReport;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes a beat of each step on one instance. Nothing may run on the instance meanwhile. For one
 * thread.
 */
public final class Chronicler {
  /** With more tables than this, only those that have been locked are drawn. */
  private static final int FEW_TABLES = 3;

  private record LockKey(
      LockOwner owner, Lockable record, LockMode mode, LockKind kind, boolean waiting) {
    static LockKey of(LockEntry lock) {
      return new LockKey(lock.owner(), lock.record(), lock.mode(), lock.kind(), lock.waiting());
    }
  }

  private final Server server;
  private final boolean withScenes;
  private final boolean withMetadataLocks;
  private final Set<String> lockedTables = new HashSet<>();
  private Map<Long, String> names = Map.of();
  private Set<LockKey> earlier = Set.of();
  private Set<Beat.Held> earlierMetadata = Set.of();

  /** Metadata locks are listed only if asked for, but a wait for one is always told. */
  public Chronicler(Instance instance, boolean withScenes, boolean withMetadataLocks) {
    server = instance.server();
    this.withScenes = withScenes;
    this.withMetadataLocks = withMetadataLocks;
  }

  public Beat after(StepReport report, Map<Long, String> namesById) {
    List<Throwable> failures =
        Beats.outcomesOf(report).values().stream()
            .flatMap(
                outcome ->
                    outcome instanceof Outcome.Failure failure
                        ? Stream.<Throwable>of(failure.error())
                        : Stream.empty())
            .toList();
    return after(report.step(), Beats.resultsOf(report), failures, namesById);
  }

  public Beat after(
      Scenario.Step step,
      List<Beat.Result> results,
      List<Throwable> failures,
      Map<Long, String> namesById) {
    names = namesById;
    List<OwnerLocks> owners = server.lockSnapshot();
    List<MetadataLockEntry> metadata = server.metadataLocks().snapshot();
    List<LockEntry> locks = locksOf(owners);
    Set<LockKey> now = locks.stream().map(LockKey::of).collect(Collectors.toSet());
    List<Beat.Held> metadataLines = linesOf(metadata);
    List<Beat.Held> taken =
        new ArrayList<>(
            metadataLines.stream().filter(lock -> !earlierMetadata.contains(lock)).toList());
    taken.addAll(
        LockWords.of(
            locks.stream().filter(lock -> !earlier.contains(LockKey.of(lock))).toList(),
            this::nameOf));
    Map<String, Integer> released = new TreeMap<>();
    for (LockKey lock : earlier) {
      if (!lock.waiting() && !now.contains(lock))
        released.merge(nameOf(lock.owner().actor().id()), 1, Integer::sum);
    }
    for (Beat.Held lock : earlierMetadata) {
      if (!lock.waiting() && !metadataLines.contains(lock))
        released.merge(lock.owner(), 1, Integer::sum);
    }
    earlier = now;
    earlierMetadata = new HashSet<>(metadataLines);
    return new Beat(
        step.line(),
        step.connection(),
        step.text(),
        step.comment(),
        results,
        taken,
        released,
        waitsOf(owners, metadata),
        failures.stream().flatMap(failure -> Stream.ofNullable(cycleOf(failure, results))).toList(),
        null,
        withScenes ? sceneOf(locks, metadataLines) : null);
  }

  /** Every lock that there is now. */
  public List<Beat.Held> locks(Map<Long, String> namesById) {
    names = namesById;
    return everyLock(locksOf(server.lockSnapshot()), linesOf(server.metadataLocks().snapshot()));
  }

  /** Every wait that there is now. */
  public List<Beat.Edge> waits(Map<Long, String> namesById) {
    names = namesById;
    return waitsOf(server.lockSnapshot(), server.metadataLocks().snapshot());
  }

  private static List<LockEntry> locksOf(List<OwnerLocks> owners) {
    return owners.stream().flatMap(owner -> owner.locks().stream()).toList();
  }

  private List<Beat.Held> everyLock(List<LockEntry> locks, List<Beat.Held> metadata) {
    return Stream.concat(metadata.stream(), LockWords.of(locks, this::nameOf).stream())
        .sorted(Comparator.comparing(Beat.Held::owner))
        .toList();
  }

  private List<Beat.Held> linesOf(List<MetadataLockEntry> metadata) {
    return metadata.stream()
        .filter(
            lock ->
                !lock.granted()
                    || (withMetadataLocks && lock.key().namespace() == MetadataKey.Namespace.TABLE))
        .map(
            lock ->
                new Beat.Held(
                    nameOf(lock.connectionId()), LockWords.of(lock), 1, !lock.granted(), ""))
        .distinct()
        .toList();
  }

  private List<Beat.Edge> waitsOf(List<OwnerLocks> owners, List<MetadataLockEntry> metadata) {
    Set<Beat.Edge> edges = new LinkedHashSet<>();
    for (OwnerLocks owner : owners) {
      LockEntry awaited = owner.awaited();
      if (awaited == null) continue;
      for (LockEntry blocker : owner.blockers())
        edges.add(
            new Beat.Edge(
                nameOf(owner.owner().actor().id()),
                awaited.describe().toString(),
                nameOf(blocker.owner().actor().id()),
                blocker.describe().toString(),
                blocker.waiting()));
    }
    for (MetadataLockEntry wanted : metadata) {
      for (long holder : wanted.blockers())
        metadata.stream()
            .filter(lock -> lock.connectionId() == holder && lock.key().equals(wanted.key()))
            .max(
                Comparator.comparing(
                    lock ->
                        lock.granted() && wanted.type().waitsForGranted(lock.type())
                            ? 2
                            : lock.granted() ? 0 : 1))
            .ifPresent(
                lock ->
                    edges.add(
                        new Beat.Edge(
                            nameOf(wanted.connectionId()),
                            LockWords.of(wanted),
                            nameOf(holder),
                            LockWords.of(lock),
                            !lock.granted())));
    }
    return List.copyOf(edges);
  }

  private Beat.@Nullable Cycle cycleOf(Throwable failure, List<Beat.Result> results) {
    if (!(failure.getCause() instanceof DeadlockExplanation cause)) return null;
    Deadlock deadlock = cause.deadlock();
    if (deadlock == null) {
      String victim =
          results.stream()
              .filter(Beat.Result::isVictim)
              .map(Beat.Result::connection)
              .findFirst()
              .orElse("");
      return new Beat.Cycle(
          victim,
          List.of(),
          List.of(),
          Pattern.compile("[Cc]onnection (\\d{1,18})")
              .matcher(String.valueOf(cause.getMessage()))
              .replaceAll(id -> Matcher.quoteReplacement(nameOf(Long.parseLong(id.group(1))))));
    }
    List<Beat.Edge> edges = new ArrayList<>();
    List<Scene.Placed> locks = new ArrayList<>();
    List<Deadlock.Member> members = deadlock.members();
    for (int i = 0; i < members.size(); i++) {
      Deadlock.Member next = members.get((i + 1) % members.size());
      LockDescription wants = members.get(i).wants();
      LockDescription holds = next.holds();
      if (wants == null || holds == null) continue;
      String waiter = nameOf(members.get(i).connectionId());
      String holder = nameOf(next.connectionId());
      edges.add(new Beat.Edge(waiter, wants.toString(), holder, holds.toString(), holds.waiting()));
      locks.add(placed(waiter, wants, true));
      locks.add(placed(holder, holds, holds.waiting()));
    }
    return new Beat.Cycle(
        nameOf(deadlock.victim().connectionId()), edges, locks, deadlock.explain(this::nameOf));
  }

  private static Scene.Placed placed(String owner, LockDescription lock, boolean waiting) {
    return new Scene.Placed(
        LockWords.indexOf(lock),
        lock.key(),
        new Scene.Mark(owner, lock.mode().name(), lock.kind().name(), waiting, false));
  }

  private Scene sceneOf(List<LockEntry> locks, List<Beat.Held> metadata) {
    Map<Lockable, List<Scene.Mark>> marks = new HashMap<>();
    for (LockEntry lock : locks) {
      lockedTables.add(lock.space().tableName());
      marks
          .computeIfAbsent(lock.record(), record -> new ArrayList<>())
          .add(
              new Scene.Mark(
                  nameOf(lock.owner().actor().id()),
                  lock.mode().name(),
                  lock.kind().name(),
                  lock.waiting(),
                  false));
    }
    Collection<Table> all = server.catalog().tables();
    List<Table> tables =
        all.stream()
            .filter(table -> all.size() <= FEW_TABLES || lockedTables.contains(table.name()))
            .sorted(Comparator.comparing(Table::name))
            .toList();
    return new Scene(
        tables.stream()
            .flatMap(table -> table.indexes().stream())
            .map(index -> IndexLines.of(index, marks, this::nameOf))
            .toList(),
        tables.stream()
            .map(table -> RowVersions.of(table, server.transactions().active(), names))
            .filter(rows -> !rows.rows().isEmpty())
            .toList(),
        everyLock(locks, metadata));
  }

  private String nameOf(long connection) {
    return names.getOrDefault(connection, "connection " + connection);
  }
}
