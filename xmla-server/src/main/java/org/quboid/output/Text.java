package org.quboid.output;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jline.utils.WCWidth;

/** Shows text from the data without letting it drive a terminal. */
public final class Text {
  private static final Pattern BREAK = Pattern.compile("\r\n|[\n\r\t]");
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\n\t]]");

  private Text() {}

  /** Spells out control characters as escapes, but for line breaks and tabs. */
  public static String lines(String text) {
    return CONTROL
        .matcher(text.replace("\r\n", "\n"))
        .replaceAll(control -> Matcher.quoteReplacement(escape(control.group().charAt(0))));
  }

  /** Also turns line breaks and tabs into spaces. */
  public static String line(String text) {
    return lines(BREAK.matcher(text).replaceAll(" "));
  }

  public static String escape(int character) {
    return String.format(Locale.ROOT, "\\u%04X", character);
  }

  /** Counts the columns that a line fills: two for a Chinese character, none for an accent. */
  public static int width(String line) {
    return line.codePoints().map(character -> Math.max(0, WCWidth.wcwidth(character))).sum();
  }

  public static String padding(String line, int width) {
    return " ".repeat(width - width(line));
  }
}
