package org.quboid.mdx.syntax;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A query as it was written.
 *
 * @param axes by their numbers, which begin at 0 and have no gap
 */
public record Select(
    List<Formula> members,
    List<Formula> sets,
    List<Axis> axes,
    Node.Name cube,
    Optional<Node> slicer,
    List<Node.Name> cellProperties) {
  /** A calculated member or a named set. The names of its properties are in upper case. */
  public record Formula(Node.Name name, Node expression, Map<String, Node> properties) {}

  /** What stands before ON. */
  public record Axis(boolean nonEmpty, Node set, List<Node.Name> properties) {}
}
