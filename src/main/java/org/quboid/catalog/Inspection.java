package org.quboid.catalog;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.quboid.cube.Lazy;
import org.quboid.cube.QuboidException;
import org.quboid.store.Store;
import org.quboid.store.syntax.Clause;
import org.quboid.store.syntax.Select;

/** What a check asks of the RDF itself, and not of the cubes that were read from it. */
public final class Inspection {
  private static final int MOST_TRIPLES = 10_000;

  private final Probe probe;
  private final Lazy<Schema> schema;

  public Inspection(Store store) {
    Probe own = new Probe(store);
    this.probe = own;
    this.schema = new Lazy<>(() -> new Schema(own));
  }

  /** Returns where observations, structures and members do not meet. */
  public List<Finding> gaps() {
    return new Gaps(probe, schema.get(), new Memberships(probe, schema.get())).find();
  }

  /** Returns the gaps, if a load failed because there is no cube. */
  public static Optional<List<Finding>> gapsBehind(QuboidException failure) {
    return failure.getCause() instanceof Gaps.NoCube cause
        ? Optional.of(cause.findings())
        : Optional.empty();
  }

  /**
   * Returns the W3C constraints that fail, by the IRIs of cubes. The rest are under an empty text.
   */
  public Map<String, List<Finding>> failedConstraints(Set<String> cubes) {
    NormalSchema normal = new NormalSchema(probe);
    Violations violations = new Violations(probe, cubes);
    new SchemaConstraints(probe, normal, violations).test();
    normal.said().subjects(Vocabulary.STRUCTURE).stream()
        .filter(normal::canName)
        .forEach(dataSet -> new ObservationConstraints(probe, normal, violations, dataSet).test());
    return violations.byCube();
  }

  /** Returns overlay lines that declare a dimension, if some property tells observations apart. */
  public List<String> dimensionBetween(String dataSet, List<Clause> pattern, Var observation) {
    List<Node> structures = schema.get().structures(Vocabulary.iri(dataSet));
    Set<Node> unfit =
        new HashSet<>(
            schema.get().ranks(schema.get().components(structures), Schema.Role.MEASURE).keySet());
    Stream.of(Vocabulary.LABELS, Vocabulary.DESCRIPTIONS, List.of(Vocabulary.TYPE))
        .forEach(unfit::addAll);
    Statements said = new Statements();
    Set<Node> observations = new HashSet<>();
    Set<Node> properties = new HashSet<>();
    probe.select(
        Select.of(
                Clause.concat(
                    pattern,
                    List.of(new Clause.Match(observation, Statements.PROPERTY, Statements.OBJECT))),
                observation,
                Statements.PROPERTY,
                Statements.OBJECT)
            .limitedTo(MOST_TRIPLES),
        row -> {
          observations.add(row.get(observation));
          properties.add(row.get(Statements.PROPERTY));
          said.add(row.get(observation), row.get(Statements.PROPERTY), row.get(Statements.OBJECT));
        });
    return Terms.sorted(properties.stream()).stream()
        .filter(property -> !unfit.contains(property) && observations.size() > 1)
        .filter(
            property ->
                observations.stream().map(each -> said.objects(each, property)).distinct().count()
                    == observations.size())
        .limit(1)
        .flatMap(
            property ->
                structures.stream()
                    .filter(Node::isURI)
                    .flatMap(
                        structure -> {
                          Node component =
                              Vocabulary.iri(
                                  structure.getURI()
                                      + "-"
                                      + Integer.toHexString(property.getURI().hashCode()));
                          return Stream.of(
                              Finding.line(structure, Vocabulary.COMPONENT, component),
                              Finding.line(component, Vocabulary.DIMENSION, property));
                        }))
        .toList();
  }
}
