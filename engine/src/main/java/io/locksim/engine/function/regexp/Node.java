package io.locksim.engine.function.regexp;

import java.util.List;
import java.util.function.IntPredicate;

/** A part of a pattern. Flags have been applied: no node depends on them. */
sealed interface Node {
  int UNLIMITED = Integer.MAX_VALUE;

  /** A test of the place between two characters. */
  interface Place {
    boolean test(String text, int index);
  }

  /** One character. */
  record OneOf(IntPredicate set) implements Node {}

  record Anchor(Place place) implements Node {}

  record Sequence(List<Node> parts) implements Node {}

  record Choice(List<Node> alternatives) implements Node {}

  record Repeat(Node body, int least, int most, boolean greedy) implements Node {}

  record Group(int number, Node body) implements Node {}

  record BackReference(int group, boolean ignoreCase) implements Node {}

  /** Keeps the first way in which its body matches. */
  record Atomic(Node body) implements Node {}

  record Look(Node body, boolean behind, boolean negated) implements Node {}

  /** The most UTF-16 units that a node can match, or {@link #UNLIMITED}. */
  static long longest(Node node) {
    long length = 0;
    if (node instanceof OneOf) length = 2;
    else if (node instanceof BackReference) length = UNLIMITED;
    else if (node instanceof Group group) length = longest(group.body());
    else if (node instanceof Atomic atomic) length = longest(atomic.body());
    else if (node instanceof Repeat repeat) length = longest(repeat.body()) * repeat.most();
    else if (node instanceof Sequence sequence)
      length = sequence.parts().stream().mapToLong(Node::longest).sum();
    else if (node instanceof Choice choice)
      length = choice.alternatives().stream().mapToLong(Node::longest).max().orElse(0);
    return Math.min(length, UNLIMITED);
  }
}
