package io.locksim.engine.function.regexp;

import java.util.function.IntPredicate;

/**
 * A step of a program. It goes on to the next, or to a target, or fails; a failure resumes at the
 * last choice. Registers hold the bounds of groups and the state of loops.
 */
sealed interface Instruction {
  record Consume(IntPredicate set) implements Instruction {}

  /** Consumes as many characters of a set as it may, and gives them back one at a time. */
  record ConsumeMany(IntPredicate set, int least, int most) implements Instruction {}

  record Check(Node.Place place) implements Instruction {}

  /** Goes on, and leaves the target as a choice. */
  record Fork(int target) implements Instruction {}

  record Jump(int target) implements Instruction {}

  /** Puts the position in a register. */
  record Mark(int register) implements Instruction {}

  /** Ends a group that began at the position in a register. */
  record Capture(int group, int startRegister) implements Instruction {}

  record ConsumeGroup(int group, boolean ignoreCase) implements Instruction {}

  /** Starts a loop: the register counts its rounds, and the next holds where the last began. */
  record BeginLoop(int register) implements Instruction {}

  /** Decides between another round, which follows, and the exit. */
  record Loop(int register, int least, int most, boolean greedy, int exit) implements Instruction {}

  record BeginRound(int register) implements Instruction {}

  /** Runs the program that follows by itself, keeps where it ends, and goes on at the exit. */
  record Atomic(int exit) implements Instruction {}

  /**
   * As {@link Atomic}, but stays in place. A look behind may start up to {@code reach} units back.
   */
  record Look(boolean behind, int reach, boolean negated, int exit) implements Instruction {}

  record Accept() implements Instruction {}
}
