package io.locksim.cli;

import picocli.CommandLine;

/** The entry point of {@code locksim-all.jar}. */
@CommandLine.Command(
    name = "locksim",
    mixinStandardHelpOptions = true,
    subcommands = {RunCommand.class, ExploreCommand.class},
    description = "Shows what MySQL's statements lock, and why they deadlock.")
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    System.exit(new CommandLine(new Main()).execute(arguments));
  }
}
