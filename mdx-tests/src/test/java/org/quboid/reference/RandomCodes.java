package org.quboid.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The made-up codes of one dimension, as Turtle terms.
 *
 * @param links each code's parents, without a cycle
 * @param depths where each code was made, from 1 at the top
 * @param meanings the code for which each value that an observation may name stands
 */
record RandomCodes(
    Kind kind,
    Map<String, List<String>> links,
    Map<String, Integer> depths,
    Map<String, String> meanings) {
  /** What tells the product of the levels. */
  enum Kind {
    LIST,
    PARENTS,
    DECLARED_LEVELS,
    CALENDAR
  }

  static RandomCodes make(Chance chance, String dimension) {
    Kind kind =
        chance.one(
            List.of(
                Kind.LIST,
                Kind.PARENTS,
                Kind.PARENTS,
                Kind.PARENTS,
                Kind.DECLARED_LEVELS,
                Kind.DECLARED_LEVELS,
                Kind.CALENDAR));
    RandomCodes codes = new RandomCodes(kind, new TreeMap<>(), new TreeMap<>(), new TreeMap<>());
    int height = kind == Kind.LIST ? 1 : kind == Kind.CALENDAR ? 3 : chance.between(2, 4);
    if (kind == Kind.CALENDAR) {
      codes.addPeriods();
    } else {
      codes.addCodes(chance, dimension, height);
    }
    double upper = chance.one(List.of(0.0, 0.4, 0.8));
    double synonyms = kind != Kind.CALENDAR && chance.of(0.25) ? 0.4 : 0;
    codes.depths.forEach(
        (code, depth) -> {
          if (depth == height || chance.of(upper)) {
            codes.meanings.put(code, code);
            if (chance.of(synonyms)) {
              codes.meanings.put(code + "too", code);
            }
          }
        });
    return codes;
  }

  private void addCodes(Chance chance, String dimension, int height) {
    double orphans = chance.of(0.3) ? 0.2 : 0;
    double skipping = chance.of(0.4) ? 0.3 : 0;
    double forking = chance.of(0.4) ? 0.4 : 0;
    List<String> last = List.of();
    for (int depth = 1; depth <= height; depth++) {
      List<String> above = List.copyOf(depths.keySet());
      List<String> made = new ArrayList<>();
      for (int left = depth == height ? chance.between(2, 5) : chance.between(1, 3);
          left > 0;
          left--) {
        String code = ":" + dimension + "c" + depth + left;
        made.add(code);
        depths.put(code, depth);
        links.put(
            code,
            chance.of(orphans)
                ? List.of()
                : chance.some(chance.of(skipping) ? above : last, 1, chance.of(forking) ? 3 : 1));
      }
      last = made;
    }
  }

  private void addPeriods() {
    for (int year : List.of(2020, 2021)) {
      for (int month : List.of(1, 3, 4)) {
        List<String> periods =
            Stream.of("", "-Q" + (month + 2) / 3, "-0" + month)
                .map(part -> "\"" + year + part + "\"")
                .toList();
        for (int index = 0; index < periods.size(); index++) {
          depths.put(periods.get(index), index + 1);
          links.put(periods.get(index), periods.subList(Math.max(0, index - 1), index));
        }
      }
    }
  }
}
