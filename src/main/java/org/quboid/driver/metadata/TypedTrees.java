package org.quboid.driver.metadata;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.olap4j.mdx.CallNode;
import org.olap4j.mdx.CubeNode;
import org.olap4j.mdx.DimensionNode;
import org.olap4j.mdx.HierarchyNode;
import org.olap4j.mdx.IdentifierNode;
import org.olap4j.mdx.LevelNode;
import org.olap4j.mdx.LiteralNode;
import org.olap4j.mdx.MemberNode;
import org.olap4j.mdx.ParseRegion;
import org.olap4j.mdx.ParseTreeNode;
import org.olap4j.mdx.Quoting;
import org.olap4j.mdx.SelectNode;
import org.olap4j.mdx.Syntax;
import org.olap4j.type.ScalarType;
import org.olap4j.type.SetType;
import org.olap4j.type.Type;
import org.quboid.cube.Dimension;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Level;
import org.quboid.cube.Member;
import org.quboid.cube.Named;
import org.quboid.cube.Place;
import org.quboid.driver.tree.ParseTrees;
import org.quboid.mdx.Resolver;
import org.quboid.mdx.eval.Category;
import org.quboid.mdx.eval.Constant;
import org.quboid.mdx.eval.Expression;
import org.quboid.mdx.function.Library;
import org.quboid.mdx.syntax.Node;
import org.quboid.mdx.syntax.Parser;
import org.quboid.mdx.syntax.Select;

/** Makes trees whose names are looked up, and whose expressions have types. */
public final class TypedTrees extends ParseTrees {
  private final CubeView cube;
  private final Resolver resolver;

  /** The name of a set or a parameter, for which olap4j has no node with a type. */
  private static final class TypedName extends IdentifierNode {
    private final Type type;

    TypedName(IdentifierNode name, Type type) {
      super(name.getSegmentList());
      this.type = type;
    }

    @Override
    public Type getType() {
      return type;
    }
  }

  TypedTrees(CubeView cube, Resolver resolver, Function<Place, @Nullable ParseRegion> regions) {
    super(regions);
    this.cube = cube;
    this.resolver = resolver;
  }

  /** Checks a query of a cube, and returns its tree. */
  public static SelectNode of(
      String mdx, CubeView cube, Function<Place, @Nullable ParseRegion> regions) {
    Select select = Parser.parse(mdx);
    return new TypedTrees(
            cube.inQuery(mdx), Resolver.of(select, cube.model(), cube.locale()), regions)
        .select(select, index -> index);
  }

  @Override
  public ParseTreeNode expression(Node written) {
    Node node = Resolver.split(written);
    Optional<Expression> bound = resolver.bind(node);
    if (node instanceof Node.Name
        && bound.orElse(null) instanceof Constant constant
        && constant.value() instanceof Named part) {
      return part(part, region(node));
    }
    Type type =
        bound
            .map(known -> OlapTypes.of(known.category(), known.hierarchies(), cube))
            .orElseGet(ScalarType::new);
    ParseTreeNode plain = super.expression(node);
    if (plain instanceof CallNode call) {
      call.setType(OlapTypes.refined(type, call));
    }
    return plain instanceof IdentifierNode name ? new TypedName(name, type) : plain;
  }

  @Override
  protected ParseTreeNode argument(Node.Application call, int index) {
    if (call.arguments().get(index) instanceof Node.Name name
        && name.segments().size() == 1
        && name.last().getQuoting() == Quoting.UNQUOTED) {
      String word = name.last().getName().toUpperCase(Locale.ROOT);
      if (Library.flags(call.name(), index, call.arguments().size()).contains(word)) {
        return LiteralNode.createSymbol(region(name), word);
      }
    }
    return super.argument(call, index);
  }

  @Override
  protected ParseTreeNode set(Node node) {
    ParseTreeNode tree = expression(node);
    if (tree.getType() instanceof SetType) {
      return tree;
    }
    // Two members with * between them are a number until a set is needed.
    CallNode set =
        tree instanceof CallNode product && product.getSyntax() == Syntax.Infix
            ? product
            : new CallNode(region(node), "{}", Syntax.Braces, new ArrayList<>(List.of(tree)));
    set.setType(
        OlapTypes.refined(OlapTypes.of(Category.SET, resolver.hierarchiesOfSet(node), cube), set));
    return set;
  }

  @Override
  protected ParseTreeNode cube(Optional<Node.Name> name) {
    return new CubeNode(name.map(this::region).orElse(null), cube);
  }

  private ParseTreeNode part(Named part, @Nullable ParseRegion region) {
    if (part instanceof Dimension dimension) {
      return new DimensionNode(region, cube.view(dimension));
    }
    if (part instanceof Hierarchy hierarchy) {
      return new HierarchyNode(region, cube.view(hierarchy));
    }
    return part instanceof Level level
        ? new LevelNode(region, cube.view(level))
        : new MemberNode(region, cube.view((Member) part));
  }
}
