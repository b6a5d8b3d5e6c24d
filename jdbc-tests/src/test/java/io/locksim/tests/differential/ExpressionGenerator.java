package io.locksim.tests.differential;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Makes random expressions over {@link Samples}, from {@link ExpressionForms}. */
final class ExpressionGenerator {
  /** An expression, and those that it is made of. */
  record Node(String sql, List<Node> operands) {}

  private final Random random;

  ExpressionGenerator(long seed) {
    random = new Random(seed);
  }

  /** An operator or a function, with up to two more levels of them below it. */
  Node next() {
    return operation(anySort(), 1 + random.nextInt(3));
  }

  private Node operation(char sort, int depth) {
    String form =
        pick(
            random.nextInt(sort == 'j' ? 20 : 10) < (sort == 'n' ? 5 : 2)
                ? ExpressionForms.OPERATORS
                : ExpressionForms.FUNCTIONS,
            sort);
    StringBuilder sql = new StringBuilder();
    List<Node> operands = new ArrayList<>();
    for (int i = 0; i < form.length(); i++) {
      if (form.charAt(i) != '#') {
        sql.append(form.charAt(i));
      } else if (ExpressionForms.WORDS.containsKey(form.charAt(++i))) {
        sql.append(pick(ExpressionForms.WORDS, form.charAt(i)));
      } else {
        Node operand =
            operand(
                form.charAt(i) == 'a' || random.nextInt(5) == 0 ? anySort() : form.charAt(i),
                depth - 1);
        operands.add(operand);
        sql.append(operand.sql());
      }
    }
    return new Node(sql.toString(), operands);
  }

  private Node operand(char sort, int depth) {
    if (depth > 0 && random.nextBoolean()) return operation(sort, depth);
    int choice = random.nextInt(20);
    return new Node(
        choice == 0
            ? Samples.OTHERS.get(random.nextInt(Samples.OTHERS.size()))
            : pick(choice < 11 ? ExpressionForms.COLUMNS : ExpressionForms.LITERALS, sort),
        List.of());
  }

  /** Numbers half of the time. */
  private char anySort() {
    return "nnnnnsssttj".charAt(random.nextInt(11));
  }

  private String pick(Map<Character, List<String>> lists, char sort) {
    List<String> list = requireNonNull(lists.get(sort));
    return list.get(random.nextInt(list.size()));
  }
}
