package org.quboid.catalog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.quboid.config.LevelSettings;
import org.quboid.cube.Attribute;
import org.quboid.cube.Dimension;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Level;

/** Builds a dimension from its layout and the profiles of its levels. */
final class DimensionAssembler {
  /** Larger levels are read when a query first needs them. */
  static final int LARGEST_READ_AT_ONCE = 5_000;

  private static final int SAMPLE_SIZE = 50;

  private final Probe probe;
  private final LevelProfiler levels;
  private final Layout layout;
  private final boolean namesByPath;
  private final Map<Outline.Rung, MemberReader> readers = new HashMap<>();

  DimensionAssembler(Probe probe, LevelProfiler levels, Layout layout, boolean namesByPath) {
    this.probe = probe;
    this.levels = levels;
    this.layout = layout;
    this.namesByPath = namesByPath;
  }

  Dimension.Definition assemble() {
    return new Dimension.Definition(
        layout.identity(), layout.routes().stream().map(this::hierarchy).toList());
  }

  private Hierarchy.Definition hierarchy(Outline.Route route) {
    List<Level.Definition> definitions = new ArrayList<>();
    Optional<LevelMapping> above = Optional.empty();
    for (Outline.Rung rung : layout.rungs(route)) {
      LevelMapping mapping = levels.mapping(rung);
      MemberReader reader =
          readers.computeIfAbsent(rung, unused -> reader(rung, mapping.members()));
      Optional<LevelMapping> parents = above;
      definitions.add(
          new Level.Definition(
              layout.levels().shown(rung),
              reader.type(),
              offeredAttributes(rung),
              mapping.members().size(),
              mapping.members().hasUnassigned(),
              () -> parents.map(reader::under).orElseGet(reader::underAll)));
      above = Optional.of(mapping);
    }
    boolean strict =
        levels.mapping(route.top()).chain().stream().allMatch(level -> level.coverage().single());
    return new Hierarchy.Definition(
        layout.hierarchies().shown(route),
        route.allIri(),
        strict,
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

  private MemberReader reader(Outline.Rung rung, MemberTable table) {
    LevelSettings settings = layout.settingsOf(rung);
    Map<Attribute, Node> attributes = new LinkedHashMap<>();
    rung.attributes()
        .forEach((attribute, property) -> attributes.put(shown(rung, attribute), property));
    return new MemberReader(
        probe,
        table,
        settings
            .type()
            .orElseGet(
                () -> Periods.type(rung.identity(), layout.axis().identity(), sample(table))),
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
