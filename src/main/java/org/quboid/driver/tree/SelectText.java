package org.quboid.driver.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.olap4j.mdx.AxisNode;
import org.olap4j.mdx.CallNode;
import org.olap4j.mdx.HierarchyNode;
import org.olap4j.mdx.LiteralNode;
import org.olap4j.mdx.MemberNode;
import org.olap4j.mdx.ParameterNode;
import org.olap4j.mdx.ParseTreeNode;
import org.olap4j.mdx.SelectNode;
import org.olap4j.mdx.Syntax;
import org.olap4j.mdx.WithMemberNode;
import org.olap4j.mdx.WithSetNode;
import org.quboid.cube.QuboidException;

/** Writes a parse tree as MDX, and mends what olap4j's query model builds badly. */
public final class SelectText {
  private static final String UNION = "Union";

  /** The query model alone has this operator, in its test for a consistent hierarchy. */
  private static final String IS_POSITIVE = " > 0";

  private SelectText() {}

  public static String of(SelectNode select) {
    return mended(select).toString();
  }

  private static SelectNode mended(SelectNode select) {
    if (select.getFrom() == null) {
      throw QuboidException.invalid("The query names no cube. Give it one with setFrom.");
    }
    return new SelectNode(
        null,
        select.getWithList().stream().map(SelectText::mended).toList(),
        select.getAxisList().stream().map(SelectText::mended).toList(),
        mended(select.getFrom()),
        mended(select.getFilterAxis()),
        select.getCellPropertyList());
  }

  /**
   * A dimension can be moved to a filter axis that is set to be non-empty, which MDX cannot say.
   */
  private static AxisNode mended(AxisNode axis) {
    return axis.getExpression() == null
        ? axis
        : new AxisNode(
            null,
            axis.isNonEmpty() && !axis.getAxis().isFilter(),
            axis.getAxis(),
            axis.getDimensionProperties(),
            mended(axis.getExpression()));
  }

  private static ParseTreeNode mended(@Nullable ParseTreeNode node) {
    if (node == null) {
      throw QuboidException.invalid(
          "The query has a gap, as olap4j leaves for a selection that it cannot write. Select a level with MEMBERS, and a member with any other operator.");
    }
    if (node instanceof SelectNode inner) {
      return mended(inner);
    }
    if (node instanceof WithMemberNode member) {
      return new WithMemberNode(
          null,
          member.getIdentifier(),
          mended(member.getExpression()),
          member.getMemberPropertyList());
    }
    if (node instanceof WithSetNode set) {
      return new WithSetNode(null, set.getIdentifier(), mended(set.getExpression()));
    }
    if (node instanceof ParameterNode parameter) {
      return declaration(parameter);
    }
    if (!(node instanceof CallNode call)) {
      return node;
    }
    if (isUnion(call)) {
      List<ParseTreeNode> sets = new ArrayList<>();
      ParseTreeNode rest = call;
      while (rest instanceof CallNode union && isUnion(union)) {
        sets.add(mended(union.getArgList().get(0)));
        rest = union.getArgList().get(1);
      }
      sets.add(mended(rest));
      return balanced(sets);
    }
    return copy(
        call,
        call.getOperatorName().equals(IS_POSITIVE)
            ? SelectText::alongEveryPath
            : SelectText::mended);
  }

  /** The model nests a union for each combination of selections, soon deeper than MDX may be. */
  private static ParseTreeNode balanced(List<ParseTreeNode> sets) {
    int half = sets.size() / 2;
    return half == 0
        ? sets.get(0)
        : new CallNode(
            null,
            UNION,
            Syntax.Function,
            balanced(sets.subList(0, half)),
            balanced(sets.subList(half, sets.size())));
  }

  /**
   * Turns {@code Exists(Ancestor(member, level), chosen)} into {@code Exists(member, chosen)},
   * which also keeps a member whose second parent is the chosen one.
   */
  private static ParseTreeNode alongEveryPath(ParseTreeNode node) {
    if (!(node instanceof CallNode call)) {
      return node;
    }
    return call.getOperatorName().equals("Ancestor")
        ? call.getArgList().get(0)
        : copy(call, SelectText::alongEveryPath);
  }

  private static boolean isUnion(CallNode call) {
    return call.getOperatorName().equalsIgnoreCase(UNION) && call.getArgList().size() == 2;
  }

  private static CallNode copy(CallNode call, UnaryOperator<ParseTreeNode> change) {
    return new CallNode(
        null,
        call.getOperatorName(),
        call.getSyntax(),
        call.getArgList().stream().map(change).toList());
  }

  /** olap4j writes such a node as no parser reads it, and keeps its type to itself. */
  private static ParseTreeNode declaration(ParameterNode parameter) {
    ParseTreeNode value = parameter.getDefaultValueExpression();
    ParseTreeNode type;
    if (value instanceof MemberNode member) {
      type = new HierarchyNode(null, member.getMember().getHierarchy());
    } else if (value instanceof LiteralNode literal) {
      type =
          LiteralNode.createSymbol(
              null, literal.getValue() instanceof Number ? "NUMERIC" : "STRING");
    } else {
      throw QuboidException.unsupported(
          "The default of the ParameterNode "
              + parameter.getName()
              + " must be a literal or a MemberNode. Write any other as a call of Parameter.");
    }
    return new CallNode(
        null,
        "Parameter",
        Syntax.Function,
        LiteralNode.createString(null, parameter.getName()),
        type,
        value);
  }
}
