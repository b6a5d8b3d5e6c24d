package io.locksim.engine.function.regexp;

import io.locksim.engine.error.FunctionErrors;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A compiled pattern. Only its constructor changes it, so threads may share it. */
public final class Regexp {
  public static final int IGNORE_CASE = 1;
  public static final int MULTILINE = 1 << 1;
  public static final int DOT_ALL = 1 << 2;
  public static final int UNIX_LINES = 1 << 3;
  static final int COMMENTS = 1 << 4;

  private static final int LONGEST_PATTERN = 1 << 20;
  private static final Instruction ACCEPT = new Instruction.Accept();

  final List<Instruction> program = new ArrayList<>();
  final int groupCount;
  final Map<String, Integer> groupNames;

  /** Group n has registers 2n and 2n + 1; the rest follow. */
  int registerCount;

  private final String pattern;
  private final int flags;

  private Regexp(String pattern, int flags) {
    this.pattern = pattern;
    this.flags = flags;
    PatternReader reader = new PatternReader(pattern, flags);
    Node root = reader.read();
    groupCount = reader.groupCount();
    groupNames = reader.groupNames();
    registerCount = 2 * (groupCount + 1);
    emit(root);
    program.add(ACCEPT);
  }

  public static Regexp compile(String pattern, int flags) {
    if (pattern.isEmpty()) throw FunctionErrors.REGEXP_ILLEGAL_ARGUMENT.error();
    if (pattern.length() > LONGEST_PATTERN) throw FunctionErrors.REGEXP_TOO_BIG.error();
    return new Regexp(pattern, flags);
  }

  public boolean isOf(String otherPattern, int otherFlags) {
    return flags == otherFlags && pattern.equals(otherPattern);
  }

  private void emit(Node node) {
    if (node instanceof Node.OneOf one) program.add(new Instruction.Consume(one.set()));
    else if (node instanceof Node.Anchor anchor) program.add(new Instruction.Check(anchor.place()));
    else if (node instanceof Node.BackReference reference)
      program.add(new Instruction.ConsumeGroup(reference.group(), reference.ignoreCase()));
    else if (node instanceof Node.Sequence sequence) sequence.parts().forEach(this::emit);
    else if (node instanceof Node.Choice choice) emitChoice(choice.alternatives());
    else if (node instanceof Node.Repeat repeat) emitRepeat(repeat);
    else if (node instanceof Node.Group group) {
      int register = registerCount++;
      program.add(new Instruction.Mark(register));
      emit(group.body());
      program.add(new Instruction.Capture(group.number(), register));
    } else if (node instanceof Node.Atomic atomic) {
      int head = emitInner(atomic.body());
      program.set(head, new Instruction.Atomic(program.size()));
    } else if (node instanceof Node.Look look) {
      int head = emitInner(look.body());
      program.set(
          head,
          new Instruction.Look(
              look.behind(),
              look.behind() ? (int) Node.longest(look.body()) : 0,
              look.negated(),
              program.size()));
    }
  }

  /** Keeps a place for an instruction whose target is not known yet. */
  private int reserve() {
    program.add(ACCEPT);
    return program.size() - 1;
  }

  private int emitInner(Node body) {
    int head = reserve();
    emit(body);
    program.add(ACCEPT);
    return head;
  }

  private void emitChoice(List<Node> alternatives) {
    List<Integer> exits = new ArrayList<>();
    for (Node alternative : alternatives.subList(0, alternatives.size() - 1)) {
      int fork = reserve();
      emit(alternative);
      exits.add(reserve());
      program.set(fork, new Instruction.Fork(program.size()));
    }
    emit(alternatives.get(alternatives.size() - 1));
    for (int exit : exits) program.set(exit, new Instruction.Jump(program.size()));
  }

  private void emitRepeat(Node.Repeat repeat) {
    if (repeat.greedy() && repeat.body() instanceof Node.OneOf one) {
      program.add(new Instruction.ConsumeMany(one.set(), repeat.least(), repeat.most()));
      return;
    }
    int register = registerCount;
    registerCount += 2;
    program.add(new Instruction.BeginLoop(register));
    int head = reserve();
    program.add(new Instruction.BeginRound(register));
    emit(repeat.body());
    program.add(new Instruction.Jump(head));
    program.set(
        head,
        new Instruction.Loop(
            register, repeat.least(), repeat.most(), repeat.greedy(), program.size()));
  }
}
