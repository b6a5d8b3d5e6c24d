package io.locksim.engine.lock;

import static org.assertj.core.api.Assertions.assertThat;

import io.locksim.engine.mdl.MetadataLockType;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every cell of the conflict tables: each row lists what a request waits for. */
class ConflictTablesTest {
  @ParameterizedTest
  @CsvSource({"IS, X", "IX, S X", "S, IX X", "X, IS IX S X"})
  void modes(LockMode request, String waitsFor) {
    assertThat(names(LockMode.values(), request::conflictsWith)).isEqualTo(waitsFor);
  }

  @ParameterizedTest
  @CsvSource({"IS, IS", "IX, IS IX", "S, IS S", "X, IS IX S X"})
  void coveringModes(LockMode held, String covered) {
    assertThat(names(LockMode.values(), held::covers)).isEqualTo(covered);
  }

  @ParameterizedTest
  @CsvSource({
    "RECORD, false, RECORD NEXT_KEY",
    "NEXT_KEY, false, RECORD NEXT_KEY",
    "GAP, false, ''",
    "INSERT_INTENTION, false, GAP NEXT_KEY",
    "NEXT_KEY, true, ''",
    "INSERT_INTENTION, true, GAP NEXT_KEY"
  })
  void kinds(LockKind request, boolean onSupremum, String waitsFor) {
    assertThat(names(LockKind.values(), other -> request.waitsFor(other, onSupremum)))
        .isEqualTo(waitsFor);
  }

  @ParameterizedTest
  @CsvSource({
    "INTENTION_EXCLUSIVE, S E, S E",
    "SHARED, IE E, E",
    "SHARED_HIGH_PRIO, E, ''",
    "SHARED_READ, SNRW E, SNRW E",
    "SHARED_WRITE, SRO SNW SNRW E, SNW SNRW E",
    "SHARED_WRITE_LOW_PRIO, SRO SNW SNRW E, SRO SNW SNRW E",
    "SHARED_UPGRADABLE, SU SNW SNRW E, E",
    "SHARED_READ_ONLY, SW SWLP SNRW E, SW SNRW E",
    "SHARED_NO_WRITE, SW SWLP SU SNW SNRW E, E",
    "SHARED_NO_READ_WRITE, SR SW SWLP SU SRO SNW SNRW E, E",
    "EXCLUSIVE, IE S SHP SR SW SWLP SU SRO SNW SNRW E, ''"
  })
  void metadataLocksByTheirInitials(MetadataLockType request, String granted, String pending) {
    assertThat(initials(names(MetadataLockType.values(), request::waitsForGranted)))
        .isEqualTo(granted);
    assertThat(initials(names(MetadataLockType.values(), request::waitsForPending)))
        .isEqualTo(pending);
  }

  private static <T> String names(T[] all, Predicate<T> chosen) {
    return Stream.of(all).filter(chosen).map(Object::toString).collect(Collectors.joining(" "));
  }

  private static String initials(String names) {
    return names.replaceAll("([A-Z])[A-Z]*_?", "$1");
  }
}
