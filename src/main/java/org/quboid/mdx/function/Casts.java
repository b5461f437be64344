package org.quboid.mdx.function;

import static org.quboid.mdx.function.Parameter.VALUE;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.olap4j.mdx.Syntax;
import org.quboid.cube.Numbers;
import org.quboid.cube.QuboidException;
import org.quboid.mdx.eval.Category;
import org.quboid.mdx.eval.Emptiness;
import org.quboid.mdx.eval.Values;
import org.quboid.mdx.format.Quotients;

/** The functions that turn one kind of value into another. */
final class Casts {
  private static final Pattern LEADING_NUMBER =
      Pattern.compile(Numbers.DECIMAL_SYNTAX + "(" + Numbers.EXPONENT_SYNTAX + ")?");
  private static final Pattern LEADING_CODE =
      Pattern.compile("(?i)&H([0-9A-F]{1,16})|&O([0-7]{1,22})");
  private static final Pattern SPACE = Pattern.compile("\\s+");

  private Casts() {}

  static Family family() {
    Family family = new Family("Conversion");
    cast(family, "NUMERIC", Category.NUMBER, "A value as a number.", Values::toNumber);
    cast(
        family,
        "INTEGER",
        Category.NUMBER,
        "A value as a number, without its fraction.",
        value -> whole(Values.toNumber(value), RoundingMode.DOWN));
    cast(family, "STRING", Category.TEXT, "A value as a text.", Values::toText);
    family
        .form("CAST", Syntax.Cast, VALUE, Parameter.word("BOOLEAN"))
        .help("Whether a value is true, the text \"true\" or a number other than 0.")
        .logical(arguments -> holds(arguments.value(0)));
    Strict strict = new Strict(family);
    strict
        .function("CBool", VALUE)
        .logical("Whether a value is true or a number other than 0.", Casts::toLogical);
    strict
        .function("CByte", VALUE)
        .whole(
            "A value as a whole number from 0 to 255. A half goes to the even number.",
            given -> within(given, 0, 255));
    for (String name : List.of("CInt", "CLng")) {
      strict
          .function(name, VALUE)
          .whole(
              "A value as a whole number. A half goes to the even number.",
              given -> whole(given.number(0), RoundingMode.HALF_EVEN));
    }
    strict.function("CDbl", VALUE).number("A value as a double.", given -> given.real(0));
    strict.function("CStr", VALUE).text("A value as a text.", given -> given.text(0));
    strict
        .function("CDate", VALUE)
        .date("A text or a serial number as a date.", given -> given.date(0));
    strict
        .function("Str", VALUE)
        .text(
            "A number as a text, with a space in front unless it is negative.",
            given -> (given.real(0) < 0 ? "" : " ") + Numbers.toText(given.number(0)));
    strict.function("Hex", VALUE).text("A whole number in base 16.", given -> inBase(given, 16));
    strict.function("Oct", VALUE).text("A whole number in base 8.", given -> inBase(given, 8));
    family
        .function("Val", VALUE)
        .help("The number with which a text begins; 0 if there is none, and for the empty value.")
        .number(arguments -> leadingNumber(arguments.value(0)));
    strict
        .function("RGB", Parameter.NUMBER, Parameter.NUMBER, Parameter.NUMBER)
        .number(
            "The number of a colour, from its red, green and blue, each from 0 to 255.",
            given ->
                given.whole(0, 0, 255)
                    | given.whole(1, 0, 255) << 8
                    | given.whole(2, 0, 255) << 16);
    return family;
  }

  private static void cast(
      Family family, String type, Category result, String help, UnaryOperator<Object> conversion) {
    Family.Draft cast = family.form("CAST", Syntax.Cast, VALUE, Parameter.word(type));
    (type.equals("INTEGER") ? cast.whole() : cast)
        .help(help)
        .emptyWith(Emptiness.FIRST_OPERAND)
        .yields(
            result,
            arguments -> Optional.ofNullable(arguments.value(0)).map(conversion).orElse(null));
  }

  private static boolean holds(@Nullable Object value) {
    return value instanceof String text
        ? text.strip().equalsIgnoreCase("true")
        : Values.logical(value);
  }

  private static boolean toLogical(Given given) {
    String text = given.text(0).strip();
    return text.equalsIgnoreCase("true")
        || (!text.equalsIgnoreCase("false") && Values.logical(given.number(0)));
  }

  /** Returns an Integer where the number fits one. */
  private static Number whole(Number number, RoundingMode mode) {
    if (!Numbers.isExact(number) && !Double.isFinite(number.doubleValue())) {
      throw QuboidException.invalid("There is no whole number near " + number + ".");
    }
    BigDecimal whole = Numbers.toDecimal(Quotients.settled(number)).setScale(0, mode);
    if (whole.toBigInteger().bitLength() < Integer.SIZE) {
      return whole.intValue();
    }
    return whole;
  }

  private static int within(Given given, int least, int most) {
    if (whole(given.number(0), RoundingMode.HALF_EVEN) instanceof Integer whole
        && whole >= least
        && whole <= most) {
      return whole;
    }
    throw QuboidException.invalid(
        "A number from " + least + " to " + most + " is needed here, not " + given.text(0) + ".");
  }

  /** A negative number is written as its complement, in 32 bits or else in 64. */
  private static String inBase(Given given, int base) {
    Number whole = whole(given.number(0), RoundingMode.DOWN);
    BigInteger number = Numbers.toDecimal(whole).toBigInteger();
    if (number.bitLength() >= Long.SIZE) {
      throw QuboidException.invalid(given.text(0) + " does not fit into 64 bits.");
    }
    String digits =
        whole instanceof Integer small
            ? Integer.toUnsignedString(small, base)
            : Long.toUnsignedString(number.longValue(), base);
    return digits.toUpperCase(Locale.ROOT);
  }

  private static Number leadingNumber(@Nullable Object value) {
    if (value instanceof Number number) {
      return number;
    }
    String text = value instanceof String given ? SPACE.matcher(given).replaceAll("") : "";
    Matcher code = LEADING_CODE.matcher(text);
    if (code.lookingAt()) {
      return new BigDecimal(
          code.group(1) != null
              ? new BigInteger(code.group(1), 16)
              : new BigInteger(code.group(2), 8));
    }
    Matcher decimal = LEADING_NUMBER.matcher(text);
    return decimal.lookingAt() ? Values.toNumber(decimal.group()) : BigDecimal.ZERO;
  }
}
