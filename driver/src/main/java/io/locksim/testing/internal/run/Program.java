package io.locksim.testing.internal.run;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;

/** What is explored. The set-up runs before each schedule, and the invariants after it. */
public record Program(List<Task> tasks, List<Callable<?>> setUp, List<Callable<?>> invariants) {
  /** A set of tasks is the bits of an int, and a token has a letter for each and one for purge. */
  public static final int MOST_TASKS = 25;

  public Program {
    if (tasks.size() < 2 || tasks.size() > MOST_TASKS)
      throw new IllegalArgumentException(
          "The explorer needs from 2 to " + MOST_TASKS + " tasks, not " + tasks.size());
    Set<String> names = new HashSet<>();
    for (Task task : tasks) {
      if (!names.add(task.name()))
        throw new IllegalArgumentException("Two tasks are named " + task.name());
    }
  }

  public int allTasks() {
    return (1 << tasks.size()) - 1;
  }

  public List<String> names() {
    return tasks.stream().map(Task::name).toList();
  }
}
