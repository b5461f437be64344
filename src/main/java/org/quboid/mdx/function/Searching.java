package org.quboid.mdx.function;

import static org.quboid.mdx.function.Parameter.NUMBER;
import static org.quboid.mdx.function.Parameter.TEXT;

import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import org.quboid.algebra.QueryContext;
import org.quboid.cube.QuboidException;

/** The functions that look for one text in another, or compare the two. */
final class Searching {
  private static final String MODE = " A last argument of 1 ignores letter case.";

  private Searching() {}

  static Family family() {
    Family family = new Family("Texts");
    Strict strict = new Strict(family);
    strict
        .function("InStr", TEXT, TEXT)
        .whole(
            "The position, from 1, at which the second text is in the first; else 0.",
            given -> compared(given, 0, 2).indexOf(compared(given, 1, 2)) + 1);
    strict
        .function("InStr", NUMBER, TEXT, TEXT, NUMBER.optional())
        .whole("The same, looking from a position on." + MODE, Searching::forwards);
    strict
        .function("InStrRev", TEXT, TEXT, NUMBER.optional(), NUMBER.optional())
        .whole(
            "The last position of the second text in the first, or in its first characters; else 0."
                + MODE,
            Searching::backwards);
    strict
        .function(
            "Replace", TEXT, TEXT, TEXT, NUMBER.optional(), NUMBER.optional(), NUMBER.optional())
        .text(
            "A text with the second replaced by the third: from a position on, a number of times or with -1 always."
                + MODE,
            Searching::replace);
    strict
        .function("StrComp", TEXT, TEXT, NUMBER.optional())
        .whole(
            "Whether a text comes before, with or after another: -1, 0 or 1." + MODE,
            given -> Integer.signum(compared(given, 0, 2).compareTo(compared(given, 1, 2))));
    family
        .infix("MATCHES", TEXT, TEXT)
        .help("Whether a whole text fits a regular expression, as Java writes them.")
        .logical(
            arguments -> matches(arguments.text(0), arguments.text(1), arguments.run().context()));
    return family;
  }

  private static int forwards(Given given) {
    int start = given.whole(0, 1, Integer.MAX_VALUE) - 1;
    String text = compared(given, 1, 3);
    return start > text.length() ? 0 : text.indexOf(compared(given, 2, 3), start) + 1;
  }

  private static int backwards(Given given) {
    String text = compared(given, 0, 3);
    String sought = compared(given, 1, 3);
    int end =
        !given.has(2) || given.whole(2) == -1
            ? text.length()
            : given.whole(2, 1, Integer.MAX_VALUE);
    if (end > text.length()) {
      return 0;
    }
    return sought.isEmpty() ? end : text.lastIndexOf(sought, end - sought.length()) + 1;
  }

  private static String replace(Given given) {
    String text = given.text(0);
    String searched = compared(given, 0, 5);
    String sought = compared(given, 1, 5);
    String replacement = given.text(2);
    int next = searched.indexOf(sought, given.whole(3, 1, Integer.MAX_VALUE, 1) - 1);
    int times = given.whole(4, -1, Integer.MAX_VALUE, -1);
    StringBuilder result = new StringBuilder();
    int copied = 0;
    for (int done = 0; next >= 0 && done != times && !sought.isEmpty(); done++) {
      result.append(text, copied, next).append(replacement);
      Texts.requireLength(result.length());
      copied = next + sought.length();
      next = searched.indexOf(sought, copied);
    }
    return result.append(text, copied, text.length()).toString();
  }

  /** Returns a text as the mode compares it. Each character keeps its position. */
  private static String compared(Given given, int index, int mode) {
    return given.whole(mode, -1, 2, given.hasCaption() ? 1 : 0) == 1
        ? Captions.folded(given.text(index))
        : given.text(index);
  }

  private static boolean matches(
      @Nullable String text, @Nullable String pattern, QueryContext context) {
    if (text == null || pattern == null) {
      return false;
    }
    try {
      return Pattern.compile(pattern).matcher(new Watched(text, context)).matches();
    } catch (PatternSyntaxException failure) {
      throw QuboidException.invalid(
          "\"" + pattern + "\" is no regular expression: " + failure.getDescription() + ".");
    } catch (StackOverflowError tooDeep) {
      throw QuboidException.invalid(
          "\"" + pattern + "\" repeats a group too often for a text this long.");
    }
  }

  /** A text whose reader can be cancelled, because a pattern may backtrack for years. */
  private static final class Watched implements CharSequence {
    private static final int READS_A_CHECK = 1024;

    private final String text;
    private final QueryContext context;
    private int reads;

    Watched(String text, QueryContext context) {
      this.text = text;
      this.context = context;
    }

    @Override
    public char charAt(int index) {
      if (++reads % READS_A_CHECK == 0) {
        context.check();
      }
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.substring(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
