package org.quboid.driver;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.olap4j.metadata.Cube;
import org.olap4j.metadata.Hierarchy;
import org.olap4j.metadata.Level;
import org.olap4j.metadata.Measure;
import org.olap4j.metadata.Member;
import org.olap4j.metadata.MetadataElement;
import org.olap4j.metadata.NamedSet;
import org.olap4j.metadata.Property;
import org.quboid.driver.metadata.AttributeView;
import org.quboid.driver.metadata.CubeView;
import org.quboid.driver.metadata.HierarchyView;
import org.quboid.driver.metadata.LevelView;
import org.quboid.driver.metadata.MeasureView;
import org.quboid.driver.metadata.MemberView;
import org.quboid.driver.metadata.NamedSetView;

/** What Quboid knows of its cubes beyond olap4j. None of it reads members. */
public final class QuboidMetadata {
  private QuboidMetadata() {}

  /** Returns a cube's description without the warnings that {@link Cube#getDescription} adds. */
  public static String description(Cube cube) {
    return cube instanceof CubeView view ? view.ownDescription() : cube.getDescription();
  }

  /** Returns what is odd in a cube's data, in the words that end its description. */
  public static List<String> warnings(Cube cube) {
    return cube instanceof CubeView view ? view.warnings() : List.of();
  }

  /** Returns when a cube's schema and members were last read from its sources. */
  public static Optional<Instant> lastRead(Cube cube) {
    return cube instanceof CubeView view ? Optional.of(view.lastRead()) : Optional.empty();
  }

  /** Returns what answers for a cube: {@code sparql}, {@code columns} or {@code spark}. */
  public static Optional<String> engine(Cube cube) {
    return cube instanceof CubeView view
        ? Optional.of(view.provenance().way().toString())
        : Optional.empty();
  }

  /** Returns when a cube's observations were read from its sources, or nothing if they are live. */
  public static Optional<Instant> dataAsOf(Cube cube) {
    return cube instanceof CubeView view ? view.provenance().asOf() : Optional.empty();
  }

  /** Returns a line for people that tells a cube's engine and the age of its data. */
  public static Optional<String> provenance(Cube cube) {
    return cube instanceof CubeView view
        ? Optional.of(view.provenance().describe(Instant.now()))
        : Optional.empty();
  }

  /** Whether {@link Level#getCardinality} counts an {@code (Unassigned)} that Quboid added. */
  public static boolean hasUnassigned(Level level) {
    return level instanceof LevelView view && view.hasUnassigned();
  }

  /** Whether a measure counts different values or members, for which olap4j has no aggregator. */
  public static boolean isDistinctCount(Measure measure) {
    return measure instanceof MeasureView view && view.isDistinctCount();
  }

  /** Returns the members that the configuration calculates, measures too. */
  public static List<Member> calculatedMembers(Cube cube) {
    return cube instanceof CubeView view ? List.copyOf(view.calculatedMembers()) : List.of();
  }

  /** Returns the formula of a member or a named set as the configuration has it. */
  public static Optional<String> formula(MetadataElement element) {
    if (element instanceof NamedSetView set) {
      return Optional.of(set.formula());
    }
    return element instanceof MemberView member ? member.configuredFormula() : Optional.empty();
  }

  /** Returns the hierarchies of a set's tuples, or none if only running a query can tell. */
  public static List<Hierarchy> hierarchies(NamedSet set) {
    return set instanceof NamedSetView view ? view.hierarchies() : List.of();
  }

  /** Whether each observation has a member on every level, and none belongs to an upper one. */
  public static boolean isBalanced(Hierarchy hierarchy) {
    return !(hierarchy instanceof HierarchyView view) || view.isBalanced();
  }

  /** Whether a property's values come from a remote endpoint, so that asking for one may fail. */
  public static boolean isRemote(Property property) {
    return property instanceof AttributeView view && view.isRemote();
  }
}
