package org.quboid.catalog;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.quboid.config.Mention;
import org.quboid.config.TotalSettings;
import org.quboid.config.TotalSettings.Rule;
import org.quboid.cube.Dimension;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Identity;
import org.quboid.cube.Level;
import org.quboid.cube.Member;
import org.quboid.cube.Warning;

/**
 * Gathers the totals of one dimension: those that its trees show, and those that the user names.
 */
final class TotalsAssembler {
  private final Layout layout;
  private final Consumer<Warning> warnings;
  private final List<Found> found = new ArrayList<>();

  private record Found(
      int hierarchy, Rule rule, Map<Integer, Set<Integer>> above, List<List<Mention>> named) {}

  TotalsAssembler(Layout layout, Consumer<Warning> warnings) {
    this.layout = layout;
    this.warnings = warnings;
  }

  /**
   * Takes a hierarchy with the values that lie above each value, and tells whether it has totals.
   */
  boolean add(Outline.Route route, LevelMapping base, Map<Integer, Set<Integer>> above) {
    int index = layout.routes().indexOf(route);
    TotalSettings own = layout.settingsOf(route).totals();
    TotalSettings shared = layout.settings().totals();
    List<List<Mention>> named = new ArrayList<>(own.members());
    if (index == 0) {
      named.addAll(shared.members());
    }
    Optional<Rule> chosen = own.rule().or(shared::rule);
    Rule rule =
        chosen
            .or(() -> route.tree().map(Tree::totals).filter(unused -> named.isEmpty()))
            .orElse(Rule.PUBLISHED);
    if (rule == Rule.ADD || (above.isEmpty() && named.isEmpty())) {
      return false;
    }
    String name = layout.identity().name();
    if (base.hasSeveral()) {
      warnings.accept(
          new Warning(
              "added-totals",
              "Totals of "
                  + name
                  + " are added to their details, since observations that name several members cannot be told to be either."));
      return false;
    }
    if (found.stream().anyMatch(other -> other.rule() != rule)) {
      throw layout
          .settingsOf(route)
          .naming()
          .error(
              "The hierarchies of "
                  + name
                  + " share one All, so one cannot have \"totals: published\" and another \"totals: details\". Give the key to the dimension.");
    }
    if (chosen.isEmpty() && !above.isEmpty()) {
      warnOfTotals(name, base, above);
    }
    if (rule == Rule.PUBLISHED) {
      warnOfOverlap(name, base, above);
    }
    found.add(new Found(index, rule, above, named));
    return true;
  }

  boolean hasAny() {
    return !found.isEmpty();
  }

  /** Returns the totals of each base of the finished dimension. Nearly always there is one base. */
  List<Totals> of(Dimension dimension) {
    Map<Identity, Level> bases = new LinkedHashMap<>();
    Map<Identity, Map<Integer, Set<Integer>>> relations = new HashMap<>();
    for (Found each : found) {
      Hierarchy hierarchy = dimension.hierarchies().get(each.hierarchy());
      bases.putIfAbsent(hierarchy.base().identity(), hierarchy.base());
      Map<Integer, Set<Integer>> above =
          relations.computeIfAbsent(hierarchy.base().identity(), unused -> new HashMap<>());
      each.above()
          .forEach(
              (value, totals) ->
                  above.computeIfAbsent(value, unused -> new HashSet<>()).addAll(totals));
      List<Member> earlier = new ArrayList<>();
      for (List<Mention> path : each.named()) {
        Member total = MemberPaths.find(hierarchy, path).orElseThrow();
        if (total.level().isAll()) {
          throw path.get(0).error("The All member is no published total. Name a member below it.");
        }
        earlier.add(total);
        coverSiblings(total, earlier, above);
      }
    }
    return bases.values().stream()
        .map(
            base ->
                new Totals(
                    base,
                    found.get(0).rule() == Rule.PUBLISHED,
                    requireNonNull(relations.get(base.identity()))))
        .toList();
  }

  /** A named total holds its siblings, except the totals that were named before it. */
  private static void coverSiblings(
      Member total, List<Member> spared, Map<Integer, Set<Integer>> above) {
    Level level = total.level();
    List<Member> values = level.hierarchy().base().members();
    List<Integer> own =
        values.stream()
            .filter(value -> value.ancestorsOn(level).contains(total))
            .map(Member::ordinal)
            .toList();
    for (Member value : values) {
      List<Member> places = value.ancestorsOn(level);
      if (value.kind() == Member.Kind.REGULAR
          && Collections.disjoint(places, spared)
          && places.stream()
              .anyMatch(
                  place ->
                      total.parents().isEmpty()
                          || !Collections.disjoint(place.parents(), total.parents()))) {
        above.computeIfAbsent(value.ordinal(), unused -> new HashSet<>()).addAll(own);
      }
    }
  }

  private void warnOfTotals(String name, LevelMapping base, Map<Integer, Set<Integer>> above) {
    NavigableSet<Integer> totals = new TreeSet<>();
    above.values().forEach(totals::addAll);
    warnings.accept(
        new Warning(
            "published-totals",
            "Taken as published totals: the observations of "
                + Facts.counted(totals.size(), "member")
                + " of "
                + name
                + " with others below, such as "
                + LevelProfiler.shown(base.members().terms().get(totals.first()))
                + ". A cell that has a total leaves out its details. \"totals: details\" or \"totals: add\" chooses otherwise."));
  }

  private void warnOfOverlap(String name, LevelMapping base, Map<Integer, Set<Integer>> above) {
    new TreeMap<>(above)
        .entrySet().stream()
            .filter(
                entry ->
                    entry.getValue().stream().filter(total -> !above.containsKey(total)).count()
                        > 1)
            .findFirst()
            .ifPresent(
                entry ->
                    warnings.accept(
                        new Warning(
                            "overlapping-totals",
                            "Several published totals of "
                                + name
                                + " hold "
                                + LevelProfiler.shown(base.members().terms().get(entry.getKey()))
                                + ", so their sum counts it more than once. \"totals: details\" counts it once.")));
  }
}
