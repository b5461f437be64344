package org.quboid.reference;

import java.util.ArrayList;
import java.util.List;
import org.quboid.algebra.Condition;
import org.quboid.algebra.Subcube;
import org.quboid.cube.Cube;
import org.quboid.cube.Level;
import org.quboid.cube.Measure;

/** Makes up a subcube that is near another, as the next click in a pivot table is. */
final class RandomSteps {
  private final Chance chance;
  private final Cube cube;
  private final RandomConditions conditions;
  private final List<Level> levels;

  record Step(String name, Subcube subcube) {}

  RandomSteps(Chance chance, Cube cube, Reference reference) {
    this.chance = chance;
    this.cube = cube;
    this.conditions = new RandomConditions(chance, cube, reference);
    this.levels =
        cube.hierarchies().stream()
            .flatMap(hierarchy -> hierarchy.everyLevel().stream())
            .filter(level -> !level.isAll())
            .toList();
  }

  Step first() {
    List<Level> grouping =
        chance.some(cube.hierarchies(), 1, 3).stream()
            .map(
                hierarchy ->
                    chance.one(
                        levels.stream()
                            .filter(level -> level.hierarchy().equals(hierarchy))
                            .toList()))
            .toList();
    Condition filter =
        chance.of(0.5)
            ? Condition.always()
            : chance.of(0.6) ? list(chance.one(levels)) : conditions.on(levels, cube.measures());
    return new Step(
        "first", Subcube.of(cube, grouping, filter, chance.some(cube.measures(), 2, 5)));
  }

  Step from(Subcube known) {
    List<Level> grouping = new ArrayList<>(known.levels());
    List<Condition> tests = new ArrayList<>(known.filter().conjuncts());
    List<Measure> measures = known.measures();
    String name =
        grouping.isEmpty()
            ? "filtered anew"
            : chance.one(
                List.of(
                    "rolled up",
                    "rolled up",
                    "sliced",
                    "narrowed",
                    "narrowed",
                    "fewer measures",
                    "filtered anew"));
    switch (name) {
      case "rolled up" ->
          grouping.add(
              chance.one(atOrAbove(grouping.remove(chance.between(0, grouping.size() - 1)))));
      case "sliced" -> {
        Level level = grouping.remove(chance.between(0, grouping.size() - 1));
        if (chance.of(0.5)) {
          tests.add(list(level));
        }
      }
      case "narrowed" -> tests.add(conditions.on(atOrAbove(chance.one(grouping)), List.of()));
      case "fewer measures" -> measures = chance.some(measures, 0, 2);
      default -> {
        // The new list may or may not lie inside the one that it replaces.
        Level level =
            tests.isEmpty()
                    || !(tests.remove(0) instanceof Condition.MemberIn old)
                    || old.level().isAll()
                ? chance.one(levels)
                : old.level();
        tests.add(
            list(
                chance.one(
                    levels.stream()
                        .filter(other -> other.dimension().equals(level.dimension()))
                        .toList())));
      }
    }
    return new Step(name, Subcube.of(cube, grouping, Condition.allOf(tests), measures));
  }

  private List<Level> atOrAbove(Level level) {
    List<Level> own = level.hierarchy().everyLevel();
    return own.subList(1, own.indexOf(level) + 1);
  }

  private Condition list(Level level) {
    return new Condition.MemberIn(level, chance.some(conditions.members(level), 1, 4));
  }
}
