package org.quboid.check;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.vocabulary.SKOS;
import org.quboid.algebra.Cuboid;
import org.quboid.catalog.Finding;
import org.quboid.config.TotalSettings;
import org.quboid.cube.Dimension;
import org.quboid.cube.Level;
import org.quboid.cube.Measure;
import org.quboid.cube.Member;

/** A list whose codes are a tree by their spelling, as DE, DE1 and DE11 are, and by their sums. */
final class NestedCodes {
  private NestedCodes() {}

  static List<Finding> find(Subject subject) {
    return subject.cube().dimensions().stream()
        .filter(dimension -> dimension.hierarchies().size() == 1)
        .filter(dimension -> !subject.lines().of(dimension).isNew())
        .map(Dimension::defaultHierarchy)
        .filter(
            hierarchy ->
                hierarchy.base().above().filter(level -> !level.isAll()).isEmpty()
                    && !subject.lines().rule(hierarchy).equals(Optional.of(TotalSettings.Rule.ADD)))
        .flatMap(hierarchy -> find(subject, hierarchy.base()).stream())
        .toList();
  }

  private static Optional<Finding> find(Subject subject, Level level) {
    Figures figures = subject.figures();
    Map<Member, Member> parents = parents(figures.by(level).stream().map(row -> row.member(0)));
    if (parents.isEmpty() || !addUp(new SiblingSums(figures, level), parents)) {
      return Optional.empty();
    }
    List<Member> totals = parents.values().stream().distinct().toList();
    Member child = parents.keySet().iterator().next();
    boolean linkable =
        parents.entrySet().stream()
            .allMatch(link -> !link.getKey().iri().isEmpty() && !link.getValue().iri().isEmpty());
    return Optional.of(
        Finding.of(
                "nested-codes",
                "In "
                    + level.dimension().name()
                    + ", a code is the sum of those that begin with it, as "
                    + totals.get(0).name()
                    + " holds "
                    + child.name()
                    + ". Nothing links them, so it is added to its details.")
            .counting(totals.size(), totals.get(0).uniqueName())
            .withEffect("Such codes are " + figures.share(figures.totalOf(totals)) + ".")
            .advising(
                linkable
                    ? "Give their code list as a source too, or link them in an overlay."
                    : "Keep the dimension on an axis or in a filter.")
            .overlaid(
                parents.entrySet().stream()
                    .filter(unused -> linkable)
                    .map(
                        link ->
                            Finding.line(
                                NodeFactory.createURI(link.getKey().iri()),
                                SKOS.broader.asNode(),
                                NodeFactory.createURI(link.getValue().iri())))
                    .toList()));
  }

  /** A code's parent is the longest other code that it begins with. */
  private static Map<Member, Member> parents(Stream<Member> members) {
    Map<String, Member> codes = new TreeMap<>();
    members.forEach(member -> codes.put(member.name(), member));
    Map<Member, Member> parents = new LinkedHashMap<>();
    codes.forEach(
        (code, member) ->
            IntStream.range(1, code.length())
                .mapToObj(cut -> codes.get(code.substring(0, code.length() - cut)))
                .filter(Objects::nonNull)
                .findFirst()
                .ifPresent(parent -> parents.put(member, parent)));
    return parents;
  }

  /** The spelling is one rule for the whole list, so all its families are judged together. */
  private static boolean addUp(SiblingSums sums, Map<Member, Member> parents) {
    Set<Member> totals = Set.copyOf(parents.values());
    // Among numbered members, 1 is far less than 10 to 19 together. That saves reading every cell.
    List<Measure> likely =
        sums.measures().stream()
            .filter(
                measure -> 2 * size(sums, measure, totals) >= size(sums, measure, parents.keySet()))
            .toList();
    if (likely.isEmpty()) {
      return false;
    }
    Set<Member> members = new HashSet<>(parents.keySet());
    members.addAll(totals);
    Collection<Map<Member, Cuboid.Row>> cells = sums.cells(members);
    return likely.stream()
        .anyMatch(
            measure -> {
              SumEvidence evidence = new SumEvidence();
              cells.forEach(cell -> compare(cell, parents, measure, evidence));
              return evidence.convinces();
            });
  }

  private static double size(SiblingSums sums, Measure measure, Set<Member> members) {
    return Math.abs(
        sums.figures().by(sums.level()).stream()
            .filter(row -> members.contains(row.member(0)))
            .mapToDouble(row -> SiblingSums.value(row, measure).doubleValue())
            .sum());
  }

  private static void compare(
      Map<Member, Cuboid.Row> cell,
      Map<Member, Member> parents,
      Measure measure,
      SumEvidence evidence) {
    Map<Member, List<BigDecimal>> families = new HashMap<>();
    cell.forEach(
        (child, detail) -> {
          Member parent = parents.get(child);
          Cuboid.Row total = cell.get(parent);
          if (parent != null && total != null) {
            families
                .computeIfAbsent(
                    parent, unused -> new ArrayList<>(List.of(SiblingSums.value(total, measure))))
                .add(SiblingSums.value(detail, measure));
          }
        });
    families.values().forEach(family -> evidence.compare(family.get(0), family));
  }
}
