package org.quboid.catalog;

import static org.quboid.catalog.Vocabulary.DEPTHS;
import static org.quboid.catalog.Vocabulary.DESCRIPTIONS;
import static org.quboid.catalog.Vocabulary.IN_SCHEME;
import static org.quboid.catalog.Vocabulary.LABELS;
import static org.quboid.catalog.Vocabulary.MEMBER;
import static org.quboid.catalog.Vocabulary.TYPE;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.quboid.cube.Identity;
import org.quboid.store.syntax.Clause;

/** The XKOS and skosclass levels of some codes. */
final class CodeLevels {
  private final Probe probe;
  private final CodeGraph graph;
  private final Set<Node> values;
  private final Statements said = new Statements();
  private final Set<Node> described = new HashSet<>();

  CodeLevels(Probe probe, CodeGraph graph, List<Node> values) {
    this.probe = probe;
    this.graph = graph;
    this.values = Set.copyOf(values);
  }

  /** Reads what is said of the levels of some members. */
  void visit(Collection<Node> members) {
    describe(
        members.stream()
            .flatMap(member -> graph.sameAs(member).stream())
            .flatMap(code -> graph.links().related(code, MEMBER, MEMBER).stream())
            .toList());
  }

  /** A collection is a level if it says so, or if its members point to it, as no other's do. */
  List<Node> of(Node member) {
    return Terms.sorted(
        graph.sameAs(member).stream()
            .flatMap(
                code ->
                    Stream.concat(
                        graph.links().objects(code, MEMBER).stream()
                            .filter(level -> !values.contains(level) && !level.isLiteral()),
                        graph.links().subjects(MEMBER, code).stream()
                            .filter(
                                level ->
                                    depth(level).isPresent()
                                        || said.objects(level, TYPE).stream()
                                            .anyMatch(
                                                type ->
                                                    Names.local(type)
                                                        .equals("ClassificationLevel"))))));
  }

  Optional<BigDecimal> depth(Node level) {
    return said.number(level, DEPTHS);
  }

  Identity identity(Node part, String name) {
    return said.identity(part, name);
  }

  /**
   * Returns the levels of some members by their schemes, with the levels above that lack members.
   */
  Map<Optional<Node>, List<Node>> bySchemes(Collection<Node> members, List<Node> codeLists) {
    Map<Optional<Node>, List<Node>> groups = new LinkedHashMap<>();
    List<Node> levels = Terms.sorted(members.stream().flatMap(member -> of(member).stream()));
    List<Node> schemes =
        Terms.sorted(levels.stream().flatMap(level -> said.objects(level, IN_SCHEME).stream()));
    if (schemes.isEmpty()) {
      return levels.isEmpty() ? Map.of() : Map.of(codeLists.stream().findFirst(), levels);
    }
    describe(schemes);
    for (Node scheme :
        Collections.disjoint(schemes, codeLists)
            ? schemes
            : schemes.stream().filter(codeLists::contains).toList()) {
      List<Node> own =
          levels.stream()
              .filter(
                  level ->
                      said.objects(level, IN_SCHEME).contains(scheme)
                          || said.objects(level, IN_SCHEME).isEmpty())
              .toList();
      Optional<BigDecimal> deepest =
          own.stream().flatMap(level -> depth(level).stream()).max(Comparator.naturalOrder());
      Stream<Node> upper =
          declared(scheme).stream()
              .filter(
                  level ->
                      depth(level)
                          .flatMap(depth -> deepest.map(lowest -> depth.compareTo(lowest) < 0))
                          .orElse(false));
      groups.put(Optional.of(scheme), Terms.sorted(Stream.concat(own.stream(), upper)));
    }
    return groups;
  }

  private List<Node> declared(Node scheme) {
    Statements found = new Statements();
    for (Clause listing : probe.listings(Facts.VALUE, List.of(scheme))) {
      found.fetch(
          probe,
          Clause.concat(
              Statements.with(DEPTHS),
              List.of(new Clause.Match(Statements.SUBJECT, IN_SCHEME, Facts.VALUE), listing)));
    }
    describe(found.iris());
    return found.iris();
  }

  private void describe(List<Node> parts) {
    List<Node> fresh = Terms.sorted(parts.stream().filter(part -> !described.contains(part)));
    described.addAll(fresh);
    said.fetchAbout(
        probe,
        fresh,
        Stream.of(DEPTHS, LABELS, DESCRIPTIONS, List.of(TYPE, IN_SCHEME))
            .flatMap(List::stream)
            .toList());
  }
}
