package org.quboid.driver.tree;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.olap4j.Axis;
import org.olap4j.mdx.AxisNode;
import org.olap4j.mdx.CallNode;
import org.olap4j.mdx.IdentifierNode;
import org.olap4j.mdx.IdentifierSegment;
import org.olap4j.mdx.LiteralNode;
import org.olap4j.mdx.NameSegment;
import org.olap4j.mdx.ParseRegion;
import org.olap4j.mdx.ParseTreeNode;
import org.olap4j.mdx.PropertyValueNode;
import org.olap4j.mdx.Quoting;
import org.olap4j.mdx.SelectNode;
import org.olap4j.mdx.Syntax;
import org.olap4j.mdx.WithMemberNode;
import org.olap4j.mdx.WithSetNode;
import org.quboid.cube.Named;
import org.quboid.cube.Numbers;
import org.quboid.cube.Place;
import org.quboid.cube.QuboidException;
import org.quboid.mdx.syntax.Node;
import org.quboid.mdx.syntax.Select;

/** Turns what Quboid has parsed into olap4j's tree, which writes the same query again. */
public class ParseTrees {
  private final Function<Place, @Nullable ParseRegion> regions;

  /** Makes trees whose nodes have the regions that a function gives to their places. */
  public ParseTrees(Function<Place, @Nullable ParseRegion> regions) {
    this.regions = regions;
  }

  /** Returns the region that is a place and no more. */
  public static ParseRegion point(Place place) {
    return new ParseRegion((int) place.line(), (int) place.column());
  }

  public final SelectNode select(Select select, IntUnaryOperator axisNumber) {
    ParseTreeNode from = cube(select.cube());
    for (Select.Subselect inner : select.subselects()) {
      if (!inner.visual()) {
        throw QuboidException.unsupported(
                "olap4j's tree cannot hold NON VISUAL. Run the query as a text.")
            .at(inner.axes().isEmpty() ? null : inner.axes().get(0).set().place());
      }
      from =
          new SelectNode(
              null,
              new ArrayList<>(),
              axes(inner.axes(), index -> index),
              from,
              filter(inner.slicer()),
              new ArrayList<>());
    }
    Map<Place, ParseTreeNode> with = new TreeMap<>(Regions.IN_ORDER);
    select.members().forEach(member -> with.put(member.name().place(), member(member)));
    for (Select.Formula set : select.sets()) {
      with.put(
          set.name().place(),
          new WithSetNode(region(set.name()), identifier(set.name()), set(set.expression())));
    }
    return new SelectNode(
        regions.apply(Place.inQuery(1, 1)),
        new ArrayList<>(with.values()),
        axes(select.axes(), axisNumber),
        from,
        filter(select.slicer()),
        identifiers(select.cellProperties()));
  }

  public ParseTreeNode expression(Node node) {
    if (node instanceof Node.Name name) {
      return identifier(name);
    }
    if (node instanceof Node.Variable variable) {
      String name = variable.name();
      String written = name.matches("[A-Za-z]\\w*") ? name : Named.quote(name);
      return new IdentifierNode(new NameSegment(region(node), "@" + written, Quoting.UNQUOTED));
    }
    if (node instanceof Node.Value literal) {
      return literal(literal);
    }
    if (!(node instanceof Node.Application call)) {
      return new CallNode(region(node), "", Syntax.Empty, new ArrayList<>());
    }
    List<ParseTreeNode> arguments = new ArrayList<>();
    for (int index = 0; index < call.arguments().size(); index++) {
      arguments.add(argument(call, index));
    }
    // olap4j puts brackets around such a name, and escapes nothing in it.
    String name =
        call.syntax() == Syntax.QuotedProperty ? call.name().replace("]", "]]") : call.name();
    return new CallNode(region(node), name, call.syntax(), arguments);
  }

  protected ParseTreeNode argument(Node.Application call, int index) {
    return expression(call.arguments().get(index));
  }

  /** Converts an expression that stands where a set is needed. */
  protected ParseTreeNode set(Node node) {
    return expression(node);
  }

  protected ParseTreeNode cube(Optional<Node.Name> name) {
    return name.map(this::identifier).orElseGet(() -> IdentifierNode.ofNames(""));
  }

  protected final @Nullable ParseRegion region(Node node) {
    return regions.apply(node.place());
  }

  private ParseTreeNode literal(Node.Value literal) {
    Object value = literal.value();
    if (value instanceof Number number) {
      if (!Numbers.isExact(number) && !Double.isFinite(number.doubleValue())) {
        throw QuboidException.unsupported("olap4j's tree cannot hold a number so large.")
            .at(literal.place());
      }
      return LiteralNode.createNumeric(
          region(literal), Numbers.toDecimal(number), !Numbers.isExact(number));
    }
    return value == null
        ? LiteralNode.createNull(region(literal))
        : LiteralNode.createString(region(literal), value.toString());
  }

  private WithMemberNode member(Select.Formula member) {
    List<PropertyValueNode> properties = new ArrayList<>();
    member
        .properties()
        .forEach(
            (name, value) ->
                properties.add(
                    new PropertyValueNode(
                        region(value),
                        name.matches("[A-Z]\\w*") ? name : Named.quote(name),
                        expression(value))));
    return new WithMemberNode(
        region(member.name()),
        identifier(member.name()),
        expression(member.expression()),
        properties);
  }

  private List<AxisNode> axes(List<Select.Axis> axes, IntUnaryOperator number) {
    List<AxisNode> nodes = new ArrayList<>();
    for (Select.Axis axis : axes) {
      // The tree has no place for HAVING, and Filter keeps the same tuples.
      Node set =
          axis.having()
              .<Node>map(
                  condition ->
                      new Node.Application(
                          "Filter",
                          Syntax.Function,
                          List.of(axis.set(), condition),
                          axis.set().place()))
              .orElse(axis.set());
      nodes.add(
          new AxisNode(
              region(set),
              axis.nonEmpty(),
              Axis.Factory.forOrdinal(number.applyAsInt(nodes.size())),
              identifiers(axis.properties()),
              set(set)));
    }
    nodes.sort(Comparator.comparingInt(axis -> axis.getAxis().axisOrdinal()));
    return nodes;
  }

  private AxisNode filter(Optional<Node> slicer) {
    return new AxisNode(
        slicer.map(this::region).orElse(null),
        false,
        Axis.FILTER,
        new ArrayList<>(),
        slicer.map(this::expression).orElse(null));
  }

  private List<IdentifierNode> identifiers(List<Node.Name> names) {
    return names.stream().map(this::identifier).collect(Collectors.toCollection(ArrayList::new));
  }

  private IdentifierNode identifier(Node.Name name) {
    List<IdentifierSegment> segments = new ArrayList<>(name.segments());
    if (segments.get(0) instanceof NameSegment first) {
      segments.set(0, new NameSegment(region(name), first.getName(), first.getQuoting()));
    }
    return new IdentifierNode(segments);
  }
}
