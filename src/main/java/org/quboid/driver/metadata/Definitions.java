package org.quboid.driver.metadata;

import java.util.Optional;
import org.olap4j.mdx.ParseTreeNode;
import org.quboid.cube.Calculation;
import org.quboid.cube.Member;
import org.quboid.cube.Place;
import org.quboid.driver.tree.ParseTrees;
import org.quboid.mdx.Resolver;
import org.quboid.mdx.eval.CalculatedMember;
import org.quboid.mdx.syntax.Node;
import org.quboid.mdx.syntax.Parser;
import org.quboid.mdx.syntax.Select;

/**
 * Finds the formulas of calculated members and named sets again, for those who want to read them.
 */
final class Definitions {
  private Definitions() {}

  /** Returns what the configuration says of a member, or nothing if a query defines it. */
  static Optional<Calculation> configured(CalculatedMember member) {
    Place place = member.formula().value().place();
    return member.level().dimension().cube().calculatedMembers().stream()
        .filter(calculation -> calculation.place().equals(place))
        .findFirst();
  }

  static ParseTreeNode expression(CalculatedMember member, CubeView cube) {
    Optional<Calculation> configured = configured(member);
    if (configured.isPresent()) {
      return trees(cube, cube.resolver()).expression(parse(configured.get()));
    }
    Select select = Parser.parse(cube.query().orElseThrow());
    Resolver resolver = Resolver.of(select, cube.model(), cube.locale());
    Select.Formula formula =
        select.members().stream()
            .filter(
                each ->
                    resolver
                        .findCalculated(each.name().segments())
                        .map(Member::uniqueName)
                        .equals(Optional.of(member.uniqueName())))
            .findFirst()
            .orElseThrow();
    return trees(cube, resolver).expression(formula.expression());
  }

  static ParseTreeNode set(Calculation set, CubeView cube) {
    return trees(cube, cube.resolver()).set(parse(set));
  }

  static Node parse(Calculation calculation) {
    return Parser.formula(calculation.formula(), calculation.place());
  }

  private static TypedTrees trees(CubeView cube, Resolver resolver) {
    return new TypedTrees(cube, resolver, ParseTrees::point);
  }
}
