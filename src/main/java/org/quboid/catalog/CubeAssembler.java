package org.quboid.catalog;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.quboid.catalog.Outline.Axis;
import org.quboid.catalog.Outline.Quantity;
import org.quboid.catalog.Outline.Route;
import org.quboid.catalog.Outline.Rung;
import org.quboid.config.CubeSettings;
import org.quboid.cube.Aggregator;
import org.quboid.cube.Cube;
import org.quboid.cube.Dimension;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Identity;
import org.quboid.cube.Level;
import org.quboid.cube.Measure;
import org.quboid.cube.Presentation;
import org.quboid.cube.QuboidException;
import org.quboid.cube.Warning;

/** Profiles the data behind an outline, and builds the cube and its mapping. */
final class CubeAssembler {
  /** Larger levels are read when a query first needs them. */
  private static final int LARGEST_READ_AT_ONCE = 5_000;

  private static final int SAMPLE_SIZE = 50;

  private final Probe probe;
  private final Outline outline;
  private final CubeSettings settings;
  private final Set<Warning> warnings;
  private final Census census;
  private final Facts facts;
  private final LevelProfiler levels;
  private final Map<Rung, MemberReader> readers = new HashMap<>();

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

  private CubeAssembler(Probe probe, Outline found, CubeSettings settings, boolean profiled) {
    this.probe = probe;
    this.outline = Additions.withDimensions(found, settings.dimensions());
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
      for (Rung rung : routes().stream().flatMap(route -> route.rungs().stream()).toList()) {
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
    List<Dimension.Definition> dimensions =
        outline.dimensions().stream().map(this::dimension).toList();
    List<Measure.Definition> measures = new ArrayList<>();
    List<Amount> values = new ArrayList<>();
    Map<Identity, Amount> known = new LinkedHashMap<>();
    ValueProfiler profiler = new ValueProfiler(probe, facts, warnings::add);
    for (Quantity quantity : outline.quantities()) {
      ValueMapping value = profiler.profile(quantity);
      known.put(quantity.identity(), value);
      for (Measure.Definition measure : measures(quantity, value.form().isExact())) {
        measures.add(measure);
        values.add(value);
      }
    }
    for (CubeSettings.DerivedMeasure derived : settings.measures()) {
      Amount amount = Additions.derive(derived, known, measures);
      Identity identity = Identity.named(derived.name());
      known.put(identity, amount);
      measures.add(
          new Measure.Definition(
              identity,
              derived.aggregator(),
              amount.isExact() || derived.aggregator() == Aggregator.COUNT));
      values.add(amount);
    }
    Identity found = outline.identity();
    Cube cube =
        new Cube(
            new Identity(
                settings.name().orElse(found.name()),
                found.iri(),
                found.labels(),
                found.descriptions()),
            dimensions,
            measures,
            List.copyOf(warnings));
    Map<Measure, Amount> valueMappings = new HashMap<>();
    values.forEach(value -> valueMappings.put(cube.measures().get(valueMappings.size()), value));
    return new CubeMapping(
        cube,
        outline.facts(),
        !facts.areCounted() || facts.all().repeats(),
        mapLevels(cube),
        Map.copyOf(valueMappings),
        census,
        new Survey(probe, outline, facts));
  }

  private List<Route> routes() {
    return outline.dimensions().stream()
        .flatMap(dimension -> dimension.hierarchies().stream())
        .toList();
  }

  private Map<Level, LevelMapping> mapLevels(Cube cube) {
    Map<Level, LevelMapping> mappings = new HashMap<>();
    Iterator<Route> routes = routes().iterator();
    for (Hierarchy hierarchy : cube.hierarchies()) {
      List<Rung> rungs = routes.next().rungs();
      for (Level level : hierarchy.levels().subList(1, hierarchy.levels().size())) {
        mappings.put(level, levels.mapping(rungs.get(level.depth() - 1)));
        if (level.size() <= LARGEST_READ_AT_ONCE) {
          level.read();
        }
      }
    }
    return Map.copyOf(mappings);
  }

  private Dimension.Definition dimension(Axis dimension) {
    return new Dimension.Definition(
        dimension.identity(),
        dimension.hierarchies().stream().map(route -> hierarchy(route, dimension)).toList());
  }

  private Hierarchy.Definition hierarchy(Route route, Axis dimension) {
    List<Level.Definition> definitions = new ArrayList<>();
    Optional<LevelMapping> above = Optional.empty();
    for (Rung rung : route.rungs()) {
      LevelMapping mapping = levels.mapping(rung);
      MemberReader reader =
          readers.computeIfAbsent(rung, unused -> reader(rung, mapping.members(), dimension));
      Optional<LevelMapping> parents = above;
      definitions.add(
          new Level.Definition(
              rung.identity(),
              reader.type(),
              List.copyOf(rung.attributes().keySet()),
              mapping.members().size(),
              mapping.members().hasUnassigned(),
              () -> parents.map(reader::under).orElseGet(reader::underAll)));
      above = Optional.of(mapping);
    }
    boolean strict =
        levels.mapping(route.top()).chain().stream().allMatch(level -> level.coverage().single());
    return new Hierarchy.Definition(
        route.identity(),
        route.allIri(),
        strict,
        definitions,
        route.allLevel(),
        Presentation.plain());
  }

  private MemberReader reader(Rung rung, MemberTable table, Axis dimension) {
    Var member = Var.alloc("member");
    List<Node> sample =
        table.size() <= LARGEST_READ_AT_ONCE
            ? table.terms()
            : probe.sample(table.pattern(member), member, SAMPLE_SIZE);
    return new MemberReader(
        probe,
        table,
        Periods.type(rung.identity(), dimension.identity(), sample),
        rung.attributes());
  }

  /** No aggregate is guessed: without exactly one, each is offered under a name of its own. */
  private static List<Measure.Definition> measures(Quantity quantity, boolean exact) {
    Identity identity = quantity.identity();
    if (quantity.aggregators().size() == 1) {
      Aggregator aggregator = quantity.aggregators().get(0);
      return List.of(
          new Measure.Definition(identity, aggregator, exact || aggregator == Aggregator.COUNT));
    }
    List<Measure.Definition> measures = new ArrayList<>();
    measures.add(new Measure.Definition(identity, Aggregator.VALUE, exact));
    for (Aggregator aggregator :
        EnumSet.range(
            Aggregator.SUM,
            quantity.aggregators().contains(Aggregator.COUNT)
                ? Aggregator.COUNT
                : Aggregator.MAX)) {
      String suffix =
          " "
              + aggregator.name().charAt(0)
              + aggregator.name().substring(1).toLowerCase(Locale.ROOT);
      measures.add(
          new Measure.Definition(
              identity.followedBy(suffix), aggregator, exact || aggregator == Aggregator.COUNT));
    }
    return measures;
  }
}
