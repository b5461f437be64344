package org.quboid.mdx.format;

import java.util.ArrayList;
import java.util.List;

/**
 * One character of a format string.
 *
 * @param quoted whether it stands for itself, whatever it is
 */
record Mark(char character, boolean quoted) {
  /** Splits a format string at its semicolons, and reads its quotes and backslashes. */
  static List<List<Mark>> sections(String pattern) {
    List<List<Mark>> sections = new ArrayList<>();
    List<Mark> section = new ArrayList<>();
    boolean inQuotes = false;
    boolean escaped = false;
    int bars = 0;
    for (int index = 0; index < pattern.length(); index++) {
      char character = pattern.charAt(index);
      if (escaped || (inQuotes && character != '"')) {
        section.add(new Mark(character, true));
        escaped = false;
      } else if (character == '"') {
        inQuotes = !inQuotes;
      } else if (character == '\\') {
        escaped = true;
      } else if (character == ';') {
        sections.add(section);
        section = new ArrayList<>();
        bars = 0;
      } else {
        // In |#|style=red, all that follows the second bar is for the client.
        section.add(new Mark(character, bars >= 2));
        bars += character == '|' && (bars > 0 || section.size() == 1) ? 1 : 0;
      }
    }
    sections.add(section);
    return sections;
  }

  /** Whether it is one of these characters, with its special meaning. */
  boolean is(String any) {
    return !quoted && any.indexOf(character) >= 0;
  }

  boolean isDigit() {
    return is("0#");
  }
}
