package org.quboid.catalog;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.quboid.catalog.Outline.Quantity;
import org.quboid.catalog.Outline.Route;
import org.quboid.catalog.Outline.Rung;
import org.quboid.config.CubeSettings;
import org.quboid.cube.Cube;
import org.quboid.cube.Dimension;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Level;
import org.quboid.cube.Measure;
import org.quboid.cube.QuboidException;
import org.quboid.cube.Warning;

/** Profiles the data behind an outline, and builds the cube and its mapping. */
final class CubeAssembler {
  private final Probe probe;
  private final Outline outline;
  private final CubeSettings settings;
  private final Set<Warning> warnings;
  private final Census census;
  private final Facts facts;
  private final LevelProfiler levels;
  private final List<Layout> layouts;

  /** Assembles a cube. A profile that the store cannot finish in time counts as no proof. */
  static CubeMapping assemble(Probe probe, Outline outline, CubeSettings settings) {
    try {
      return new CubeAssembler(probe, outline, settings, true).assemble();
    } catch (QuboidException failure) {
      if (failure.kind() != QuboidException.Kind.TIMEOUT) {
        throw failure;
      }
      return new CubeAssembler(probe, outline, settings, false).assemble();
    }
  }

  private CubeAssembler(Probe probe, Outline outline, CubeSettings settings, boolean profiled) {
    this.probe = probe;
    this.outline = outline;
    this.layouts = Layouts.of(outline, settings);
    this.settings = settings;
    this.warnings = new LinkedHashSet<>(outline.warnings());
    this.census = new Census(probe);
    this.facts = profiled ? countFacts() : Facts.uncounted(probe, census, outline.facts());
    this.levels =
        new LevelProfiler(
            probe,
            facts,
            routes().stream().map(Route::bottom).toList(),
            settings.outsiders(),
            warnings::add);
  }

  private Facts countFacts() {
    if (probe.isLive()) {
      for (Rung rung : routes().stream().flatMap(route -> route.stored().stream()).toList()) {
        census.of(rung.link());
        census.of(rung.guard());
      }
    }
    return Facts.counted(
        probe,
        census,
        outline.facts(),
        Stream.concat(
                routes().stream().map(route -> route.bottom().link()),
                outline.quantities().stream().map(Quantity::link))
            .distinct()
            .toList());
  }

  private CubeMapping assemble() {
    if (!facts.areCounted()) {
      warnings.add(
          new Warning(
              "no-profile",
              "The store could not check the observations in time. Queries are slower, every level has (Unassigned), and there is no warning of the outsiders and non-numbers that are left out."));
    } else if (facts.all().rows() == 0) {
      warnings.add(new Warning("no-observations", "The data set has no observations."));
    }
    boolean namesByPath = settings.memberNames() == CubeSettings.MemberNames.PATH;
    List<DimensionAssembler> assemblers =
        layouts.stream()
            .map(
                layout -> new DimensionAssembler(probe, levels, layout, namesByPath, warnings::add))
            .toList();
    List<Dimension.Definition> dimensions =
        assemblers.stream().map(DimensionAssembler::assemble).toList();
    layouts.forEach(layout -> warnings.addAll(TotalCodes.warnings(probe, facts, levels, layout)));
    layouts.forEach(layout -> OverlappingPeriods.warning(layout, levels).ifPresent(warnings::add));
    Offers offers =
        new Offers(outline, settings, layouts, new ValueProfiler(probe, facts, warnings::add));
    List<Offers.Offer> measures = offers.inOrder();
    Supplier<Cube> build =
        () ->
            new Cube(
                settings.naming().apply(outline.identity()),
                dimensions,
                measures.stream().map(Offers.Offer::definition).toList(),
                List.copyOf(warnings),
                new Cube.Choices(
                    offers.defaultMeasure(), settings.calculatedMembers(), settings.namedSets()));
    // Totals are known only once there is a cube, which cannot take a warning later.
    Cube draft = build.get();
    Folds drafted = folds(draft, assemblers);
    warnings.addAll(partialTotals(draft, drafted));
    warnings.addAll(Frequencies.warnings(draft, drafted));
    Cube cube = warnings.size() > draft.warnings().size() ? build.get() : draft;
    Map<Measure, Amount> amounts = new HashMap<>();
    Map<Measure, Level> counted = new HashMap<>();
    for (Measure measure : cube.measures()) {
      Offers.Offer offer = measures.get(measure.ordinal());
      offer.amount().ifPresent(amount -> amounts.put(measure, amount));
      offer.counted().ifPresent(level -> counted.put(measure, level.in(cube)));
    }
    cube.hierarchies().forEach(CubeAssembler::readAhead);
    Folds folds = folds(cube, assemblers);
    return new CubeMapping(
        cube,
        outline.facts(),
        !facts.areCounted() || facts.all().repeats(),
        mapLevels(cube, folds),
        Map.copyOf(amounts),
        Map.copyOf(counted),
        folds,
        census,
        new Survey(probe, outline, facts),
        List.of());
  }

  private static Folds folds(Cube cube, List<DimensionAssembler> assemblers) {
    Set<Dimension> folded = new HashSet<>();
    List<Totals> totals = new ArrayList<>();
    for (Dimension dimension : cube.dimensions()) {
      DimensionAssembler assembler = assemblers.get(cube.dimensions().indexOf(dimension));
      totals.addAll(assembler.totals(dimension));
      if (assembler.isFolded()) {
        folded.add(dimension);
      }
    }
    return new Folds(Set.copyOf(folded), List.copyOf(totals));
  }

  private List<Warning> partialTotals(Cube cube, Folds folds) {
    Map<Level, LevelMapping> mappings = mapLevels(cube, folds);
    try {
      return new PartialTotals(
              probe, facts, cube, folds, level -> requireNonNull(mappings.get(level)))
          .find(
              outline.quantities().stream()
                  .filter(quantity -> quantity.formula().isEmpty())
                  .map(Quantity::link)
                  .distinct()
                  .toList());
    } catch (QuboidException failure) {
      if (failure.kind() != QuboidException.Kind.TIMEOUT) {
        throw failure;
      }
      return List.of(
          new Warning(
              "not-checked",
              "The store could not tell in time whether totals are published wherever their details are. If not, sums lack those details."));
    }
  }

  private List<Route> routes() {
    return layouts.stream().flatMap(layout -> layout.routes().stream()).toList();
  }

  private Map<Level, LevelMapping> mapLevels(Cube cube, Folds folds) {
    Map<Level, LevelMapping> mappings = new HashMap<>();
    Iterator<Route> routes = routes().iterator();
    for (Hierarchy hierarchy : cube.hierarchies()) {
      List<Rung> rungs = routes.next().rungs();
      List<Level> own = hierarchy.everyLevel().subList(1, hierarchy.everyLevel().size());
      for (Level level : own) {
        mappings.put(
            level,
            levels.mapping(rungs.get(own.indexOf(folds.covers(level) ? hierarchy.base() : level))));
      }
    }
    return Map.copyOf(mappings);
  }

  /** Finds the default member too, so that a wrong one is an error of the load. */
  private static void readAhead(Hierarchy hierarchy) {
    hierarchy.levels().stream()
        .filter(level -> level.size() <= DimensionAssembler.LARGEST_READ_AT_ONCE)
        .forEach(Level::read);
    hierarchy.defaultMember().level().read();
  }
}
