package io.locksim.cli;

import io.locksim.dump.Dump;
import io.locksim.engine.Client;
import io.locksim.engine.Instance;
import io.locksim.engine.error.SqlError;
import io.locksim.instance.Url;
import io.locksim.jdbc.internal.JdbcConnection;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Properties;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/**
 * {@code dump}: writes an instance as a SQL script. picocli sets the fields before it is called.
 */
@CommandLine.Command(
    name = "dump",
    description = "Prints an instance's definitions and rows as a SQL script.",
    footer = {"%nExample:", "  locksim dump jdbc:locksim:file:data > backup.sql"})
final class DumpCommand implements Callable<Integer> {
  @CommandLine.Parameters(paramLabel = "URL", description = "A locksim URL.")
  private String url = "";

  @CommandLine.Option(
      names = "--database",
      paramLabel = "NAME",
      description = "Only this database, as a script that loads into whichever is current.")
  private @Nullable String database;

  @CommandLine.Spec private CommandLine.Model.@Nullable CommandSpec spec;

  @Override
  public Integer call() {
    Screen screen = Screen.of(spec);
    if (!Url.accepts(url)) return screen.refuse("dump needs a URL that starts with " + Url.PREFIX);
    try {
      Url parsed = Url.parse(url, new Properties());
      // Connecting would make an empty instance, and its dump would pass for a backup.
      if (parsed.durable() && isEmpty(Path.of(parsed.location())))
        return screen.refuse(parsed.location() + ": there is no instance in such a folder");
      try (Connection connection = JdbcConnection.open(url, new Properties())) {
        Instance instance = connection.unwrap(Client.class).instance();
        if (database == null) Dump.ofInstance(instance, screen.out());
        else Dump.ofDatabase(instance, database, screen.out());
      }
      return screen.out().checkError() ? screen.refuse("the dump could not be written in full") : 0;
    } catch (IOException | SQLException | SqlError | InvalidPathException failure) {
      return screen.refuse(failure.getMessage());
    }
  }

  private static boolean isEmpty(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) return true;
    try (Stream<Path> files = Files.list(folder)) {
      return files.findAny().isEmpty();
    }
  }
}
