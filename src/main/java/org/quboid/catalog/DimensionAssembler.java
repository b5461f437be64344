package org.quboid.catalog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.quboid.config.LevelSettings;
import org.quboid.cube.Attribute;
import org.quboid.cube.Dimension;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Identity;
import org.quboid.cube.Level;
import org.quboid.cube.Warning;

/** Builds a dimension from its layout and the profiles of its levels. */
final class DimensionAssembler {
  /** Larger levels are read when a query first needs them. */
  static final int LARGEST_READ_AT_ONCE = 5_000;

  private static final int SAMPLE_SIZE = 50;

  private final Probe probe;
  private final LevelProfiler levels;
  private final Layout layout;
  private final boolean namesByPath;
  private final Consumer<Warning> warnings;
  private final TotalsAssembler totals;
  private final Map<Outline.Rung, MemberReader> readers = new HashMap<>();

  DimensionAssembler(
      Probe probe,
      LevelProfiler levels,
      Layout layout,
      boolean namesByPath,
      Consumer<Warning> warnings) {
    this.probe = probe;
    this.levels = levels;
    this.layout = layout;
    this.namesByPath = namesByPath;
    this.warnings = warnings;
    this.totals = new TotalsAssembler(layout, warnings);
  }

  Dimension.Definition assemble() {
    return new Dimension.Definition(
        layout.identity(),
        layout.routes().stream()
            .map(
                route ->
                    route.tree().map(tree -> ofTree(route, tree)).orElseGet(() -> ofStore(route)))
            .toList());
  }

  /** Returns the totals of the dimension that was assembled. */
  List<Totals> totals(Dimension dimension) {
    return totals.of(dimension);
  }

  /** Whether the store is asked only for the bottom of its hierarchies. */
  boolean isFolded() {
    return totals.hasAny() || layout.routes().stream().anyMatch(route -> route.tree().isPresent());
  }

  private Hierarchy.Definition ofStore(Outline.Route route) {
    List<Level.Definition> definitions = new ArrayList<>();
    Optional<LevelMapping> above = Optional.empty();
    for (Outline.Rung rung : layout.rungs(route)) {
      LevelMapping mapping = levels.mapping(rung);
      MemberTable table = mapping.members();
      MemberDescriber describer = describer(rung, sample(table));
      MemberReader reader =
          readers.computeIfAbsent(rung, unused -> new MemberReader(probe, table, describer));
      Optional<LevelMapping> parents = above;
      definitions.add(
          new Level.Definition(
              layout.levels().shown(rung),
              describer.type(),
              offeredAttributes(rung),
              table.size(),
              table.hasUnassigned(),
              () -> parents.map(reader::under).orElseGet(reader::underAll)));
      above = Optional.of(mapping);
    }
    boolean strict =
        levels.mapping(route.top()).chain().stream().allMatch(level -> level.coverage().single());
    return hierarchy(
        route,
        new Hierarchy.Shape(
            strict, true, totals.add(route, levels.mapping(route.bottom()), Map.of())),
        definitions);
  }

  private Hierarchy.Definition ofTree(Outline.Route route, Tree tree) {
    LevelMapping base = levels.mapping(route.bottom());
    List<Outline.Rung> rungs = route.rungs();
    TreeLevels members =
        new TreeLevels(tree, rungs.size(), base.members().terms(), base.members().hasUnassigned());
    members
        .warnings(rungs.stream().map(rung -> layout.levels().shown(rung).name()).toList())
        .forEach(warnings);
    List<Level.Definition> definitions = new ArrayList<>();
    for (Outline.Rung rung : rungs) {
      int index = definitions.size();
      List<Node> terms = members.terms(index);
      boolean hasUnassigned = members.hasUnassigned(index);
      MemberDescriber describer =
          describer(rung, terms.subList(0, Math.min(terms.size(), LARGEST_READ_AT_ONCE)));
      definitions.add(
          new Level.Definition(
              layout.levels().shown(rung),
              describer.type(),
              offeredAttributes(rung),
              terms.size() + (hasUnassigned ? 1 : 0),
              hasUnassigned,
              () -> {
                Statements statements = new Statements();
                statements.fetchAbout(probe, terms, describer.properties());
                return members.placed(
                    index, describer.describe(terms, hasUnassigned, statements, tree.captions()));
              }));
    }
    return hierarchy(
        route,
        new Hierarchy.Shape(
            base.coverage().single() && members.isStrict(),
            members.isBalanced(),
            totals.add(route, base, members.valuesAbove())),
        definitions);
  }

  private Hierarchy.Definition hierarchy(
      Outline.Route route, Hierarchy.Shape shape, List<Level.Definition> definitions) {
    return new Hierarchy.Definition(
        layout.hierarchies().shown(route),
        route.allIri(),
        shape,
        definitions,
        route.allLevel(),
        layout.presentation(route, namesByPath));
  }

  private List<Attribute> offeredAttributes(Outline.Rung rung) {
    Parts<Attribute, LevelSettings.AttributeSettings> attributes = layout.attributes(rung);
    return attributes.items().stream()
        .filter(
            attribute ->
                attributes
                    .settingsOf(attribute)
                    .map(LevelSettings.AttributeSettings::visible)
                    .orElse(true))
        .map(attribute -> shown(rung, attribute))
        .toList();
  }

  private Attribute shown(Outline.Rung rung, Attribute attribute) {
    return new Attribute(layout.attributes(rung).shown(attribute), attribute.numeric());
  }

  private MemberDescriber describer(Outline.Rung rung, List<Node> sample) {
    LevelSettings settings = layout.settingsOf(rung);
    Map<Attribute, Node> attributes = new LinkedHashMap<>();
    rung.attributes()
        .forEach((attribute, property) -> attributes.put(shown(rung, attribute), property));
    return new MemberDescriber(
        settings
            .type()
            .orElseGet(
                () ->
                    Periods.type(
                        rung.identity(),
                        layout.axis().temporal()
                            ? Identity.named("time")
                            : layout.axis().identity(),
                        sample)),
        attributes,
        settings.orderBy().map(name -> shown(rung, layout.attributes(rung).find(name))));
  }

  private List<Node> sample(MemberTable table) {
    Var member = Var.alloc("member");
    return table.size() <= LARGEST_READ_AT_ONCE
        ? table.terms()
        : probe.sample(table.pattern(member), member, SAMPLE_SIZE);
  }
}
