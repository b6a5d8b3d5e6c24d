package io.locksim.jdbc.internal.metadata;

import io.locksim.jdbc.internal.JdbcConnection;
import java.sql.DatabaseMetaData;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** Lists the columns of foreign keys. The parent is the table that a key refers to. */
record ForeignKeyListings(JdbcConnection connection) {
  private static final String PARTS =
      """
      SELECT k.REFERENCED_TABLE_SCHEMA, k.REFERENCED_TABLE_NAME, k.REFERENCED_COLUMN_NAME,
        k.TABLE_SCHEMA, k.TABLE_NAME, k.COLUMN_NAME, k.ORDINAL_POSITION,
        r.UPDATE_RULE, r.DELETE_RULE, k.CONSTRAINT_NAME, r.UNIQUE_CONSTRAINT_NAME
      FROM information_schema.KEY_COLUMN_USAGE k
      JOIN information_schema.REFERENTIAL_CONSTRAINTS r
        ON r.CONSTRAINT_SCHEMA = k.CONSTRAINT_SCHEMA AND r.CONSTRAINT_NAME = k.CONSTRAINT_NAME
        AND r.TABLE_NAME = k.TABLE_NAME AND k.REFERENCED_TABLE_NAME IS NOT NULL
      """;
  private static final String BY_PARENT = "k.REFERENCED_TABLE_SCHEMA, k.REFERENCED_TABLE_NAME";
  private static final String BY_CHILD = "k.TABLE_SCHEMA, k.TABLE_NAME";

  Listing imported(@Nullable String catalog, @Nullable String child) throws SQLException {
    return list(ofChild(new SchemaQuery(connection, PARTS), catalog, child), BY_PARENT);
  }

  Listing exported(@Nullable String catalog, @Nullable String parent) throws SQLException {
    return list(ofParent(catalog, parent), BY_CHILD);
  }

  Listing between(
      @Nullable String parentCatalog,
      @Nullable String parent,
      @Nullable String childCatalog,
      @Nullable String child)
      throws SQLException {
    return list(ofChild(ofParent(parentCatalog, parent), childCatalog, child), BY_CHILD);
  }

  private SchemaQuery ofParent(@Nullable String catalog, @Nullable String table)
      throws SQLException {
    return new SchemaQuery(connection, PARTS)
        .inCatalog("k.REFERENCED_TABLE_SCHEMA", catalog)
        .ofTable("k.REFERENCED_TABLE_NAME", table);
  }

  private static SchemaQuery ofChild(
      SchemaQuery query, @Nullable String catalog, @Nullable String table) throws SQLException {
    return query.inCatalog("k.TABLE_SCHEMA", catalog).ofTable("k.TABLE_NAME", table);
  }

  private static Listing list(SchemaQuery query, String tableOrder) throws SQLException {
    Listing listing =
        new Listing(
            """
        PKTABLE_CAT PKTABLE_SCHEM PKTABLE_NAME PKCOLUMN_NAME FKTABLE_CAT FKTABLE_SCHEM FKTABLE_NAME
        FKCOLUMN_NAME KEY_SEQ# UPDATE_RULE# DELETE_RULE# FK_NAME PK_NAME DEFERRABILITY#
        """);
    query.forEach(
        tableOrder + ", k.ORDINAL_POSITION, k.CONSTRAINT_NAME",
        row ->
            listing.add(
                row.getString(1),
                null,
                row.getString(2),
                row.getString(3),
                row.getString(4),
                null,
                row.getString(5),
                row.getString(6),
                row.getInt(7),
                rule(row.getString(8)),
                rule(row.getString(9)),
                row.getString(10),
                row.getString(11),
                DatabaseMetaData.importedKeyNotDeferrable));
    return listing;
  }

  /** InnoDB checks at once, so its NO ACTION is JDBC's "restrict". */
  private static int rule(String action) {
    return switch (action) {
      case "CASCADE" -> DatabaseMetaData.importedKeyCascade;
      case "SET NULL" -> DatabaseMetaData.importedKeySetNull;
      case "SET DEFAULT" -> DatabaseMetaData.importedKeySetDefault;
      default -> DatabaseMetaData.importedKeyRestrict;
    };
  }
}
