package io.locksim.engine.mdl;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The name that a metadata lock is on. Parts that its namespace lacks are empty. */
public record MetadataKey(Namespace namespace, String schema, String name)
    implements Comparable<MetadataKey> {
  public static final MetadataKey GLOBAL = new MetadataKey(Namespace.GLOBAL, "", "");
  public static final MetadataKey COMMIT = new MetadataKey(Namespace.COMMIT, "", "");

  /** What kind of thing is locked. */
  public enum Namespace {
    GLOBAL("GLOBAL", "Waiting for global read lock"),
    SCHEMA("SCHEMA", "Waiting for schema metadata lock"),
    TABLE("TABLE", "Waiting for table metadata lock"),
    COMMIT("COMMIT", "Waiting for commit lock"),
    USER_LOCK("USER LEVEL LOCK", "User lock"),
    /** The rows of a table whose engine has no row locks. MySQL does not list these locks. */
    TABLE_ROWS("TABLE ROWS", "Waiting for table level lock");

    private final String objectType;
    private final String waitState;

    Namespace(String objectType, String waitState) {
      this.objectType = objectType;
      this.waitState = waitState;
    }

    public String objectType() {
      return objectType;
    }

    public String waitState() {
      return waitState;
    }
  }

  public static MetadataKey table(String schema, String name) {
    return new MetadataKey(Namespace.TABLE, schema, name);
  }

  public static MetadataKey schema(String name) {
    return new MetadataKey(Namespace.SCHEMA, name, "");
  }

  // Written out because a record's own are linked at first use, which a new JVM pays for dearly.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MetadataKey key
        && namespace == key.namespace
        && name.equals(key.name)
        && schema.equals(key.schema);
  }

  @Override
  public int hashCode() {
    return 31 * (31 * namespace.hashCode() + schema.hashCode()) + name.hashCode();
  }

  /** The order in which DDL takes its locks. */
  @Override
  public int compareTo(MetadataKey other) {
    if (namespace != other.namespace) return namespace.compareTo(other.namespace);
    return schema.equals(other.schema)
        ? name.compareTo(other.name)
        : schema.compareTo(other.schema);
  }

  @Override
  public String toString() {
    String qualified = schema.isEmpty() || name.isEmpty() ? schema + name : schema + "." + name;
    return (namespace.objectType().toLowerCase(Locale.ROOT) + " " + qualified).strip();
  }
}
