package org.quboid.driver;

import org.olap4j.metadata.Cube;
import org.olap4j.metadata.Level;
import org.olap4j.metadata.Measure;
import org.quboid.driver.metadata.CubeView;
import org.quboid.driver.metadata.LevelView;
import org.quboid.driver.metadata.MeasureView;

/** What Quboid knows of its cubes beyond olap4j. None of it reads members. */
public final class QuboidMetadata {
  private QuboidMetadata() {}

  /** Returns a cube's description without the warnings that {@link Cube#getDescription} adds. */
  public static String description(Cube cube) {
    return cube instanceof CubeView view ? view.ownDescription() : cube.getDescription();
  }

  /** Whether {@link Level#getCardinality} counts an {@code (Unassigned)} that Quboid added. */
  public static boolean hasUnassigned(Level level) {
    return level instanceof LevelView view && view.hasUnassigned();
  }

  /** Whether a measure counts different values or members, for which olap4j has no aggregator. */
  public static boolean isDistinctCount(Measure measure) {
    return measure instanceof MeasureView view && view.isDistinctCount();
  }
}
