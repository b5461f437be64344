package org.quboid.mdx;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.quboid.cube.Member;
import org.quboid.cube.Named;
import org.quboid.cube.QuboidException;

/** Picks the parts of a cube that a text names. A closer kind of match hides the looser ones. */
final class Matching {
  private static final int MOST_LISTED = 10;

  private Matching() {}

  /** Matches by name, then by name in any case, then by IRI or caption, then by any label. */
  static <T extends Named> List<T> parts(List<T> parts, String text, Locale locale) {
    return closest(
        parts,
        List.of(
            part -> part.name().equals(text),
            part -> part.name().equalsIgnoreCase(text),
            part -> part.identity().isPlainFor(text),
            part -> hasIri(part, text) || part.caption(locale).equals(text),
            part -> part.caption(locale).equalsIgnoreCase(text),
            part ->
                part.identity().labels().all().stream()
                    .anyMatch(label -> label.text().equalsIgnoreCase(text))));
  }

  /**
   * Members have keys to tell them apart, so a name counts for no more than a caption, but in a
   * path.
   */
  static List<Member> members(List<Member> called, String text, Locale locale) {
    return closest(
        called,
        List.of(
            member -> member.hierarchy().namesByPath() && member.name().equals(text),
            member -> member.name().equals(text) || member.caption(locale).equals(text),
            member ->
                member.name().equalsIgnoreCase(text)
                    || member.caption(locale).equalsIgnoreCase(text),
            member -> true));
  }

  static boolean hasIri(Named part, String text) {
    return !text.isEmpty() && part.iri().equals(text);
  }

  static QuboidException ambiguous(String name, List<? extends Named> candidates) {
    return QuboidException.invalid(name + " is ambiguous. It may be " + list(candidates) + ".");
  }

  static String list(List<? extends Named> parts) {
    int more = parts.size() - MOST_LISTED;
    return parts.stream().limit(MOST_LISTED).map(Named::uniqueName).collect(joining(" or "))
        + (more > 0 ? " or one of " + more + " more" : "");
  }

  private static <T> List<T> closest(List<T> parts, List<Predicate<T>> tests) {
    for (Predicate<T> test : tests) {
      List<T> found = parts.stream().filter(test).toList();
      if (!found.isEmpty()) {
        return found;
      }
    }
    return List.of();
  }
}
