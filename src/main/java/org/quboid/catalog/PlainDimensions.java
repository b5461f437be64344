package org.quboid.catalog;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.expr.E_IsLiteral;
import org.apache.jena.sparql.expr.ExprVar;
import org.quboid.cube.Attribute;
import org.quboid.cube.Identity;
import org.quboid.cube.Labels;
import org.quboid.cube.Warning;
import org.quboid.store.syntax.Clause;
import org.quboid.store.syntax.Select;

/** Reads dimensions that declare no QB4OLAP levels, from their values and their code lists. */
final class PlainDimensions {
  private static final int SAMPLE_SIZE = 200;

  private final Probe probe;
  private final Schema schema;
  private final List<Node> components;
  private final Attachments attachments;
  private final Consumer<Warning> warnings;

  PlainDimensions(
      Probe probe,
      Schema schema,
      List<Node> components,
      Attachments attachments,
      Consumer<Warning> warnings) {
    this.probe = probe;
    this.schema = schema;
    this.components = components;
    this.attachments = attachments;
    this.warnings = warnings;
  }

  Outline.Axis read(Node property, String name) {
    Identity identity = schema.statements().identity(property, name);
    Link link = attachments.of(property);
    List<Node> values = probe.values(attachments.values(link), Facts.VALUE);
    List<Node> codeLists =
        Terms.sorted(
            Stream.concat(
                    schema.declaring(property, components, Schema.Role.DIMENSION).stream(),
                    schema.equivalents(property).stream())
                .flatMap(
                    subject ->
                        schema.statements().objects(subject, Vocabulary.CODE_LIST).stream()));
    return of(
        probe,
        identity,
        link,
        values,
        CodeTrees.read(probe, schema.statements(), identity, codeLists, values, warnings));
  }

  /**
   * Returns a dimension with these hierarchies over its values, and a calendar if they are periods.
   */
  static Outline.Axis of(
      Probe probe, Identity identity, Link link, List<Node> values, List<Sketch> found) {
    List<Sketch> sketches = new ArrayList<>(found);
    Calendar.of(identity, values)
        .ifPresent(
            calendar -> {
              sketches.removeIf(Sketch::isFlat);
              if (!calendar.isFlat() || sketches.isEmpty()) {
                sketches.add(calendar);
              }
            });
    if (sketches.isEmpty()) {
      return flat(identity, link, attributes(probe, values));
    }
    Identity plain =
        sketches.stream()
                .flatMap(
                    sketch ->
                        sketch
                            .levels()
                            .subList(
                                0, sketch.levels().size() - (endsPlainly(sketch, values) ? 1 : 0))
                            .stream())
                .anyMatch(level -> level.name().equalsIgnoreCase(identity.name()))
            ? identity.followedBy(" value")
            : identity;
    Identity first = sketches.get(0).lowest();
    boolean declared =
        sketches.get(0).declaresLowest()
            && sketches.stream()
                .filter(sketch -> sketch.lowest().equals(first))
                .allMatch(sketch -> sketch.tree().endsIn(values));
    Outline.Rung base =
        new Outline.Rung(
            declared ? first : plain,
            null,
            link,
            new Guard.None(),
            false,
            attributes(probe, values));
    List<Outline.Route> routes = new ArrayList<>();
    for (Sketch sketch : sketches) {
      List<Tree.Tier> tiers = new ArrayList<>();
      for (Identity level : sketch.levels()) {
        int tier = tiers.size();
        tiers.add(
            new Tree.Tier(
                tier == sketch.tree().depth() - 1 && endsPlainly(sketch, values) ? plain : level,
                attributes(
                    probe,
                    Terms.sorted(
                        sketch.tree().tiers().entrySet().stream()
                            .filter(member -> member.getValue() == tier)
                            .map(Map.Entry::getKey)))));
      }
      routes.add(
          sketch
              .tree()
              .route(
                  sketch.identity().orElse(routes.isEmpty() ? identity : sketch.otherwise()),
                  tiers,
                  base,
                  sketch.allLevel()));
    }
    return new Outline.Axis(identity, routes);
  }

  static Outline.Axis flat(Identity identity, Link link, Map<Attribute, Node> attributes) {
    return new Outline.Axis(
        identity,
        List.of(
            new Outline.Route(
                identity,
                "",
                new Outline.Rung(identity, null, link, new Guard.None(), false, attributes))));
  }

  private static boolean endsPlainly(Sketch sketch, List<Node> values) {
    return !sketch.declaresLowest() && sketch.tree().endsIn(values);
  }

  /** No schema lists them, so they are the properties that give the first members literals. */
  private static Map<Attribute, Node> attributes(Probe probe, List<Node> members) {
    Map<Node, Boolean> numeric = new HashMap<>();
    for (Clause listing :
        probe.listings(
            Statements.SUBJECT, members.subList(0, Math.min(members.size(), SAMPLE_SIZE)))) {
      probe.selectEverywhere(
          Select.of(
              List.of(
                  listing,
                  new Clause.Match(Statements.SUBJECT, Statements.PROPERTY, Statements.OBJECT),
                  new Clause.Filter(new E_IsLiteral(new ExprVar(Statements.OBJECT)))),
              Statements.PROPERTY,
              Statements.OBJECT),
          row ->
              numeric.merge(
                  row.get(Statements.PROPERTY),
                  Terms.number(row.get(Statements.OBJECT)) != null,
                  Boolean::logicalAnd));
    }
    numeric.keySet().removeIf(Denormalization::isAdded);
    Stream.of(Vocabulary.LABELS, Vocabulary.DESCRIPTIONS, Vocabulary.RANKS)
        .flatMap(List::stream)
        .forEach(numeric::remove);
    Map<Attribute, Node> attributes = new LinkedHashMap<>();
    Names.distinct(Terms.sorted(numeric.keySet().stream()), "IRI")
        .forEach(
            (property, name) ->
                attributes.put(
                    new Attribute(
                        new Identity(name, property.getURI(), Labels.NONE, Labels.NONE),
                        requireNonNull(numeric.get(property))),
                    property));
    return attributes;
  }
}
