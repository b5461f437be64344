package org.quboid.mdx.format;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** One section of a format string. It writes the size of a number, without its sign. */
final class Section {
  private final List<Mark> marks;
  private final DecimalFormatSymbols symbols;
  private final List<Mark> whole;
  private final List<Mark> fraction;
  private final List<Mark> exponent;
  private final boolean grouped;
  private final boolean hasDigits;
  private final boolean hasPoint;

  /** The power of ten by which percent signs and trailing commas scale the number. */
  private final int shift;

  Section(List<Mark> marks, DecimalFormatSymbols symbols) {
    this.marks = marks;
    this.symbols = symbols;
    int end =
        first(
            marks.size() - 1,
            index -> marks.get(index).is("Ee") && marks.get(index + 1).is("+-"),
            marks.size());
    int point = first(end, index -> marks.get(index).is("."), end);
    this.hasDigits = count(marks, "0#") > 0;
    this.hasPoint = point < end;
    this.whole = marks.subList(0, point);
    this.fraction = marks.subList(Math.min(point + 1, end), end);
    this.exponent = marks.subList(end, marks.size());
    this.grouped = IntStream.range(0, point).anyMatch(index -> isGrouping(whole, index));
    long thousands =
        IntStream.range(0, end)
            .filter(index -> isScaling(index < point ? whole : marks.subList(0, end), index))
            .count();
    this.shift = (int) (2 * count(marks, "%") - 3 * thousands);
  }

  boolean isBlank() {
    return marks.isEmpty();
  }

  boolean hasDigits() {
    return hasDigits;
  }

  /** Writes the word in place of the digits, and keeps what stands around them. */
  String writeInfinity() {
    int start = first(marks.size(), index -> marks.get(index).isDigit(), marks.size());
    String before =
        marks.subList(0, start).stream()
            .filter(mark -> !mark.is("."))
            .map(this::literal)
            .collect(joining());
    int end = marks.size();
    while (end > start && !marks.get(end - 1).isDigit()) {
      end--;
    }
    String after =
        marks.subList(end, marks.size()).stream()
            .filter(mark -> !mark.is(".,"))
            .map(this::literal)
            .collect(joining());
    return hasDigits ? before + "Infinity" + after : before;
  }

  boolean showsAsZero(BigDecimal size) {
    return hasDigits && exponent.isEmpty() && rounded(size.scaleByPowerOfTen(shift)).signum() == 0;
  }

  String write(BigDecimal size) {
    if (!hasDigits) {
      return marks.stream().map(this::literal).collect(joining());
    }
    BigDecimal scaled = size.scaleByPowerOfTen(shift);
    int power = 0;
    if (!exponent.isEmpty() && scaled.signum() != 0) {
      int places = (int) Math.max(count(whole, "0"), Math.min(1, count(whole, "#")));
      BigDecimal significant =
          scaled.round(
              new MathContext(
                  Math.max(1, places + (int) count(fraction, "0#")), RoundingMode.HALF_UP));
      power = significant.precision() - significant.scale() - places;
      scaled = significant.scaleByPowerOfTen(-power);
    }
    String digits = rounded(scaled).toPlainString();
    int point = digits.contains(".") ? digits.indexOf('.') : digits.length();
    return writeWhole(digits.substring(0, point))
        + writeFraction(digits.substring(Math.min(point + 1, digits.length())))
        + writeExponent(power);
  }

  private BigDecimal rounded(BigDecimal number) {
    return number.setScale((int) count(fraction, "0#"), RoundingMode.HALF_UP);
  }

  /** Fills the places from the right. The leftmost takes all the digits that are left over. */
  private String writeWhole(String number) {
    int firstZero = first(whole.size(), index -> whole.get(index).is("0"), whole.size());
    int required = (int) count(whole.subList(firstZero, whole.size()), "0#");
    String bare = number.equals("0") ? "" : number;
    String digits = "0".repeat(Math.max(0, required - bare.length())) + bare;
    int places = (int) count(whole, "0#");
    StringBuilder text = new StringBuilder();
    int written = 0;
    for (Mark mark : whole) {
      if (mark.isDigit()) {
        places--;
        for (; written < digits.length() - places; written++) {
          int remaining = digits.length() - written - 1;
          text.append(digits.charAt(written));
          if (grouped && remaining > 0 && remaining % 3 == 0) {
            text.append(symbols.getGroupingSeparator());
          }
        }
      } else if (!mark.is(",")) {
        text.append(literal(mark));
      }
    }
    return text + digits.substring(written);
  }

  private String writeFraction(String digits) {
    List<Mark> places = fraction.stream().filter(Mark::isDigit).toList();
    int shown = digits.length();
    while (shown > 0 && digits.charAt(shown - 1) == '0' && places.get(shown - 1).is("#")) {
      shown--;
    }
    StringBuilder text =
        new StringBuilder(hasPoint ? String.valueOf(symbols.getDecimalSeparator()) : "");
    int written = 0;
    for (Mark mark : fraction) {
      if (mark.isDigit() && written < shown) {
        text.append(digits.charAt(written++));
      } else if (!mark.is("0#,")) {
        text.append(literal(mark));
      }
    }
    return text.toString();
  }

  private String writeExponent(int power) {
    if (exponent.isEmpty()) {
      return "";
    }
    String digits = Integer.toString(Math.abs(power));
    return exponent.get(0).character()
        + (power < 0 ? "-" : exponent.get(1).is("+") ? "+" : "")
        + "0".repeat((int) Math.max(0, count(exponent, "0") - digits.length()))
        + digits
        + exponent.stream()
            .skip(2)
            .filter(mark -> !mark.isDigit())
            .map(this::literal)
            .collect(joining());
  }

  private String literal(Mark mark) {
    return mark.is("¤")
        ? symbols.getCurrencySymbol().replace('¤', '$')
        : String.valueOf(mark.character());
  }

  private static boolean isGrouping(List<Mark> part, int index) {
    return followsDigit(part, index) && count(part.subList(index, part.size()), "0#") > 0;
  }

  private static boolean isScaling(List<Mark> part, int index) {
    return followsDigit(part, index) && !isGrouping(part, index);
  }

  private static boolean followsDigit(List<Mark> part, int comma) {
    return part.get(comma).is(",") && count(part.subList(0, comma), "0#") > 0;
  }

  private static long count(List<Mark> part, String any) {
    return part.stream().filter(mark -> mark.is(any)).count();
  }

  private static int first(int limit, IntPredicate test, int otherwise) {
    return IntStream.range(0, limit).filter(test).findFirst().orElse(otherwise);
  }
}
