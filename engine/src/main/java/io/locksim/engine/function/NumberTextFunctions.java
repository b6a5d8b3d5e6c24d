package io.locksim.engine.function;

import io.locksim.engine.error.FunctionErrors;
import io.locksim.engine.error.ValueErrors;
import io.locksim.engine.expr.Casts;
import io.locksim.engine.expr.Constant;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.session.Session;
import io.locksim.engine.value.Carrier;
import io.locksim.engine.value.Doubles;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import io.locksim.engine.value.Values;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Functions that write a number as text. */
final class NumberTextFunctions {
  static final FunctionFamily FAMILY = new FunctionFamily();

  private static final int MOST_PLACES = 30;
  private static final BigInteger ALL_ONES =
      BigInteger.ONE.shiftLeft(Long.SIZE).subtract(BigInteger.ONE);

  /**
   * How some locales write numbers. The last group has three digits, and the others {@code
   * laterGroups}.
   */
  private record Punctuation(String thousands, String point, int laterGroups, String locales) {}

  private static final Punctuation ENGLISH =
      new Punctuation(
          ",",
          ".",
          3,
          "ar_AE ar_BH ar_DZ ar_EG ar_IN ar_IQ ar_JO ar_KW ar_LB ar_LY ar_MA ar_OM "
              + "ar_QA ar_SD ar_SY ar_TN ar_YE en_AU en_CA en_GB en_NZ en_PH en_US en_ZA "
              + "en_ZW es_DO es_GT es_HN es_MX es_NI es_PA es_PE es_PR es_SV es_US gu_IN "
              + "he_IL hi_IN ja_JP ko_KR ms_MY th_TH ur_PK zh_CN zh_HK zh_TW");

  private static final List<Punctuation> PUNCTUATIONS =
      List.of(
          ENGLISH,
          new Punctuation(",", ".", 2, "en_IN ta_IN te_IN"),
          new Punctuation(
              " ", ",", 3, "cs_CZ es_CR et_EE fi_FI lv_LV mk_MK ru_RU sk_SK sv_FI sv_SE"),
          new Punctuation(
              ".",
              ",",
              3,
              "be_BY da_DK de_BE de_DE de_LU es_AR es_BO es_CL es_CO es_EC es_ES es_PY "
                  + "es_UY es_VE fo_FO hu_HU id_ID is_IS lt_LT mn_MN nb_NO no_NO ro_RO ru_UA "
                  + "sq_AL tr_TR uk_UA vi_VN"),
          new Punctuation("'", ",", 3, "it_CH rm_CH"),
          new Punctuation("'", ".", 3, "de_CH"),
          new Punctuation(
              "",
              ",",
              3,
              "bg_BG ca_ES de_AT el_GR eu_ES fr_BE fr_CA fr_CH fr_FR fr_LU gl_ES hr_HR "
                  + "it_IT nl_BE nl_NL pl_PL pt_BR pt_PT sl_SI"),
          new Punctuation("", ".", 3, "ar_SA sr_RS"));

  static {
    FAMILY.defineKeyword("FORMAT", 2, 3, NumberTextFunctions::format);
    FAMILY.define(
        "FORMAT_BYTES",
        1,
        1,
        call ->
            inUnits(
                call,
                "%4d bytes",
                List.of("KiB", "MiB", "GiB", "TiB", "PiB", "EiB"),
                1024,
                1024,
                1024,
                1024,
                1024,
                1024));
    FAMILY.define(
        "FORMAT_PICO_TIME",
        1,
        1,
        call ->
            inUnits(
                call,
                "%3d ps",
                List.of("ns", "us", "ms", "s", "min", "h", "d"),
                1000,
                1000,
                1000,
                1000,
                60,
                60,
                24));
    FAMILY.define(
        "CONV",
        3,
        3,
        call ->
            convert(call, Operand.integer(call.argument(1)), Operand.integer(call.argument(2))));
    FAMILY.define(
        "BIN",
        1,
        1,
        call -> convert(call, Operand.integer(call, 1, 10), Operand.integer(call, 2, 2)));
    FAMILY.define(
        "OCT",
        1,
        1,
        call -> convert(call, Operand.integer(call, 1, 10), Operand.integer(call, 2, 8)));
  }

  private NumberTextFunctions() {}

