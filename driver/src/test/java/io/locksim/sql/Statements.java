package io.locksim.sql;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.value.SqlModes;
import io.locksim.sql.token.Token;
import io.locksim.sql.token.Tokenizer;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Valid MySQL that uses every form that the front end reads, and near misses made from it. */
final class Statements {
  static final List<String> VALID = load();

  private static final List<List<String>> WORDS = VALID.stream().map(Statements::words).toList();

  private Statements() {}

  /**
   * A valid statement with one token dropped, doubled, replaced or added, or with its end cut off.
   */
  static String mutated(Random random) {
    List<String> words = new ArrayList<>(pick(WORDS, random));
    int at = random.nextInt(words.size());
    String other = pick(pick(WORDS, random), random);
    switch (random.nextInt(5)) {
      case 0 -> words.remove(at);
      case 1 -> words.add(at, words.get(at));
      case 2 -> words.set(at, other);
      case 3 -> words.add(at, other);
      default -> words.subList(at + 1, words.size()).clear();
    }
    return String.join("", words);
  }

  static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Each with a space before it, unless it is a parenthesis or touches a dot. */
  private static List<String> words(String sql) {
    List<String> words = new ArrayList<>();
    int end = 0;
    for (Token token : Tokenizer.tokenize(sql, SqlModes.DEFAULT)) {
      boolean tight =
          token.start() == end
              && end > 0
              && (token.is("(") || token.is(".") || sql.charAt(end - 1) == '.');
      if (token.kind() != Token.Kind.END)
        words.add((tight ? "" : " ") + sql.substring(token.start(), token.end()));
      end = token.end();
    }
    return words;
  }

  private static List<String> load() {
    try (InputStream in = requireNonNull(Statements.class.getResourceAsStream("statements.sql"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
