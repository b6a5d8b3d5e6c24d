package io.locksim.tests.jdbc;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** DatabaseMetaData against recordings of Connector/J. */
final class DatabaseMetaDataTest {
  private static final String DB = EmptyDatabase.NAME;

  /** These tell the two apart on purpose, or speak of what locksim leaves out. */
  private static final Pattern OWN_ANSWER =
      Pattern.compile(
          "getDriver.*|getURL|getUserName|getDatabaseProductVersion|getSQLKeywords|get.*Functions|getJDBCMinorVersion|supportsStoredProcedures|supportsStoredFunctionsUsingCallSyntax|supportsSharding");

  @RegisterExtension final EmptyDatabase db = new EmptyDatabase();
  private final Transcript transcript = new Transcript();

  @Test
  void capabilities() throws Exception {
    DatabaseMetaData metaData = db.connection().getMetaData();
    List<Method> methods = new ArrayList<>(List.of(DatabaseMetaData.class.getDeclaredMethods()));
    methods.sort(Comparator.comparing(Method::getName));
    for (Method method : methods) {
      if (method.getParameterCount() > 0
          || method.getReturnType().isInterface()
          || OWN_ANSWER.matcher(method.getName()).matches()) continue;
      transcript.add(
          method.getName(),
          () -> {
            try {
              return String.valueOf(method.invoke(metaData));
            } catch (InvocationTargetException e) {
              throw (Exception) e.getCause();
            }
          });
    }
    for (int level : List.of(0, 1, 2, 4, 8))
      transcript.add("isolation " + level, () -> metaData.supportsTransactionIsolationLevel(level));
    for (int type :
        List.of(
            ResultSet.TYPE_FORWARD_ONLY,
            ResultSet.TYPE_SCROLL_INSENSITIVE,
            ResultSet.TYPE_SCROLL_SENSITIVE))
      transcript.add(
          "result type " + type,
          () ->
              List.of(
                  metaData.supportsResultSetType(type),
                  metaData.supportsResultSetConcurrency(type, ResultSet.CONCUR_READ_ONLY),
                  metaData.ownUpdatesAreVisible(type),
                  metaData.deletesAreDetected(type)));
    transcript.verify("capabilities");
  }

  @Test
  void identity() throws SQLException {
    DatabaseMetaData metaData = db.connection().getMetaData();
    assertThat(metaData.getDatabaseProductName()).isEqualTo("MySQL");
    assertThat(metaData.getDatabaseProductVersion()).startsWith("8.0.31");
    assertThat(metaData.getURL()).contains(":mysql:");
    assertThat(metaData.getConnection()).isSameAs(db.connection());
    assertThat(metaData.getSQLKeywords().split(",", -1))
        .contains("LIMIT", "LOCK", "KEY")
        .doesNotContain("SELECT");
    assertThat(EmptyDatabase.rows(metaData.getCatalogs()))
        .contains(DB, "information_schema")
        .isSorted();
  }

