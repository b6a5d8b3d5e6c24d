package io.locksim.engine.function;

import io.locksim.engine.error.FunctionErrors;
import io.locksim.engine.expr.Coercibility;
import io.locksim.engine.expr.Constant;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.Labelled;
import io.locksim.engine.session.History;
import io.locksim.engine.value.Collation;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.variable.SystemVariables;

/** Functions that tell of the session, the server or an argument's type. */
final class InformationFunctions {
  static final FunctionFamily FAMILY = new FunctionFamily();

  /** The collation of the server's own names. */
  static final Collation SYSTEM = Collation.UTF8MB3_GENERAL_CI;

  private static final SqlType NAME = SqlType.varchar(64, SYSTEM);

  /** There are no accounts, so every session is this one. */
  private static final String USER = "root@localhost";

  static {
    FAMILY.define("LAST_INSERT_ID", 0, 1, InformationFunctions::lastInsertId);
    FAMILY.defineKeyword(
        "DATABASE SCHEMA",
        0,
        0,
        call -> system(Evaluator.of(NAME, true, frame -> frame.session.database())));
    FAMILY.define(
        "VERSION", 0, 0, call -> system(new Constant(SystemVariables.SERVER_VERSION, NAME)));
    FAMILY.defineKeyword(
        "USER CURRENT_USER SESSION_USER SYSTEM_USER",
        0,
        0,
        call -> system(new Constant(USER, SqlType.varchar(288, SYSTEM))));
    FAMILY.define("CURRENT_ROLE", 0, 0, call -> system(new Constant("NONE", NAME)));
    FAMILY.defineKeyword(
        "ROW_COUNT",
        0,
        0,
        call -> Evaluator.of(SqlType.BIGINT, false, frame -> frame.session.history().rowCount));
    FAMILY.define("FOUND_ROWS", 0, 0, InformationFunctions::foundRows);
    FAMILY.defineKeyword(
        "CHARSET", 1, 1, call -> new Constant(collation(call).charsetName(), NAME));
    FAMILY.defineKeyword("COLLATION", 1, 1, call -> new Constant(collation(call).sqlName(), NAME));
    FAMILY.define(
        "COERCIBILITY",
        1,
        1,
        call -> new Constant((long) call.argument(0).coercibility().level(), SqlType.BIGINT));
    FAMILY.define("BENCHMARK", 2, 2, InformationFunctions::benchmark);
  }

  private InformationFunctions() {}

  private static Evaluator system(Evaluator name) {
    return Labelled.of(name, Coercibility.SYSCONST);
  }

  private static Collation collation(FunctionCall call) {
    SqlType type = call.argument(0).type();
    return type.isString() ? type.collation() : Collation.BINARY;
  }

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

  private static Evaluator foundRows(FunctionCall call) {
    return Evaluator.of(
        SqlType.BIGINT,
        false,
        frame -> {
          frame.session.warn(FunctionErrors.DEPRECATED, "FOUND_ROWS()", "COUNT(*)");
          return frame.session.history().foundRows;
        });
  }

  private static Evaluator benchmark(FunctionCall call) {
    call.markVolatile();
    Evaluator work = call.argument(1);
    return Returns.INTEGER_OR_NULL.inFrame(
        Operand.integer(call.argument(0)),
        (frame, count) -> {
          if (count < 0) {
            frame.session.complain(FunctionErrors.INCORRECT_VALUE, "count", count, "benchmark");
            return null;
          }
          for (long done = 0; done < count; done++) {
            frame.session.actor().step();
            work.eval(frame);
          }
          return 0L;
        });
  }
}
