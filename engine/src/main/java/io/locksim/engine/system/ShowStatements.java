package io.locksim.engine.system;

import io.locksim.engine.bind.VirtualTable;
import io.locksim.engine.model.Command;
import io.locksim.engine.model.Show;
import io.locksim.engine.session.Request;
import io.locksim.engine.session.Result;
import io.locksim.engine.session.Session;
import io.locksim.engine.session.Warning;
import io.locksim.engine.value.SqlType;
import java.util.Locale;

/** Runs SHOW. */
public final class ShowStatements {
  private ShowStatements() {}

  /** Whether the statement reads the warnings of the one before, and so must not clear them. */
  public static boolean readsDiagnostics(Command command) {
    return command instanceof Show.Warnings;
  }

  public static Result run(
      Session session, Request request, Show show, VirtualTable.Directory systemTables) {
    VirtualTable table;
    if (show instanceof Show.ProcessList list) {
      table = Processes.shown(list.full());
    } else if (show instanceof Show.InnodbStatus) {
      table = InnodbStatus.table();
    } else {
      table =
          new SystemTable<Warning>(asker -> asker.diagnostics().warnings())
              .text(
                  "Level",
                  warning ->
                      warning.level().name().charAt(0)
                          + warning.level().name().substring(1).toLowerCase(Locale.ROOT))
              .number("Code", SqlType.INT.asUnsigned(), warning -> warning.code().number())
              .text("Message", Warning::message);
    }
    return new Result.Rows(table.columns(), table.rows(session));
  }
}
