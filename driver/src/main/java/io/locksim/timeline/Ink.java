package io.locksim.timeline;

/** The colours of terminal output. None carries a meaning that the words do not. */
public enum Ink {
  PLAIN(""),
  STRONG("1"),
  FAINT("2"),
  LOCK("36"),
  WAIT("1;33"),
  ERROR("1;31");
  private final String code;

  Ink(String code) {
    this.code = code;
  }

  public String on(String text, boolean colour) {
    return !colour || code.isEmpty() || text.isEmpty()
        ? text
        : "\u001B[" + code + "m" + text + "\u001B[0m";
  }
}
