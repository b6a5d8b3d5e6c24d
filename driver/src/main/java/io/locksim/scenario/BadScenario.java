package io.locksim.scenario;

import java.io.IOException;

/** A scenario file that cannot be read or played. The message starts with the file and the line. */
public final class BadScenario extends IOException {
  private static final long serialVersionUID = 1L;

  public BadScenario(String file, int line, String cause) {
    super(file + ":" + line + ": " + cause);
  }

  BadScenario(String message, Throwable cause) {
    super(message, cause);
  }
}
