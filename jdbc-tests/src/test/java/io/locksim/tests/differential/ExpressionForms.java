package io.locksim.tests.differential;

import java.util.List;
import java.util.Map;

/**
 * What random expressions are made of, by the sort of their result.
 *
 * <p>A form is a text with a hole for each operand: {@code #n} wants a number, {@code #s} a string,
 * {@code #t} a date or time, {@code #j} JSON and {@code #a} anything. One time in five, a hole gets
 * anything all the same. The other holes take one of the {@link #WORDS}.
 */
final class ExpressionForms {
  static final Map<Character, List<String>> OPERATORS =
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

  static final Map<Character, List<String>> FUNCTIONS =
      Map.of(
          'n',
              Samples.words(
                  """
          ABS(#n) | SIGN(#n) | FLOOR(#n) | CEIL(#n) | ROUND(#n) | ROUND(#n, #k) | TRUNCATE(#n, #k) | MOD(#n, #n) | GREATEST(#n, #n)
          LEAST(#n, #n) | COALESCE(#n, #n) | IFNULL(#n, #n) | IF(#a, #n, #n) | NULLIF(#n, #n) | LENGTH(#s) | CHAR_LENGTH(#s)
          LOCATE(#s, #s) | STRCMP(#s, #s) | YEAR(#t) | MONTH(#t) | HOUR(#t) | DATEDIFF(#t, #t) | JSON_LENGTH(#j) | JSON_DEPTH(#j)
          JSON_CONTAINS(#j, #j) | JSON_OVERLAPS(#j, #j) | JSON_CONTAINS_PATH(#j, 'one', #p, #p) | JSON_VALID(#a) | (#a MEMBER OF (#j))
          ISNULL(#a) | INTERVAL(#n, #n, #n) | FIELD(#s, #s, #s) | FIELD(#n, #n, #n) | BIT_LENGTH(#s) | INSTR(#s, #s) | LOCATE(#s, #s, #k)
          FIND_IN_SET(#s, #s) | (#s REGEXP #r) | REGEXP_INSTR(#s, #r) | BIT_COUNT(#n) | POW(#n, #k) | SQRT(#n) | ROUND(LN(#n), 9)
          ROUND(LOG(#n, #n), 9) | ROUND(LOG10(#n), 9) | RADIANS(#n) | EXTRACT(#v FROM #t) | QUARTER(#t) | WEEK(#t, #k) | YEARWEEK(#t)
          WEEKOFYEAR(#t) | DAY(#t) | DAYOFYEAR(#t) | DAYOFWEEK(#t) | WEEKDAY(#t) | MINUTE(#t) | SECOND(#t) | MICROSECOND(#t) | TO_DAYS(#t)
          TO_SECONDS(#t) | TIME_TO_SEC(#t) | TIMESTAMPDIFF(#u, #t, #t) | UNIX_TIMESTAMP(#t) | ASCII(#s) | ORD(#s) | CRC32(#a)
          PERIOD_DIFF(202402, #n) | INET_ATON(#s) | IS_UUID(#s) | JSON_VALUE(#j, #p RETURNING SIGNED) | JSON_LENGTH(#j, #p)
          """),
          's',
              Samples.words(
                  """
          CONCAT(#a, #a) | CONCAT_WS(#s, #s, #a) | UPPER(#s) | LOWER(#s) | TRIM(#s) | LEFT(#s, #k) | SUBSTRING(#s, #k, #k) | HEX(#a)
          REPLACE(#s, #s, #s) | LPAD(#s, #k, #s) | COALESCE(#s, #s) | IF(#n, #a, #a) | IFNULL(#a, #a) | GREATEST(#s, #s)
          DATE_FORMAT(#t, '%Y-%m-%d %T') | JSON_UNQUOTE(#j) | JSON_TYPE(#j) | JSON_VALUE(#j, #p)
          RIGHT(#s, #k) | SUBSTRING(#s, #k) | SUBSTRING_INDEX(#s, #s, #k) | TRIM(LEADING #s FROM #s) | RTRIM(#s) | RPAD(#s, #k, #s)
          INSERT(#s, #k, #k, #s) | REPEAT(#s, #k) | REVERSE(#s) | QUOTE(#a) | ELT(#n, #s, #s) | MAKE_SET(#n, #s, #s) | SOUNDEX(#s)
          REGEXP_SUBSTR(#s, #r) | REGEXP_REPLACE(#s, #r, #s) | FORMAT(#n, #k) | CONV(#a, 10, 16) | BIN(#n) | MONTHNAME(#t) | DAYNAME(#t)
          DATE_FORMAT(#t, #f) | TIME_FORMAT(#t, #f) | UNHEX(#s) | TO_BASE64(#a) | CHAR(#n) | MD5(#a) | SHA1(#s) | INET_NTOA(#n)
          JSON_QUOTE(#s) | JSON_PRETTY(#j) | NULLIF(#s, #s) | JSON_UNQUOTE(JSON_EXTRACT(#j, #p))
          """),
          't',
              Samples.words(
                  """
          DATE(#t) | (#t + INTERVAL #k #u) | DATE_SUB(#t, INTERVAL #k #u) | COALESCE(#t, #t) | LAST_DAY(#t) | LEAST(#t, #t) | TIME(#t)
          (#t + INTERVAL #n #u) | (#t - INTERVAL '1 2' #v) | ADDDATE(#t, #k) | TIMESTAMPADD(#u, #k, #t) | ADDTIME(#t, #t) | SUBTIME(#t, #t)
          TIMEDIFF(#t, #t) | TIMESTAMP(#t) | TIMESTAMP(#t, #t) | MAKEDATE(#n, #n) | MAKETIME(#k, #n, #n) | FROM_DAYS(#n) | SEC_TO_TIME(#n)
          FROM_UNIXTIME(#n) | CONVERT_TZ(#t, '+00:00', '-05:30') | STR_TO_DATE(#t, #f) | NULLIF(#t, #t) | IF(#n, #t, #t)
          """),
          'j',
              Samples.words(
                  """
          JSON_EXTRACT(#j, #p) | JSON_EXTRACT(#j, #p, #p) | JSON_ARRAY(#a, #a) | JSON_OBJECT(#s, #a) | JSON_SET(#j, #p, #a)
          JSON_INSERT(#j, #p, #a) | JSON_REPLACE(#j, #p, #a) | JSON_REMOVE(#j, #p) | JSON_ARRAY_APPEND(#j, #p, #a) | JSON_KEYS(#j)
          JSON_ARRAY_INSERT(#j, #p, #a) | JSON_MERGE_PATCH(#j, #j) | JSON_MERGE_PRESERVE(#j, #j) | JSON_SEARCH(#j, 'all', #l)
          """));

