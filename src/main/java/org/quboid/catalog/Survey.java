package org.quboid.catalog;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.aggregate.AggCount;
import org.quboid.cube.Attribute;
import org.quboid.cube.Lazy;
import org.quboid.store.syntax.Clause;
import org.quboid.store.syntax.Select;

/**
 * What only the paper's translations need to know of a store. Each fact is found when first asked
 * for.
 */
public final class Survey {
  private static final Var GRAPH = Var.alloc("graph");
  private static final Var ROWS = Var.alloc("rows");

  private final Probe probe;
  private final Lazy<Guard> typed;
  private final Map<List<Clause>, Optional<Node>> graphs = new ConcurrentHashMap<>();
  private final Map<Map.Entry<LevelMapping, Attribute>, AttributeMapping> attributes =
      new ConcurrentHashMap<>();

  Survey(Probe probe, Outline outline, Facts facts) {
    this.probe = probe;
    List<Clause> both =
        Clause.concat(outline.facts().on(Facts.OBSERVATION), outline.typed().on(Facts.OBSERVATION));
    this.typed =
        new Lazy<>(
            () ->
                facts.areCounted()
                        && probe.count(both) == facts.all().rows()
                        && facts.noneLacks(outline.typed().on(Facts.OBSERVATION))
                    ? outline.typed()
                    : new Guard.None());
  }

  /** Returns the test for the class of the observations if they all pass it, and else no test. */
  public Guard typed() {
    return typed.get();
  }

  /** Returns the named graph that alone holds the triples of a pattern, if one does. */
  public Optional<Node> graphOf(List<Clause> pattern) {
    return pattern.size() == 1 && pattern.get(0) instanceof Clause.Match
        ? graphs.computeIfAbsent(pattern, this::findGraph)
        : Optional.empty();
  }

  public AttributeMapping attribute(LevelMapping level, Attribute attribute) {
    return attributes.computeIfAbsent(
        Map.entry(level, attribute),
        unused -> AttributeMapping.read(probe, level, attribute.name(), level.link(attribute)));
  }

  private Optional<Node> findGraph(List<Clause> pattern) {
    List<Binding> rows =
        probe.rows(
            Select.of(List.of(new Clause.InGraph(GRAPH, pattern)), GRAPH)
                .aggregating(ROWS, new AggCount()));
    return rows.size() == 1 && Probe.whole(rows.get(0), ROWS) == probe.count(pattern)
        ? Optional.ofNullable(rows.get(0).get(GRAPH)).filter(Node::isURI)
        : Optional.empty();
  }
}
