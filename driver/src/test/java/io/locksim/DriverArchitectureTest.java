package io.locksim;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** Holds the driver's packages to one direction, and its libraries to their places. */
class DriverArchitectureTest {
  private static final JavaClasses DRIVER =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .withImportOption(location -> !location.contains("/io/locksim/engine/"))
          .importPackages("io.locksim");

  @Test
  void theParserStaysInOnePackage() {
    noClasses()
        .that()
        .resideOutsideOfPackage("io.locksim.sql.skeleton")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("net.sf.jsqlparser..")
        .check(DRIVER);
  }

  @Test
  void theFrontEndKnowsNothingOfJdbc() {
    noClasses()
        .that()
        .resideInAnyPackage("io.locksim.sql..", "io.locksim.script..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.sql..", "io.locksim.jdbc..", "io.locksim.instance..")
        .check(DRIVER);
  }

  @Test
  void plainJdbcNeedsNoOptionalLibrary() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "io.locksim.jdbc..", "io.locksim.instance..", "io.locksim.sql..", "io.locksim.script..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "io.locksim.testing..",
            "io.locksim.cli..",
            "org.junit..",
            "picocli..",
            "org.jline..",
            "ch.qos.logback..",
            "org.flywaydb..",
            "liquibase..")
        .check(DRIVER);
  }
}
