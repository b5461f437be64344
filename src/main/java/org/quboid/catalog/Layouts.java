package org.quboid.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.quboid.config.CubeSettings;
import org.quboid.config.DimensionSettings;
import org.quboid.config.HierarchySettings;
import org.quboid.cube.Dimension;
import org.quboid.cube.Identity;

/** The dimensions of a cube, with those that the configuration makes of measures and attributes. */
final class Layouts {
  private static final String CUBE = "The cube";

  private Layouts() {}

  /** Returns the dimensions in the order in which they are offered. */
  static List<Layout> of(Outline outline, CubeSettings settings) {
    Parts<Outline.Axis, DimensionSettings> found =
        new Parts<>(
            CUBE,
            "dimension",
            ClientNames.of(outline.dimensions()),
            Outline.Axis::identity,
            settings.dimensions().stream().filter(dimension -> !dimension.isNew()).toList());
    found.check();
    List<Layout> stored =
        found.items().stream()
            .map(
                axis ->
                    new Layout(
                        axis,
                        found
                            .settingsOf(axis)
                            .orElseGet(() -> DimensionSettings.defaults(axis.identity().name()))))
            .toList();
    List<Layout> layouts =
        new ArrayList<>(stored.stream().map(Layouts::withAttributeHierarchies).toList());
    for (DimensionSettings dimension : settings.dimensions()) {
      if (dimension.isNew()) {
        parts(layouts, List.of()).requireNew(dimension.naming());
        Identity identity = Identity.named(dimension.naming().key());
        Outline.Rung level =
            dimension
                .attribute()
                .map(
                    attribute ->
                        Names.find(
                                attribute.text(), outline.attributes(), Outline.Quantity::identity)
                            .map(own -> ofValues(identity, own))
                            .orElseGet(
                                () ->
                                    PartPaths.attribute(CUBE, stored, attribute).asLevel(identity)))
                .orElseGet(
                    () ->
                        ofValues(
                            identity,
                            Offers.quantities(outline, settings)
                                .find(dimension.measure().orElseThrow())));
        layouts.add(
            new Layout(
                new Outline.Axis(identity, List.of(new Outline.Route(identity, "", level))),
                dimension));
      }
    }
    layouts.forEach(Layout::check);
    Parts<Layout, DimensionSettings> all = parts(layouts, settings.dimensions());
    all.check(Dimension.MEASURES);
    return all.inOrder(settings.dimensionOrder());
  }

  private static Parts<Layout, DimensionSettings> parts(
      List<Layout> layouts, List<DimensionSettings> settings) {
    return new Parts<>(CUBE, "dimension", layouts, layout -> layout.axis().identity(), settings);
  }

  private static Outline.Rung ofValues(Identity identity, Outline.Quantity quantity) {
    return new Outline.Rung(identity, null, quantity.link(), new Guard.None(), false, Map.of());
  }

  private static Layout withAttributeHierarchies(Layout stored) {
    Layout layout = stored;
    for (HierarchySettings hierarchy : stored.settings().hierarchies()) {
      if (hierarchy.attribute().isPresent()) {
        layout.hierarchies().requireNew(hierarchy.naming());
        layout.levels().requireNew(hierarchy.naming());
        Identity identity = Identity.named(hierarchy.naming().key());
        List<Outline.Route> routes = new ArrayList<>(layout.axis().hierarchies());
        routes.add(
            new Outline.Route(
                identity,
                "",
                PartPaths.attribute(stored.owner(), List.of(stored), hierarchy.attribute().get())
                    .asLevel(identity)));
        layout =
            new Layout(
                new Outline.Axis(stored.axis().identity(), routes, stored.axis().temporal()),
                stored.settings());
      }
    }
    return layout;
  }
}
