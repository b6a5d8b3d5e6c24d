package io.locksim.tests.differential;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** A table with a column of every type, and the literals that are tried against it. */
final class Samples {
  /** Each column's name, its type, and its value in four rows. A fifth row is all NULL. */
  static final List<List<String>> COLUMNS =
      table(
          """
      ti | TINYINT | 0 | 1 | -128 | 127
      tu | TINYINT UNSIGNED | 0 | 2 | 255 | 10
      i | INT | 0 | 7 | -3 | 2147483647
      iu | INT UNSIGNED | 0 | 5 | 100 | 4294967295
      z | INT(5) ZEROFILL | 0 | 42 | 3 | 123456
      bi | BIGINT | 0 | 12 | -40 | 9007199254740993
      bu | BIGINT UNSIGNED | 0 | 3 | 20240229 | 18446744073709551615
      de | DECIMAL(10,2) | 0 | 1.50 | -2.55 | 12345678.99
      dw | DECIMAL(30,10) | 0 | 0.3333333333 | -7 | 12345678901234.0123456789
      f | FLOAT | 0 | 0.1 | -2.5 | 1234.5678
      db | DOUBLE | 0 | 0.1 | -2.5 | 1.5e15
      df | DOUBLE(8,2) | 0 | 3.3 | -0.75 | 100
      bt | BIT(10) | 0 | 1 | 65 | 1023
      c | CHAR(5) | '' | 'a' | 'Ab' | '12'
      v | VARCHAR(30) | '' | 'abc ' | 'Éa' | '1.5x'
      vn | VARCHAR(30) | '0' | '10' | '-2.5' | '2024-02-29'
      vg | VARCHAR(30) COLLATE utf8mb4_general_ci | ' ' | 'ABC' | 'straße' | 'éa '
      vb | VARCHAR(30) COLLATE utf8mb4_bin | '' | 'abc' | 'A' | '😀'
      vl | VARCHAR(30) CHARACTER SET latin1 | '' | 'Abc' | 'éa' | '7'
      tx | TEXT | '' | 'a%c' | '日本' | '3'
      bn | VARBINARY(10) | '' | 'abc' | 'A' | '12'
      d | DATE | '2024-02-29' | '1999-12-31' | '2024-01-01' | '1000-01-01'
      dt | DATETIME | '2024-02-29 00:00:00' | '1999-12-31 23:59:59' | '2024-01-01 10:30:00' | '9999-12-31 12:00:00'
      d3 | DATETIME(3) | '2024-02-29 00:00:00' | '1999-12-31 23:59:59.999' | '2024-01-01 10:30:00.250' | '2010-06-15 01:02:03.004'
      ts | TIMESTAMP NULL | '2024-02-29 00:00:00' | '1999-12-31 23:59:59' | '2024-01-01 10:30:00' | '2038-01-01 00:00:00'
      tm | TIME | '00:00:00' | '10:30:00' | '23:59:59' | '00:00:12'
      t2 | TIME(2) | '00:00:00' | '10:30:00.25' | '01:02:03.50' | '12:00:00'
      y | YEAR | 2024 | 1999 | 1901 | 2155
      e | ENUM('small', 'abc', '10') | 'small' | 'abc' | '10' | 'abc'
      st | SET('a', 'b', 'abc') | '' | 'a' | 'a,b' | 'abc'
      j | JSON | '1' | '"abc"' | '[1, 2.5, "a", [3]]' | '{"a": 1, "b": {"c": [true, null]}, "s": "Ab"}'
      """);

  static final List<String> NUMBERS =
      words(
          """
      0 | 1 | 2 | 3 | 7 | 10 | 12 | 24 | 100 | 255 | 2024 | 103000 | 20240229 | 20240101103000 | 2147483648 | 9223372036854775807
      18446744073709551615 | -1 | -3 | -128 | TRUE | FALSE | 0.0 | 0.1 | 1.5 | 2.50 | -2.55 | 3.3 | 0.005 | 99999.999
      123456789012345678901.5 | 0e0 | 1e0 | 2.5e0 | -1.5e-3 | 1e10 | 1e30
      """);

  static final List<String> STRINGS =
      words(
          """
      '' | ' ' | 'a' | 'A' | 'ab' | 'abc' | 'ABC ' | 'éa' | 'strasse' | 'a,b' | 'small' | '😀' | '日本' | '0' | '1' | '10' | ' 7' | '12'
      '-2.5' | '1.5x' | '1e2' | '9007199254740993' | '2024'
      """);

  static final List<String> TEMPORALS =
      words(
          """
      '2024-02-29' | '2024-1-1' | '1999-12-31 23:59:59' | '2024-01-01 10:30:00.25' | '2024-01-01T10:30' | '20240229' | '2023-02-29'
      '0000-00-00' | '10:30:00' | '1:2:3.5' | '25:00' | DATE '2024-02-29' | TIME '10:30:00' | TIMESTAMP '2024-01-01 10:30:00.25'
      """);

  static final List<String> OTHERS = words("NULL | NULL | x'41' | 0x616263 | b'101'");

  static final List<String> LITERALS =
      Stream.of(NUMBERS, STRINGS, TEMPORALS, OTHERS).flatMap(List::stream).toList();

  private Samples() {}

  /**
   * The statements that make the table. With {@code indexed}, every column that can have an index
   * has one.
   */
  static String[] create(String table, boolean indexed) {
    StringJoiner definition =
        new StringJoiner(", ", "CREATE TABLE " + table + " (id INT PRIMARY KEY, ", ")");
    for (List<String> column : COLUMNS) {
      definition.add(column.get(0) + " " + column.get(1));
      if (indexed && !column.get(1).equals("JSON"))
        definition.add("KEY (" + column.get(0) + (column.get(1).equals("TEXT") ? "(2))" : ")"));
    }
    StringJoiner rows = new StringJoiner(", ", "INSERT INTO " + table + " VALUES ", "");
    for (int row = 1; row <= 5; row++) {
      StringJoiner values = new StringJoiner(", ", "(" + row + ", ", ")");
      for (List<String> column : COLUMNS) values.add(row == 5 ? "NULL" : column.get(row + 1));
      rows.add(values.toString());
    }
    return new String[] {definition.toString(), rows.toString()};
  }

  /** Splits at each bar between spaces, and at the ends of lines. */
  static List<String> words(String text) {
    return List.of(text.strip().split(" \\| |\n", -1));
  }

  private static List<List<String>> table(String text) {
    return text.lines().map(Samples::words).toList();
  }
}