  @Test
  void schemaObjects() throws Exception {
    db.execute(
        "CREATE TABLE parent (a INT, b VARCHAR(20), c INT NOT NULL, PRIMARY KEY (b, a), UNIQUE KEY uk (c), KEY mixed (c DESC, b(5))) COMMENT 'the parent'",
        "CREATE TABLE child (id BIGINT UNSIGNED AUTO_INCREMENT PRIMARY KEY, pa INT, pb VARCHAR(20), pc INT, CONSTRAINT by_key FOREIGN KEY (pb, pa) REFERENCES parent (b, a) ON DELETE CASCADE ON UPDATE SET NULL, FOREIGN KEY (pc) REFERENCES parent (c))",
        "CREATE VIEW seen AS SELECT a, b FROM parent",
        """
        CREATE TABLE kinds (c1 BOOLEAN DEFAULT TRUE, c2 TINYINT, c3 TINYINT UNSIGNED, c4 SMALLINT, c5 MEDIUMINT,
          c6 MEDIUMINT UNSIGNED, c7 INT NOT NULL DEFAULT 7 COMMENT 'seven', c8 INT UNSIGNED, c9 BIGINT, d1 DECIMAL(8,2),
          d2 DECIMAL(8,2) UNSIGNED, d3 FLOAT, d4 DOUBLE, d5 DOUBLE(6,2), b1 BIT(1), b2 BIT(9) DEFAULT b'101', s1 CHAR(3),
          s2 VARCHAR(10) DEFAULT 'x', s3 TINYTEXT, s4 TEXT, s5 MEDIUMTEXT, s6 LONGTEXT, s7 ENUM('a','bcd'), s8 SET('a','b'),
          j JSON, x1 BINARY(2), x2 VARBINARY(4), x3 TINYBLOB, x4 BLOB, x5 MEDIUMBLOB, x6 LONGBLOB, t1 DATE, t2 TIME,
          t3 TIME(3), t4 DATETIME, t5 DATETIME(6), t6 TIMESTAMP DEFAULT CURRENT_TIMESTAMP ON UPDATE CURRENT_TIMESTAMP,
          t7 YEAR, g INT AS (c7 + 1))
        """);
    DatabaseMetaData metaData = db.connection().getMetaData();
    add("tables", metaData.getTables(DB, null, "%", null));
    add("views", metaData.getTables(DB, null, null, new String[] {"VIEW"}));
    add(
        "tables anywhere",
        metaData.getTables(null, null, "par_nt", new String[] {"TABLE", "VIEW"}));
    add("tables in upper case", metaData.getTables(DB, null, "PARENT", null));
    add("system tables", metaData.getTables("information_schema", null, "TABLES", null));
    add("quoted names", metaData.getTables("`" + DB + "`", null, "`child`", null));
    add("table types", metaData.getTableTypes());
    add("columns", metaData.getColumns(DB, null, "%", "%"));
    add("some columns", metaData.getColumns(null, null, "child", "P_"));
    add("primary keys", metaData.getPrimaryKeys(DB, null, "parent"));
    add("indexes", metaData.getIndexInfo(DB, null, "parent", false, true));
    add("unique indexes", metaData.getIndexInfo(null, null, "child", true, true));
    add("imported keys", metaData.getImportedKeys(DB, null, "child"));
    // Connector/J repeats each of these rows for every unique key of the parent.
    add("exported keys", metaData.getExportedKeys(DB, null, "parent"), "PK_NAME");
    add(
        "cross reference",
        metaData.getCrossReference(DB, null, "parent", DB, null, "child"),
        "PK_NAME");
    add(
        "row identifier",
        metaData.getBestRowIdentifier(DB, null, "parent", DatabaseMetaData.bestRowSession, true));
    add("version columns", metaData.getVersionColumns(DB, null, "kinds"));
    transcript.add("keys of no table", () -> metaData.getPrimaryKeys(DB, null, null));
    transcript.verify("schema-objects");
  }

  @Test
  void typesAndWhatThereIsNoneOf() throws Exception {
    DatabaseMetaData metaData = db.connection().getMetaData();
    add("types", metaData.getTypeInfo());
    add("schemas", metaData.getSchemas());
    add("procedures", metaData.getProcedures(DB, null, "%"));
    add("procedure columns", metaData.getProcedureColumns(DB, null, "%", "%"));
    add("functions", metaData.getFunctions(DB, null, "%"));
    add("function columns", metaData.getFunctionColumns(DB, null, "%", "%"));
    add("table privileges", metaData.getTablePrivileges(DB, null, "%"));
    add("column privileges", metaData.getColumnPrivileges(DB, null, "t", "%"));
    add("user types", metaData.getUDTs(DB, null, "%", null));
    add("supertypes", metaData.getSuperTypes(DB, null, "%"));
    add("supertables", metaData.getSuperTables(DB, null, "%"));
    add("attributes", metaData.getAttributes(DB, null, "%", "%"));
    add("pseudo columns", metaData.getPseudoColumns(DB, null, "%", "%"));
    add("client info", metaData.getClientInfoProperties());
    transcript.verify("types");
  }

  /** Adds the distinct rows, without some columns. Connector/J's VECTOR is no type of MySQL 8.0. */
  private void add(String label, ResultSet result, String... leftOut) throws SQLException {
    ResultSetMetaData columns = result.getMetaData();
    List<String> header = new ArrayList<>();
    for (int i = 1; i <= columns.getColumnCount(); i++)
      header.add(columns.getColumnLabel(i).strip());
    header.removeAll(List.of(leftOut));
    Set<String> seen = new HashSet<>();
    transcript.add(label, () -> String.join(" ", header));
    while (result.next()) {
      StringJoiner row = new StringJoiner("|");
      for (String column : header) row.add(result.getString(column));
      if (seen.add(row.toString()) && !row.toString().startsWith("VECTOR"))
        transcript.add("  row", row::toString);
    }
  }
}
