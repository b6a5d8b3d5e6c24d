package io.locksim.engine.query.aggregate;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.bind.ExpressionBinder;
import io.locksim.engine.error.QueryErrors;
import io.locksim.engine.expr.Casts;
import io.locksim.engine.expr.Constant;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.Frame;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.Query;
import io.locksim.engine.plan.KeyTable;
import io.locksim.engine.query.stage.RowOrder;
import io.locksim.engine.query.stage.SortKey;
import io.locksim.engine.session.Session;
import io.locksim.engine.value.Collation;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import io.locksim.engine.value.Values;
import io.locksim.engine.variable.SystemVariables;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A call of GROUP_CONCAT. Immutable. */
final class GroupConcat {
  /**
   * The greatest {@code group_concat_max_len} with which the result is a VARCHAR and not a TEXT.
   */
  private static final int LONGEST_VARCHAR = 512;

  private static final int LONGEST_TEXT = (1 << 16) - 1;
  private static final int LONGEST_MEDIUMTEXT = (1 << 24) - 1;

  /** A row's arguments, then its sort keys, then the text that it adds. */
  private final List<Evaluator> values;

  private final int arguments;
  private final KeyTable.@Nullable Shape distinct;
  private final @Nullable RowOrder order;
  private final boolean reversesTies;
  private final Collation collation;
  private final byte[] separator;

  private GroupConcat(Expr.Aggregate call, List<Evaluator> given, ExpressionBinder binder) {
    arguments = given.size();
    List<SortKey> keys = new ArrayList<>();
    for (Query.SortKey key : call.orderBy())
      keys.add(new SortKey(sortKey(key.expr(), given, binder), key.descending()));
    reversesTies = !keys.isEmpty();
    if (keys.isEmpty() && call.distinct()) keys = SortKey.ascending(given);
    order = keys.isEmpty() ? null : new RowOrder(keys, arguments);
    distinct = call.distinct() ? KeyTable.Shape.of(given) : null;
    List<Expr> parts = new ArrayList<>(call.arguments());
    // A BIT gives its digits here, though as a binary string, where CONCAT would give its bytes.
    for (int i = 0; i < arguments; i++) {
      if (given.get(i).type().kind() == TypeKind.BIT)
        parts.set(
            i,
            new Expr.Cast(
                new Expr.Cast(parts.get(i), SqlType.UNSIGNED_BIGINT),
                SqlType.of(TypeKind.VARBINARY, -1, 0)));
    }
    Evaluator piece = binder.bind(new Expr.Call("CONCAT", parts));
    collation = piece.type().collation();
    values =
        new ArrayList<>(
            distinct == null
                ? Collections.nCopies(arguments, new Constant(Values.TRUE, SqlType.BOOLEAN))
                : given);
    values.addAll(SortKey.values(keys));
    values.add(Casts.toBytes(piece));
    separator =
        (collation == Collation.BINARY ? Collation.DEFAULT : collation)
            .encode(call.separator() == null ? "," : call.separator());
  }

  static Aggregate of(Expr.Aggregate call, List<Evaluator> arguments, ExpressionBinder binder) {
    GroupConcat concat = new GroupConcat(call, arguments, binder);
    long longest = binder.binding().session().get(SystemVariables.GROUP_CONCAT_MAX_LEN);
    boolean isShort = longest >= 0 && longest <= LONGEST_VARCHAR;
    if (isShort) binder.binding().useOnce();
    TypeKind kind =
        concat.collation == Collation.BINARY
            ? (isShort ? TypeKind.VARBINARY : TypeKind.BLOB)
            : (isShort ? TypeKind.VARCHAR : TypeKind.TEXT);
    boolean fitsText =
        longest >= 0 && longest <= LONGEST_TEXT / concat.collation.maxBytesPerCharacter();
    return new Aggregate(
        SqlType.of(kind, isShort ? longest : fitsText ? LONGEST_TEXT : LONGEST_MEDIUMTEXT, 0)
            .withCollation(concat.collation),
        true,
        () -> concat.new Rows());
  }

  private static Evaluator sortKey(Expr key, List<Evaluator> arguments, ExpressionBinder binder) {
    if (!(key instanceof Expr.Literal literal && literal.value() instanceof Long position))
      return binder.bind(key);
    if (position < 1 || position > arguments.size())
      throw QueryErrors.UNKNOWN_COLUMN.error(position, "order clause");
    return arguments.get(position.intValue() - 1);
  }

  private Object join(List<@Nullable Object[]> rows, Session session) {
    long limit = session.get(SystemVariables.GROUP_CONCAT_MAX_LEN);
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    for (int i = 0; i < rows.size(); i++) {
      if (i > 0) joined.writeBytes(separator);
      joined.writeBytes((byte[]) requireNonNull(rows.get(i)[values.size() - 1]));
      if (limit >= 0 && joined.size() > limit) {
        session.complain(QueryErrors.GROUP_CONCAT_CUT, i + 1);
        return cut(joined.toByteArray(), (int) limit);
      }
    }
    return cut(joined.toByteArray(), joined.size());
  }

  /** The result of at most so many bytes, which never ends within a character. */
  private Object cut(byte[] bytes, int most) {
    if (collation == Collation.BINARY) return Arrays.copyOf(bytes, most);
    int length = most;
    while (collation.maxBytesPerCharacter() > 1
        && length < bytes.length
        && (bytes[length] & 0xC0) == 0x80) length--;
    return collation.decode(Arrays.copyOf(bytes, length));
  }

  private final class Rows extends Accumulator {
    private final List<@Nullable Object[]> rows = new ArrayList<>();
    private final @Nullable KeyTable seen = distinct == null ? null : distinct.newTable();

    @Override
    public void add(Frame frame) {
      @Nullable Object[] row = new Object[values.size()];
      for (int i = 0; i < row.length; i++) row[i] = values.get(i).eval(frame);
      if (row[row.length - 1] != null && (seen == null || seen.add(row))) rows.add(row);
    }

    @Override
    public @Nullable Object result(Frame frame) {
      if (rows.isEmpty()) return null;
      List<@Nullable Object[]> sorted = new ArrayList<>(rows);
      if (reversesTies) Collections.reverse(sorted);
      if (order != null) sorted.sort(order);
      return join(sorted, frame.session);
    }
  }
}
