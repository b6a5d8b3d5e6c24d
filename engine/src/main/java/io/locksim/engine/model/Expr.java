package io.locksim.engine.model;

import io.locksim.engine.value.SqlType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An expression. Negated forms, such as NOT IN and IS NOT NULL, are a {@link Not} of the plain one.
 */
public sealed interface Expr {
  /** A constant. A string without an introducer has the default collation. */
  record Literal(@Nullable Object value, SqlType type) implements Expr {}

  /**
   * {@code x'41'}, {@code 0x41} or {@code b'1'}: a binary string, or a number where one is wanted.
   */
  record HexLiteral(String hexDigits, boolean writtenInBits) implements Expr {}

  /** A {@code ?}, or a literal lifted out of the text. They count from 0. */
  record Parameter(int index) implements Expr {}

  record Column(@Nullable String schema, @Nullable String table, String name) implements Expr {
    @Override
    public String toString() {
      return (schema == null ? "" : schema + ".") + (table == null ? "" : table + ".") + name;
    }
  }

  /** {@code DEFAULT(column)}, or without a column the bare word in VALUES or SET. */
  record Default(@Nullable Column column) implements Expr {}

  /** {@code VALUES(column)} in ON DUPLICATE KEY UPDATE. */
  record InsertedValue(Column column) implements Expr {}

  record UserVariable(String name) implements Expr {}

  /** {@code @name := value}. */
  record AssignVariable(String name, Expr value) implements Expr {}

  record SystemVariable(VariableScope scope, String name) implements Expr {}

  record Negate(Expr operand) implements Expr {}

  record BitNot(Expr operand) implements Expr {}

  record Not(Expr operand) implements Expr {}

  /** {@code a + INTERVAL ...} is not one of these, but a call of DATE_ADD or DATE_SUB. */
  record Binary(Operator operator, Expr left, Expr right) implements Expr {}

  record And(List<Expr> operands) implements Expr {}

  record Or(List<Expr> operands) implements Expr {}

  /** IS NULL, or IS UNKNOWN. */
  record IsNull(Expr operand) implements Expr {}

  /** IS TRUE or IS FALSE. */
  record IsTruth(Expr operand, boolean truth) implements Expr {}

  record Between(Expr operand, Expr low, Expr high) implements Expr {}

  record InList(Expr operand, List<Expr> values) implements Expr {}

  record Like(Expr operand, Expr pattern, @Nullable Expr escape) implements Expr {}

  record Case(@Nullable Expr operand, List<When> whens, @Nullable Expr otherwise) implements Expr {}

  record When(Expr condition, Expr result) {}

  /**
   * CAST, CONVERT and the BINARY operator. SIGNED and UNSIGNED are BIGINT; CHAR and BINARY are
   * VARCHAR and VARBINARY, with length -1 if none is written. A CHAR that names no character set
   * stays a CHAR, and takes the collation of the connection.
   */
  record Cast(Expr operand, SqlType type) implements Expr {}

  record Collate(Expr operand, String collation) implements Expr {}

  /** {@code (a, b)}. */
  record Row(List<Expr> values) implements Expr {}

  /** Only as an argument of a call. */
  record Interval(Expr amount, IntervalUnit unit) implements Expr {}

  /**
   * A scalar function, by its upper-case name. Forms with words of their own become plain calls: a
   * word such as a unit is a string literal among the arguments, and {@code ->}, REGEXP and the
   * like are calls of the functions that MySQL defines them by.
   */
  record Call(String name, List<Expr> arguments) implements Expr {}

  /** An aggregate function, by its upper-case name. {@code COUNT(*)} has no arguments. */
  record Aggregate(
      String name,
      List<Expr> arguments,
      boolean distinct,
      List<Query.SortKey> orderBy,
      @Nullable String separator)
      implements Expr {}

  /** A {@link Call} or an {@link Aggregate} with OVER. */
  record Over(Expr function, Window window) implements Expr {}

  /** A query that gives one row. */
  record Subquery(Query query) implements Expr {}

  record Exists(Query query) implements Expr {}

  /** A comparison with ANY or ALL. IN is {@code = ANY}. */
  record Quantified(Operator operator, boolean all, Expr operand, Query query) implements Expr {}
}
