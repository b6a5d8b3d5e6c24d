package io.locksim.sql.skeleton;

import io.locksim.engine.error.SqlError;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.From;
import java.util.ArrayList;
import java.util.List;

/** What the masks of a skeleton stand for. A mask is a letter and an index. For one thread. */
final class Masks {
  private final List<Expr> expressions = new ArrayList<>();
  private final List<String> names = new ArrayList<>();
  private final List<From> tables = new ArrayList<>();

  String hide(Expr expr) {
    return add("e", expressions, expr);
  }

  String hide(String name) {
    return add("n", names, name);
  }

  String hide(From table) {
    return add("t", tables, table);
  }

  Expr expression(String mask) {
    return get("e", expressions, mask);
  }

  String name(String mask) {
    return get("n", names, mask);
  }

  From table(String mask) {
    return get("t", tables, mask);
  }

  private static <T> String add(String letter, List<T> hidden, T part) {
    hidden.add(part);
    return letter.concat(Integer.toString(hidden.size() - 1));
  }

  private static <T> T get(String letter, List<T> hidden, String mask) {
    if (!mask.startsWith(letter)) throw SqlError.unsupported("this use of ".concat(mask));
    return hidden.get(Integer.parseInt(mask, 1, mask.length(), 10));
  }
}
