package io.locksim.engine.system;

import io.locksim.engine.schema.StorageEngine;
import io.locksim.engine.value.Collation;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tables of {@code information_schema} about what the server offers. */
final class ServerTables {
  /** There are no accounts, so whoever connects may do all that there is to do. */
  private static final List<String> PRIVILEGES =
      List.of(
          "SELECT",
          "INSERT",
          "UPDATE",
          "DELETE",
          "CREATE",
          "DROP",
          "RELOAD",
          "SHUTDOWN",
          "PROCESS",
          "REFERENCES",
          "INDEX",
          "ALTER",
          "SHOW DATABASES",
          "SUPER",
          "CREATE TEMPORARY TABLES",
          "LOCK TABLES",
          "CREATE VIEW",
          "SHOW VIEW");

  private ServerTables() {}

  static SystemTable<Collation> characterSets() {
    return new SystemTable<Collation>(
            session ->
                Stream.of(Collation.values())
                    .filter(Collation::isDefault)
                    .sorted(Comparator.comparing(Collation::charsetName))
                    .toList())
        .word("CHARACTER_SET_NAME", Collation::charsetName)
        .word("DEFAULT_COLLATE_NAME", Collation::sqlName)
        .word("DESCRIPTION", ServerTables::description)
        .number("MAXLEN", SystemTable.POSITION, Collation::maxBytesPerCharacter);
  }

  static SystemTable<Collation> collations() {
    return new SystemTable<Collation>(
            session ->
                Stream.of(Collation.values())
                    .sorted(Comparator.comparing(Collation::sqlName))
                    .toList())
        .word("COLLATION_NAME", Collation::sqlName)
        .word("CHARACTER_SET_NAME", Collation::charsetName)
        .number("ID", Collation::id)
        .word("IS_DEFAULT", collation -> collation.isDefault() ? "Yes" : "")
        .word("IS_COMPILED", collation -> "Yes")
        .number("SORTLEN", SystemTable.POSITION, ServerTables::sortLength)
        .name("PAD_ATTRIBUTE", collation -> collation.padsSpaces() ? "PAD SPACE" : "NO PAD");
  }

  static SystemTable<StorageEngine> engines() {
    Function<StorageEngine, @Nullable String> ifInnodb =
        engine -> SystemTable.yesOrNo(engine == StorageEngine.INNODB);
    return new SystemTable<StorageEngine>(session -> List.of(StorageEngine.values()))
        .word("ENGINE", StorageEngine::sqlName)
        .word("SUPPORT", engine -> engine == StorageEngine.INNODB ? "DEFAULT" : "YES")
        .word("COMMENT", ServerTables::description)
        .word("TRANSACTIONS", ifInnodb)
        .word("XA", engine -> "NO")
        .word("SAVEPOINTS", ifInnodb);
  }

  static SystemTable<String> userPrivileges() {
    return new SystemTable<String>(session -> PRIVILEGES)
        .word(
            "GRANTEE",
            privilege -> Spelling.string(Processes.USER) + "@" + Spelling.string(Processes.HOST))
        .catalog("TABLE_CATALOG")
        .word("PRIVILEGE_TYPE", privilege -> privilege)
        .word("IS_GRANTABLE", privilege -> "YES");
  }

  static SystemTable<String> grants() {
    String grant =
        "GRANT "
            + String.join(", ", PRIVILEGES)
            + " ON *.* TO "
            + Spelling.name(Processes.USER)
            + "@"
            + Spelling.name(Processes.HOST)
            + " WITH GRANT OPTION";
    return new SystemTable<String>(session -> List.of(grant))
        .text("Grants for " + Processes.USER + "@" + Processes.HOST, text -> text);
  }

  private static int sortLength(Collation collation) {
    String name = collation.sqlName();
    return name.contains("_0900_a") ? 0 : name.contains("_unicode_") ? 8 : 1;
  }

  private static String description(Collation collation) {
    return switch (collation.charsetName()) {
      case "ascii" -> "US ASCII";
      case "binary" -> "Binary pseudo charset";
      case "latin1" -> "cp1252 West European";
      default -> "UTF-8 Unicode";
    };
  }

  private static String description(StorageEngine engine) {
    return switch (engine) {
      case INNODB -> "Supports transactions, row-level locking, and foreign keys";
      case MYISAM -> "MyISAM storage engine";
      case MEMORY -> "Hash based, stored in memory, useful for temporary tables";
      case CSV -> "CSV storage engine";
    };
  }
}
