package io.locksim.engine.durable;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Crashes before every write, force and change of a name: in making the folder, in commits, in DDL,
 * in checkpoints that commits run into, in closing, and in the recovery from each of those.
 */
class CrashTest {
  private static final long SEED = Long.getLong("locksim.seed", 1);
  private static final Workload WORKLOAD = new Workload(SEED, 40);

  private final Random random = new Random(SEED);
  private final FaultyFolder folder = new FaultyFolder();
  private final Set<String> crashedAt = new TreeSet<>();
  private int setting;
  private @Nullable TestInstance running;
  private int started;
  private int duringCheckpoints;

  /** How many steps must have survived the death of the process, and of the machine. */
  private int written;

  private int forced;

  @ParameterizedTest(name = "innodb_flush_log_at_trx_commit = {0}")
  @ValueSource(ints = {1, 2, 0})
  void everyAcknowledgedCommitSurvivesWhole(int flushLogAtCommit) {
    setting = flushLogAtCommit;
    // The store would take what a watcher throws for the disk's fault, and carry on.
    List<Throwable> failures = new ArrayList<>();
    folder.watch(
        (action, file) -> {
          try {
            beforeEachOperation(action, file);
          } catch (AssertionError | RuntimeException failure) {
            failures.add(failure);
          }
        });
    try (TestInstance instance = TestInstance.open(folder, 2000)) {
      instance.run("SET GLOBAL innodb_flush_log_at_trx_commit = " + setting);
      running = instance;
      while (started < WORKLOAD.steps.size()) {
        step(instance);
        if (random.nextInt(3) == 0) instance.doBackgroundWork();
      }
      running = null;
    }
    assertThat(failures).isEmpty();
    written = started;
    forced = started;
    crash();
    assertThat(duringCheckpoints).isGreaterThan(3);
    assertThat(crashedAt)
        .contains(
            "write redo",
            "force redo",
            "delete redo",
            "rename redo.new",
            "write checkpoint.new",
            "rename checkpoint.new",
            "force ",
            "recovery: truncate redo",
            "recovery: delete redo");
  }

  private void step(TestInstance instance) {
    String step = WORKLOAD.steps.get(started++);
    instance.run(step);
    if (!Workload.commits(step)) return;
    if (setting != 0 || Workload.isDdl(step)) written = started;
    if (setting == 1 || Workload.isDdl(step)) forced = started;
    crash();
  }

  private void beforeEachOperation(String action, String file) {
    crashedAt.add(describe(action, file));
    crash();
    // Commits and DDL go on while a checkpoint is in the middle of its scan.
    if (running != null
        && file.equals(FileNames.NEW_CHECKPOINT)
        && started < WORKLOAD.steps.size()
        && random.nextBoolean()) {
      duringCheckpoints++;
      step(running);
    }
  }

  private void crash() {
    assertRecoversForGood(folder.afterKill(), written);
    assertRecoversForGood(folder.afterPowerFailure(random), forced);
  }

  private void assertRecoversForGood(FaultyFolder left, int leastSteps) {
    List<FaultyFolder> interrupted = new ArrayList<>();
    left.watch(
        (action, file) -> {
          crashedAt.add("recovery: " + describe(action, file));
          interrupted.add(left.afterPowerFailure(random));
        });
    String recovered = assertRecovers(left, leastSteps);
    for (FaultyFolder again : interrupted) assertRecovers(again, forced);
    // What recovery has once shown, a power failure does not take back.
    assertThat(assertRecovers(left.afterPowerFailure(random), forced)).isEqualTo(recovered);
  }

  private String assertRecovers(FaultyFolder left, int leastSteps) {
    try (TestInstance recovered = TestInstance.open(left)) {
      String state = Workload.stateOf(recovered);
      assertThat(state)
          .as("after %d to %d steps", leastSteps, started)
          .isIn(WORKLOAD.states.subList(leastSteps, started + 1));
      int steps = leastSteps + WORKLOAD.states.subList(leastSteps, started + 1).indexOf(state);
      assertThat(Workload.counterOf(recovered))
          .isGreaterThanOrEqualTo(WORKLOAD.counters.get(steps));
      recovered.assertIndexesAgreeWithRows();
      return state;
    }
  }

  private static String describe(String action, String file) {
    return action + " " + (FileNames.generationOf(file) > 0 ? "redo" : file);
  }
}
