package io.locksim.engine;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the engine's packages to one direction. */
class ArchitectureTest {
  private static final String ROOT = "io.locksim.engine";

  /** Lowest first. A package may use only those before it. */
  private static final List<String> LAYERS =
      List.of(
          "error",
          "json",
          "value",
          "model",
          "wait",
          "btree",
          "lock",
          "mdl",
          "txn",
          "schema",
          "catalog",
          "access",
          "variable",
          "session",
          "expr",
          "function",
          "bind",
          "plan",
          "query",
          "dml",
          "ddl",
          "system",
          "durable");

  private static final JavaClasses ENGINE =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages(ROOT);

  @Test
  void theEngineKnowsNeitherJdbcNorTheParser() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.sql..", "javax.sql..", "net.sf.jsqlparser..")
        .check(ENGINE);
  }

  @Test
  void everyPackageHasItsPlace() {
    classes().should().resideInAnyPackage(layersFrom(0)).check(ENGINE);
  }

  @Test
  void dependenciesPointOneWay() {
    for (int i = 0; i < LAYERS.size(); i++) {
      noClasses()
          .that()
          .resideInAPackage(ROOT + "." + LAYERS.get(i) + "..")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(layersFrom(i + 1))
          .allowEmptyShould(true)
          .check(ENGINE);
    }
  }

  @Test
  void onlyTheSchedulerReadsTheClockOrParks() {
    noClasses()
        .that()
        .resideOutsideOfPackages(ROOT + ".wait", ROOT + ".durable..")
        .should()
        .callMethod(System.class, "nanoTime")
        .orShould()
        .callMethod(System.class, "currentTimeMillis")
        .orShould()
        .callMethod(Instant.class, "now")
        .orShould()
        .dependOnClassesThat()
        .areAssignableTo(LockSupport.class)
        .check(ENGINE);
  }

  private static String[] layersFrom(int first) {
    return Stream.concat(
            LAYERS.stream().skip(first).map(layer -> ROOT + "." + layer + ".."), Stream.of(ROOT))
        .toArray(String[]::new);
  }
}
