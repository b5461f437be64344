package org.quboid.mdx.function;

import static org.quboid.mdx.function.Parameter.NUMBER;
import static org.quboid.mdx.function.Parameter.TEXT;
import static org.quboid.mdx.function.Parameter.VALUE;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.quboid.cube.QuboidException;
import org.quboid.mdx.eval.Values;

/** The functions that cut, make and change texts. Positions count from 1. */
final class Texts {
  /** A formula could otherwise fill the memory with one text. */
  static final int LONGEST = 100_000;

  private Texts() {}

  static Family family() {
    Family family = new Family("Texts");
    Strict strict = new Strict(family);
    family
        .function("Len", VALUE)
        .help("How many characters a text has. The empty value has 0.")
        .number(
            arguments ->
                Optional.ofNullable(arguments.value(0)).map(Values::toText).orElse("").length());
    strict
        .function("UCase", TEXT)
        .text("A text in upper case.", given -> given.text(0).toUpperCase(given.locale()));
    strict
        .function("LCase", TEXT)
        .text("A text in lower case.", given -> given.text(0).toLowerCase(given.locale()));
    strict
        .function("Trim", TEXT)
        .text("A text without white space at its ends.", given -> given.text(0).strip());
    strict
        .function("LTrim", TEXT)
        .text("A text without white space at its start.", given -> given.text(0).stripLeading());
    strict
        .function("RTrim", TEXT)
        .text("A text without white space at its end.", given -> given.text(0).stripTrailing());
    strict
        .function("StrReverse", TEXT)
        .text(
            "A text from its end to its start.",
            given -> new StringBuilder(given.text(0)).reverse().toString());
    strict
        .function("Left", TEXT, NUMBER)
        .text("The first characters of a text.", given -> part(given.text(0), 0, count(given, 1)));
    strict
        .function("Right", TEXT, NUMBER)
        .text(
            "The last characters of a text.",
            given ->
                given.text(0).substring(Math.max(0, given.text(0).length() - count(given, 1))));
    strict
        .function("Mid", TEXT, NUMBER, NUMBER.optional())
        .text(
            "A number of characters from a position on; all of them, if no number is given.",
            given ->
                part(given.text(0), given.whole(1, 1, Integer.MAX_VALUE) - 1, count(given, 2)));
    strict
        .function("Space", NUMBER)
        .text("A number of spaces.", given -> " ".repeat(given.whole(0, 0, LONGEST)));
    strict
        .function("String", NUMBER, VALUE)
        .text(
            "A number of copies of a text's first character, or of the character with a code.",
            given ->
                String.valueOf(
                        given.value(1) instanceof Number
                            ? character(given, 1)
                            : first(given.text(1)))
                    .repeat(given.whole(0, 0, LONGEST)));
    for (String name : List.of("Asc", "AscW")) {
      strict
          .function(name, TEXT)
          .whole(
              "The Unicode number of a text's first character.",
              given -> (int) first(given.text(0)));
    }
    strict
        .function("AscB", TEXT)
        .whole("The low byte of Asc.", given -> first(given.text(0)) & 0xFF);
    for (String name : List.of("Chr", "ChrW")) {
      strict
          .function(name, NUMBER)
          .text(
              "The character with a Unicode number.", given -> String.valueOf(character(given, 0)));
    }
    strict
        .function("ChrB", NUMBER)
        .text(
            "The character of a number's low byte.",
            given -> Character.toString(given.whole(0) & 0xFF));
    return family;
  }

  static void requireLength(long length) {
    if (length > LONGEST) {
      throw QuboidException.invalid(
          String.format(Locale.ROOT, "A text may have %,d characters at most.", LONGEST));
    }
  }

  private static int count(Given given, int index) {
    return given.whole(index, 0, Integer.MAX_VALUE, Integer.MAX_VALUE);
  }

  private static String part(String text, int start, int count) {
    int from = Math.min(start, text.length());
    return text.substring(from, from + Math.min(count, text.length() - from));
  }

  private static char character(Given given, int index) {
    return (char) given.whole(index, 0, Character.MAX_VALUE);
  }

  private static char first(String text) {
    if (text.isEmpty()) {
      throw QuboidException.invalid("The text \"\" has no first character.");
    }
    return text.charAt(0);
  }
}
