package io.locksim.instance;

import io.locksim.engine.lock.Compat;
import io.locksim.engine.lock.DeadlockPolicy;
import io.locksim.engine.session.Settings;
import io.locksim.engine.wait.ThreadScheduler;
import io.locksim.sql.FrontEnd;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;

/**
 * A JDBC URL with its options, those given as properties included.
 *
 * @param location the instance's name or, if it is durable, its folder
 */
public record Url(boolean durable, String location, Map<String, String> options) {
  public static final String PREFIX = "jdbc:locksim:";

  public static Url parse(String url, Properties properties) {
    String rest = url.substring(PREFIX.length()).replaceFirst("^mysql:", "");
    int query = rest.indexOf('?');
    Map<String, String> options = new LinkedHashMap<>();
    for (String name : properties.stringPropertyNames())
      options.put(name, properties.getProperty(name));
    for (String pair : query < 0 ? new String[0] : rest.substring(query + 1).split("&", -1)) {
      String[] sides = pair.split("=", 2);
      options.put(sides[0], sides.length > 1 ? sides[1] : "");
    }
    String place = query < 0 ? rest : rest.substring(0, query);
    return new Url(place.startsWith("file:"), place.replaceFirst("^(mem|file):", ""), options);
  }

  public String option(String name, String otherwise) {
    return options.getOrDefault(name, otherwise);
  }

  public Settings settings() {
    Compat compat = option("compat", "8.0").equals("5.7") ? Compat.MYSQL_5_7 : Compat.MYSQL_8_0;
    DeadlockPolicy policy =
        DeadlockPolicy.valueOf(
            option("deadlockPolicy", "detect").toUpperCase(Locale.ROOT).replace('-', '_'));
    // A property, not an option, because tiny pages are only for testing locksim itself.
    int pageCapacity =
        Integer.getInteger("locksim.internal.pageCapacity", Settings.DEFAULT_PAGE_CAPACITY);
    return new Settings(compat, policy, pageCapacity, new ThreadScheduler(), FrontEnd.INSTANCE);
  }
}
