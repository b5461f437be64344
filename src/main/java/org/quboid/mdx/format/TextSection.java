package org.quboid.mdx.format;

import java.util.List;
import java.util.Locale;

/**
 * A section that writes a text: @ and &amp; hold its characters, and &lt; and &gt; set their case.
 */
final class TextSection {
  private final List<Mark> marks;
  private final Locale locale;
  private final boolean applies;

  TextSection(List<Mark> marks, Locale locale) {
    this.marks = marks;
    this.locale = locale;
    this.applies = has("@&<>");
  }

  boolean applies() {
    return applies;
  }

  String write(String given) {
    String text =
        has(">") ? given.toUpperCase(locale) : has("<") ? given.toLowerCase(locale) : given;
    int places = (int) marks.stream().filter(mark -> mark.is("@&")).count();
    boolean fromLeft = has("!");
    // The outermost place takes all the characters that are left over.
    int next = fromLeft ? 0 : Math.min(0, text.length() - places);
    int spare = Math.max(0, text.length() - places);
    int place = 0;
    StringBuilder written = new StringBuilder();
    for (Mark mark : marks) {
      if (mark.is("@&")) {
        int end = next + 1 + (place++ == (fromLeft ? places - 1 : 0) ? spare : 0);
        if (next >= 0 && end <= text.length()) {
          written.append(text, next, end);
        } else if (mark.is("@")) {
          written.append(' ');
        }
        next = end;
      } else if (!mark.is("<>!")) {
        written.append(mark.character());
      }
    }
    return places == 0 ? written + text : written.toString();
  }

  private boolean has(String any) {
    return marks.stream().anyMatch(mark -> mark.is(any));
  }
}
