package org.quboid.catalog;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.quboid.config.DimensionSettings;
import org.quboid.config.HierarchySettings;
import org.quboid.config.LevelSettings;
import org.quboid.config.Mention;
import org.quboid.config.TotalSettings;
import org.quboid.cube.Attribute;
import org.quboid.cube.Identity;
import org.quboid.cube.Presentation;

/** A dimension of the outline, beside what the user says of it and of its parts. */
record Layout(Outline.Axis axis, DimensionSettings settings) {
  Identity identity() {
    return settings.naming().apply(axis.identity());
  }

  Parts<Outline.Route, HierarchySettings> hierarchies() {
    return new Parts<>(
        owner(), "hierarchy", axis.hierarchies(), Outline.Route::identity, settings.hierarchies());
  }

  /** Returns the hierarchies in the order in which they are offered. */
  List<Outline.Route> routes() {
    return hierarchies().inOrder(settings.hierarchyOrder());
  }

  /**
   * Returns the levels of a hierarchy. Those under an attribute may belong to another dimension.
   */
  List<Outline.Rung> rungs(Outline.Route route) {
    return settings.attribute().isPresent() ? List.of(route.top()) : route.rungs();
  }

  /** Returns each level once, as the first hierarchy that has it reaches it. */
  Parts<Outline.Rung, LevelSettings> levels() {
    Map<Identity, Outline.Rung> rungs = new LinkedHashMap<>();
    axis.hierarchies()
        .forEach(route -> rungs(route).forEach(rung -> rungs.putIfAbsent(rung.identity(), rung)));
    return new Parts<>(
        owner(), "level", List.copyOf(rungs.values()), Outline.Rung::identity, settings.levels());
  }

  Parts<Attribute, LevelSettings.AttributeSettings> attributes(Outline.Rung rung) {
    return new Parts<>(
        "The level " + rung.identity().name(),
        "attribute",
        List.copyOf(rung.attributes().keySet()),
        Attribute::identity,
        settingsOf(rung).attributes());
  }

  HierarchySettings settingsOf(Outline.Route route) {
    return hierarchies()
        .settingsOf(route)
        .orElseGet(() -> HierarchySettings.defaults(route.identity().name()));
  }

  LevelSettings settingsOf(Outline.Rung rung) {
    return levels()
        .settingsOf(rung)
        .orElseGet(() -> LevelSettings.defaults(rung.identity().name()));
  }

  Presentation presentation(Outline.Route route, boolean namesByPath) {
    HierarchySettings own = settingsOf(route);
    List<Outline.Rung> rungs = rungs(route);
    if (own.hasAll()
        && !own.allName().equals(Presentation.ALL)
        && Stream.concat(
                Stream.of("(All)"), rungs.stream().map(rung -> levels().shown(rung).name()))
            .anyMatch(own.allName()::equalsIgnoreCase)) {
      throw own.naming()
          .error("The All member cannot be named " + own.allName() + ", as a level is.");
    }
    int offered =
        own.attribute().isPresent()
            ? 1
            : own.bottom()
                .map(bottom -> 1 + depth(route, bottom))
                .or(() -> route.tree().map(Tree::depth))
                .orElse(rungs.size());
    return new Presentation(
        own.hasAll(),
        own.allName(),
        rungs.size() - offered,
        namesByPath,
        hierarchy -> MemberPaths.find(hierarchy, own.defaultMember()));
  }

  /** Returns what the user says of totals, for the dimension and for each hierarchy. */
  List<TotalSettings> totals() {
    return Stream.concat(
            Stream.of(settings.totals()),
            routes().stream().map(this::settingsOf).map(HierarchySettings::totals))
        .toList();
  }

  /** Whether the user has said that no member is a total of others. */
  boolean addsTotals() {
    return totals().stream()
        .anyMatch(choice -> choice.rule().equals(Optional.of(TotalSettings.Rule.ADD)));
  }

  void check() {
    hierarchies().check();
    levels().check("(All)");
    levels().items().forEach(rung -> attributes(rung).check("IRI"));
  }

  String owner() {
    return "The dimension " + axis.identity().name();
  }

  private int depth(Outline.Route route, Mention level) {
    int depth =
        rungs(route).stream()
            .map(Outline.Rung::identity)
            .toList()
            .indexOf(levels().find(level).identity());
    if (depth < 0) {
      throw level.error(
          "The level "
              + level.text()
              + " is not in the hierarchy "
              + route.identity().name()
              + ".");
    }
    return depth;
  }
}
