package org.quboid.engine.across;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.quboid.algebra.BackEnd;
import org.quboid.catalog.Refinements;
import org.quboid.config.CatalogSettings;
import org.quboid.config.CubeSettings;
import org.quboid.config.Mention;
import org.quboid.config.VirtualCubeSettings;
import org.quboid.cube.Cube;
import org.quboid.cube.Dimension;
import org.quboid.cube.Identity;
import org.quboid.cube.Level;
import org.quboid.cube.Measure;
import org.quboid.cube.Warning;

/**
 * A cube whose observations are those of other cubes, with the dimensions that they share as one.
 */
public final class VirtualCube {
  private final Cube cube;
  private final List<Strand> strands;

  private VirtualCube(
      VirtualCubeSettings settings,
      List<Cube> bases,
      Function<Mention, Cube> finder,
      Likeness likeness) {
    CubeSettings own = settings.refinements();
    Set<Warning> warnings = new LinkedHashSet<>();
    bases.forEach(
        base ->
            base.warnings()
                .forEach(
                    warning ->
                        warnings.add(
                            new Warning(
                                warning.code(), "In " + base.name() + ": " + warning.message()))));
    List<SharedDimension> shared = SharedDimension.of(bases, settings.joins(), finder, likeness);
    shared.stream()
        .filter(dimension -> dimension.hasNamesake(shared) && dimension.name().isEmpty())
        .forEach(
            dimension ->
                warnings.add(
                    new Warning(
                        "unshared-dimension",
                        "The dimension "
                            + dimension.identity(shared).name()
                            + " has the name of another, and is not joined with it. \"joins\" would do that.")));
    JoinedHierarchies hierarchies =
        new JoinedHierarchies(
            bases.size(),
            own.memberNames() == CubeSettings.MemberNames.PATH,
            likeness,
            warnings::add);
    List<Dimension.Definition> dimensions = new ArrayList<>();
    Refinements.apply(
            "dimension",
            shared,
            dimension -> dimension.identity(shared),
            own.dimensions(),
            own.dimensionOrder(),
            Dimension.MEASURES)
        .forEach(
            refined ->
                dimensions.add(
                    new Dimension.Definition(
                        refined.shown(), hierarchies.define(refined.part().sources()))));
    JoinedMeasures measures = new JoinedMeasures(bases, own);
    List<JoinedMeasures.Offer> offers = measures.inOrder();
    Map<Level, JoinedLevel> levels = new HashMap<>();
    Map<Measure, Measure> sources = new HashMap<>();
    this.cube =
        new Cube(
            own.naming().apply(Identity.named(own.cube())),
            dimensions,
            offers.stream().map(JoinedMeasures.Offer::definition).toList(),
            List.copyOf(warnings),
            new Cube.Choices(measures.defaultMeasure(), own.calculatedMembers(), own.namedSets()),
            (measure, level) ->
                Optional.ofNullable(sources.get(measure))
                    .map(
                        source ->
                            Objects.requireNonNull(levels.get(level))
                                .sourceIn(source.level().dimension().cube())
                                .isPresent())
                    .orElse(true));

    cube.hierarchies().stream()
        .flatMap(hierarchy -> hierarchy.everyLevel().stream().skip(1))
        .forEachOrdered(level -> levels.put(level, hierarchies.levels().get(levels.size())));

    cube.measures()
        .forEach(
            measure ->
                offers
                    .get(measure.ordinal())
                    .source()
                    .ifPresent(source -> sources.put(measure, source)));
    this.strands = bases.stream().map(base -> new Strand(base, levels, sources)).toList();
  }

  /**
   * Builds the virtual cubes of a catalog.
   *
   * @param synonyms gives those of some IRIs that stand for the same thing the same text
   */
  public static List<VirtualCube> of(
      CatalogSettings catalog,
      List<Cube> cubes,
      Function<Collection<String>, Map<String, String>> synonyms) {
    Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    cubes.forEach(cube -> names.add(cube.name()));
    List<VirtualCube> built = new ArrayList<>();
    for (VirtualCubeSettings settings : catalog.virtualCubes()) {
      String name = settings.refinements().name().orElse(settings.refinements().cube());
      if (!names.add(name)) {
        throw settings.refinements().naming().error("Another cube is already named " + name + ".");
      }
      List<Cube> bases = new ArrayList<>();
      for (Mention mention : settings.cubes()) {
        Cube base = find(mention, catalog, cubes);
        if (bases.contains(base)) {
          throw mention.error("The cube " + base.name() + " is listed twice.");
        }
        bases.add(base);
      }
      built.add(
          new VirtualCube(
              settings,
              bases,
              mention -> find(mention, catalog, cubes),
              new Likeness(bases, synonyms)));
    }
    return List.copyOf(built);
  }

  public Cube cube() {
    return cube;
  }

  /** Returns its back end, for subcubes without a source or a test of aggregates. */
  public BackEnd over(BackEnd bases) {
    return new DrillAcross(strands, bases);
  }

  /** Finds a cube by its name, its IRI, or the key under which it was renamed. */
  private static Cube find(Mention name, CatalogSettings catalog, List<Cube> cubes) {
    boolean virtual =
        catalog.virtualCubes().stream()
            .map(VirtualCubeSettings::refinements)
            .anyMatch(other -> other.name().orElse(other.cube()).equalsIgnoreCase(name.text()));
    return Stream.concat(
            Stream.of(name.text()),
            catalog.cubes().stream()
                .filter(other -> other.cube().equalsIgnoreCase(name.text()))
                .flatMap(other -> other.name().stream()))
        .flatMap(text -> Refinements.find(text, cubes).stream())
        .findFirst()
        .orElseThrow(
            () ->
                name.error(
                    virtual
                        ? name.text() + " is a virtual cube. List the cubes that it joins instead."
                        : Refinements.lacks("The catalog", "cube", name.text(), cubes)));
  }
}
