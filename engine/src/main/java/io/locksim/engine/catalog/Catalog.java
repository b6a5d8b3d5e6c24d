package io.locksim.engine.catalog;

import io.locksim.engine.mdl.MetadataKey;
import io.locksim.engine.schema.DatabaseDef;
import io.locksim.engine.schema.ForeignKeyDef;
import io.locksim.engine.schema.ViewDef;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The databases, tables and views of an instance at one moment. Immutable, but for a cache that any
 * thread may fill. Their names are case-sensitive, as they are in MySQL on Linux.
 */
public final class Catalog {
  public static final Catalog EMPTY = new Catalog(Map.of(), Map.of(), Map.of());

  /** The foreign keys that a table has, and those that refer to it, each in order of name. */
  public record Relations(List<ForeignKey> toParents, List<ForeignKey> fromChildren) {
    static final Relations NONE = new Relations(List.of(), List.of());
  }

  private final Map<String, DatabaseDef> databases;
  private final Map<MetadataKey, Table> tables;
  private final Map<MetadataKey, ViewDef> views;
  private volatile @Nullable Map<Table, Relations> relations;

  private Catalog(
      Map<String, DatabaseDef> databases,
      Map<MetadataKey, Table> tables,
      Map<MetadataKey, ViewDef> views) {
    this.databases = databases;
    this.tables = tables;
    this.views = views;
  }

  public @Nullable DatabaseDef database(String name) {
    return databases.get(name);
  }

  public @Nullable Table table(String schema, String name) {
    return tables.get(MetadataKey.table(schema, name));
  }

  public @Nullable ViewDef view(String schema, String name) {
    return views.get(MetadataKey.table(schema, name));
  }

  /** In no order, like {@link #tables} and {@link #views}. */
  public Collection<DatabaseDef> databases() {
    return Collections.unmodifiableCollection(databases.values());
  }

  public Collection<Table> tables() {
    return Collections.unmodifiableCollection(tables.values());
  }

  public Collection<ViewDef> views() {
    return Collections.unmodifiableCollection(views.values());
  }

  public boolean hasTables() {
    return !tables.isEmpty();
  }

  public Catalog with(DatabaseDef database) {
    return new Catalog(changed(databases, database.name(), database), tables, views);
  }

  public Catalog with(Table table) {
    return new Catalog(databases, changed(tables, table.metadataKey(), table), views);
  }

  public Catalog with(ViewDef view) {
    return new Catalog(
        databases, tables, changed(views, MetadataKey.table(view.schema(), view.name()), view));
  }

  /** Without a table or view. */
  public Catalog without(String schema, String name) {
    MetadataKey key = MetadataKey.table(schema, name);
    return new Catalog(databases, changed(tables, key, null), changed(views, key, null));
  }

  /** Without a database and all that is in it. */
  public Catalog withoutDatabase(String name) {
    Catalog rest =
        new Catalog(changed(databases, name, null), new HashMap<>(tables), new HashMap<>(views));
    rest.tables.keySet().removeIf(key -> key.schema().equals(name));
    rest.views.keySet().removeIf(key -> key.schema().equals(name));
    return rest;
  }

  public Relations relationsOf(Table table) {
    Map<Table, Relations> known = relations;
    if (known == null) {
      known = resolveRelations();
      relations = known;
    }
    return known.getOrDefault(table, Relations.NONE);
  }

  private Map<Table, Relations> resolveRelations() {
    List<ForeignKey> all = new ArrayList<>();
    for (Table child : tables.values()) {
      for (ForeignKeyDef key : child.definition().foreignKeys())
        all.add(new ForeignKey(key, child, table(key.parentSchema(), key.parentTable())));
    }
    if (all.isEmpty()) return Map.of();
    all.sort(
        Comparator.comparing((ForeignKey key) -> key.child().definition().schema())
            .thenComparing(key -> key.definition().name()));
    Map<Table, Relations> byTable = new HashMap<>();
    Function<Table, Relations> empty = table -> new Relations(new ArrayList<>(), new ArrayList<>());
    for (ForeignKey key : all) {
      byTable.computeIfAbsent(key.child(), empty).toParents().add(key);
      Table parent = key.parent();
      if (parent != null) byTable.computeIfAbsent(parent, empty).fromChildren().add(key);
    }
    return byTable;
  }

  private static <K, V> Map<K, V> changed(Map<K, V> map, K key, @Nullable V value) {
    Map<K, V> copy = new HashMap<>(map);
    if (value == null) {
      copy.remove(key);
    } else {
      copy.put(key, value);
    }
    return copy;
  }
}
