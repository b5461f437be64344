package org.quboid.mdx;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.olap4j.mdx.IdentifierSegment;
import org.olap4j.mdx.Quoting;
import org.olap4j.mdx.Syntax;
import org.quboid.cube.Dimension;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Named;
import org.quboid.cube.Place;
import org.quboid.cube.QuboidException;
import org.quboid.cube.Spelling;
import org.quboid.mdx.eval.Category;
import org.quboid.mdx.eval.Constant;
import org.quboid.mdx.eval.Expression;
import org.quboid.mdx.eval.NamedSet;
import org.quboid.mdx.eval.Run;
import org.quboid.mdx.function.Conversions;
import org.quboid.mdx.function.Library;
import org.quboid.mdx.syntax.Node;
import org.quboid.mdx.syntax.Select;

/** Turns written expressions into typed ones: looks up their names and picks their functions. */
final class Binder {
  private final Lookup lookup;
  private final Formulas formulas;
  private final Map<String, Select.Formula> writtenSets =
      new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<String, NamedSet> boundSets = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Set<String> setsUnderWay = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

  /** The hierarchies of the sets that the calls being bound go through, innermost first. */
  private Deque<List<Hierarchy>> iterated = new ArrayDeque<>();

  Binder(Lookup lookup, Formulas formulas, List<Select.Formula> sets) {
    this.lookup = lookup;
    this.formulas = formulas;
    for (Select.Formula set : sets) {
      List<IdentifierSegment> name = set.name().segments();
      if (name.size() > 1 || name.get(0).getQuoting() == Quoting.KEY) {
        throw QuboidException.invalid("The name of a set has one part, such as [Top cities].")
            .at(set.name().place());
      }
      if (writtenSets.put(name.get(0).getName(), set) != null) {
        throw QuboidException.invalid("The set " + name.get(0) + " is defined twice.")
            .at(set.name().place());
      }
    }
    sets.forEach(set -> namedSet(set.name().segments().get(0).getName(), set.name().place()));
  }

  /** Binds an expression that must be of a category. {@code where} names it in an error. */
  Expression bind(Node node, Category category, String where) {
    return Conversions.require(bind(node), category, where);
  }

  private Expression bind(Node node) {
    if (node instanceof Node.Value literal) {
      return Constant.of(literal.value(), node.place());
    }
    if (node instanceof Node.Name name) {
      return withProperties(name);
    }
    if (!(node instanceof Node.Application call)) {
      return new Constant(Category.OMITTED, List.of(), null, node.place());
    }
    Library.require(call.name(), call.syntax(), call.place());
    List<Expression> arguments = new ArrayList<>();
    for (Node argument : call.arguments()) {
      Expression flag =
          flag(argument, Library.flags(call.name(), arguments.size(), call.arguments().size()));
      arguments.add(flag != null ? flag : bindAfter(arguments, argument));
    }
    return Library.call(call.name(), call.syntax(), arguments, call.place());
  }

  private Expression bindAfter(List<Expression> earlier, Node argument) {
    if (earlier.isEmpty() || earlier.get(0).category() != Category.SET) {
      return bind(argument);
    }
    iterated.push(earlier.get(0).hierarchies());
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
   * A bare word where a flag belongs is one; if it is the wrong word, the signatures will say so.
   */
  private static @Nullable Expression flag(Node argument, List<String> flags) {
    if (flags.isEmpty() || !(argument instanceof Node.Name name) || name.segments().size() > 1) {
      return null;
    }
    IdentifierSegment word = name.segments().get(0);
    return word.getQuoting() == Quoting.UNQUOTED
        ? new Constant(
            Category.FLAG, List.of(), word.getName().toUpperCase(Locale.ROOT), name.place())
        : null;
  }

  private Expression withProperties(Node.Name name) {
    List<IdentifierSegment> segments = name.segments();
    int end = 1;
    while (end < segments.size()
        && !(isBare(segments.get(end)) && Library.isProperty(segments.get(end).getName()))) {
      end++;
    }
    try {
      Expression bound = part(segments.subList(0, end), name.place());
      for (IdentifierSegment property : segments.subList(end, segments.size())) {
        if (!isBare(property)) {
          throw QuboidException.invalid(
              "The name "
                  + property
                  + " cannot follow a function. For an attribute, use .Properties(\"name\").");
        }
        if (property.getName().equalsIgnoreCase("CurrentMember")) {
          bound = inSet(bound);
        }
        bound = Library.call(property.getName(), Syntax.Property, List.of(bound), name.place());
      }
      return bound;
    } catch (QuboidException failure) {
      throw Run.placed(failure, name.place());
    }
  }

  private Expression part(List<IdentifierSegment> name, Place place) {
    IdentifierSegment last = name.get(name.size() - 1);
    if (name.size() == 1
        && last.getQuoting() != Quoting.KEY
        && writtenSets.containsKey(last.getName())) {
      return namedSet(last.getName(), place).referenceAt(place);
    }
    Optional<Named> found = formulas.find(name).or(() -> lookup.find(name));
    if (found.isPresent()) {
      return Constant.of(found.get(), place);
    }
    if (name.size() == 1
        && isBare(last)
        && List.of("true", "false").contains(last.getName().toLowerCase(Locale.ROOT))) {
      return Constant.of(Boolean.valueOf(last.getName()), place);
    }
    QuboidException unknown = lookup.unknown(name, formulas.members());
    if (last.getQuoting() == Quoting.KEY || unknown.reason().endsWith("?")) {
      throw unknown;
    }
    String hint =
        name.size() == 1
            ? Spelling.suggestion(last.getName(), writtenSets.keySet())
            : isBare(last) ? Library.suggestion(last.getName()) : "";
    throw QuboidException.invalid(unknown.reason() + hint);
  }

  private NamedSet namedSet(String name, Place place) {
    NamedSet set = boundSets.get(name);
    if (set == null) {
      if (!setsUnderWay.add(name)) {
        throw QuboidException.invalid("The set " + Named.quote(name) + " refers to itself.")
            .at(place);
      }
      Node formula = requireNonNull(writtenSets.get(name)).expression();
      // A named set means the same wherever it is first used.
      Deque<List<Hierarchy>> outer = iterated;
      iterated = new ArrayDeque<>();
      set =
          new NamedSet(
              Named.quote(name),
              bind(formula, Category.SET, "The formula of the set " + Named.quote(name)));
      iterated = outer;
      boundSets.put(name, set);
    }
    return set;
  }

  private static boolean isBare(IdentifierSegment segment) {
    return segment.getQuoting() == Quoting.UNQUOTED;
  }
}
