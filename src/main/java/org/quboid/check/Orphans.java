package org.quboid.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.vocabulary.SKOS;
import org.quboid.catalog.Finding;
import org.quboid.catalog.Guard;
import org.quboid.catalog.LevelMapping;
import org.quboid.catalog.Link;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Level;
import org.quboid.cube.Member;
import org.quboid.store.syntax.Clause;
import org.quboid.store.syntax.Select;

/** Members with no parent on the level above. */
final class Orphans {
  private static final Var CHILD = Var.alloc("child");
  private static final Var PARENT = Var.alloc("parent");

  private Orphans() {}

  static List<Finding> find(Subject subject) {
    Map<String, Finding> findings = new LinkedHashMap<>();
    for (Hierarchy hierarchy : subject.cube().hierarchies()) {
      for (Level level : hierarchy.everyLevel()) {
        level
            .above()
            .filter(Level::hasUnassigned)
            .ifPresent(
                above -> {
                  List<Member> orphans =
                      level.members().stream()
                          .filter(
                              member ->
                                  member.kind() == Member.Kind.REGULAR
                                      && member.parents().stream()
                                          .anyMatch(
                                              parent -> parent.kind() == Member.Kind.UNASSIGNED))
                          .toList();
                  if (!orphans.isEmpty()) {
                    String message =
                        "Under (Unassigned) in "
                            + level.dimension().name()
                            + ": "
                            + Finding.counted(orphans.size(), "member")
                            + " of "
                            + level.name()
                            + " with no parent in "
                            + above.name()
                            + ".";
                    findings.computeIfAbsent(
                        message, unused -> finding(subject, message, above, orphans));
                  }
                });
      }
    }
    return List.copyOf(findings.values());
  }

  private static Finding finding(
      Subject subject, String message, Level above, List<Member> orphans) {
    Finding finding =
        Finding.of("orphans", message)
            .counting(orphans.size(), orphans.get(0).uniqueName())
            .withEffect(
                "None on the grand total. They have "
                    + subject.figures().share(subject.figures().totalOf(orphans))
                    + ", which no named member of "
                    + above.name()
                    + " shows.");
    List<Node> children =
        orphans.stream()
            .map(Member::iri)
            .filter(iri -> !iri.isEmpty())
            .map(NodeFactory::createURI)
            .toList();
    Optional<Node> property = property(subject, above);
    if (property.isEmpty() || children.isEmpty()) {
      return finding.advising("Give each a parent in " + above.name() + ".");
    }
    Guard guard = subject.mapping().of(above).guard();
    List<String> lines = new ArrayList<>();
    Set<Node> placed = new HashSet<>();
    if (!subject.mapping().folds().covers(above) && guard instanceof Guard.Has member) {
      // A parent that is in no level only lacks its declaration.
      List<Clause> undeclared =
          List.of(
              new Clause.Match(CHILD, property.get(), PARENT),
              Subject.unless(List.of(new Clause.Match(PARENT, member.property(), Subject.VALUE))));
      Set<Node> wanted = Set.copyOf(children);
      for (Binding row : subject.rows(Select.of(undeclared, CHILD, PARENT))) {
        if (wanted.contains(row.get(CHILD)) && row.get(PARENT).isURI()) {
          placed.add(row.get(CHILD));
          lines.add(Finding.line(row.get(PARENT), member.property(), member.value()));
        }
      }
    }
    List<String> open =
        children.stream()
            .filter(child -> !placed.contains(child))
            .map(child -> Finding.line(child, property.get(), Finding.PLACEHOLDER))
            .toList();
    String advice =
        (lines.isEmpty() ? "" : "Declare the parents that they name. ")
            + (open.isEmpty()
                ? ""
                : "Put a member of "
                    + above.name()
                    + " in place of each "
                    + Finding.shown(Finding.PLACEHOLDER)
                    + ".");
    return finding
        .advising(subject.joined(advice.strip()))
        .overlaid(Stream.concat(lines.stream().distinct().sorted(), open.stream()).toList());
  }

  /**
   * The mapping of a folded level does not tell its link, but a code list always takes
   * skos:broader.
   */
  private static Optional<Node> property(Subject subject, Level above) {
    LevelMapping level = subject.mapping().of(above);
    if (subject.mapping().folds().covers(above)) {
      return level.guard() instanceof Guard.None
              && !above.type().isTime()
              && subject.warnings("backwards-skos").isEmpty()
          ? Optional.of(SKOS.broader.asNode())
          : Optional.empty();
    }
    return level.link() instanceof Link.Property link
        ? Optional.of(link.property())
        : Optional.empty();
  }
}
