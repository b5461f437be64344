package org.quboid.reference;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quboid.reference.Plain.Step;

/**
 * The members of a code list as the manual defines them: the codes in use and their ancestors.
 *
 * @param parents without the links that others imply
 * @param tiers the level of each member, counted from 0 at the top
 * @param codes the member for which each value in use stands
 */
record CodeTree(
    Map<String, List<String>> parents, Map<String, Integer> tiers, Map<String, String> codes) {
  /**
   * Takes links without a cycle. If no depths are declared, a member lies below its lowest parent.
   */
  static CodeTree of(
      Map<String, List<String>> links, Map<String, Integer> depths, Map<String, String> codes) {
    Map<String, List<String>> parents = new TreeMap<>();
    for (String code : codes.values()) {
      Stream.concat(Stream.of(code), above(code, links).stream())
          .forEach(
              member -> {
                List<String> own = links.getOrDefault(member, List.of());
                parents.put(
                    member,
                    own.stream()
                        .filter(
                            parent ->
                                own.stream()
                                    .noneMatch(other -> above(other, links).contains(parent)))
                        .toList());
              });
    }
    List<Integer> occupied =
        parents.keySet().stream()
            .map(member -> depths.getOrDefault(member, 0))
            .distinct()
            .sorted()
            .toList();
    Map<String, Integer> tiers = new TreeMap<>();
    parents
        .keySet()
        .forEach(
            member ->
                tiers.put(
                    member,
                    depths.isEmpty()
                        ? height(member, parents)
                        : occupied.indexOf(depths.get(member))));
    return new CodeTree(parents, tiers, codes);
  }

  int depth() {
    return tiers.values().stream().mapToInt(tier -> tier + 1).max().orElse(1);
  }

  /** Whether the lowest level has just the values. If not, they lie hidden below it. */
  boolean endsInValues() {
    return codes.entrySet().stream()
        .allMatch(
            code ->
                code.getKey().equals(code.getValue()) && tiers.get(code.getValue()) == depth() - 1);
  }

  Set<String> above(String member) {
    return above(member, parents);
  }

  /** Returns the values whose members pass a test. */
  Set<String> valuesOf(Predicate<String> members) {
    return codes.keySet().stream()
        .filter(value -> members.test(codes.get(value)))
        .collect(Collectors.toSet());
  }

  /** Returns the step to the top level, given that to the values and the names of the levels. */
  Step steps(Step values, IntFunction<String> names) {
    Step step = values;
    for (int tier = depth() - (endsInValues() ? 2 : 1); tier >= 0; tier--) {
      Map<String, List<String>> targets = new TreeMap<>();
      for (String term : step.level().terms()) {
        targets.put(
            term, tier == depth() - 1 ? List.of(on(tier, codes.get(term))) : up(term, tier));
      }
      List<String> terms = targets.values().stream().flatMap(List::stream).distinct().toList();
      step =
          new Step(
              step,
              new Plain.Level(names.apply(tier), false, terms, values.level().attributes()),
              "",
              targets);
    }
    return step;
  }

  /**
   * Returns what a term of the next lower level leads to. A member that skips this one stands for
   * itself.
   */
  private List<String> up(String term, int tier) {
    if (!Plain.isMember(term)) {
      return List.of(on(tier, term.substring(Plain.ABOVE.length())));
    }
    return parents.get(term).stream()
        .filter(parent -> tiers.get(parent) <= tier)
        .map(parent -> tiers.get(parent) == tier ? parent : term)
        .distinct()
        .toList();
  }

  private String on(int tier, String member) {
    return tiers.get(member) == tier ? member : Plain.ABOVE + member;
  }

  private static Set<String> above(String code, Map<String, List<String>> links) {
    Set<String> found = new TreeSet<>();
    for (String parent : links.getOrDefault(code, List.of())) {
      found.add(parent);
      found.addAll(above(parent, links));
    }
    return found;
  }

  private static int height(String member, Map<String, List<String>> parents) {
    return parents.get(member).stream()
        .mapToInt(parent -> height(parent, parents) + 1)
        .max()
        .orElse(0);
  }
}
