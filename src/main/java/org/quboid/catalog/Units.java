package org.quboid.catalog;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Var;
import org.quboid.cube.Identity;
import org.quboid.cube.Labels;
import org.quboid.cube.Literal;
import org.quboid.cube.Warning;
import org.quboid.store.syntax.Clause;

/** Finds the units of a cube's measures, so that different ones are never added unseen. */
final class Units {
  private static final Set<String> WORDS = Set.of("unit", "units", "uom", "currency");

  /** A dimension such as "business unit" has nothing to do with measuring. */
  private static final Set<String> COMPANIONS =
      Set.of("of", "measure", "measurement", "mult", "multiplier");

  private final Probe probe;
  private final Statements schema;
  private final Guard facts;
  private final Function<Node, Link> links;
  private final Consumer<Warning> warnings;
  private final List<Outline.Quantity> quantities;

  Units(
      Probe probe,
      Statements schema,
      Guard facts,
      Function<Node, Link> links,
      List<Outline.Quantity> quantities,
      Consumer<Warning> warnings) {
    this.probe = probe;
    this.schema = schema;
    this.facts = facts;
    this.links = links;
    this.warnings = warnings;
    this.quantities = new ArrayList<>(quantities);
  }

  /** Looks at the units, and returns the attributes that must become dimensions. */
  List<Node> inspect(Set<Node> dimensions, Set<Node> attributes) {
    Set<Node> candidates = new LinkedHashSet<>(attributes);
    if (probe.uses(Vocabulary.UNIT_MEASURE)) {
      candidates.add(Vocabulary.UNIT_MEASURE);
    }
    candidates.removeAll(dimensions);
    List<Node> varying = new ArrayList<>();
    for (Node dimension : dimensions) {
      if (isUnit(dimension)
          && words(dimension).stream()
              .allMatch(word -> WORDS.contains(word) || COMPANIONS.contains(word))) {
        firstMixed(dimension)
            .ifPresent(
                measure ->
                    warn(
                        measure,
                        "Keep the dimension "
                            + Names.local(dimension)
                            + " on an axis or in a filter."));
      }
    }
    for (Node attribute : candidates) {
      if (isUnit(attribute)) {
        firstMixed(attribute)
            .ifPresent(
                measure -> {
                  varying.add(attribute);
                  warn(
                      measure,
                      "The attribute "
                          + Names.local(attribute)
                          + " is offered as a dimension: keep it on an axis or in a filter.");
                });
      }
    }
    return varying;
  }

  /** Returns the measures. One that has a single unit names it in its description. */
  List<Outline.Quantity> quantities() {
    return List.copyOf(quantities);
  }

  /** Takes the unit that the schema gives a measure. */
  void declare(Node measure, Node unit) {
    quantities.replaceAll(
        quantity ->
            measure.hasURI(quantity.identity().iri())
                ? described(quantity, Vocabulary.UNIT_MEASURE, unit)
                : quantity);
  }

  private void warn(String measure, String advice) {
    warnings.accept(
        new Warning(
            "mixed-units",
            "The values of "
                + measure
                + " are in several units, which a total adds together. "
                + advice));
  }

  private boolean isUnit(Node property) {
    return words(property).stream().anyMatch(WORDS::contains)
        || schema.objects(property, Vocabulary.SUB_PROPERTY_OF).contains(Vocabulary.UNIT_MEASURE);
  }

  private static List<String> words(Node property) {
    return Names.words(Names.local(property));
  }

  private Optional<String> firstMixed(Node unit) {
    Optional<String> mixed = Optional.empty();
    for (int index = 0; index < quantities.size(); index++) {
      Outline.Quantity quantity = quantities.get(index);
      List<Node> units =
          probe.sample(
              Clause.concat(
                  Clause.concat(
                      facts.on(Facts.OBSERVATION),
                      links.apply(unit).between(Facts.OBSERVATION, Facts.VALUE)),
                  quantity.link().between(Facts.OBSERVATION, Var.alloc("amount"))),
              Facts.VALUE,
              2);
      if (units.size() > 1) {
        mixed = mixed.or(() -> Optional.of(quantity.identity().name()));
      } else {
        Statements said = new Statements();
        said.fetchAbout(
            probe, List.of(NodeFactory.createURI(quantity.identity().iri())), List.of(unit));
        List<Node> own =
            units.isEmpty()
                ? said.objects(NodeFactory.createURI(quantity.identity().iri()), unit)
                : units;
        if (own.size() == 1) {
          quantities.set(index, described(quantity, unit, own.get(0)));
        }
      }
    }
    return mixed;
  }

  private Outline.Quantity described(Outline.Quantity quantity, Node property, Node unit) {
    Statements said = new Statements();
    said.fetchAbout(probe, List.of(unit), Vocabulary.LABELS);
    String heading =
        words(property).stream().anyMatch(word -> word.startsWith("mult"))
            ? "Multiplier: "
            : "Unit: ";
    Function<Locale, String> text =
        locale ->
            heading + said.labels(unit, Vocabulary.LABELS).textIn(locale, Names.local(unit)) + ".";
    Identity old = quantity.identity();
    Labels descriptions =
        old.descriptions().isEmpty()
            ? Labels.of(text.apply(Locale.ENGLISH))
            : new Labels(
                old.descriptions().all().stream()
                    .map(
                        each ->
                            new Literal(
                                each.text()
                                    + " "
                                    + text.apply(Locale.forLanguageTag(each.language())),
                                each.language(),
                                null))
                    .toList());
    return quantity.named(new Identity(old.name(), old.iri(), old.labels(), descriptions));
  }
}
