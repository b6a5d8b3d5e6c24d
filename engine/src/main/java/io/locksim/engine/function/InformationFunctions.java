package io.locksim.engine.function;

import io.locksim.engine.expr.Constant;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.session.History;
import io.locksim.engine.value.SqlType;

/** Functions that tell of the session, the server or an argument's type. */
final class InformationFunctions {
  static final FunctionFamily FAMILY = new FunctionFamily();

  static {
    FAMILY.defineKeyword(
        "DATABASE SCHEMA",
        0,
        0,
        call -> Evaluator.of(SqlType.VARCHAR, true, frame -> frame.session.database()));
    FAMILY.define("VERSION", 0, 0, call -> new Constant("8.0.31", SqlType.VARCHAR));
    FAMILY.defineKeyword(
        "USER CURRENT_USER SESSION_USER SYSTEM_USER",
        0,
        0,
        call -> new Constant("root@localhost", SqlType.VARCHAR));
    FAMILY.define("LAST_INSERT_ID", 0, 1, InformationFunctions::lastInsertId);
    FAMILY.defineKeyword(
        "ROW_COUNT",
        0,
        0,
        call -> Evaluator.of(SqlType.BIGINT, false, frame -> frame.session.history().rowCount));
    FAMILY.define(
        "FOUND_ROWS",
        0,
        0,
        call -> Evaluator.of(SqlType.BIGINT, false, frame -> frame.session.history().foundRows));
  }

  private InformationFunctions() {}

  private static Evaluator lastInsertId(FunctionCall call) {
    if (call.size() == 0)
      return Evaluator.of(
          SqlType.UNSIGNED_BIGINT, false, frame -> frame.session.history().lastInsertId);
    call.markVolatile();
    Operand<Long> next = Operand.bits(call.argument(0));
    return Evaluator.of(
        SqlType.UNSIGNED_BIGINT,
        next.nullable(),
        frame -> {
          Long id = next.get(frame);
          History history = frame.session.history();
          history.lastInsertId = id == null ? 0 : id;
          history.insertIdSet = true;
          return id;
        });
  }
}
