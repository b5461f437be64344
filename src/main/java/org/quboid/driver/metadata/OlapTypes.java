package org.quboid.driver.metadata;

import java.util.List;
import org.olap4j.mdx.CallNode;
import org.olap4j.mdx.ParseTreeNode;
import org.olap4j.mdx.Syntax;
import org.olap4j.type.BooleanType;
import org.olap4j.type.DimensionType;
import org.olap4j.type.HierarchyType;
import org.olap4j.type.LevelType;
import org.olap4j.type.MemberType;
import org.olap4j.type.NullType;
import org.olap4j.type.NumericType;
import org.olap4j.type.ScalarType;
import org.olap4j.type.SetType;
import org.olap4j.type.StringType;
import org.olap4j.type.SymbolType;
import org.olap4j.type.TupleType;
import org.olap4j.type.Type;
import org.quboid.cube.Hierarchy;
import org.quboid.mdx.eval.Category;

/** olap4j's types for those of MDX. */
public final class OlapTypes {
  private OlapTypes() {}

  public static Type of(Category category, List<Hierarchy> hierarchies, CubeView cube) {
    HierarchyView only = hierarchies.size() == 1 ? cube.view(hierarchies.get(0)) : null;
    DimensionView dimension = only == null ? null : only.getDimension();
    return switch (category) {
      case NUMBER -> new NumericType();
      case TEXT -> new StringType();
      case LOGICAL -> new BooleanType();
      case DATE, VALUE -> new ScalarType();
      case NULL, OMITTED -> new NullType();
      case FLAG -> new SymbolType();
      case MEMBER -> new MemberType(dimension, only, null, null);
      case TUPLE ->
          new TupleType(
              hierarchies.stream()
                  .map(each -> of(Category.MEMBER, List.of(each), cube))
                  .toArray(Type[]::new));
      case SET ->
          new SetType(
              of(hierarchies.size() > 1 ? Category.TUPLE : Category.MEMBER, hierarchies, cube));
      case LEVEL -> new LevelType(dimension, only, null);
      case HIERARCHY -> new HierarchyType(dimension, only);
      case DIMENSION -> new DimensionType(dimension);
    };
  }

  /** Returns the type of a call, with the levels and members that its arguments give away. */
  static Type refined(Type type, CallNode call) {
    List<Type> arguments = call.getArgList().stream().map(ParseTreeNode::getType).toList();
    if (call.getSyntax() == Syntax.Parentheses
        && arguments.stream().allMatch(MemberType.class::isInstance)) {
      return new TupleType(arguments.toArray(Type[]::new));
    }
    boolean keepsLevel =
        call.getSyntax() == Syntax.Braces
            || (call.getSyntax() == Syntax.Property
                && call.getOperatorName().matches("(?i)(All)?Members"));
    if (keepsLevel
        && arguments.stream().map(Type::getLevel).distinct().count() == 1
        && arguments.get(0).getLevel() instanceof LevelView level) {
      return new SetType(new MemberType(level.getDimension(), level.getHierarchy(), level, null));
    }
    return type;
  }
}
