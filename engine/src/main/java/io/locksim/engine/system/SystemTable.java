package io.locksim.engine.system;

import io.locksim.engine.bind.VirtualTable;
import io.locksim.engine.session.ResultColumn;
import io.locksim.engine.session.Session;
import io.locksim.engine.value.SqlType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A system table given by a list of columns, each with the way to get its value from a {@code T}.
 */
final class SystemTable<T> implements VirtualTable {
  private final Function<Session, ? extends Collection<T>> subjects;
  private final List<ResultColumn> columns = new ArrayList<>();
  private final List<Function<T, @Nullable Object>> getters = new ArrayList<>();

  /** Columns are added on the thread that makes the table, before anyone else sees it. */
  SystemTable(Function<Session, ? extends Collection<T>> subjects) {
    this.subjects = subjects;
  }

  SystemTable<T> column(String name, SqlType type, Function<T, @Nullable Object> getter) {
    columns.add(ResultColumn.of(name, type));
    getters.add(getter);
    return this;
  }

  SystemTable<T> text(String name, Function<T, @Nullable String> getter) {
    return column(name, SqlType.VARCHAR, getter::apply);
  }

  /** A BIGINT UNSIGNED. */
  SystemTable<T> number(String name, Function<T, @Nullable Number> getter) {
    return number(name, SqlType.UNSIGNED_BIGINT, getter);
  }

  SystemTable<T> number(String name, SqlType type, Function<T, @Nullable Number> getter) {
    return column(
        name,
        type,
        subject -> {
          Number value = getter.apply(subject);
          return value == null ? null : (Object) value.longValue();
        });
  }

  @Override
  public List<ResultColumn> columns() {
    return columns;
  }

  @Override
  public List<@Nullable Object[]> rows(Session session) {
    List<@Nullable Object[]> rows = new ArrayList<>();
    for (T subject : subjects.apply(session)) {
      @Nullable Object[] row = new Object[getters.size()];
      for (int i = 0; i < row.length; i++) row[i] = getters.get(i).apply(subject);
      rows.add(row);
    }
    return rows;
  }
}
