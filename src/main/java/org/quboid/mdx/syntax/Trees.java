package org.quboid.mdx.syntax;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.olap4j.mdx.AxisNode;
import org.olap4j.mdx.CallNode;
import org.olap4j.mdx.IdentifierNode;
import org.olap4j.mdx.IdentifierSegment;
import org.olap4j.mdx.KeySegment;
import org.olap4j.mdx.LiteralNode;
import org.olap4j.mdx.NameSegment;
import org.olap4j.mdx.ParseTreeNode;
import org.olap4j.mdx.PropertyValueNode;
import org.olap4j.mdx.Quoting;
import org.olap4j.mdx.SelectNode;
import org.olap4j.mdx.Syntax;
import org.olap4j.mdx.WithMemberNode;
import org.olap4j.mdx.WithSetNode;
import org.olap4j.type.SymbolType;
import org.quboid.cube.Numbers;
import org.quboid.cube.Place;
import org.quboid.cube.QuboidException;

/** Turns olap4j's tree of stand-ins into one with the user's own names and places. */
final class Trees {
  private static final int DEEPEST = 1000;
  private static final Set<Syntax> NAMED =
      Set.of(Syntax.Function, Syntax.Method, Syntax.Property, Syntax.QuotedProperty);

  private final Script script;
  private final Precedence precedence = new Precedence();

  Trees(Script script) {
    this.script = script;
  }

  Select select(SelectNode select) {
    List<Select.Subselect> subselects = new ArrayList<>();
    ParseTreeNode from = select.getFrom();
    while (from instanceof SelectNode inner) {
      if (!inner.getWithList().isEmpty()) {
        throw QuboidException.invalid(
                "A subselect has no WITH. Put the formula before the first SELECT.")
            .at(place(inner.getWithList().get(0)));
      }
      subselects.add(
          0,
          new Select.Subselect(
              axes(inner.getAxisList()), slicer(inner), !script.isNonVisual(subselects.size())));
      from = inner.getFrom();
    }
    Node.Name cube = name((IdentifierNode) from);
    List<Select.Formula> members = new ArrayList<>();
    List<Select.Formula> sets = new ArrayList<>();
    for (ParseTreeNode formula : select.getWithList()) {
      if (formula instanceof WithMemberNode member) {
        members.add(
            new Select.Formula(
                name(member.getIdentifier()), node(member.getExpression(), 0), properties(member)));
      } else if (formula instanceof WithSetNode set) {
        sets.add(
            new Select.Formula(name(set.getIdentifier()), node(set.getExpression(), 0), Map.of()));
      }
    }
    return new Select(
        members,
        sets,
        axes(select.getAxisList()),
        subselects,
        Optional.of(cube).filter(name -> !"".equals(name.segments().get(0).getName())),
        slicer(select),
        select.getCellPropertyList().stream().map(this::name).toList());
  }

  private Optional<Node> slicer(SelectNode select) {
    return Optional.ofNullable(select.getFilterAxis().getExpression())
        .map(slicer -> node(slicer, 0));
  }

  private Map<String, Node> properties(WithMemberNode member) {
    Map<String, Node> properties = new LinkedHashMap<>();
    for (PropertyValueNode property : member.getMemberPropertyList()) {
      Token name = script.named(property.getName());
      if (properties.put(name.text().toUpperCase(Locale.ROOT), node(property.getExpression(), 0))
          != null) {
        throw name.invalid("The member has " + name.text() + " twice.");
      }
    }
    return properties;
  }

  private List<Select.Axis> axes(List<AxisNode> sorted) {
    List<Select.Axis> axes = new ArrayList<>();
    for (AxisNode axis : sorted) {
      int number = axis.getAxis().axisOrdinal();
      if (number != axes.size()) {
        String reason =
            number < axes.size()
                ? "The query has axis " + number + " twice."
                : "The query has axis "
                    + number
                    + " but no axis "
                    + axes.size()
                    + ". COLUMNS is 0 and ROWS is 1.";
        throw QuboidException.invalid(reason).at(place(axis));
      }
      Node set = node(axis.getExpression(), 0);
      List<Node> parts =
          set instanceof Node.Application call
                  && call.name().equals("HAVING")
                  && call.syntax() == Syntax.Braces
              ? call.arguments()
              : List.of(set);
      axes.add(
          new Select.Axis(
              axis.isNonEmpty(),
              parts.get(0),
              parts.stream().skip(1).findFirst(),
              axis.getDimensionProperties().stream().map(this::name).toList()));
    }
    return axes;
  }

