package org.quboid.xmla.soap;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Carries any text through XML 1.0, which forbids most control characters even as references.
 *
 * <p>Such a character travels as a backslash, {@code u} and four hexadecimal digits. Text that
 * looks like that already gets one more {@code u}, so that every unique name comes back as it was.
 */
public final class XmlText {
  private static final Pattern ESCAPE =
      Pattern.compile("\\\\u(u*)(000[0-8BCEF]|001[0-9A-F]|D[89A-F][0-9A-F]{2}|FFF[EF])");
  private static final Pattern NOT_IN_NAME = Pattern.compile("^[^A-Za-z_]|[^\\w.-]|_(?=x)");

  private XmlText() {}

  static String escape(String text) {
    if (isPlain(text)) {
      return text;
    }
    StringBuilder escaped = new StringBuilder();
    ESCAPE
        .matcher(text)
        .replaceAll("\\\\uu$1$2")
        .codePoints()
        .forEach(
            point ->
                escaped.append(
                    isAllowed(point) ? Character.toString(point) : "\\u%04X".formatted(point)));
    return escaped.toString();
  }

  static String unescape(String text) {
    return ESCAPE.matcher(text).replaceAll(match -> Matcher.quoteReplacement(original(match)));
  }

  /** Makes an element's name of any text, in the {@code _x0020_} notation of XMLA. */
  public static String elementName(String text) {
    return NOT_IN_NAME
        .matcher(text)
        .replaceAll(
            match -> match.group().chars().mapToObj("_x%04X_"::formatted).collect(joining()));
  }

  /** Writes a value. A number has all its digits, and no exponent. */
  public static String of(Object value) {
    if (value instanceof BigDecimal decimal) {
      return decimal.toPlainString();
    }
    if (value instanceof Double real && Double.isFinite(real)) {
      return BigDecimal.valueOf(real).stripTrailingZeros().toPlainString();
    }
    if (value instanceof Timestamp date) {
      return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(date.toLocalDateTime());
    }
    if (value instanceof Instant moment) {
      return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(
          moment.truncatedTo(ChronoUnit.SECONDS).atOffset(ZoneOffset.UTC));
    }
    return value.toString();
  }

  private static String original(MatchResult match) {
    return match.group(1).isEmpty()
        ? Character.toString(Integer.parseInt(match.group(2), 16))
        : "\\" + match.group(1) + match.group(2);
  }

  private static boolean isPlain(String text) {
    for (int index = 0; index < text.length(); index++) {
      if (text.charAt(index) == '\\' || !isAllowed(text.charAt(index))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isAllowed(int point) {
    return point < ' '
        ? point == '\t' || point == '\n' || point == '\r'
        : point < 0xD800 || (point > 0xDFFF && point < 0xFFFE) || point > 0xFFFF;
  }
}
