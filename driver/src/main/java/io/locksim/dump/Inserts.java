package io.locksim.dump;

import io.locksim.engine.catalog.Table;
import io.locksim.engine.schema.ColumnDef;
import io.locksim.engine.system.Spelling;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import io.locksim.engine.value.Values;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes a table's rows as INSERT statements, a row to a line. For one thread. */
final class Inserts {
  /** A statement ends with the row that takes it past this length. */
  private static final int STATEMENT_CHARS = 1 << 16;

  private final List<ColumnDef> columns;
  private final int[] stored;
  private final String head;
  private final Appendable out;
  private final StringBuilder statement = new StringBuilder();

  Inserts(Table table, Appendable out) {
    this.out = out;
    columns = table.columns();
    stored =
        IntStream.range(0, columns.size()).filter(i -> !columns.get(i).isGenerated()).toArray();
    head =
        IntStream.of(stored)
            .mapToObj(i -> Spelling.name(columns.get(i).name()))
            .collect(
                Collectors.joining(
                    ", ", "INSERT INTO " + Spelling.name(table.name()) + " (", ") VALUES\n("));
  }

  void add(@Nullable Object[] row) {
    statement.append(statement.isEmpty() ? head : ",\n(");
    for (int i = 0; i < stored.length; i++)
      statement
          .append(i == 0 ? "" : ", ")
          .append(literal(row[stored[i]], columns.get(stored[i]).type()));
    statement.append(')');
    if (statement.length() >= STATEMENT_CHARS) finish();
  }

  void finish() {
    if (statement.isEmpty()) return;
    try {
      out.append(statement.append(";\n"));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    statement.setLength(0);
  }

  /** A FLOAT is written with a double's digits, since the six that MySQL shows would change it. */
  private static String literal(@Nullable Object value, SqlType type) {
    if (value == null) return "NULL";
    if (value instanceof byte[] bytes)
      return "X'" + HexFormat.of().withUpperCase().formatHex(bytes) + "'";
    if (value instanceof Double number)
      return number.toString().contains("E") ? number.toString() : number + "E0";
    if (value instanceof Long number
        && (type.labels().isEmpty() || (number == 0 && type.kind() == TypeKind.ENUM)))
      return type.usesAllBits() ? Long.toUnsignedString(number) : number.toString();
    if (value instanceof BigDecimal number) return number.toPlainString();
    // Windows takes a Control-Z for the end of a file.
    return Spelling.string(Values.text(value, type)).replace("\u001A", "\\Z");
  }
}
