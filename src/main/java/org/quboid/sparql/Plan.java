package org.quboid.sparql;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.quboid.algebra.Condition;
import org.quboid.catalog.AttributeMapping;
import org.quboid.catalog.CubeMapping;
import org.quboid.catalog.LevelMapping;
import org.quboid.catalog.ValueMapping;
import org.quboid.cube.Level;
import org.quboid.cube.Measure;

/**
 * One SPARQL query in the making.
 *
 * @param levels what it groups by
 * @param measures what it aggregates
 * @param countsObservations whether its rows are observations, and not values of one measure
 * @param ordered whether the pieces are best joined in their order
 */
record Plan(
    CubeMapping mapping,
    List<Level> levels,
    List<Measure> measures,
    boolean countsObservations,
    List<Piece> pieces,
    boolean ordered) {

  Plan with(List<Piece> others) {
    return new Plan(mapping, levels, measures, countsObservations, List.copyOf(others), false);
  }

  Plan inOrder(List<Piece> order) {
    return new Plan(mapping, levels, measures, countsObservations, List.copyOf(order), true);
  }

  /** Returns the pieces of one kind that must match. */
  <T extends Piece> List<T> required(Class<T> kind) {
    return required().filter(kind::isInstance).map(kind::cast).toList();
  }

  boolean requires(Piece piece) {
    return required()
        .map(
            each ->
                each instanceof Piece.Jump jump ? new Piece.Reach(jump.shortcut().level()) : each)
        .anyMatch(piece::equals);
  }

  /** Returns the pieces of one kind, those that need not match too. */
  <T extends Piece> List<T> all(Class<T> kind) {
    return flatten(required()).filter(kind::isInstance).map(kind::cast).toList();
  }

  /** Returns the plan without some pieces, optional ones too. */
  Plan without(Predicate<Piece> needless) {
    return with(without(pieces, needless));
  }

  /**
   * Returns what the store groups by: the levels of the cells, and those whose members it counts.
   */
  List<LevelMapping> groups() {
    return Stream.concat(
            levels.stream(),
            measures.stream().flatMap(measure -> mapping.countedBy(measure).stream()))
        .map(mapping::of)
        .distinct()
        .toList();
  }

  /** Returns the stored values that its measures need. */
  List<ValueMapping> values() {
    return measures.stream()
        .flatMap(measure -> mapping.operands(measure).stream())
        .distinct()
        .toList();
  }

  /** Returns the level that already reaches a value, where a measure is a dimension too. */
  Optional<LevelMapping> levelOf(ValueMapping value) {
    return required(Piece.Reach.class).stream()
        .map(Piece.Reach::level)
        .filter(
            level ->
                level.below().isEmpty()
                    && level.link().equals(value.link())
                    && level.coverage().single()
                    && level.coverage().clean())
        .filter(level -> requires(new Piece.Read(value)))
        .findFirst();
  }

  AttributeMapping attribute(Condition.AttributeIs test) {
    return mapping.survey().attribute(mapping.of(test.level()), test.attribute());
  }

  /** Returns what the filters test, as conditions that must all hold. */
  List<Condition> conditions() {
    return required(Piece.Holds.class).stream()
        .flatMap(test -> test.condition().conjuncts().stream())
        .toList();
  }

  /** Returns the levels that the filters test. */
  Stream<LevelMapping> testedLevels() {
    return Stream.concat(
            conditions().stream(),
            required(Piece.Judged.class).stream().map(Piece.Judged::condition))
        .flatMap(condition -> condition.testedLevels().stream())
        .filter(level -> !level.isAll())
        .map(mapping::of);
  }

  /** Returns the plan with other conditions, as one filter at its end. */
  Plan withConditions(List<Condition> conditions) {
    List<Piece> others = new ArrayList<>(without(pieces, Piece.Holds.class::isInstance));
    if (!conditions.isEmpty()) {
      others.add(new Piece.Holds(Condition.allOf(conditions)));
    }
    return with(others);
  }

  private Stream<Piece> required() {
    return pieces.stream()
        .flatMap(
            piece ->
                piece instanceof Piece.InGraph graph ? graph.pieces().stream() : Stream.of(piece));
  }

  private static Stream<Piece> flatten(Stream<Piece> pieces) {
    return pieces.flatMap(
        piece ->
            piece instanceof Piece.Maybe maybe
                ? flatten(maybe.pieces().stream())
                : Stream.of(piece));
  }

  private static List<Piece> without(List<Piece> pieces, Predicate<Piece> needless) {
    return pieces.stream()
        .filter(needless.negate())
        .map(
            piece ->
                piece instanceof Piece.Maybe maybe
                    ? new Piece.Maybe(without(maybe.pieces(), needless))
                    : piece)
        .toList();
  }
}
