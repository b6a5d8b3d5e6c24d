package io.locksim.engine.function.regexp;

import io.locksim.engine.error.FunctionErrors;
import io.locksim.engine.wait.Actor;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** The matches of a pattern in one text. Indexes count UTF-16 units. For one thread. */
public final class Search {
  /**
   * How many choices a search may make: about what MySQL's default {@code regexp_time_limit}
   * allows.
   */
  private static final long MOST_CHOICES = 320_000;

  /** And so many more for each place that it tries, so that a long text alone is no timeout. */
  private static final int CHOICES_PER_START = 8;

  private static final int MOST_STACK = 6_000_000;
  private static final int FAILED = -1;

  /**
   * An entry of the stack is three ints. A choice is where to resume, the position, and the least
   * position to which that may be lowered. A register's old value is its complement and the value.
   */
  private static final int ENTRY = 3;

  private final Regexp regexp;
  private final String text;
  private final Actor actor;
  private final int[] registers;
  private int[] stack = new int[8 * ENTRY];
  private int top;
  private long choicesLeft;
  private int position;

  public Search(Regexp regexp, String text, Actor actor) {
    this.regexp = regexp;
    this.text = text;
    this.actor = actor;
    registers = new int[regexp.registerCount];
  }

  /** A search for the same pattern in another text. */
  public Search in(String other) {
    return new Search(regexp, other, actor);
  }

  public String text() {
    return text;
  }

  /** Finds the first match that starts at or after an index. */
  public boolean find(int from) {
    choicesLeft = MOST_CHOICES;
    Arrays.fill(registers, FAILED);
    top = 0;
    for (int start = from; start <= text.length(); start = after(start)) {
      choicesLeft += CHOICES_PER_START;
      if (run(0, start, FAILED)) {
        registers[0] = start;
        registers[1] = position;
        return true;
      }
    }
    return false;
  }

  /** Finds the match after the last one that was found. */
  public boolean findNext() {
    return find(end(0) > start(0) ? end(0) : after(end(0)));
  }

  public int groupCount() {
    return regexp.groupCount;
  }

  public int start(int group) {
    return registers[2 * group];
  }

  public int end(int group) {
    return registers[2 * group + 1];
  }

  /** Empty for a group that took no part in the match. */
  public String group(int group) {
    return start(group) < 0 ? "" : text.substring(start(group), end(group));
  }

  public String group(String name) {
    Integer group = regexp.groupNames.get(name);
    if (group == null) throw FunctionErrors.REGEXP_GROUP_NAME.error();
    return group(group);
  }

  private int after(int index) {
    return index + (index < text.length() ? Character.charCount(text.codePointAt(index)) : 1);
  }

  /** Runs a program to its end, which must be at {@code requiredEnd} unless that is FAILED. */
  private boolean run(int entry, int start, int requiredEnd) {
    int floor = top;
    position = start;
    for (int next = entry; next != FAILED; ) {
      actor.step();
      Instruction instruction = regexp.program.get(next);
      if (instruction instanceof Instruction.Accept
          && (requiredEnd == FAILED || position == requiredEnd)) {
        dropChoices(floor);
        return true;
      }
      next = execute(instruction, next + 1);
      if (next == FAILED) next = backtrack(floor);
    }
    return false;
  }

