package org.quboid.mdx;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.olap4j.mdx.Syntax;
import org.quboid.cube.Place;
import org.quboid.cube.QuboidException;
import org.quboid.cube.Spelling;
import org.quboid.mdx.eval.Category;
import org.quboid.mdx.eval.Constant;
import org.quboid.mdx.eval.Expression;
import org.quboid.mdx.function.Library;
import org.quboid.mdx.syntax.Node;

/** The parameters of a query, and the values that they were given. */
final class Parameters {
  private final Map<String, Node> written = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<String, Expression> bound = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<String, MdxQuery.Parameter> declared =
      new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Set<String> underWay = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<String, @Nullable Object> given = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  /** Finds the declarations first, because a reference may come before one. */
  Parameters(List<Node> expressions, Map<String, ? extends @Nullable Object> values) {
    given.putAll(values);
    expressions.forEach(this::scan);
  }

  static boolean isCall(Node.Application call, String function) {
    return call.syntax() == Syntax.Function && call.name().equalsIgnoreCase(function);
  }

  /** Returns them in the order in which they are written. The query must be bound. */
  List<MdxQuery.Parameter> all() {
    return written.entrySet().stream()
        .sorted(
            Map.Entry.comparingByValue(
                Comparator.comparing(
                    Node::place,
                    Comparator.comparingLong(Place::line).thenComparingLong(Place::column))))
        .map(
            entry ->
                declared.getOrDefault(
                    entry.getKey(),
                    new MdxQuery.Parameter(entry.getKey(), Category.VALUE, List.of(), "", false)))
        .toList();
  }

  /** Binds {@code @name}. It needs no declaration, and then it needs a value. */
  Expression variable(Node.Variable variable, Binder binder) {
    if (written.get(variable.name()) instanceof Node.Application) {
      return declared(variable.name(), variable.place(), binder);
    }
    return given.containsKey(variable.name())
        ? ParameterValues.constant(given.get(variable.name()), variable.place())
        : new Constant(Category.VALUE, List.of(), null, variable.place());
  }

  /** Fails unless each parameter has a value or a default. */
  void requireValues() {
    written.forEach(
        (name, node) -> {
          if (node instanceof Node.Variable && !given.containsKey(name)) {
            throw QuboidException.invalid("The parameter @" + name + " has no value.")
                .at(node.place());
          }
        });
  }

  /** Binds a call of Parameter or ParamRef. */
  Expression call(Node.Application call, Binder binder) {
    String name = nameIn(call);
    if (isCall(call, "Parameter")) {
      written.putIfAbsent(name, call);
    }
    return declared(name, call.place(), binder);
  }

  private Expression declared(String name, Place place, Binder binder) {
    Expression known = bound.get(name);
    if (known != null) {
      return known;
    }
    if (!(written.get(name) instanceof Node.Application call)) {
      throw QuboidException.invalid(
              "There is no parameter " + name + "." + Spelling.suggestion(name, written.keySet()))
          .at(place);
    }
    if (!underWay.add(name)) {
      throw QuboidException.invalid("The default of the parameter " + name + " refers to itself.")
          .at(place);
    }
    Expression byDefault =
        Library.call(call.name(), call.syntax(), binder.arguments(call), call.place());
    List<Expression> operands = byDefault.operands();
    String description =
        operands.size() > 3 && operands.get(3) instanceof Constant text
            ? Objects.toString(text.value(), "")
            : "";
    MdxQuery.Parameter parameter =
        new MdxQuery.Parameter(
            nameIn(call), byDefault.category(), byDefault.hierarchies(), description, true);
    declared.put(name, parameter);
    Expression value =
        given.containsKey(name)
            ? ParameterValues.of(parameter, given.get(name), call.place(), binder)
            : byDefault;
    bound.put(name, value);
    return value;
  }

  private void scan(Node node) {
    if (node instanceof Node.Variable variable) {
      written.putIfAbsent(variable.name(), variable);
    } else if (node instanceof Node.Application call) {
      if (isCall(call, "Parameter")
          && written.put(nameIn(call), call) instanceof Node.Application) {
        throw QuboidException.invalid(
                "The parameter " + nameIn(call) + " is declared twice. Refer to it with ParamRef.")
            .at(call.place());
      }
      call.arguments().forEach(this::scan);
    }
  }

  private static String nameIn(Node.Application call) {
    if (!call.arguments().isEmpty()
        && call.arguments().get(0) instanceof Node.Value literal
        && literal.value() instanceof String name) {
      return name;
    }
    throw QuboidException.invalid(
            call.name() + " needs the name of the parameter first, as a text in quotes.")
        .at(call.place());
  }
}
