package io.locksim.testing.internal.report;

import io.locksim.timeline.HtmlPage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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

    String name =
        report.problem().name().toLowerCase(Locale.ROOT).replace('_', '-')
            + report.token().substring(report.token().lastIndexOf('-'));
    String scenario = report.scenario();
    StringBuilder lines = new StringBuilder();
    try {
      Files.createDirectories(folder);
      if (scenario != null)
        lines
            .append("Scenario file: ")
            .append(Files.writeString(folder.resolve(name + ".scn"), scenario))
            .append('\n');
      Path page = folder.resolve(name + ".html");
      HtmlPage.write(List.of(report.chronicle()), page);
      return lines + "Page: " + page.toAbsolutePath().toUri() + "\n";
    } catch (IOException failure) {
      return lines
          + "A file of this finding could not be written in "
          + folder
          + ": "
          + failure
          + "\n";
    }
  }
}
