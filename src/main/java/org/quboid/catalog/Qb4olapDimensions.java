package org.quboid.catalog;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.quboid.catalog.Vocabulary.HAS_HIERARCHY;
import static org.quboid.catalog.Vocabulary.IN_DIMENSION;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.jena.graph.Node;
import org.quboid.cube.Dimension;
import org.quboid.cube.Warning;

/** Finds the dimensions and hierarchies that begin at the levels of one structure. */
final class Qb4olapDimensions {
  private final Statements schema;
  private final Probe probe;
  private final Qb4olapLevels members;
  private final Attachments attachments;
  private final Consumer<Warning> warnings;

  /** A hierarchy of a dimension, entered at the level that observations name. */
  private record Entry(Node dimension, Qb4olapHierarchy hierarchy, Node level) {}

  Qb4olapDimensions(
      Statements schema,
      Probe probe,
      Qb4olapLevels members,
      Attachments attachments,
      Consumer<Warning> warnings) {
    this.members = members;
    this.attachments = attachments;
    this.schema = schema;
    this.probe = probe;
    this.warnings = warnings;
  }

  List<Outline.Axis> read(Map<Node, Rank> levels) {
    Map<Node, List<Entry>> entries = new LinkedHashMap<>();
    Map<Node, Rank> ranks = new HashMap<>();
    levels.forEach(
        (level, rank) -> {
          for (Entry entry : entries(level, levels.keySet())) {
            entries.computeIfAbsent(entry.dimension(), unused -> new ArrayList<>()).add(entry);
            ranks.merge(entry.dimension(), rank, Rank::earlier);
          }
        });
    return Rank.sort(Names.distinct(entries.keySet(), Dimension.MEASURES), ranks).stream()
        .map(
            dimension ->
                dimension(
                    dimension.getKey(),
                    dimension.getValue(),
                    requireNonNull(entries.get(dimension.getKey()))))
        .toList();
  }

  private List<Entry> entries(Node level, Set<Node> componentLevels) {
    List<Entry> candidates = new ArrayList<>();
    for (Qb4olapHierarchy hierarchy : Qb4olapHierarchy.containing(level, schema)) {
      // A hierarchy belongs to the lowest of its levels that the observations name.
      if (componentLevels.stream()
          .noneMatch(
              other -> hierarchy.isBelow(other, level) && !hierarchy.isBelow(level, other))) {
        List<Node> dimensions = dimensionsOf(hierarchy.node());
        (dimensions.isEmpty() ? List.of(hierarchy.node()) : dimensions)
            .forEach(dimension -> candidates.add(new Entry(dimension, hierarchy, level)));
      }
    }
    if (candidates.isEmpty()) {
      return List.of(new Entry(level, Qb4olapHierarchy.flat(level), level));
    }
    List<Node> dimensions =
        Terms.sorted(
            candidates.stream()
                .filter(entry -> entry.hierarchy().beginsAt(level))
                .map(Entry::dimension));
    if (dimensions.isEmpty()) {
      dimensions = Terms.sorted(candidates.stream().map(Entry::dimension));
    }
    if (dimensions.size() > 1) {
      warnings.accept(
          new Warning(
              "shared-bottom-level",
              "The dimensions "
                  + dimensions.stream().map(Names::local).collect(joining(" and "))
                  + " all begin at the level "
                  + Names.local(level)
                  + ", so an observation has the same member in each."));
    }
    List<Node> chosen = dimensions;
    return candidates.stream().filter(entry -> chosen.contains(entry.dimension())).toList();
  }

  /** Where a hierarchy names a dimension that lists only others, the one that lists it is right. */
  private List<Node> dimensionsOf(Node hierarchy) {
    List<Node> listing = schema.subjects(HAS_HIERARCHY, hierarchy);
    return schema.related(hierarchy, IN_DIMENSION, HAS_HIERARCHY).stream()
        .filter(
            dimension ->
                listing.isEmpty()
                    || listing.contains(dimension)
                    || schema.objects(dimension, HAS_HIERARCHY).isEmpty())
        .toList();
  }

  private Outline.Axis dimension(Node dimension, String name, List<Entry> entries) {
    Map<Node, String> levelNames =
        Names.distinct(
            Terms.sorted(entries.stream().flatMap(entry -> entry.hierarchy().levels().stream())),
            "(All)");
    Qb4olapPaths finder = new Qb4olapPaths(schema, probe, members, levelNames, warnings);
    Map<Node, String> names =
        Names.distinct(Terms.sorted(entries.stream().map(entry -> entry.hierarchy().node())));
    List<Qb4olapPath> paths = new ArrayList<>();
    for (Map.Entry<Node, String> named : names.entrySet()) {
      List<Entry> own =
          entries.stream()
              .filter(entry -> entry.hierarchy().node().equals(named.getKey()))
              .toList();
      paths.addAll(
          finder.through(
              own.get(0).hierarchy(), named.getValue(), own.stream().map(Entry::level).toList()));
    }
    List<Outline.Route> hierarchies =
        new Qb4olapRoutes(schema, probe, members, attachments, levelNames, warnings).along(paths);
    hierarchies.sort(
        Comparator.comparing(route -> route.identity().name(), String.CASE_INSENSITIVE_ORDER));
    return new Outline.Axis(schema.identity(dimension, name), hierarchies);
  }
}
