package io.locksim.tests.differential;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * Makes random expressions over {@link Samples}.
 *
 * <p>A form is a text with a hole for each operand: {@code #n} wants a number, {@code #s} a string,
 * {@code #t} a date or time, {@code #j} JSON and {@code #a} anything. One time in five, a hole gets
 * anything all the same. The other holes take a word from a list: {@code #o} a comparison, {@code
 * #c} a type, {@code #l} a pattern, {@code #p} a path, {@code #k} a count and {@code #u} a unit.
 */
final class ExpressionGenerator {
  /** An expression, and those that it is made of. */
  record Node(String sql, List<Node> operands) {}

  private static final Map<Character, List<String>> OPERATORS =
      Map.of(
          'n',
              Samples.words(
                  """
          (#n + #n) | (#n - #n) | (#n * #n) | (#n / #n) | (#n DIV #n) | (#n % #n) | (- #n) | (#n & #n) | (#n|#n) | (#n ^ #n) | (#n << #k)
          (#n >> #k) | (~ #n) | (#a #o #a) | (#n #o #n) | (#s #o #s) | (#t #o #t) | (#j #o #a) | (#a AND #a) | (#a OR #a) | (#a XOR #a)
          (NOT #a) | (#a IS NULL) | (#a IS TRUE) | (#a IS NOT FALSE) | (#n BETWEEN #n AND #n) | (#s BETWEEN #s AND #s)
          (#t NOT BETWEEN #t AND #t) | (#n IN (#n, #n)) | (#s NOT IN (#s, #s, #s)) | (#t IN (#t, #t)) | (#s LIKE #l) | (#s LIKE #s)
          (#n IN (0, 1, 2, 3, 7, 10, 12, 100, #n)) | ((#n, #s) #o (#n, #s)) | ((#n, #s) IN ((#n, #s), (#n, #s))) | CAST(#a AS #c)
          CAST(#a AS #c) | CAST(#a AS #c) | (CASE WHEN #a THEN #n ELSE #n END) | (CASE #n WHEN #n THEN #n WHEN #n THEN #n END)
          """),
          's',
              Samples.words(
                  """
          CAST(#a AS CHAR) | CAST(#s AS BINARY) | CONVERT(#s USING latin1) | (CAST(#s AS CHAR) COLLATE utf8mb4_unicode_ci)
          (CAST(#s AS CHAR) COLLATE utf8mb4_0900_as_cs) | (CASE #s WHEN #s THEN #s ELSE #s END) | (CASE WHEN #n THEN #a ELSE #a END)
          """),
          't',
              Samples.words(
                  "CAST(#t AS DATE) | CAST(#t AS DATETIME) | CAST(#t AS DATETIME(1)) | CAST(#t AS TIME) | (CASE WHEN #n THEN #t ELSE #t END)"),
          'j', Samples.words("CAST(#j AS JSON)"));

  private static final Map<Character, List<String>> FUNCTIONS =
      Map.of(
          'n',
              Samples.words(
                  """
          ABS(#n) | SIGN(#n) | FLOOR(#n) | CEIL(#n) | ROUND(#n) | ROUND(#n, #k) | TRUNCATE(#n, #k) | MOD(#n, #n) | GREATEST(#n, #n)
          LEAST(#n, #n) | COALESCE(#n, #n) | IFNULL(#n, #n) | IF(#a, #n, #n) | NULLIF(#n, #n) | LENGTH(#s) | CHAR_LENGTH(#s)
          LOCATE(#s, #s) | STRCMP(#s, #s) | YEAR(#t) | MONTH(#t) | HOUR(#t) | DATEDIFF(#t, #t) | JSON_LENGTH(#j) | JSON_DEPTH(#j)
          JSON_CONTAINS(#j, #j) | JSON_OVERLAPS(#j, #j) | JSON_CONTAINS_PATH(#j, 'one', #p, #p) | JSON_VALID(#a) | (#a MEMBER OF (#j))
          """),
          's',
              Samples.words(
                  """
          CONCAT(#a, #a) | CONCAT_WS(#s, #s, #a) | UPPER(#s) | LOWER(#s) | TRIM(#s) | LEFT(#s, #k) | SUBSTRING(#s, #k, #k) | HEX(#a)
          REPLACE(#s, #s, #s) | LPAD(#s, #k, #s) | COALESCE(#s, #s) | IF(#n, #a, #a) | IFNULL(#a, #a) | GREATEST(#s, #s)
          DATE_FORMAT(#t, '%Y-%m-%d %T') | JSON_UNQUOTE(#j) | JSON_TYPE(#j) | JSON_VALUE(#j, #p)
          """),
          't',
              Samples.words(
                  "DATE(#t) | (#t + INTERVAL #k #u) | DATE_SUB(#t, INTERVAL #k #u) | COALESCE(#t, #t) | LAST_DAY(#t) | LEAST(#t, #t)"),
          'j',
              Samples.words(
                  """
          JSON_EXTRACT(#j, #p) | JSON_EXTRACT(#j, #p, #p) | JSON_ARRAY(#a, #a) | JSON_OBJECT(#s, #a) | JSON_SET(#j, #p, #a)
          JSON_INSERT(#j, #p, #a) | JSON_REPLACE(#j, #p, #a) | JSON_REMOVE(#j, #p) | JSON_ARRAY_APPEND(#j, #p, #a) | JSON_KEYS(#j)
          JSON_ARRAY_INSERT(#j, #p, #a) | JSON_MERGE_PATCH(#j, #j) | JSON_MERGE_PRESERVE(#j, #j) | JSON_SEARCH(#j, 'all', #l)
          """));

  private static final Map<Character, List<String>> WORDS =
      Map.of(
          'o', Samples.words("= | <> | < | <= | > | >= | <=>"),
          'c',
              Samples.words(
                  "SIGNED | UNSIGNED | DECIMAL | DECIMAL(6,2) | DOUBLE | FLOAT | CHAR(3) | BINARY(4) | DATE | DATETIME | TIME | TIME(1) | JSON"),
          'l', Samples.words("'%' | 'a%' | '%B%' | '_' | '_a' | 'a\\%c' | '%1_' | 'E%' | '2024-%'"),
          'p',
              Samples.words(
                  "'$' | '$.a' | '$.s' | '$.b.c[0]' | '$.x' | '$[0]' | '$[1]' | '$[last]' | '$[5]' | '$[*]' | '$.*' | '$**.c' | '$[1 to 2]'"),
          'k', Samples.words("0 | 1 | 2 | 3 | -1 | 5"),
          'u', Samples.words("DAY | MONTH | YEAR | HOUR | SECOND"));

  private static final Map<Character, List<String>> COLUMNS =
      Map.of(
          'n', Samples.words("ti | tu | i | iu | z | bi | bu | de | dw | f | db | df | bt | y"),
          's', Samples.words("c | v | vn | vg | vb | vl | tx | bn | e | st"),
          't', Samples.words("d | dt | d3 | ts | tm | t2"),
          'j', Samples.words("j"));

  private static final Map<Character, List<String>> LITERALS =
      Map.of(
          'n',
          Samples.NUMBERS,
          's',
          Samples.STRINGS,
          't',
          Samples.TEMPORALS,
          'j',
          Samples.words(
              "'1' | '\"a\"' | 'null' | '[]' | '[1, 3]' | '[[3], 2.5]' | '{\"a\": 1}' | '{\"b\": {\"c\": null}, \"x\": [1e2]}'"));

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
            random.nextInt(sort == 'j' ? 20 : 10) < (sort == 'n' ? 7 : 3) ? OPERATORS : FUNCTIONS,
            sort);
    StringBuilder sql = new StringBuilder();
    List<Node> operands = new ArrayList<>();
    for (int i = 0; i < form.length(); i++) {
      if (form.charAt(i) != '#') {
        sql.append(form.charAt(i));
      } else if (WORDS.containsKey(form.charAt(++i))) {
        sql.append(pick(WORDS, form.charAt(i)));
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
            : pick(choice < 11 ? COLUMNS : LITERALS, sort),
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
