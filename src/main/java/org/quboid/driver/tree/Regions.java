package org.quboid.driver.tree;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.olap4j.mdx.AxisNode;
import org.olap4j.mdx.CallNode;
import org.olap4j.mdx.IdentifierNode;
import org.olap4j.mdx.NameSegment;
import org.olap4j.mdx.ParseRegion;
import org.olap4j.mdx.ParseTreeNode;
import org.olap4j.mdx.PropertyValueNode;
import org.olap4j.mdx.SelectNode;
import org.olap4j.mdx.Syntax;
import org.olap4j.mdx.WithMemberNode;
import org.olap4j.mdx.WithSetNode;
import org.quboid.cube.Place;

/** Leads from a place in the text that a tree writes back to the region of the tree's own node. */
public final class Regions {
  static final Comparator<Place> IN_ORDER =
      Comparator.comparingLong(Place::line).thenComparingLong(Place::column);

  private final NavigableMap<Place, ParseRegion> original = new TreeMap<>(IN_ORDER);

  /** Pairs the nodes of a tree with those that come of parsing its text. */
  public Regions(SelectNode tree, SelectNode parsedAgain) {
    pair(tree, parsedAgain);
  }

  /** Returns null where the tree was built by a program, and so has no regions. */
  public @Nullable ParseRegion at(Place place) {
    Map.Entry<Place, ParseRegion> next = original.ceilingEntry(place);
    return next == null ? null : next.getValue();
  }

  private void pair(ParseTreeNode node, ParseTreeNode twin) {
    if (node instanceof CallNode call
        && call.getSyntax() == Syntax.Parentheses
        && call.getArgList().size() == 1) {
      pair(call.getArgList().get(0), twin);
      return;
    }
    ParseRegion own = regionOf(node);
    ParseRegion written = regionOf(twin);
    if (own != null && written != null && !(node instanceof SelectNode)) {
      original.put(Place.inQuery(written.getStartLine(), written.getStartColumn()), own);
    }
    List<? extends ParseTreeNode> parts = parts(node);
    List<? extends ParseTreeNode> twins = parts(twin);
    for (int index = 0; parts.size() == twins.size() && index < parts.size(); index++) {
      pair(parts.get(index), twins.get(index));
    }
  }

  /** olap4j fails to sum the regions of a name whose segments have none. */
  private static @Nullable ParseRegion regionOf(ParseTreeNode node) {
    if (node instanceof IdentifierNode name) {
      return name.getSegmentList().get(0) instanceof NameSegment first ? first.getRegion() : null;
    }
    return node.getRegion();
  }

  private static List<? extends ParseTreeNode> parts(ParseTreeNode node) {
    List<ParseTreeNode> parts = new ArrayList<>();
    if (node instanceof SelectNode select) {
      parts.addAll(select.getWithList());
      parts.addAll(select.getAxisList());
      parts.addAll(List.of(select.getFrom(), select.getFilterAxis()));
      parts.addAll(select.getCellPropertyList());
    } else if (node instanceof AxisNode axis && axis.getExpression() != null) {
      parts.add(axis.getExpression());
      parts.addAll(axis.getDimensionProperties());
    } else if (node instanceof WithMemberNode member) {
      parts.addAll(List.of(member.getIdentifier(), member.getExpression()));
      parts.addAll(Objects.requireNonNullElse(member.getMemberPropertyList(), List.of()));
    } else if (node instanceof WithSetNode set) {
      parts.addAll(List.of(set.getIdentifier(), set.getExpression()));
    } else if (node instanceof PropertyValueNode property) {
      parts.add(property.getExpression());
    } else if (node instanceof CallNode call) {
      parts.addAll(call.getArgList());
    }
    return parts;
  }
}