  static final Map<Character, List<String>> WORDS =
      Map.of(
          'o',
          Samples.words("= | <> | < | <= | > | >= | <=>"),
          'c',
          Samples.words(
              "SIGNED | UNSIGNED | DECIMAL | DECIMAL(6,2) | DOUBLE | FLOAT | CHAR(3) | BINARY(4) | DATE | DATETIME | TIME | TIME(1) | JSON"),
          'l',
          Samples.words("'%' | 'a%' | '%B%' | '_' | '_a' | 'a\\%c' | '%1_' | 'E%' | '2024-%'"),
          'p',
          Samples.words(
              "'$' | '$.a' | '$.s' | '$.b.c[0]' | '$.x' | '$[0]' | '$[1]' | '$[last]' | '$[5]' | '$[*]' | '$.*' | '$**.c' | '$[1 to 2]'"),
          'k',
          Samples.words("0 | 1 | 2 | 3 | -1 | 5"),
          'u',
          Samples.words("DAY | MONTH | YEAR | HOUR | SECOND | WEEK | QUARTER | MINUTE"),
          'v',
          Samples.words("YEAR_MONTH | DAY_HOUR | HOUR_MINUTE | MINUTE_SECOND | DAY"),
          'r',
          Samples.words("'a' | '^[0-9]+$' | '[a-c]{2}' | '(1|2)[^0]' | '.$'"),
          'f',
          Samples.words(
              "'%Y-%m-%d' | '%H:%i:%s' | '%Y-%m-%d %H:%i:%s.%f' | '%b %e, %y' | '%x-%v' | '%h %p'"));

  static final Map<Character, List<String>> COLUMNS =
      Map.of(
          'n', Samples.words("ti | tu | i | iu | z | bi | bu | de | dw | f | db | df | bt | y"),
          's', Samples.words("c | v | vn | vg | vb | vl | tx | bn | e | st"),
          't', Samples.words("d | dt | d3 | ts | tm | t2"),
          'j', Samples.words("j"));

  static final Map<Character, List<String>> LITERALS =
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

  private ExpressionForms() {}
}
