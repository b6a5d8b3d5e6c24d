package io.locksim.engine.variable;

import io.locksim.engine.error.ValueErrors;
import io.locksim.engine.error.VariableErrors;
import io.locksim.engine.value.Collation;
import org.jspecify.annotations.Nullable;

/** A collation, given by its name or number, or by the character set whose default it is. */
final class CollationDomain extends Domain<Collation> {
  static final CollationDomain BY_NAME = new CollationDomain(false);
  static final CollationDomain BY_CHARSET = new CollationDomain(true);

  private final boolean byCharset;

  private CollationDomain(boolean byCharset) {
    this.byCharset = byCharset;
  }

  @Override
  Collation parse(Assignment given) {
    Long id = given.whole();
    if (id != null) {
      for (Collation collation : Collation.values()) {
        if (collation.id() == id) return collation;
      }

      throw (byCharset ? ValueErrors.UNKNOWN_CHARSET : ValueErrors.UNKNOWN_COLLATION).error(id);
    }
    String name = given.word();
    if (name.equalsIgnoreCase("utf8") && byCharset)
      given.context().warn(VariableErrors.UTF8_IS_AN_ALIAS);
    return byCharset ? Collation.ofCharset(name) : Collation.named(name);
  }

  @Override
  String toText(Collation value) {
    return byCharset ? value.charsetName() : value.sqlName();
  }

  /** The name of a character set, or NULL, which is kept as the empty string. */
  static final class OptionalCharset extends Domain<String> {
    @Override
    String parse(Assignment given) {
      return given.isNull() ? "" : BY_CHARSET.parse(given).charsetName();
    }

    @Override
    @Nullable Object toSql(String value) {
      return value.isEmpty() ? null : value;
    }
  }
}
