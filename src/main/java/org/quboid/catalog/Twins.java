package org.quboid.catalog;

import static org.quboid.catalog.Facts.OBSERVATION;
import static org.quboid.catalog.Facts.VALUE;
import static org.quboid.catalog.Finding.shown;
import static org.quboid.catalog.Statements.PROPERTY;
import static org.quboid.catalog.Statements.SUBJECT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.quboid.store.syntax.Clause;
import org.quboid.store.syntax.Select;

/** Finds the properties that observations have in place of those that their structure names. */
final class Twins {
  private static final int SAMPLE_SIZE = 100;
  private static final Pattern KEY_ENDING = Pattern.compile("(id|key|code|ref|no|number)$");

  private final Probe probe;
  private final Schema schema;
  private final Map<List<Clause>, List<Node>> used = new HashMap<>();
  private final List<List<Clause>> strays = new ArrayList<>();

  /** From the property in use to the component. */
  private final Map<Node, Node> pairs = new LinkedHashMap<>();

  Twins(Probe probe, Schema schema) {
    this.probe = probe;
    this.schema = schema;
  }

  /**
   * Returns the structure that has the most of some observations' properties, and notes their
   * twins.
   */
  Optional<Node> structureFor(List<Clause> observations) {
    List<Node> properties = propertiesOf(observations);
    Function<Node, Long> fit =
        structure ->
            components(List.of(structure)).stream()
                .filter(
                    component ->
                        properties.contains(component) || twin(component, properties).isPresent())
                .count();
    Optional<Node> best =
        schema.structures().stream()
            .filter(
                structure ->
                    structure.isURI()
                        && fit.apply(structure) * 2
                            >= Math.max(1, components(List.of(structure)).size()))
            .max(Comparator.comparing(fit));
    best.ifPresent(structure -> matchProperties(observations, List.of(structure)));
    strays.add(observations);
    return best;
  }

  boolean hasMeasureOf(List<Clause> observations, Node structure) {
    return !Collections.disjoint(
        propertiesOf(observations),
        schema.ranks(schema.components(List.of(structure)), Schema.Role.MEASURE).keySet());
  }

  void matchProperties(List<Clause> observations, List<Node> structures) {
    List<Node> components = components(structures);
    List<Node> properties = propertiesOf(observations);
    List<Node> spare =
        properties.stream().filter(property -> !components.contains(property)).toList();
    for (Node component : components) {
      twin(component, spare)
          .filter(
              twin ->
                  !schema.equivalents(component).contains(twin)
                      && !schema
                          .statements()
                          .subjects(Vocabulary.SUB_PROPERTY_OF, component)
                          .contains(twin))
          .filter(
              twin ->
                  !probe.finds(
                      Clause.concat(
                          observations, List.of(new Clause.Match(OBSERVATION, component, VALUE))),
                      VALUE))
          .ifPresent(twin -> pairs.put(twin, component));
    }
  }

  /** Returns the properties that were matched, and the other terms that miss each other. */
  List<Finding> findings() {
    List<Finding> findings = new ArrayList<>();
    pairs.entrySet().stream()
        .findFirst()
        .ifPresent(
            first -> {
              String example = shown(first.getKey()) + " for " + shown(first.getValue());
              findings.add(
                  Finding.of(
                          "other-properties",
                          "For "
                              + Facts.counted(pairs.size(), "component")
                              + ", observations have another property than the structure names, such as "
                              + example
                              + ".")
                      .counting(pairs.size(), example)
                      .withEffect(
                          "Such a dimension has only (Unassigned), and such a measure is empty.")
                      .advising("Say that the properties are the same.")
                      .overlaid(
                          pairs.entrySet().stream()
                              .map(
                                  pair ->
                                      Finding.line(
                                          pair.getKey(),
                                          Vocabulary.EQUIVALENT_PROPERTY,
                                          pair.getValue()))
                              .toList()));
            });
    Namespaces namespaces = new Namespaces(probe, schema);
    findings.addAll(namespaces.ofVocabulary());
    if (!strays.isEmpty()) {
      namespaces.ofMembers(strays).ifPresent(findings::add);
      namespaces.ofLevels().ifPresent(findings::add);
    }
    return findings;
  }

  private List<Node> components(List<Node> structures) {
    return Terms.sorted(
        Stream.of(Schema.Role.values())
            .flatMap(role -> schema.ranks(schema.components(structures), role).keySet().stream()));
  }

  private List<Node> propertiesOf(List<Clause> observations) {
    return used.computeIfAbsent(
        observations,
        unused ->
            probe.values(
                List.of(
                    new Clause.Nested(Select.of(observations, OBSERVATION).limitedTo(SAMPLE_SIZE)),
                    new Clause.Match(OBSERVATION, PROPERTY, SUBJECT)),
                PROPERTY));
  }

  /** Returns the one property of the same name, or else of that name with an ending such as ID. */
  private static Optional<Node> twin(Node component, List<Node> properties) {
    return Stream.<Function<Node, String>>of(
            Twins::folded, property -> KEY_ENDING.matcher(folded(property)).replaceFirst(""))
        .map(
            name ->
                properties.stream()
                    .filter(property -> name.apply(property).equals(folded(component)))
                    .toList())
        .filter(found -> found.size() == 1)
        .map(found -> found.get(0))
        .findFirst();
  }

  private static String folded(Node property) {
    return Names.local(property).toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
  }
}
