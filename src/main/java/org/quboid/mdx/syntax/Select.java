package org.quboid.mdx.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A query as it was written.
 *
 * @param axes by their numbers, which begin at 0 and have no gap
 * @param subselects those after FROM, the innermost first
 * @param cube absent where a client has left the name out
 */
public record Select(
    List<Formula> members,
    List<Formula> sets,
    List<Axis> axes,
    List<Subselect> subselects,
    Optional<Node.Name> cube,
    Optional<Node> slicer,
    List<Node.Name> cellProperties) {

  /** A calculated member or a named set. The names of its properties are in upper case. */
  public record Formula(Node.Name name, Node expression, Map<String, Node> properties) {}

  /** What stands before ON. */
  public record Axis(
      boolean nonEmpty, Node set, Optional<Node> having, List<Node.Name> properties) {}

  /**
   * A SELECT that narrows the cube of another.
   *
   * @param visual whether totals cover only what it chooses
   */
  public record Subselect(List<Axis> axes, Optional<Node> slicer, boolean visual) {}

  /** Returns every expression that is no part of another. */
  public List<Node> expressions() {
    List<Node> all = new ArrayList<>();
    for (Formula formula : Stream.concat(members.stream(), sets.stream()).toList()) {
      all.add(formula.expression());
      all.addAll(formula.properties().values());
    }
    List<Subselect> selects = new ArrayList<>(List.of(new Subselect(axes, slicer, true)));
    selects.addAll(subselects);
    for (Subselect select : selects) {
      for (Axis axis : select.axes()) {
        all.add(axis.set());
        axis.having().ifPresent(all::add);
      }
      select.slicer().ifPresent(all::add);
    }
    return all;
  }

  /** Returns the set of each axis, under the name that {@code Axis(n)} stands for. */
  public Map<String, Node> axisSets() {
    return IntStream.range(0, axes.size())
        .boxed()
        .collect(
            Collectors.toMap(
                number -> nameOfAxis(number.toString()), number -> axes.get(number).set()));
  }

  static String nameOfAxis(String number) {
    return "Axis(" + number + ")";
  }
}
