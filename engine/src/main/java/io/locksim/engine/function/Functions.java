package io.locksim.engine.function;

import io.locksim.engine.error.FunctionErrors;
import io.locksim.engine.error.SqlError;
import io.locksim.engine.error.SyntaxErrors;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.model.TableName;
import java.util.Locale;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds functions by name. */
public final class Functions {
  private Functions() {}

  /**
   * The families, commonest first. Each is loaded only when the search for a name gets that far.
   * Null after the last.
   */
  private static @Nullable FunctionFamily family(int index) {
    return switch (index) {
      case 0 -> ControlFunctions.FAMILY;
      case 1 -> ClockFunctions.FAMILY;
      case 2 -> InformationFunctions.FAMILY;
      case 3 -> StringFunctions.FAMILY;
      case 4 -> LockFunctions.FAMILY;
      case 5 -> NumberFunctions.FAMILY;
      case 6 -> ComparisonFunctions.FAMILY;
      case 7 -> DateArithmeticFunctions.FAMILY;
      case 8 -> DatePartFunctions.FAMILY;
      case 9 -> DateFormatFunctions.FAMILY;
      case 10 -> DateMakingFunctions.FAMILY;
      case 11 -> UuidFunctions.FAMILY;
      case 12 -> SearchFunctions.FAMILY;
      case 13 -> MathFunctions.FAMILY;
      case 14 -> EncodingFunctions.FAMILY;
      case 15 -> RegexpFunctions.FAMILY;
      case 16 -> NumberTextFunctions.FAMILY;
      case 17 -> CryptoFunctions.FAMILY;
      case 18 -> InetFunctions.FAMILY;
      case 19 -> JsonFunctions.FAMILY;
      default -> null;
    };
  }

  public static Evaluator bind(FunctionCall call) {
    FunctionFamily.Definition definition = find(call.name());
    if (definition == null) {
      if (MissingFunctions.contains(call.name()))
        throw SqlError.unsupported("the function " + call.name());
      throw FunctionErrors.NO_SUCH_FUNCTION.error(
          call.session().schemaOf(new TableName(null, call.name())) + "." + asWritten(call));
    }
    if (call.size() < definition.leastArguments() || call.size() > definition.mostArguments())
      throw definition.keyword()
          ? SyntaxErrors.PARSE.error(")", 1)
          : FunctionErrors.WRONG_ARGUMENT_COUNT.error(asWritten(call));
    return definition.builder().build(call);
  }

  public static SortedSet<String> names() {
    SortedSet<String> names = new TreeSet<>();
    FunctionFamily family;
    for (int i = 0; (family = family(i)) != null; i++) names.addAll(family.names());
    return names;
  }

  /**
   * The model keeps names in upper case, so an error finds the user's spelling in the statement.
   */
  private static String asWritten(FunctionCall call) {
    Matcher written =
        Pattern.compile("(?iu)(?<!\\w)" + Pattern.quote(call.name()) + "(?=`?\\s*\\()")
            .matcher(call.session().statement().text());
    return written.find() ? written.group() : call.name();
  }

  /** MySQL's messages name a function in lower case. */
  static String nameInMessages(FunctionCall call) {
    return call.name().toLowerCase(Locale.ROOT);
  }

  private static FunctionFamily.@Nullable Definition find(String name) {
    FunctionFamily family;
    for (int i = 0; (family = family(i)) != null; i++) {
      FunctionFamily.Definition definition = family.find(name);
      if (definition != null) return definition;
    }
    return null;
  }
}
