package org.quboid.algebra;

import java.util.List;
import org.quboid.cube.Cube;
import org.quboid.cube.Level;
import org.quboid.cube.Measure;

/**
 * A request for observations themselves: those that a {@link Subcube} with the same filter counts,
 * each once.
 *
 * <p>They come in the order of their IRIs. Those without one come first, in an order that stays as
 * long as the data does.
 *
 * @param levels whose members are wanted; any number for a hierarchy, and none of them All
 * @param measures the first is that by which a cube with totals chooses between them and details
 * @param skipped how many observations to leave out at the start
 * @param limit the most that are wanted after those
 */
public record Listing(
    Cube cube,
    Condition filter,
    List<Level> levels,
    List<Measure> measures,
    long skipped,
    long limit) {

  public Listing {
    levels = levels.stream().distinct().toList();
    measures = measures.stream().distinct().toList();
  }

  public Listing withFilter(Condition other) {
    return new Listing(cube, other, levels, measures, skipped, limit);
  }

  /** Returns the request for the skipped observations too. */
  public Listing fromTheStart() {
    return new Listing(cube, filter, levels, measures, 0, skipped + limit);
  }
}
