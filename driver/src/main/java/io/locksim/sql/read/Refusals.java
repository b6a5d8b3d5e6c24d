package io.locksim.sql.read;

import io.locksim.engine.error.SqlError;
import io.locksim.sql.token.Tokens;

/** The statements of MySQL that locksim lacks, by their first words. */
final class Refusals {
  /** A feature's name, then the ways in which its statements start. */
  private static final String[][] FEATURES = {
    {"stored procedures", "CALL"},
    {"XA transactions", "XA"},
    {"LOAD DATA", "LOAD DATA"},
    {"LOAD XML", "LOAD XML"},
    {"IMPORT TABLE", "IMPORT TABLE"},
    {"HANDLER", "HANDLER"},
    {"accounts", "GRANT", "REVOKE"},
    {"SIGNAL", "SIGNAL", "RESIGNAL"},
    {"GET DIAGNOSTICS", "GET DIAGNOSTICS", "GET CURRENT", "GET STACKED"},
    {
      "replication",
      "CHANGE MASTER",
      "CHANGE REPLICATION",
      "START SLAVE",
      "START REPLICA",
      "START GROUP_REPLICATION",
      "STOP SLAVE",
      "STOP REPLICA",
      "STOP GROUP_REPLICATION",
      "RESET SLAVE",
      "RESET REPLICA"
    },
    {"the binary log", "BINLOG", "PURGE BINARY", "PURGE MASTER", "RESET MASTER"},
    {"RESET PERSIST", "RESET PERSIST"},
    {"the backup lock", "LOCK INSTANCE", "UNLOCK INSTANCE"},
    {"key caches", "CACHE INDEX", "LOAD INDEX"},
    {"plug-ins", "INSTALL PLUGIN", "INSTALL COMPONENT", "UNINSTALL PLUGIN", "UNINSTALL COMPONENT"},
    {"CLONE", "CLONE"},
    {"RESTART", "RESTART"},
    {"HELP", "HELP"},
  };

  private Refusals() {}

  /** The error for a statement that no reader knows: 1235 if it is MySQL's, or else 1064. */
  static SqlError of(Tokens tokens) {
    boolean firstWordKnown = tokens.at("RELEASE");
    for (String[] feature : FEATURES) {
      for (int i = 1; i < feature.length; i++) {
        String[] words = feature[i].split(" ", -1);
        if (tokens.at(words)) return SqlError.unsupported(feature[0]);
        firstWordKnown |= tokens.at(words[0]);
      }
    }
    return tokens.syntaxError(tokens.peek(firstWordKnown ? 1 : 0));
  }
}
