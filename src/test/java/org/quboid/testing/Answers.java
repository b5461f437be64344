package org.quboid.testing;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.quboid.algebra.Condition;
import org.quboid.algebra.Cuboid;
import org.quboid.algebra.QueryContext;
import org.quboid.algebra.Subcube;
import org.quboid.cube.Cube;
import org.quboid.cube.Level;
import org.quboid.cube.Measure;
import org.quboid.cube.Member;
import org.quboid.cube.Numbers;
import org.quboid.engine.Engine;

/** Asks an engine for subcubes and writes the answers as maps that are easy to compare. */
public final class Answers {
  private Answers() {}

  /** Finds a level by its name, in the first hierarchy that has it. */
  public static Level level(Cube cube, String name) {
    return cube.hierarchies().stream()
        .flatMap(hierarchy -> hierarchy.levels().stream())
        .filter(level -> level.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  public static Measure measure(Cube cube, String name) {
    return cube.measures().stream()
        .filter(measure -> measure.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  public static Condition among(Cube cube, String levelName, String... keys) {
    Level level = level(cube, levelName);
    return new Condition.MemberIn(
        level, Stream.of(keys).map(key -> level.withKey(key).orElseThrow()).toList());
  }

  /** Returns a measure of the first cube by the keys of some levels' members. */
  public static Map<String, String> of(Engine engine, String measure, String... levels) {
    return of(engine, Condition.always(), measure, levels);
  }

  public static Map<String, String> of(
      Engine engine, Condition filter, String measure, String... levels) {
    Cube cube = engine.cubes().get(0);
    Measure wanted = measure(cube, measure);
    Subcube subcube =
        Subcube.of(
            cube,
            Stream.of(levels).map(name -> level(cube, name)).toList(),
            filter,
            List.of(wanted));
    return of(engine.answer(subcube, QueryContext.unlimited()), wanted);
  }

  /** Keys are joined by a space, and an empty cell is an empty text. */
  public static Map<String, String> of(Cuboid cuboid, Measure measure) {
    Map<String, String> cells = new TreeMap<>();
    for (Cuboid.Row row : cuboid.rows()) {
      Number value = row.value(measure);
      cells.put(
          row.members().stream().map(Member::key).collect(joining(" ")),
          value == null ? "" : Numbers.toText(value));
    }
    return cells;
  }
}
