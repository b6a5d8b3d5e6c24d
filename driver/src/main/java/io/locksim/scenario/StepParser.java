package io.locksim.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns lines into steps, for a file and for the shell alike. For one thread. */
public final class StepParser {
  private static final String NAME = "\\p{L}[\\p{L}\\p{N}_]*+";
  private static final String VERB =
      "\\s*(?=(?i:SELECT|INSERT|REPLACE|UPDATE|DELETE|BEGIN|START|COMMIT|ROLLBACK|SAVEPOINT|SET|LOCK|UNLOCK|CREATE|ALTER|DROP|TRUNCATE|SHOW|EXPLAIN|WITH)\\b(?!\\s*\\())";
  private static final Pattern PROMPT = Pattern.compile("(" + NAME + ")\\h*>[\\s\\h]*");

  /** A prompt that no comparison can be taken for. Its name may have a space. */
  private static final Pattern CERTAIN_PROMPT =
      Pattern.compile("(" + NAME + "(?: \\w+)?)\\h*>" + VERB);

  private static final Set<String> PLAIN_DIRECTIVES =
      Set.of("!describe", "!metadata-locks", "!no-locks", "!purge");

  private final String file;
  private final Map<String, String> spellings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final StringBuilder statement = new StringBuilder();
  private final List<String> comment = new ArrayList<>();
  private StatementScanner scanner = new StatementScanner();
  private boolean inBlockComment;
  private @Nullable String connection;
  private boolean barePrompt;
  private int firstLine;

  /** {@code file} is what errors call the input. */
  public StepParser(String file) {
    this.file = file;
  }

  /** Whether a statement or a comment has begun and not ended. */
  public boolean isOpen() {
    return !statement.isEmpty() || inBlockComment;
  }

  /** The name in the last prompt, unless a line has begun without one since. */
  public @Nullable String connection() {
    return connection;
  }

  /** The steps that this line completes. */
  public List<Scenario.Step> accept(String line, int number) throws BadScenario {
    List<Scenario.Step> steps = new ArrayList<>();
    String rest = line;
    barePrompt = false;
    if (statement.isEmpty()) {
      connection = null;
    } else if (!scanner.isInside() && CERTAIN_PROMPT.matcher(line.strip()).lookingAt()) {
      throw new BadScenario(
          file, firstLine, "no semicolon ends this statement before line " + number);
    }
    while (true) {
      if (statement.isEmpty()) {
        rest = withoutPrompt(withoutComments(rest, number));
        // A block comment after a prompt belongs to the statement.
        if (rest.isEmpty() || rest.startsWith("#") || rest.startsWith("--")) return steps;
        barePrompt = false;
        firstLine = number;
        if (rest.startsWith("!")) {
          steps.add(directive(rest));
          return steps;
        }
      }
      int end = scanner.endIn(rest);
      if (end < 0) {
        statement.append(rest).append('\n');
        return steps;
      }
      statement.append(rest, 0, end);
      if (!statement.isEmpty()) steps.add(completed());
      rest = rest.substring(end + 1);
    }
  }

  /**
   * The last line of a statement that has an answer recorded under it. It ends at the line's last
   * character whatever is open, since that is what the server was sent.
   */
  Scenario.Step acceptLast(String line, int number) {
    String rest = line.stripTrailing();
    if (statement.isEmpty()) {
      connection = null;
      firstLine = number;
      rest = withoutPrompt(rest);
    }
    statement.append(rest, 0, rest.length() - 1);
    return completed();
  }

  /** The statement that is left without its semicolon, if any. */
  public List<Scenario.Step> finish() throws BadScenario {
    if (inBlockComment) throw new BadScenario(file, firstLine, "this comment is never closed");
    if (scanner.isInside()) throw new BadScenario(file, firstLine, scanner.unclosed());
    return statement.isEmpty() ? List.of() : List.of(completed());
  }

  /** Forgets what has been typed of a statement. */
  public void discard() {
    statement.setLength(0);
    scanner = new StatementScanner();
    inBlockComment = false;
  }

  /** Whether the last line ended with a prompt and no statement. */
  boolean hasBarePrompt() {
    return barePrompt;
  }

  boolean isInsideQuoteOrComment() {
    return scanner.isInside() || inBlockComment;
  }

  private Scenario.Step completed() {
    Scenario.Step step = step(connection, statement.toString().strip());
    discard();
    return step;
  }

  private Scenario.Step step(@Nullable String name, String text) {
    String paragraph = String.join(" ", comment).strip();
    comment.clear();
    return new Scenario.Step(name, text, firstLine, paragraph, new ArrayList<>());
  }

  private String withoutComments(String line, int number) {
    String rest = line.stripLeading();
    while (inBlockComment || (rest.startsWith("/*") && !rest.startsWith("/*!"))) {
      int close = rest.indexOf("*/", inBlockComment ? 0 : 2);
      if (!inBlockComment) firstLine = number;
      inBlockComment = close < 0;
      if (inBlockComment) return "";
      rest = rest.substring(close + 2).stripLeading();
    }
    if (!rest.startsWith("#") && !rest.startsWith("--")) return rest;
    if (rest.length() == line.stripLeading().length() && connection == null)
      comment.add(rest.replaceFirst("^[#-]+", "").strip());
    return "";
  }

  private String withoutPrompt(String line) {
    String text = line.stripLeading();
    Matcher prompt = PROMPT.matcher(text);
    if (!prompt.lookingAt() && !prompt.usePattern(CERTAIN_PROMPT).lookingAt()) return text;
    connection = canonical(prompt.group(1));
    barePrompt = true;
    return text.substring(prompt.end());
  }

  private String canonical(String name) {
    String word = name.replace(' ', '_');
    return spellings.computeIfAbsent(
        word, key -> key.substring(0, 1).toUpperCase(Locale.ROOT) + key.substring(1));
  }

  private Scenario.Step directive(String line) throws BadScenario {
    String[] words =
        line.replaceFirst("\\s(#|--).*", "").replace(';', ' ').strip().split("\\s+", 2);
    String name = words[0].toLowerCase(Locale.ROOT);
    if (words.length == 1 && PLAIN_DIRECTIVES.contains(name)) return step(null, name);
    if (!name.equals("!wait"))
      throw new BadScenario(
          file,
          firstLine,
          "'"
              + line.strip()
              + "' is no directive; there are !wait NAME, !purge, !metadata-locks, !no-locks and !describe");
    String awaited = words.length == 1 ? null : spellings.get(words[1].replace(' ', '_'));
    if (awaited == null)
      throw new BadScenario(
          file, firstLine, "!wait needs the name of a connection that has run a statement");
    return step(null, "!wait " + awaited);
  }
}
