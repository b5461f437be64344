package org.quboid.reference;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.quboid.algebra.Comparison;
import org.quboid.algebra.Condition;
import org.quboid.cube.Attribute;
import org.quboid.cube.Cube;
import org.quboid.cube.Level;
import org.quboid.cube.Literal;
import org.quboid.cube.Measure;
import org.quboid.cube.Member;
import org.quboid.reference.Paths.Path;

/**
 * Makes up conditions of every kind. Most take their constants from the data, so that some pass.
 */
final class RandomConditions {
  private static final List<Comparison> COMPARISONS = List.of(Comparison.values());

  private final Chance chance;
  private final Cube cube;
  private final Reference reference;

  RandomConditions(Chance chance, Cube cube, Reference reference) {
    this.chance = chance;
    this.cube = cube;
    this.reference = reference;
  }

  /** Returns a test of some of these levels, none of them All, and of these measures. */
  Condition on(List<Level> levels, List<Measure> measures) {
    return nested(levels, measures, 2);
  }

  Condition measure(List<Measure> measures) {
    Measure measure = chance.one(measures);
    if (!reference.canTest(measure)) {
      return Condition.always();
    }
    List<BigDecimal> seen =
        reference.paths().all().stream()
            .flatMap(path -> reference.aggregates().numbers(measure.name(), path).stream())
            .toList();
    Number constant =
        switch (chance.between(0, 4)) {
          case 0 -> Long.valueOf(chance.between(0, 4));
          case 1 -> Double.valueOf(chance.between(-4, 40) / 4.0);
          default -> seen.isEmpty() ? BigDecimal.ONE : chance.one(seen);
        };
    return new Condition.MeasureIs(measure, chance.one(COMPARISONS), constant);
  }

  private Condition nested(List<Level> levels, List<Measure> measures, int depth) {
    if (depth == 0 || chance.of(0.45)) {
      return leaf(levels, measures);
    }
    Supplier<Condition> part = () -> nested(levels, measures, depth - 1);
    int parts = chance.of(0.04) ? 0 : chance.between(1, 3);
    return switch (chance.between(0, 3)) {
      case 0 -> new Condition.Not(part.get());
      case 1 -> new Condition.Or(chance.times(parts, part));
      default -> new Condition.And(chance.times(parts, part));
    };
  }

  private Condition leaf(List<Level> levels, List<Measure> measures) {
    if (!measures.isEmpty() && (levels.isEmpty() || chance.of(0.25))) {
      return measure(measures);
    }
    if (levels.isEmpty() || chance.of(0.03)) {
      Level all = chance.one(cube.hierarchies()).top();
      return new Condition.MemberIn(all, chance.of(0.8) ? all.members() : List.of());
    }
    if (chance.of(0.25)) {
      List<Level> columns = chance.some(levels, 1, 3);
      return new Condition.TupleIn(
          columns,
          chance.times(size(5), () -> tuple(columns)).stream().flatMap(Optional::stream).toList());
    }
    Level level = chance.one(levels);
    if (!level.attributes().isEmpty() && chance.of(0.4)) {
      Attribute attribute = chance.one(level.attributes());
      return new Condition.AttributeIs(
          level, attribute, chance.one(COMPARISONS), constant(attribute));
    }
    int size = size(3);
    return new Condition.MemberIn(level, chance.some(members(level), size, size));
  }

  private Optional<List<Member>> tuple(List<Level> levels) {
    if (reference.paths().all().isEmpty()) {
      return Optional.empty();
    }
    Path path = chance.one(reference.paths().all());
    boolean observed = chance.of(0.8);
    return Optional.of(
        levels.stream()
            .map(
                level ->
                    observed && Plain.isMember(path.at(reference.step(level)))
                        ? member(level, path.at(reference.step(level)))
                        : chance.one(members(level)))
            .toList());
  }

  private Literal constant(Attribute attribute) {
    return attribute.name().equals(RandomValues.SIZE)
        ? Literal.of(chance.between(8, 11))
        : new Literal(chance.one(RandomValues.WORDS), chance.one(RandomValues.LANGUAGES), null);
  }

  private int size(int most) {
    return chance.of(0.03) ? 0 : chance.between(1, most);
  }

  /** The order is the reference's, so that a seed asks the same of every back end. */
  List<Member> members(Level level) {
    if (level.isAll()) {
      return level.members();
    }
    return reference.paths().members(reference.step(level)).stream()
        .map(term -> member(level, term))
        .toList();
  }

  private static Member member(Level level, String term) {
    return level.withKey(Plain.key(term)).orElseThrow();
  }
}
