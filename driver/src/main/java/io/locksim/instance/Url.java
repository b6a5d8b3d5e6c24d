package io.locksim.instance;

import io.locksim.engine.error.SqlError;
import io.locksim.engine.lock.Compat;
import io.locksim.engine.lock.DeadlockPolicy;
import io.locksim.engine.session.Settings;
import io.locksim.engine.wait.ThreadScheduler;
import io.locksim.sql.FrontEnd;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;

/**
 * A JDBC URL with its options, those given as properties included.
 *
 * @param location the instance's name or, if it is durable, its folder
 * @param query what follows the question mark, as it was written
 */
public record Url(boolean durable, String location, String query, Map<String, String> options) {
  public static final String PREFIX = "jdbc:locksim:";
  private static final String FLAVOUR = "mysql:";
  private static final String MEMORY = "mem:";
  private static final String FILE = "file:";

  public static boolean accepts(String url) {
    return url.regionMatches(true, 0, PREFIX, 0, PREFIX.length());
  }

  /** A property wins over the same option in the URL, as in Connector/J. */
  public static Url parse(String url, Properties properties) {
    if (!accepts(url)) throw malformed(url);
    int start = PREFIX.length() + (url.startsWith(FLAVOUR, PREFIX.length()) ? FLAVOUR.length() : 0);
    int mark = url.indexOf('?');
    String place = url.substring(start, mark < 0 ? url.length() : mark);
    String query = mark < 0 ? "" : url.substring(mark + 1);
    boolean durable = place.startsWith(FILE);
    boolean inMemory = place.startsWith(MEMORY);
    String location = place.substring(durable ? FILE.length() : inMemory ? MEMORY.length() : 0);
    boolean unknownScheme =
        !durable && !inMemory && (location.indexOf(':') >= 0 || location.startsWith("//"));
    if (location.isBlank() || unknownScheme || location.indexOf(';') >= 0) throw malformed(url);

    Map<String, String> options = new HashMap<>();
    for (String pair : query.split("&", -1)) {
      if (pair.isEmpty()) continue;
      int equals = pair.indexOf('=');
      options.put(
          decode(equals < 0 ? pair : pair.substring(0, equals)),
          equals < 0 ? "" : decode(pair.substring(equals + 1)));
    }
    for (String name : properties.stringPropertyNames())
      options.put(name, properties.getProperty(name));
    if (!properties.isEmpty()) {
      // stringPropertyNames leaves out values that are not strings, as in put("retain", false).
      for (Map.Entry<Object, Object> property : properties.entrySet())
        options.put(property.getKey().toString(), property.getValue().toString());
    }
    for (Map.Entry<String, String> option : options.entrySet())
      OptionNames.check(option.getKey(), option.getValue());
    return new Url(durable, location, query, options);
  }

  /** The URL of an instance in memory, without options. */
  public static Url inMemory(String name) {
    return new Url(false, name, "", Map.of());
  }

  /** The URL with {@code mysql:} in it, by which libraries choose their dialect. */
  public String canonical() {
    return PREFIX
        + FLAVOUR
        + (durable ? FILE : MEMORY)
        + location
        + (query.isEmpty() ? "" : "?" + query);
  }

  public boolean has(String name) {
    return options.containsKey(name);
  }

  public String option(String name, String otherwise) {
    return options.getOrDefault(name, otherwise);
  }

  public boolean flag(String name, boolean otherwise) {
    String value = options.get(name);
    if (value == null) return otherwise;
    if (value.equalsIgnoreCase("true") || value.equalsIgnoreCase("yes")) return true;
    if (value.equalsIgnoreCase("false") || value.equalsIgnoreCase("no")) return false;
    throw UrlErrors.badValue(name, value, "true or false");
  }

  public int number(String name, int otherwise) {
    String value = options.get(name);
    try {
      return value == null ? otherwise : Integer.parseInt(value);
    } catch (NumberFormatException e) {
      throw badValue(name, "a whole number");
    }
  }

  /** The error for an option whose value is not what it must be. */
  public SqlError badValue(String name, String expected) {
    return UrlErrors.badValue(name, option(name, ""), expected);
  }

  /** What an instance is made with, if this URL makes it. */
  public Settings settings() {
    // A property, not an option, because tiny pages are only for testing locksim itself.
    int pageCapacity =
        Integer.getInteger("locksim.internal.pageCapacity", Settings.DEFAULT_PAGE_CAPACITY);
    return new Settings(
        compat(), deadlockPolicy(), pageCapacity, new ThreadScheduler(), FrontEnd.INSTANCE);
  }

  Compat compat() {
    return switch (option("compat", "8.0")) {
      case "8.0" -> Compat.MYSQL_8_0;
      case "5.7" -> Compat.MYSQL_5_7;
      default -> throw badValue("compat", "8.0 or 5.7");
    };
  }

  DeadlockPolicy deadlockPolicy() {
    String given = option("deadlockPolicy", "detect").replace('-', '_');
    for (DeadlockPolicy policy : DeadlockPolicy.values())
      if (policy.name().equalsIgnoreCase(given)) return policy;
    throw badValue("deadlockPolicy", "detect, timeout, wait-die or wound-wait");
  }

  /** Whether the instance outlives its last connection. */
  boolean retains() {
    return flag("retain", !durable);
  }

  private static String decode(String text) {
    if (text.indexOf('%') < 0) return text;
    try {
      // A plus stays a plus, so that an offset such as +02:00 needs no escape.
      return URLDecoder.decode(text.replace("+", "%2B"), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException e) {
      throw UrlErrors.of("The URL's options have a bad % escape; write a percent sign as %25");
    }
  }

  private static SqlError malformed(String url) {
    int mark = url.indexOf('?');
    return UrlErrors.of(
        "'"
            + (mark < 0 ? url : url.substring(0, mark))
            + "' is not a locksim URL: write jdbc:locksim:mem:NAME or jdbc:locksim:file:FOLDER, with any options after it as ?a=b&c=d");
  }
}
