package org.quboid.check;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quboid.algebra.Cuboid;
import org.quboid.catalog.Finding;
import org.quboid.catalog.TotalCodes;
import org.quboid.config.TotalSettings;
import org.quboid.cube.Dimension;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Identity;
import org.quboid.cube.Level;
import org.quboid.cube.Member;

/**
 * Members that are totals of their siblings, by their codes or their values, and are added to them.
 */
final class UnmarkedTotals {
  private UnmarkedTotals() {}

  static List<Finding> find(Subject subject) {
    List<Finding> findings = new ArrayList<>();
    for (Dimension dimension : subject.cube().dimensions()) {
      Set<Identity> seen = new HashSet<>();
      for (Hierarchy hierarchy : dimension.hierarchies()) {
        if (!subject.lines().of(dimension).isNew()
            && subject.lines().of(hierarchy).attribute().isEmpty()
            && !subject.lines().rule(hierarchy).equals(Optional.of(TotalSettings.Rule.ADD))) {
          Map<Member, String> totals = find(subject, hierarchy);
          totals
              .keySet()
              .removeIf(
                  total -> total.kind() == Member.Kind.REGULAR && !seen.add(total.identity()));
          if (!totals.isEmpty()) {
            findings.add(finding(subject, hierarchy, totals));
          }
        }
      }
    }
    return findings;
  }

  /** Returns the totals, each with the reason to take it for one. */
  private static Map<Member, String> find(Subject subject, Hierarchy hierarchy) {
    Map<Member, String> totals = new LinkedHashMap<>();
    for (Level level : hierarchy.levels()) {
      if (level.isAll()) {
        continue;
      }
      Set<Member> marked = marked(subject, level);
      List<Cuboid.Row> rows =
          subject.figures().by(level).stream()
              .filter(row -> !marked.contains(row.member(0)))
              .sorted(Comparator.comparingInt(row -> row.member(0).ordinal()))
              .toList();
      Collection<List<Cuboid.Row>> families =
          rows.stream()
              .collect(
                  Collectors.groupingBy(
                      row -> row.member(0).parent(), LinkedHashMap::new, Collectors.toList()))
              .values();
      new SiblingSums(subject.figures(), level)
          .find(families)
          .forEach(
              (member, cells) ->
                  totals.put(
                      member,
                      "equals the sum of its siblings in " + Finding.counted(cells, "cell")));
      for (List<Cuboid.Row> family : families) {
        for (Cuboid.Row row : family) {
          Member member = row.member(0);
          Member place = withSiblings(member);
          int siblings = place.equals(member) ? family.size() - 1 : level.size() - 1;
          if (hasTotalCode(member, siblings)
              && !place.level().isAll()
              && !marked(subject, place.level()).contains(place)
              && !holdsOthers(member)) {
            totals.putIfAbsent(
                place,
                place.equals(member)
                    ? "has the label or the code of a total"
                    : "holds only " + member.name() + ", the code of a total");
          }
        }
      }
    }
    return totals;
  }

  private static boolean hasTotalCode(Member member, int siblings) {
    return Stream.of(member.name(), member.caption(Locale.ENGLISH))
        .anyMatch(code -> TotalCodes.saysTotal(code, siblings));
  }

  /** Such a member is the parent of its details, and so is marked by the data. */
  private static boolean holdsOthers(Member member) {
    return member.children(Locale.ENGLISH).stream()
        .anyMatch(child -> !child.identity().equals(member.identity()));
  }

  /** A total holds its siblings. For an only child, those are the siblings of its parent. */
  private static Member withSiblings(Member member) {
    return member
        .parent()
        .filter(parent -> parent.children(Locale.ENGLISH).size() == 1)
        .map(UnmarkedTotals::withSiblings)
        .orElse(member);
  }

  /** Returns the members that are already taken as totals of others on their level. */
  private static Set<Member> marked(Subject subject, Level level) {
    Set<Member> marked = new HashSet<>();
    Level base = level.hierarchy().base();
    subject
        .mapping()
        .folds()
        .totalsOf(level.hierarchy())
        .ifPresent(
            totals ->
                base.members()
                    .forEach(
                        value -> {
                          for (Member place : value.ancestorsOn(level)) {
                            if (totals.below(value.ordinal()).stream()
                                .anyMatch(
                                    detail ->
                                        !base.member(detail).ancestorsOn(level).contains(place))) {
                              marked.add(place);
                            }
                          }
                        }));
    return marked;
  }

  private static Finding finding(Subject subject, Hierarchy hierarchy, Map<Member, String> totals) {
    Figures figures = subject.figures();
    List<Member> members = List.copyOf(totals.keySet());
    Member first = members.get(0);
    BigDecimal twice =
        members.stream()
            .map(member -> figures.totalOf(List.of(member)))
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    return Finding.of(
            "unmarked-total",
            "In "
                + hierarchy.dimension().name()
                + ", "
                + first.name()
                + " "
                + totals.get(first)
                + ", and is added to its details."
                + (members.size() > 1
                    ? " So it is with " + Finding.counted(members.size() - 1, "other member") + "."
                    : ""))
        .counting(members.size(), first.uniqueName())
        .withEffect(
            "The total of "
                + figures.measure().name()
                + " is "
                + Figures.against(figures.total(), figures.total().subtract(twice))
                + ".")
        .advising("If it is a total, name it. If not, give the dimension \"totals: add\".")
        .configured(subject.lines().totals(hierarchy, members));
  }
}