  /** Returns where to go on, or FAILED. */
  private int execute(Instruction instruction, int next) {
    if (instruction instanceof Instruction.Consume one) return consume(one.set()) ? next : FAILED;
    if (instruction instanceof Instruction.ConsumeMany many) return consumeMany(many, next);
    if (instruction instanceof Instruction.Check check)
      return check.place().test(text, position) ? next : FAILED;
    if (instruction instanceof Instruction.Jump jump) return jump.target();
    if (instruction instanceof Instruction.Loop loop) return loop(loop, next);
    if (instruction instanceof Instruction.ConsumeGroup reference)
      return consumeGroup(reference) ? next : FAILED;
    if (instruction instanceof Instruction.Atomic atomic)
      return run(next, position, FAILED) ? atomic.exit() : FAILED;
    if (instruction instanceof Instruction.Look look)
      return look(look, next) ? look.exit() : FAILED;
    if (instruction instanceof Instruction.Fork fork) {
      choose(fork.target(), position);
    } else if (instruction instanceof Instruction.Mark mark) {
      set(mark.register(), position);
    } else if (instruction instanceof Instruction.Capture capture) {
      set(2 * capture.group(), registers[capture.startRegister()]);
      set(2 * capture.group() + 1, position);
    } else if (instruction instanceof Instruction.BeginLoop loop) {
      set(loop.register(), 0);
      set(loop.register() + 1, FAILED);
    } else if (instruction instanceof Instruction.BeginRound round) {
      set(round.register(), registers[round.register()] + 1);
      set(round.register() + 1, position);
    } else {
      return FAILED;
    }
    return next;
  }

  private boolean consume(IntPredicate set) {
    if (position == text.length()) return false;
    int character = text.codePointAt(position);
    if (!set.test(character)) return false;
    position += Character.charCount(character);
    return true;
  }

  private int consumeMany(Instruction.ConsumeMany many, int next) {
    int count = 0;
    for (; count < many.least(); count++) if (!consume(many.set())) return FAILED;
    int shortest = position;
    for (; count < many.most() && consume(many.set()); count++) actor.step();
    choose(next, shortest);
    // The choice just made is the way on.
    return FAILED;
  }

  private boolean consumeGroup(Instruction.ConsumeGroup reference) {
    int start = start(reference.group());
    int length = end(reference.group()) - start;
    if (start < 0 || !text.regionMatches(reference.ignoreCase(), position, text, start, length))
      return false;
    position += length;
    return true;
  }

  /** A round that consumed nothing is the last. */
  private int loop(Instruction.Loop loop, int round) {
    int rounds = registers[loop.register()];
    if (rounds >= loop.most() || registers[loop.register() + 1] == position) return loop.exit();
    if (rounds < loop.least()) return round;
    choose(loop.greedy() ? loop.exit() : round, position);
    return loop.greedy() ? round : loop.exit();
  }

  private boolean look(Instruction.Look look, int entry) {
    int here = position;
    boolean found = false;
    for (int start = here; !found && start >= Math.max(0, here - look.reach()); start--)
      found = run(entry, start, look.behind() ? here : FAILED);
    position = here;
    return found != look.negated();
  }

  private void countChoice() {
    if (--choicesLeft < 0) throw FunctionErrors.REGEXP_TIMEOUT.error();
  }

  private void choose(int resumeAt, int leastPosition) {
    countChoice();
    push(resumeAt, position, leastPosition);
  }

  private void set(int register, int value) {
    push(~register, registers[register], 0);
    registers[register] = value;
  }

  private void push(int first, int second, int third) {
    if (top == stack.length) {
      if (top >= MOST_STACK) throw FunctionErrors.REGEXP_STACK.error();
      stack = Arrays.copyOf(stack, 2 * top);
    }
    stack[top++] = first;
    stack[top++] = second;
    stack[top++] = third;
  }

  /** Undoes all since the last choice and takes it. Returns where to go on, or FAILED. */
  private int backtrack(int floor) {
    while (top > floor) {
      top -= ENTRY;
      int target = stack[top];
      if (target < 0) {
        registers[~target] = stack[top + 1];
        continue;
      }

      position = stack[top + 1];
      if (position > stack[top + 2]) {
        countChoice();
        stack[top + 1] -= Character.charCount(text.codePointBefore(position));
        top += ENTRY;
      }
      return target;
    }
    return FAILED;
  }

  /** Forgets the choices of a program that has ended, but not how to undo its registers. */
  private void dropChoices(int floor) {
    int kept = floor;
    for (int entry = floor; entry < top; entry += ENTRY) {
      if (stack[entry] >= 0) continue;
      System.arraycopy(stack, entry, stack, kept, ENTRY);
      kept += ENTRY;
    }
    top = kept;
  }
}
