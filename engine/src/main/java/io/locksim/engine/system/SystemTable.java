package io.locksim.engine.system;

import io.locksim.engine.bind.VirtualTable;
import io.locksim.engine.session.ResultColumn;
import io.locksim.engine.session.Session;
import io.locksim.engine.value.Collation;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A system table given by a list of columns, each with the way to get its value from a {@code T}.
 */
final class SystemTable<T> implements VirtualTable {
  /** Text that compares whatever its case. */
  static final SqlType WORD = SqlType.varchar(256, Collation.UTF8MB3_GENERAL_CI);

  static final SqlType LONG_TEXT =
      SqlType.of(TypeKind.TEXT, 0xFFFF_FFFFL, 0).withCollation(Collation.UTF8MB3_BIN);
  static final SqlType POSITION = SqlType.INT.asUnsigned();

  /** The type of a column that is always NULL. */
  static final SqlType NOTHING = SqlType.NULL;

  private static final SqlType NAME = SqlType.varchar(64, Collation.UTF8MB3_BIN);

  private final Function<Session, ? extends Collection<T>> subjects;
  private final List<ResultColumn> columns = new ArrayList<>();
  private final List<Function<T, @Nullable Object>> getters = new ArrayList<>();

  private final Map<String, SqlType> storedTypes = new HashMap<>();
  private boolean view;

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

  /** Text that compares exactly, as the names of databases and tables do. */
  SystemTable<T> name(String name, Function<T, @Nullable String> getter) {
    return column(name, NAME, getter::apply);
  }

  /** The name of a column, an index or a constraint. */
  SystemTable<T> anyCaseName(String name, Function<T, @Nullable String> getter) {
    return column(name, NAME.withCollation(Collation.UTF8MB3_GENERAL_CI), getter::apply);
  }

  SystemTable<T> word(String name, Function<T, @Nullable String> getter) {
    return column(name, WORD, getter::apply);
  }

  SystemTable<T> longText(String name, Function<T, @Nullable String> getter) {
    return column(name, LONG_TEXT, getter::apply);
  }

  /** MySQL has one catalog, named def. */
  SystemTable<T> catalog(String name) {
    return constant(name, NAME, "def");
  }

  SystemTable<T> constant(String name, SqlType type, @Nullable Object value) {
    return column(name, type, subject -> value);
  }

  static String yesOrNo(boolean truth) {
    return truth ? "YES" : "NO";
  }

  /** Some of the columns, each with its new name if it gets one: {@code "ID Id, SORTLEN"}. */
  SystemTable<T> select(String list) {
    List<String> names = columns.stream().map(ResultColumn::label).toList();
    SystemTable<T> selection = new SystemTable<>(subjects);
    for (String item : list.split(",", -1)) {
      String[] words = item.strip().split(" ", 2);
      int position = names.indexOf(words[0]);
      selection.column(
          words[words.length - 1], columns.get(position).type(), getters.get(position));
    }
    return selection;
  }

  /** SHOW gives as an INT some columns that are a BIGINT in their table. */
  SystemTable<T> withInt(String name) {
    columns.replaceAll(
        column -> column.label().equals(name) ? ResultColumn.of(name, SqlType.INT) : column);
    return this;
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

  /** Gives the last column another type for when a query sorts or groups it. */
  SystemTable<T> storedAs(SqlType type) {
    storedTypes.put(columns.get(columns.size() - 1).label(), type);
    return this;
  }

  @Override
  public SqlType storedType(int column) {
    return storedTypes.getOrDefault(columns.get(column).label(), columns.get(column).type());
  }

  SystemTable<T> asView() {
    view = true;
    return this;
  }

  @Override
  public boolean isView() {
    return view;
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
