package org.quboid.cql;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.quboid.algebra.Cuboid;
import org.quboid.cube.Cube;
import org.quboid.cube.Level;
import org.quboid.cube.Measure;
import org.quboid.cube.Member;

/**
 * The answer to a program.
 *
 * @param levels where each remaining dimension stands, All too, in the cube's order
 * @param measures those that remain, without {@code Observations}
 * @param rows in the order of their members
 */
public record CqlResult(
    Cube cube, List<Level> levels, List<Measure> measures, List<Cuboid.Row> rows) {
  static CqlResult of(
      Cube cube, List<Level> levels, List<Measure> measures, Cuboid cuboid, Locale locale) {
    List<Cuboid.Row> rows =
        cuboid.rows().stream()
            .map(row -> Map.entry(positions(row, locale), row))
            .sorted(Map.Entry.comparingByKey(Arrays::compare))
            .map(Map.Entry::getValue)
            .toList();
    return new CqlResult(cube, levels, measures, rows);
  }

  private static int[] positions(Cuboid.Row row, Locale locale) {
    return row.members().stream()
        .mapToInt(member -> member.level().position(member, locale))
        .toArray();
  }

  /** Returns how to read a row's member on one of the levels. */
  public Function<Cuboid.Row, Member> memberOn(Level level) {
    int column = levels.stream().filter(other -> !other.isAll()).toList().indexOf(level);
    return row -> level.isAll() ? level.member(0) : row.member(column);
  }
}
