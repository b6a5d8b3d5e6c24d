package io.locksim.timeline;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Makes the page: one file with its style, its script and its data inside. */
public final class HtmlPage {
  private HtmlPage() {}

  public static void write(List<Chronicle> chronicles, Path file) throws IOException {
    if (file.toString().endsWith(".scn"))
      throw new IOException(file + ": the page would overwrite or pass for a scenario file");
    // The data goes in last, so that nothing in it is taken for a placeholder.
    String page =
        resource("page.html")
            .replace("{{style}}", resource("page.css"))
            .replace("{{script}}", resource("drawings.js") + resource("page.js"))
            .replace("{{data}}", RecordJson.of(chronicles));
    try {
      Path folder = file.getParent();
      if (folder != null && !Files.exists(folder)) Files.createDirectories(folder);
      Files.writeString(file, page);
    } catch (IOException failure) {
      throw new IOException(file + ": the page cannot be written: " + failure, failure);
    }
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = requireNonNull(HtmlPage.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