  private Node node(ParseTreeNode tree, int depth) {
    if (depth > DEEPEST) {
      throw QuboidException.unsupported("The expression is nested more than " + DEEPEST + " deep.")
          .at(place(tree));
    }
    if (tree instanceof IdentifierNode identifier) {
      return name(identifier);
    }
    if (tree instanceof LiteralNode literal) {
      if (literal.getType() instanceof SymbolType) {
        Token word = script.named(literal.getValue().toString());
        return new Node.Name(
            List.of(new NameSegment(null, word.text(), Quoting.UNQUOTED)), word.place());
      }
      Token token = script.first(tree.getRegion());
      if (token.kind() == Token.Kind.PARAMETER) {
        return new Node.Variable(token.text(), token.place());
      }
      Object value = token.kind() == Token.Kind.NUMBER ? Numbers.parse(token.text()) : token.text();
      return new Node.Value(token.kind() == Token.Kind.KEYWORD ? null : value, token.place());
    }
    CallNode call = (CallNode) tree;
    List<Node> arguments = new ArrayList<>();
    for (ParseTreeNode argument : call.getArgList()) {
      arguments.add(node(argument, depth + 1));
    }
    return application(call, arguments);
  }

  private Node application(CallNode call, List<Node> arguments) {
    Syntax syntax = call.getSyntax();
    if (syntax == Syntax.Empty) {
      return new Node.Omitted(place(call));
    }
    if (syntax == Syntax.Parentheses && arguments.size() == 1) {
      return precedence.inBrackets(arguments.get(0));
    }
    if (NAMED.contains(syntax)) {
      Token name = script.named(call.getOperatorName());
      boolean none = arguments.size() == 1 && arguments.get(0) instanceof Node.Omitted;
      return new Node.Application(name.text(), syntax, none ? List.of() : arguments, name.place());
    }
    if (syntax == Syntax.Infix) {
      Token operator = script.before(call.getArgList().get(1).getRegion());
      return precedence.infix(
          operator.is("^") ? "^" : call.getOperatorName(),
          arguments.get(0),
          arguments.get(1),
          operator.place());
    }
    Token first = script.first(call.getRegion());
    boolean disguised =
        (first.kind() == Token.Kind.EXISTING
                && syntax == Syntax.Prefix
                && call.getOperatorName().equals("-"))
            || (first.kind() == Token.Kind.HAVING && syntax == Syntax.Braces);
    return new Node.Application(
        disguised ? first.kind().name() : call.getOperatorName(), syntax, arguments, first.place());
  }

  private Node.Name name(IdentifierNode identifier) {
    List<IdentifierSegment> segments = new ArrayList<>();
    for (IdentifierSegment segment : identifier.getSegmentList()) {
      segments.add(
          segment.getQuoting() == Quoting.KEY
              ? new KeySegment(segment.getKeyParts().stream().map(this::segment).toList())
              : segment(segment));
    }
    IdentifierSegment first = identifier.getSegmentList().get(0);
    IdentifierSegment start =
        first.getQuoting() == Quoting.KEY ? first.getKeyParts().get(0) : first;
    return new Node.Name(segments, script.named(start.getName()).place());
  }

  private NameSegment segment(IdentifierSegment standIn) {
    Token token = script.named(standIn.getName());
    return new NameSegment(
        null, token.text(), token.kind() == Token.Kind.WORD ? Quoting.UNQUOTED : Quoting.QUOTED);
  }

  private Place place(ParseTreeNode tree) {
    return script.first(tree.getRegion()).place();
  }
}