  private static Evaluator format(FunctionCall call) {
    Evaluator number = Casts.numeric(call.argument(0));
    boolean exact =
        number.type().carrier() == Carrier.LONG || number.type().carrier() == Carrier.DECIMAL;
    Operand<String> locales =
        Operand.text(call.size() > 2 ? call.argument(2) : new Constant("en_US", SqlType.VARCHAR));
    Operand<Punctuation> punctuation =
        new Operand<>(
            Evaluator.of(
                SqlType.VARCHAR, false, frame -> punctuation(frame.session, locales.get(frame))),
            Punctuation.class);
    return Strings.generated(call, Values.textLength(number.type()) * 4 / 3 + MOST_PLACES + 2)
        .of(
            Operand.any(exact ? Casts.toDecimal(number) : Casts.toDouble(number)),
            Operand.integer(call.argument(1)),
            punctuation,
            (session, value, count, marks) -> {
              int places = (int) Math.max(0, Math.min(count, MOST_PLACES));
              if (value instanceof BigDecimal decimal)
                return write(decimal.setScale(places, RoundingMode.HALF_UP), marks);
              double rounded = NumberFunctions.round((Double) value, places, false);
              String text =
                  write(
                      new BigDecimal(Doubles.text(Math.abs(rounded)))
                          .setScale(places, RoundingMode.HALF_EVEN),
                      marks);
              return Math.copySign(1, rounded) < 0 ? "-" + text : text;
            });
  }

  private static Punctuation punctuation(Session session, @Nullable String locale) {
    if ("en_US".equals(locale)) return ENGLISH;
    for (Punctuation marks : PUNCTUATIONS) {
      for (String name : marks.locales().split(" ", -1))
        if (name.equalsIgnoreCase(locale)) return marks;
    }
    session.warn(FunctionErrors.UNKNOWN_LOCALE, locale == null ? "NULL" : locale);
    return ENGLISH;
  }

  private static String write(BigDecimal number, Punctuation marks) {
    StringBuilder text = new StringBuilder(number.toPlainString());
    int point = number.scale() == 0 ? text.length() : text.length() - number.scale() - 1;
    if (number.scale() > 0) text.replace(point, point + 1, marks.point());
    int firstDigit = number.signum() < 0 ? 1 : 0;
    for (int at = point - 3; at > firstDigit; at -= marks.laterGroups())
      text.insert(at, marks.thousands());
    return text.toString();
  }

  /**
   * Writes an amount in the greatest unit that it fills. Each unit is so many steps of the last.
   */
  private static Evaluator inUnits(
      FunctionCall call, String smallest, List<String> units, int... steps) {
    return Strings.generated(call, 16)
        .of(
            Operand.real(call.argument(0)),
            (session, amount) -> {
              double size = 1;
              int taken = 0;
              while (taken < steps.length && Math.abs(amount) >= size * steps[taken])
                size *= steps[taken++];
              if (taken == 0) return String.format(Locale.ROOT, smallest, amount.intValue());
              return String.format(
                  Locale.ROOT,
                  Math.abs(amount / size) < 100_000 ? "%.2f %s" : "%.2e %s",
                  new BigDecimal(amount / size),
                  units.get(taken - 1));
            });
  }

  /** A negative base means that the number is signed. */
  private static Evaluator convert(
      FunctionCall call, Operand<Long> fromBase, Operand<Long> toBase) {
    Evaluator argument = call.argument(0);
    boolean bits = argument.type().kind() == TypeKind.BIT || argument.isHexLiteral();
    return Strings.generated(call, Long.SIZE + 1)
        .of(
            Operand.any(bits ? Casts.toLong(argument) : Casts.toText(argument)),
            fromBase,
            toBase,
            (session, value, from, to) -> {
              if (!isBase(from) || !isBase(to) || value.equals("")) return null;
              long number =
                  value instanceof Long given
                      ? given
                      : parse(session, (String) value, from.intValue());
              return (to < 0
                      ? Long.toString(number, (int) -to)
                      : Long.toUnsignedString(number, to.intValue()))
                  .toUpperCase(Locale.ROOT);
            });
  }

  private static boolean isBase(long base) {
    return Math.abs(base) >= Character.MIN_RADIX && Math.abs(base) <= Character.MAX_RADIX;
  }

  /** As many digits as the text starts with; the nearest limit if they overflow. */
  private static long parse(Session session, String written, int base) {
    String text = written.stripLeading();
    boolean negative = text.startsWith("-");
    int start = negative || text.startsWith("+") ? 1 : 0;
    int radix = Math.abs(base);
    BigInteger magnitude = BigInteger.ZERO;
    int at = start;
    for (;
        at < text.length()
            && text.charAt(at) < 0x80
            && Character.digit(text.charAt(at), radix) >= 0
            && magnitude.bitLength() <= Long.SIZE;
        at++)
      magnitude =
          magnitude
              .multiply(BigInteger.valueOf(radix))
              .add(BigInteger.valueOf(Character.digit(text.charAt(at), radix)));
    BigInteger number = negative ? magnitude.negate() : magnitude;
    boolean overflow =
        base < 0 ? number.bitLength() >= Long.SIZE : magnitude.compareTo(ALL_ONES) > 0;
    if (overflow || at == start) session.complain(ValueErrors.TRUNCATED_VALUE, "DECIMAL", written);
    return !overflow
        ? number.longValue()
        : base > 0 ? -1 : negative ? Long.MIN_VALUE : Long.MAX_VALUE;
  }
}
