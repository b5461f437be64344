package org.quboid.mdx;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.olap4j.mdx.IdentifierSegment;
import org.olap4j.mdx.Quoting;
import org.olap4j.mdx.Syntax;
import org.quboid.cube.Dimension;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Member;
import org.quboid.cube.Place;
import org.quboid.cube.QuboidException;
import org.quboid.cube.Spelling;
import org.quboid.mdx.eval.Category;
import org.quboid.mdx.eval.Constant;
import org.quboid.mdx.eval.Expression;
import org.quboid.mdx.eval.Run;
import org.quboid.mdx.function.Conversions;
import org.quboid.mdx.function.Library;
import org.quboid.mdx.function.MemberProperties;
import org.quboid.mdx.syntax.Node;

/** Turns written expressions into typed ones: looks up their names and picks their functions. */
final class Binder {
  private static final String LEVELS = "Levels";

  private final Scope scope;

  /** The hierarchies of the sets that the calls being bound go through, innermost first. */
  private final Deque<List<Hierarchy>> iterated = new ArrayDeque<>();

  Binder(Scope scope) {
    this.scope = scope;
  }

  /**
   * Binds an expression, whatever stands around it, as one of a category. {@code where} names it in
   * an error.
   */
  Expression bind(Node node, Category category, String where) {
    return Conversions.require(new Binder(scope).bind(node), category, where);
  }

  Expression bind(Node written) {
    Node node = written instanceof Node.Name name ? withProperties(name) : written;
    try {
      if (node instanceof Node.Value literal) {
        return Constant.of(literal.value(), node.place());
      }
      if (node instanceof Node.Name name) {
        return part(name).orElseThrow(() -> unknown(name));
      }
      if (node instanceof Node.Variable variable) {
        return scope.parameters().variable(variable, this);
      }
      return node instanceof Node.Application call
          ? call(call)
          : new Constant(Category.OMITTED, List.of(), null, node.place());
    } catch (QuboidException failure) {
      throw Run.placed(failure, node.place());
    }
  }

  List<Expression> arguments(Node.Application call) {
    List<Expression> arguments = new ArrayList<>();
    for (Node argument : call.arguments()) {
      List<String> flags = Library.flags(call.name(), arguments.size(), call.arguments().size());
      Optional<Expression> flag = flag(argument, flags);
      // A long sum is as deep as it has terms, so the first argument takes no further stack.
      arguments.add(
          flag.isPresent()
              ? flag.get()
              : arguments.isEmpty() ? bind(argument) : bindAfter(arguments.get(0), argument));
    }
    return arguments;
  }

  /** Splits the properties, such as Children, off the end of a name. */
  static Node withProperties(Node.Name name) {
    List<IdentifierSegment> segments = name.segments();
    int end = 1;
    while (end < segments.size() && !isProperty(segments.get(end))) {
      end++;
    }
    Node node = new Node.Name(segments.subList(0, end), name.place());
    for (IdentifierSegment property : segments.subList(end, segments.size())) {
      if (property.getQuoting() == Quoting.KEY) {
        throw QuboidException.invalid("The key " + property + " cannot follow a function.")
            .at(name.place());
      }
      node =
          new Node.Application(
              property.getName(),
              isBare(property) ? Syntax.Property : Syntax.QuotedProperty,
              List.of(node),
              name.place());
    }
    return node;
  }

  private Expression call(Node.Application call) {
    if (Parameters.isCall(call, "Parameter") || Parameters.isCall(call, "ParamRef")) {
      return scope.parameters().call(call, this);
    }
    if (call.syntax() == Syntax.Infix
        && call.name().equals("AS")
        && call.arguments().get(1) instanceof Node.Name name) {
      Expression set =
          Conversions.require(bind(call.arguments().get(0)), Category.SET, "What stands before AS");
      return Library.call(
          call.name(),
          call.syntax(),
          List.of(scope.sets().alias(name, set), Constant.of(name.last().getName(), name.place())),
          call.place());
    }
    if (call.syntax() == Syntax.QuotedProperty
        || (call.syntax() == Syntax.Property
            && !Library.isProperty(call.name())
            && isMemberProperty(call.name()))) {
      return memberProperty(bind(call.arguments().get(0)), call.name(), call.place());
    }
    if (call.syntax() == Syntax.Property) {
      return property(call, call.arguments().get(0));
    }
    Library.require(call.name(), call.place());
    return Library.call(call.name(), call.syntax(), arguments(call), call.place());
  }

