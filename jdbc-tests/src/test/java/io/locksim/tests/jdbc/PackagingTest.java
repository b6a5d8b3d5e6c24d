package io.locksim.tests.jdbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.locksim.jdbc.LocksimDataSource;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The jars hold no name that an application's class path might also hold. */
final class PackagingTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void everythingIsRelocatedAndLicensed(boolean withCommandLine) throws Exception {
    Path library =
        Path.of(
            LocksimDataSource.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Path all = library.resolveSibling("locksim-all.jar");
    assumeTrue(
        Files.isRegularFile(library) && Files.exists(all),
        "the jars are built by the package phase");
    try (ZipFile jar = new ZipFile((withCommandLine ? all : library).toFile())) {
      List<String> files =
          jar.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName).toList();
      assertThat(files)
          .contains(
              "META-INF/licenses/Apache-2.0.txt",
              "io/locksim/shaded/jsqlparser/parser/CCJSqlParser.class");
      assertThat(files)
          .filteredOn(
              name ->
                  !name.matches("io/locksim/.*|META-INF/(licenses/.*|services/io\\.locksim\\..*)"))
          .containsExactlyInAnyOrder(
              "META-INF/MANIFEST.MF",
              "META-INF/services/java.sql.Driver",
              "META-INF/services/liquibase.database.Database",
              "META-INF/services/org.flywaydb.core.extensibility.Plugin");
    }
  }
}
