package org.quboid.engine.federation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.quboid.algebra.BackEnd;
import org.quboid.catalog.Enrichment;
import org.quboid.cube.Attribute;
import org.quboid.cube.Cube;
import org.quboid.cube.Dimension;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Labels;
import org.quboid.cube.Level;
import org.quboid.cube.Measure;
import org.quboid.cube.Member;
import org.quboid.cube.MemberDescription;
import org.quboid.cube.Presentation;
import org.quboid.cube.Remoteness;

/**
 * A stored cube with what remote endpoints add to it. It has the stored cube's parts with the same
 * ordinals, so the back ends, snapshots and the cache know nothing of it.
 *
 * <p>A new level heads a hierarchy of its own, which goes on with the enriched level and those
 * below. So the stored hierarchies never need the endpoint.
 */
public final class EnrichedCube {
  private final Cube stored;
  private final List<Enrichment> enrichments;
  private final Cube cube;
  private final Map<Level, Level> sources = new HashMap<>();
  private final Map<Level, Enrichment.RollUp> rollUps = new HashMap<>();

  public EnrichedCube(Cube stored, List<Enrichment> enrichments) {
    this.stored = stored;
    this.enrichments = enrichments;
    this.cube =
        new Cube(
            stored.identity(),
            stored.dimensions().stream().map(this::define).toList(),
            stored.measures().stream().map(EnrichedCube::define).toList(),
            stored.warnings(),
            new Cube.Choices(
                Optional.of(stored.defaultMeasure().name()),
                stored.calculatedMembers(),
                stored.namedSets()));
    for (int index = 0; index < stored.dimensions().size(); index++) {
      Dimension dimension = stored.dimensions().get(index);
      Iterator<Hierarchy> own = cube.dimensions().get(index).hierarchies().iterator();
      dimension.hierarchies().forEach(each -> pair(own.next().everyLevel(), each.everyLevel()));
      for (Enrichment.RollUp rollUp : rollUpsOf(dimension)) {
        List<Level> levels = own.next().everyLevel();
        Level below = rollUp.below();
        rollUps.put(levels.get(1), rollUp);
        pair(levels.subList(0, 2), List.of(below.hierarchy().whole().level(), below));
        pair(levels.subList(2, levels.size()), downFrom(below));
      }
    }
  }

  public Cube cube() {
    return cube;
  }

  public Cube stored() {
    return stored;
  }

  /** Returns what answers for this cube, given what answers for the stored one. */
  public BackEnd over(BackEnd backEnd) {
    return new EnrichedBackEnd(this, backEnd);
  }

  /** Whether the stored cube has no such level. */
  boolean isNew(Level level) {
    return rollUps.containsKey(level);
  }

  /** Returns the same level of the stored cube, or for a new level the one below it. */
  Level source(Level level) {
    return Objects.requireNonNull(sources.get(level));
  }

  Measure source(Measure measure) {
    return stored.measures().get(measure.ordinal());
  }

  /** Returns the members of a level that a member of its source is, or lies under. */
  List<Member> over(Member source, Level level) {
    Enrichment.RollUp rollUp = rollUps.get(level);
    return rollUp == null
        ? List.of(level.member(source.ordinal()))
        : rollUp.parents().get().ofChildren().get(source.ordinal()).stream()
            .map(level::member)
            .toList();
  }

  private void pair(List<Level> own, List<Level> theirs) {
    for (int index = 0; index < own.size(); index++) {
      sources.put(own.get(index), theirs.get(index));
    }
  }

  private List<Enrichment.RollUp> rollUpsOf(Dimension dimension) {
    return enrichments.stream()
        .flatMap(enrichment -> enrichment.rollUps().stream())
        .filter(rollUp -> rollUp.below().dimension().equals(dimension))
        .toList();
  }

  private static List<Level> downFrom(Level level) {
    List<Level> levels = level.hierarchy().everyLevel();
    return levels.subList(levels.indexOf(level), levels.size());
  }

  private static Measure.Definition define(Measure measure) {
    return new Measure.Definition(
        measure.identity(),
        measure.aggregator(),
        measure.isExact(),
        measure.format(),
        measure.isVisible());
  }

  private Dimension.Definition define(Dimension dimension) {
    return new Dimension.Definition(
        dimension.identity(),
        Stream.concat(
                dimension.hierarchies().stream().map(this::define),
                rollUpsOf(dimension).stream().map(this::define))
            .toList());
  }

  private Hierarchy.Definition define(Hierarchy hierarchy) {
    Member usual = hierarchy.defaultMember();
    int index = hierarchy.everyLevel().indexOf(usual.level());
    return new Hierarchy.Definition(
        hierarchy.identity(),
        hierarchy.whole().iri(),
        new Hierarchy.Shape(hierarchy.isStrict(), hierarchy.isBalanced(), hierarchy.hasTotals()),
        hierarchy.everyLevel().stream()
            .skip(1)
            .map(level -> define(level, Remoteness.Part.NOTHING, level::describe))
            .toList(),
        hierarchy.declaredAllLevel(),
        new Presentation(
            hierarchy.top().isAll(),
            hierarchy.whole().name(),
            hiddenLevels(hierarchy),
            hierarchy.namesByPath(),
            own -> Optional.of(own.everyLevel().get(index).member(usual.ordinal()))));
  }

  private Hierarchy.Definition define(Enrichment.RollUp rollUp) {
    Level below = rollUp.below();
    List<Level.Definition> levels = new ArrayList<>();
    levels.add(
        new Level.Definition(
            rollUp.identity(),
            Level.Type.REGULAR,
            rollUp.attributes(),
            below.size(),
            false,
            () ->
                rollUp.parents().get().members().stream()
                    .map(member -> member.under(List.of(0)))
                    .toList(),
            new Remoteness(Remoteness.Part.MEMBERS, Map.of())));
    levels.add(
        define(
            below,
            Remoteness.Part.ANCESTORS,
            member ->
                below
                    .describe(member)
                    .under(rollUp.parents().get().ofChildren().get(member.ordinal()))));
    downFrom(below).stream()
        .skip(1)
        .forEach(level -> levels.add(define(level, Remoteness.Part.ANCESTORS, level::describe)));
    Hierarchy source = below.hierarchy();
    // Whether it is strict is unknown until the endpoint is asked.
    return new Hierarchy.Definition(
        rollUp.identity(),
        "",
        new Hierarchy.Shape(false, true, false),
        levels,
        Optional.empty(),
        new Presentation(
            true,
            Presentation.ALL,
            Math.min(hiddenLevels(source), levels.size() - 1),
            source.namesByPath(),
            own -> Optional.empty()));
  }

  private Level.Definition define(
      Level level, Remoteness.Part part, Function<Member, MemberDescription> describer) {
    Map<Attribute, Function<Member, Labels>> added = new LinkedHashMap<>();
    enrichments.stream()
        .filter(enrichment -> enrichment.levels().contains(level))
        .forEach(enrichment -> added.putAll(enrichment.attributes()));
    return new Level.Definition(
        level.identity(),
        level.type(),
        Stream.concat(level.attributes().stream(), added.keySet().stream()).toList(),
        level.size(),
        level.hasUnassigned(),
        () -> level.members().stream().map(describer).toList(),
        new Remoteness(part, added));
  }

  private static int hiddenLevels(Hierarchy hierarchy) {
    return hierarchy.base().depth() - hierarchy.bottom().depth();
  }
}
