package io.locksim.jdbc.internal;

import io.locksim.engine.Client;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.SetVariables;
import io.locksim.engine.model.VariableScope;
import io.locksim.engine.session.Request;
import io.locksim.engine.session.Session;
import io.locksim.engine.value.SqlMode;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.Values;
import io.locksim.engine.variable.SystemVariables;
import io.locksim.instance.Url;
import io.locksim.sql.FrontEnd;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;

/**
 * Gives a new session the variables that its URL asks for, and those that Connector/J insists on.
 */
final class SessionSetup {
  private SessionSetup() {}

  static DriverOptions apply(Client client, Url url) {
    Session session = client.session();
    session.history().countsFoundRows = !url.flag("useAffectedRows", false);
    String variables = url.option("sessionVariables", "");
    if (!variables.isBlank()) {
      for (String assignments : FrontEnd.INSTANCE.split(variables, session.sqlModes()))
        run(client, "SET " + assignments);
    }
    if (url.has("connectionCollation"))
      set(client, "collation_connection", url.option("connectionCollation", ""));
    DriverOptions options = DriverOptions.of(url, session);
    if (url.flag("forceConnectionTimeZoneToSession", false)) {
      ZoneId zone =
          (options.connectionTimeZone() != null
                  ? options.connectionTimeZone().toZoneId()
                  : ZoneId.systemDefault())
              .normalized();
      set(client, "time_zone", zone.equals(ZoneOffset.UTC) ? "+00:00" : zone.getId());
    }
    if (!session.get(SystemVariables.AUTOCOMMIT)) set(client, "autocommit", "ON");
    if (url.flag("jdbcCompliantTruncation", true)
        && !session.sqlModes().has(SqlMode.STRICT_TRANS_TABLES)) {
      run(client, "SET sql_mode = CONCAT_WS(',', NULLIF(@@sql_mode, ''), 'STRICT_TRANS_TABLES')");
    }
    return options;
  }

  /** A request to set a session variable. It needs no parsing, and keeps its plan if it is kept. */
  static Request assignment(String variable, Object value, SqlType type) {
    SetVariables.Setting setting =
        new SetVariables.OfSystem(VariableScope.SESSION, variable, new Expr.Literal(value, type));
    return Request.of(
        new SetVariables(List.of(setting)), "SET " + variable + "=" + Values.literal(value, type));
  }

  private static void set(Client client, String variable, String value) {
    client.execute(assignment(variable, value, SqlType.VARCHAR), 0);
  }

  private static void run(Client client, String sql) {
    client.execute(FrontEnd.INSTANCE.parseLifting(sql, client.session().sqlModes()).request(), 0);
  }
}
