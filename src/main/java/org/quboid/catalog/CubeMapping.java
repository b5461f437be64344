package org.quboid.catalog;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quboid.cube.Cube;
import org.quboid.cube.Level;
import org.quboid.cube.Measure;

/**
 * A cube with the graph patterns that reach its parts, and what is proved about them.
 *
 * @param facts lists the observations
 * @param factsRepeat whether that may list one twice
 * @param levels every level but All. A folded one has the mapping of its base.
 * @param amounts every measure that aggregates values
 * @param counted for each measure that counts members, their level
 * @param shortcuts those of the denormalized patterns that agree with the data
 */
public record CubeMapping(
    Cube cube,
    Guard facts,
    boolean factsRepeat,
    Map<Level, LevelMapping> levels,
    Map<Measure, Amount> amounts,
    Map<Measure, Level> counted,
    Folds folds,
    Census census,
    Survey survey,
    List<Shortcut> shortcuts) {
  public LevelMapping of(Level level) {
    return requireNonNull(levels.get(level));
  }

  public Amount of(Measure measure) {
    return requireNonNull(amounts.get(measure));
  }

  public Optional<Level> countedBy(Measure measure) {
    return Optional.ofNullable(counted.get(measure));
  }

  /**
   * Returns the stored values that a measure needs. A count of members or observations needs none.
   */
  public List<ValueMapping> operands(Measure measure) {
    return amounts.containsKey(measure) ? of(measure).operands() : List.of();
  }

  /** Returns the levels that observations name, each once, in the cube's order. */
  public List<LevelMapping> bottoms() {
    return cube.hierarchies().stream()
        .map(hierarchy -> of(hierarchy.base()).bottom())
        .distinct()
        .toList();
  }

  /** Returns the levels that the store can be asked for, each once, in the cube's order. */
  public List<LevelMapping> storedLevels() {
    return cube.hierarchies().stream()
        .flatMap(hierarchy -> hierarchy.everyLevel().stream())
        .filter(level -> !level.isAll())
        .flatMap(level -> of(level).chain().stream())
        .distinct()
        .toList();
  }

  CubeMapping with(List<Shortcut> proven) {
    return new CubeMapping(
        cube,
        facts,
        factsRepeat,
        levels,
        amounts,
        counted,
        folds,
        census,
        survey,
        List.copyOf(proven));
  }

  /** Returns the same mapping with nothing proved, which is right whatever the store holds. */
  public CubeMapping withoutProofs() {
    Map<LevelMapping, LevelMapping> copies = new HashMap<>();
    levels
        .values()
        .forEach(
            level ->
                level
                    .chain()
                    .forEach(
                        step ->
                            copies.computeIfAbsent(
                                step,
                                unused ->
                                    step.withoutProofs(
                                        step.below().map(copies::get).orElse(null)))));
    Map<Level, LevelMapping> unprovenLevels = new HashMap<>(levels);
    unprovenLevels.replaceAll((level, mapping) -> requireNonNull(copies.get(mapping)));
    Map<Measure, Amount> unprovenAmounts = new HashMap<>(amounts);
    unprovenAmounts.replaceAll(
        (measure, amount) ->
            amount.replacing(value -> ValueMapping.unproven(value.name(), value.link())));
    return new CubeMapping(
        cube,
        facts,
        true,
        unprovenLevels,
        unprovenAmounts,
        counted,
        folds,
        census,
        survey,
        List.of());
  }
}
