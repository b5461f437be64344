package org.quboid.cube;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds what a mistyped name may have meant. */
public final class Spelling {
  private static final int MOST_SUGGESTIONS = 3;

  private Spelling() {}

  /** Returns the few known names that are nearest, or none if all are far. */
  public static List<String> nearest(String wanted, Collection<String> known) {
    String folded = wanted.toLowerCase(Locale.ROOT);
    int limit = Math.min(4, 1 + folded.length() / 3);
    LevenshteinDistance distance = new LevenshteinDistance(limit);
    TreeMap<Integer, Set<String>> byDistance = new TreeMap<>();
    for (String name : known) {
      String candidate = name.toLowerCase(Locale.ROOT);
      int edits = distance.apply(folded, candidate);
      if (edits >= 0 || (folded.length() > 2 && candidate.contains(folded))) {
        byDistance
            .computeIfAbsent(edits >= 0 ? edits : limit + 1, unused -> new TreeSet<>())
            .add(name);
      }
    }
    return byDistance.isEmpty()
        ? List.of()
        : byDistance.firstEntry().getValue().stream().limit(MOST_SUGGESTIONS).toList();
  }

  /** Returns a sentence with the nearest names to append to an error, or nothing. */
  public static String suggestion(String wanted, Collection<String> known) {
    List<String> names = nearest(wanted, known);
    return names.isEmpty() ? "" : " Did you mean " + String.join(" or ", names) + "?";
  }
}
