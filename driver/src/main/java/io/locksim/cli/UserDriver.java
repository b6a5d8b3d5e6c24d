package io.locksim.cli;

import io.locksim.scenario.Connections;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;

/** Connects to a URL through a JDBC driver from the user's jars, or from the class path. */
final class UserDriver {
  private UserDriver() {}

  static Connections.Opener opener(String url, List<Path> jars) throws IOException, SQLException {
    List<java.net.URL> locations = new ArrayList<>();
    for (Path jar : jars) {
      if (!Files.exists(jar)) throw new IOException(jar + ": there is no such file");
      locations.add(jar.toUri().toURL());
    }
    // DriverManager would not hand out a driver of another class loader. This one lives as long as
    // the command.
    ClassLoader loader =
        new java.net.URLClassLoader(
            locations.toArray(java.net.URL[]::new), UserDriver.class.getClassLoader());
    Properties properties = new Properties();
    String password = System.getenv("LOCKSIM_PASSWORD");
    if (password != null) properties.setProperty("password", password);
    try {
      for (java.sql.Driver driver : ServiceLoader.load(java.sql.Driver.class, loader)) {
        if (driver.acceptsURL(url)) return () -> driver.connect(url, properties);
      }
    } catch (ServiceConfigurationError | LinkageError failure) {
      throw new IOException("a JDBC driver cannot be loaded: " + failure, failure);
    }
    // The rest of a URL may hold a password.
    throw new SQLException(
        "no JDBC driver accepts a URL that starts '"
            + url.replaceFirst("(?s)^((?:\\w*:){0,2}).*", "$1")
            + "'; give its jar with --driver");
  }
}
