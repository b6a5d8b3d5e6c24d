package io.locksim.tests.differential;

import java.util.List;

/** The column types that migrations use, each with values that suit it. */
final class ColumnKinds {
  /** Types that hold the same sort of value, and literals of that sort. */
  record Kind(List<String> types, List<String> values) {}

  static final Kind INTEGER =
      kind(
          "INT;INT;INT(11);INTEGER;BIGINT;BIGINT(20);BIGINT UNSIGNED;INT UNSIGNED;SMALLINT;TINYINT;"
              + "TINYINT UNSIGNED;MEDIUMINT;INT(5) ZEROFILL",
          "0;1;2;3;7;42;100;'5';-1;300;70000");
  static final Kind FLAG = kind("BOOLEAN;TINYINT(1);BIT(1);BIT;BIT(8)", "0;1;TRUE;FALSE;b'1';b'0'");
  static final Kind FRACTION =
      kind(
          "DECIMAL(10,2);DECIMAL(19,4);DECIMAL(5,1);DECIMAL;NUMERIC(38,2);DECIMAL(8,2) UNSIGNED;"
              + "FLOAT;DOUBLE;DOUBLE PRECISION;FLOAT(53);DOUBLE(8,2)",
          "0;1.5;0.25;19.99;'0.00';-2.5;1234.5;100");
  static final Kind STRING =
      kind(
          "VARCHAR(255);VARCHAR(255);VARCHAR(191);VARCHAR(50);VARCHAR(20);VARCHAR(5);VARCHAR(1000);"
              + "CHAR(36);CHAR(3);VARCHAR(64) CHARACTER SET latin1;VARCHAR(40) COLLATE utf8mb4_bin;"
              + "VARCHAR(100) CHARACTER SET utf8;VARCHAR(30) BINARY;CHAR(8) CHARACTER SET ascii;"
              + "VARCHAR(80) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_ci;NVARCHAR(30)",
          "'';'a';'A';'new';'paid';'12';'1.5';'it''s';'café';'x ';'2024-01-15';'a longer text';0");
  static final Kind TEXT =
      kind(
          "TEXT;TEXT;LONGTEXT;MEDIUMTEXT;TINYTEXT;TEXT CHARACTER SET latin1;TEXT COLLATE utf8mb4_bin",
          "'';'new';'7';'{\"a\": 1}';'[1, 2]';'plain';'two\\nlines'");
  static final Kind BYTES =
      kind("BINARY(16);VARBINARY(255);VARBINARY(8);BLOB;LONGBLOB", "'';'ab';x'007f';x'3132';'new'");
  static final Kind MOMENT =
      kind(
          "DATETIME;DATETIME;DATETIME(6);DATETIME(3);TIMESTAMP;TIMESTAMP(6);DATE",
          "'2024-01-15';'2024-01-15 10:30:00';'2000-02-29 23:59:59.5';'1999-12-31 00:00:00.123456';"
              + "'1970-01-01 00:00:01'");
  static final Kind TIME = kind("TIME;TIME(3)", "'00:00:00';'10:30:00';'23:59:59.5'");
  static final Kind YEAR = kind("YEAR", "2024;1999;'2000'");
  static final Kind LABEL =
      kind(
          "ENUM('new','paid');ENUM('new','paid','sent');ENUM('sent','paid','new');ENUM('NEW','PAID');"
              + "ENUM('new','sent');SET('new','paid');SET('paid','new','sent')",
          "'new';'new';'paid';'sent'");
  static final Kind JSON = kind("JSON", "'{}';'[1, 2]';'{\"a\": 1}';'\"new\"';'7';'null'");

  /** The common ones are there more than once. */
  static final List<Kind> ALL =
      List.of(
          INTEGER, INTEGER, INTEGER, FLAG, FRACTION, FRACTION, STRING, STRING, STRING, STRING, TEXT,
          TEXT, BYTES, MOMENT, MOMENT, MOMENT, TIME, YEAR, LABEL, LABEL, JSON);

  private ColumnKinds() {}

  /** The kind of a {@code DATA_TYPE} of {@code information_schema}. */
  static Kind of(String dataType) {
    return switch (dataType) {
      case "bit" -> FLAG;
      case "decimal", "float", "double" -> FRACTION;
      case "char", "varchar" -> STRING;
      case "tinytext", "text", "mediumtext", "longtext" -> TEXT;
      case "binary", "varbinary", "tinyblob", "blob", "mediumblob", "longblob" -> BYTES;
      case "date", "datetime", "timestamp" -> MOMENT;
      case "time" -> TIME;
      case "year" -> YEAR;
      case "enum", "set" -> LABEL;
      case "json" -> JSON;
      default -> INTEGER;
    };
  }

  private static Kind kind(String types, String values) {
    return new Kind(List.of(types.split(";", -1)), List.of(values.split(";", -1)));
  }
}
