package org.quboid.catalog;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.quboid.cube.Dimension;
import org.quboid.cube.Identity;
import org.quboid.cube.Labels;
import org.quboid.cube.Warning;

/** Finds the cubes of the Data Cube vocabulary, with or without QB4OLAP laid over it. */
final class DataCubeReader {
  private final Probe probe;
  private final Schema schema;
  private final Memberships memberships;
  private final Qb4olapLevels levels;

  DataCubeReader(Probe probe, Schema schema, Memberships memberships) {
    this.probe = probe;
    this.schema = schema;
    this.memberships = memberships;
    this.levels = new Qb4olapLevels(probe, schema);
  }

  /** Returns a cube for each data set, and one for each plain structure that several share. */
  List<Outline> read() {
    List<Outline> outlines = new ArrayList<>();
    Map<Node, String> names = Names.distinct(schema.dataSets());
    Map<Node, List<Node>> sharing = new LinkedHashMap<>();
    names.forEach(
        (dataSet, name) -> {
          List<Warning> warnings = new ArrayList<>();
          List<Node> structures = structures(dataSet, warnings);
          outlines.add(
              outline(
                  schema.statements().identity(dataSet, name),
                  List.of(dataSet),
                  structures,
                  warnings));
          structures.stream()
              .filter(structure -> !hasLevels(structure))
              .forEach(
                  structure ->
                      sharing.computeIfAbsent(structure, unused -> new ArrayList<>()).add(dataSet));
        });
    sharing.values().removeIf(dataSets -> dataSets.size() < 2);
    Names.distinct(sharing.keySet(), names.values().toArray(String[]::new))
        .forEach(
            (structure, name) ->
                outlines.add(
                    outline(
                        schema.statements().identity(structure, name),
                        requireNonNull(sharing.get(structure)),
                        List.of(structure),
                        new ArrayList<>())));
    return outlines;
  }

  /** A QB4OLAP structure is often laid over a data set that keeps its plain one. */
  private List<Node> structures(Node dataSet, List<Warning> warnings) {
    List<Node> all = schema.structures(dataSet);
    List<Node> levelled = all.stream().filter(this::hasLevels).toList();
    if (levelled.size() > 1) {
      warnings.add(
          new Warning(
              "several-structures",
              "The data set has "
                  + levelled.size()
                  + " QB4OLAP structures. Only <"
                  + levelled.get(0)
                  + "> is read."));
    } else if (levelled.isEmpty() && all.size() > 1) {
      warnings.add(
          new Warning(
              "several-structures",
              "The data set has " + all.size() + " structures. Their components are read as one."));
    }
    return levelled.isEmpty() ? all : List.of(levelled.get(0));
  }

  private boolean hasLevels(Node structure) {
    return schema.components(List.of(structure)).stream()
        .anyMatch(component -> !schema.statements().objects(component, Vocabulary.LEVEL).isEmpty());
  }

  private Outline outline(
      Identity identity, List<Node> dataSets, List<Node> structures, List<Warning> warnings) {
    warnings.addAll(memberships.warnings(dataSets));
    List<Node> components = schema.components(structures);
    schema
        .withoutRole(components)
        .forEach(
            property ->
                warnings.add(
                    new Warning(
                        "unknown-component",
                        "The component "
                            + LevelProfiler.shown(property)
                            + " is not said to be a dimension, a measure or an attribute, and is ignored.")));
    Map<Node, Rank> ranks = schema.ranks(components, Schema.Role.DIMENSION);
    if (structures.size() > 1) {
      dropEquivalents(ranks);
    }
    Set<Node> measures = schema.ranks(components, Schema.Role.MEASURE).keySet();
    Set<Node> attributes = schema.ranks(components, Schema.Role.ATTRIBUTE).keySet();
    Attachments attachments =
        new Attachments(
            probe,
            schema,
            memberships,
            dataSets,
            Set.copyOf(
                Stream.of(ranks.keySet(), measures, attributes).flatMap(Set::stream).toList()));
    // Some name a measure with qb:measureType, and write its value as SDMX does.
    boolean observed =
        (measures.isEmpty() || ranks.containsKey(Vocabulary.MEASURE_TYPE))
            && attachments.isUsed(Roles.OBSERVED_VALUE)
            && measures.stream()
                .noneMatch(
                    measure ->
                        probe.finds(attachments.values(attachments.of(measure)), Facts.VALUE));
    // Where it only says which measure an observation has, [Measures] is that dimension.
    boolean alone =
        !observed
            && ranks.containsKey(Vocabulary.MEASURE_TYPE)
            && measures.containsAll(
                probe.values(
                    attachments.values(attachments.of(Vocabulary.MEASURE_TYPE)), Facts.VALUE));
    if (alone) {
      ranks.remove(Vocabulary.MEASURE_TYPE);
    }
    Quantities quantities = new Quantities(schema, components, warnings::add);
    Units units =
        new Units(
            probe,
            schema.statements(),
            attachments.facts(),
            attachments::of,
            observed
                ? List.of(quantities.observedValue(attachments))
                : quantities.read(attachments, alone),
            warnings::add);
    List<Node> varying = units.inspect(ranks.keySet(), attributes);
    PlainDimensions plain =
        new PlainDimensions(probe, schema, components, attachments, warnings::add);
    List<Outline.Axis> dimensions =
        new ArrayList<>(
            hasLevels(structures.get(0))
                ? new Qb4olapDimensions(
                        schema.statements(), probe, levels, attachments, warnings::add)
                    .read(ranks)
                : Rank.sort(Names.distinct(ranks.keySet(), Dimension.MEASURES), ranks).stream()
                    .map(dimension -> plain.read(dimension.getKey(), dimension.getValue()))
                    .toList());
    Names.distinct(varying, taken(dimensions))
        .forEach((unit, name) -> dimensions.add(plain.read(unit, name)));
    if (dataSets.size() > 1) {
      Names.distinct(List.of(Vocabulary.DATA_SET), taken(dimensions))
          .forEach(
              (property, name) ->
                  dimensions.add(
                      PlainDimensions.flat(
                          new Identity(name, property.getURI(), Labels.of("Data set"), Labels.NONE),
                          memberships.link(),
                          Map.of())));
    }
    List<Outline.Quantity> others = new ArrayList<>();
    Names.distinct(attributes)
        .forEach(
            (attribute, name) ->
                others.add(
                    new Outline.Quantity(
                        schema.statements().identity(attribute, name),
                        attachments.of(attribute),
                        List.of())));
    return new Outline(
        identity,
        attachments.facts(),
        new Guard.Has(Vocabulary.TYPE, Vocabulary.OBSERVATION_CLASS),
        dimensions,
        units.quantities(),
        others,
        warnings.stream().distinct().toList());
  }

  private void dropEquivalents(Map<Node, Rank> ranks) {
    for (Node property : List.copyOf(ranks.keySet())) {
      if (ranks.containsKey(property)) {
        schema.equivalents(property).forEach(ranks::remove);
      }
    }
  }

  private static String[] taken(List<Outline.Axis> dimensions) {
    return Stream.concat(
            Stream.of(Dimension.MEASURES), dimensions.stream().map(axis -> axis.identity().name()))
        .toArray(String[]::new);
  }
}
