package io.locksim.testing.internal.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Saves findings where a build keeps its output. */
public final class ReportFiles {
  private ReportFiles() {}

  public static Path defaultFolder() {
    String chosen = System.getProperty("locksim.reports");
    if (chosen != null) return Path.of(chosen);
    return Path.of(
        Files.isDirectory(Path.of("build")) && !Files.isDirectory(Path.of("target"))
            ? "build"
            : "target",
        "locksim");
  }

  /**
   * Returns lines that say where the files are. A failure to write must not hide the finding, so it
   * is only told.
   */
  public static String save(Report report, Path folder) {
    String scenario = report.scenario();
    if (scenario == null) return "";
    String name =
        report.problem().name().toLowerCase(Locale.ROOT).replace('_', '-')
            + report.token().substring(report.token().lastIndexOf('-'));
    Path file = folder.resolve(name + ".scn");
    try {
      Files.createDirectories(folder);
      Files.writeString(file, scenario);
      return "Scenario file: " + file + "\n";
    } catch (IOException failure) {
      return "The scenario file " + file + " could not be written: " + failure + "\n";
    }
  }
}
