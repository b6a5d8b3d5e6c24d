package io.locksim.engine.ddl;

import io.locksim.engine.error.DefinitionErrors;
import io.locksim.engine.model.CharsetSpec;
import io.locksim.engine.model.TableElement.TypeSpec;
import io.locksim.engine.session.Session;
import io.locksim.engine.value.Carrier;
import io.locksim.engine.value.CharacterSet;
import io.locksim.engine.value.Collation;
import io.locksim.engine.value.TypeKind;

/** The warnings that MySQL gives for old ways of writing a type or a character set. */
final class Deprecations {
  private Deprecations() {}

  static void warnOf(Session session, TypeSpec type) {
    Carrier carrier = type.kind().carrier();
    if (type.zerofill()) session.warn(DefinitionErrors.ZEROFILL_DEPRECATED);
    if (type.kind().isInteger() && type.sized())
      session.warn(DefinitionErrors.DEPRECATED, "Integer display width");
    if (carrier == Carrier.DOUBLE && type.scale() >= 0)
      session.warn(
          DefinitionErrors.DEPRECATED, "Specifying number of digits for floating point data types");
    if ((carrier == Carrier.DOUBLE || carrier == Carrier.DECIMAL)
        && type.unsigned()
        && !type.zerofill()) session.warn(DefinitionErrors.UNSIGNED_DEPRECATED);
    if (type.kind() == TypeKind.YEAR && type.length() == 4)
      session.warn(DefinitionErrors.REPLACED, "YEAR(4)", "YEAR");
    if (type.national()) session.warn(DefinitionErrors.NATIONAL_DEPRECATED);
    else warnOf(session, type.charset());
  }

  static void warnOf(Session session, CharsetSpec spec) {
    if (spec.isEmpty()) return;
    if ("utf8".equalsIgnoreCase(spec.charset())) session.warn(DefinitionErrors.UTF8_ALIAS);
    if ("utf8mb3".equalsIgnoreCase(spec.charset()))
      session.warn(DefinitionErrors.REPLACED, "utf8mb3", "utf8mb4");
    if (spec.binary())
      session.warn(
          DefinitionErrors.REPLACED,
          "BINARY as attribute of a type",
          "a CHARACTER SET clause with _bin collation");
    Collation named =
        spec.collation() == null ? Collation.DEFAULT : Collation.named(spec.collation());
    if (named.charset() == CharacterSet.UTF8MB3)
      session.warn(DefinitionErrors.UTF8_COLLATION, named.sqlName());
  }
}
