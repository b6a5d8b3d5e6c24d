package io.locksim.sql.skeleton;

/**
 * Loads JSqlParser in the background. That takes as long as all the rest of a first connection, and
 * the statements that usually come first, CREATE TABLE and INSERT, do not need it.
 */
public final class ParserLoader implements Runnable {

  private ParserLoader() {}

  public static void start() {

    Thread thread = new Thread(new ParserLoader(), "locksim-parser-loader");
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void run() {
    try {
      Parsing.rehearse();
    } catch (LinkageError unloadable) {
      // The application has closed its class loader meanwhile, or its first query will report this.
    }
  }
}
