package io.locksim.engine.bind;

import io.locksim.engine.session.ResultColumn;
import io.locksim.engine.session.Session;
import io.locksim.engine.value.SqlType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table whose rows are made when it is read, such as those of {@code performance_schema}. */
public interface VirtualTable {
  /** Finds the system's tables. */
  interface Directory {
    /** Whether this is a database of the system's, such as {@code information_schema}. */
    boolean isSystemSchema(String schema);

    @Nullable VirtualTable find(String schema, String name);
  }

  List<ResultColumn> columns();

  /**
   * Whether it is a view in MySQL, so that a result spells its columns as it does and not as the
   * query does.
   */
  default boolean isView() {
    return false;
  }

  /** A column's type once a temporary table holds it, which for a few computed ones differs. */
  default SqlType storedType(int column) {
    return columns().get(column).type();
  }

  List<@Nullable Object[]> rows(Session session);
}