  private Expression property(Node.Application call, Node written) {
    Node owner = written instanceof Node.Name name ? withProperties(name) : written;
    if (call.name().equalsIgnoreCase("Count")) {
      // Levels and Dimensions are collections that can only be counted or indexed.
      if (owner instanceof Node.Application levels
          && levels.syntax() == Syntax.Property
          && levels.name().equalsIgnoreCase(LEVELS)) {
        return Library.call("Levels.Count", Syntax.Property, arguments(levels), call.place());
      }
      if (owner instanceof Node.Name name && word(name).filter("DIMENSIONS"::equals).isPresent()) {
        return Library.call("Dimensions.Count", Syntax.Property, List.of(), call.place());
      }
    }
    Expression bound = bind(owner);
    return Library.call(
        call.name(),
        Syntax.Property,
        List.of(call.name().equalsIgnoreCase("CurrentMember") ? inSet(bound) : bound),
        call.place());
  }

  private static Expression memberProperty(Expression member, String name, Place place) {
    return Library.call(
        "Properties", Syntax.Method, List.of(member, Constant.of(name, place)), place);
  }

  private boolean isMemberProperty(String name) {
    return MemberProperties.standardNames().contains(name.toUpperCase(Locale.ROOT))
        || scope.cube().hierarchies().stream()
            .flatMap(hierarchy -> hierarchy.levels().stream())
            .anyMatch(level -> MemberProperties.attribute(level, name, scope.locale()).isPresent());
  }

  private Expression bindAfter(Expression first, Node argument) {
    if (first.category() != Category.SET) {
      return bind(argument);
    }
    iterated.push(first.hierarchies());
    Expression bound = bind(argument);
    iterated.pop();
    return bound;
  }

  /** olap4j's query model sorts a set by the current member of a dimension, and means the set's. */
  private Expression inSet(Expression owner) {
    if (owner instanceof Constant constant && constant.value() instanceof Dimension dimension) {
      for (List<Hierarchy> hierarchies : iterated) {
        List<Hierarchy> own =
            hierarchies.stream().filter(dimension.hierarchies()::contains).toList();
        if (!own.isEmpty()) {
          return own.size() == 1 ? Constant.of(own.get(0), owner.place()) : owner;
        }
      }
    }
    return owner;
  }

  /**
   * A bare word that names nothing is taken for a flag. If it is the wrong one, the signatures say
   * so.
   */
  private Optional<Expression> flag(Node argument, List<String> flags) {
    return flags.isEmpty() || !(argument instanceof Node.Name name)
        ? Optional.empty()
        : word(name)
            .filter(word -> flags.contains(word) || part(name).isEmpty())
            .map(word -> new Constant(Category.FLAG, List.of(), word, name.place()));
  }

  private Optional<Expression> part(Node.Name name) {
    List<IdentifierSegment> segments = name.segments();
    return scope
        .sets()
        .find(segments, name.place(), this)
        .or(() -> scope.find(segments).map(part -> Constant.of(part, name.place())))
        .or(
            () ->
                word(name)
                    .filter(Set.of("TRUE", "FALSE")::contains)
                    .map(word -> Constant.of(Boolean.valueOf(word), name.place())))
        .or(() -> propertyOfMember(name));
  }

  private Optional<Expression> propertyOfMember(Node.Name name) {
    if (name.segments().size() < 2
        || name.last().getQuoting() == Quoting.KEY
        || !isMemberProperty(name.last().getName())) {
      return Optional.empty();
    }
    return scope
        .find(name.segments().subList(0, name.segments().size() - 1))
        .filter(Member.class::isInstance)
        .map(
            member ->
                memberProperty(
                    Constant.of(member, name.place()), name.last().getName(), name.place()));
  }

  private QuboidException unknown(Node.Name name) {
    IdentifierSegment last = name.last();
    QuboidException unknown = scope.lookup().unknown(name.segments(), scope.formulas().members());
    if (last.getQuoting() == Quoting.KEY || unknown.reason().endsWith("?")) {
      return unknown;
    }
    String hint =
        name.segments().size() == 1
            ? Spelling.suggestion(last.getName(), scope.sets().names().toList())
            : isBare(last) ? Library.suggestion(last.getName()) : "";
    return QuboidException.invalid(unknown.reason() + hint);
  }

  /** Returns a name that is one bare word, in upper case. */
  private static Optional<String> word(Node.Name name) {
    return name.segments().size() == 1 && isBare(name.last())
        ? Optional.of(name.last().getName().toUpperCase(Locale.ROOT))
        : Optional.empty();
  }

  private static boolean isProperty(IdentifierSegment segment) {
    return isBare(segment)
        && (Library.isProperty(segment.getName()) || segment.getName().equalsIgnoreCase(LEVELS));
  }

  private static boolean isBare(IdentifierSegment segment) {
    return segment.getQuoting() == Quoting.UNQUOTED;
  }
}
