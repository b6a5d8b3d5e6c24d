package io.locksim.sql.read;

import io.locksim.engine.error.SqlError;
import io.locksim.engine.model.Command;
import io.locksim.engine.model.Show;
import io.locksim.sql.token.Tokens;

/** Reads SHOW. */
final class ShowReader {
  private final Tokens tokens;

  ShowReader(Tokens tokens) {
    this.tokens = tokens;
  }

  Command read() {
    tokens.expect("SHOW");
    boolean full = tokens.accept("FULL");
    if (tokens.accept("PROCESSLIST")) return new Show.ProcessList(full);
    if (tokens.accept("ENGINE", "INNODB", "STATUS")) return new Show.InnodbStatus();
    if (tokens.accept("WARNINGS")) return new Show.Warnings();
    throw SqlError.unsupported("SHOW " + tokens.peek().upper());
  }
}
