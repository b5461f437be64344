package org.quboid.mdx;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.olap4j.mdx.IdentifierSegment;
import org.olap4j.mdx.Quoting;
import org.quboid.cube.Named;
import org.quboid.cube.Place;
import org.quboid.cube.QuboidException;
import org.quboid.mdx.eval.Alias;
import org.quboid.mdx.eval.Category;
import org.quboid.mdx.eval.Expression;
import org.quboid.mdx.eval.NamedSet;
import org.quboid.mdx.syntax.Node;
import org.quboid.mdx.syntax.Select;

/**
 * The sets that have names: those of the cube, those after WITH, and aliases. The last hide the
 * first.
 */
final class NamedSets {
  private final Map<String, Node> written = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<String, NamedSet> bound = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<String, Alias> aliases = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Set<String> underWay = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
  private final List<Select.Formula> formulas;

  /** The sets of {@code axes} are bound only if they are named. */
  NamedSets(
      Map<String, NamedSet> inherited, List<Select.Formula> formulas, Map<String, Node> axes) {
    this.formulas = formulas;
    bound.putAll(inherited);
    for (Select.Formula set : formulas) {
      String name = nameOf(set.name());
      if (written.put(name, set.expression()) != null) {
        throw QuboidException.invalid("The set " + set.name().last() + " is defined twice.")
            .at(set.name().place());
      }
      bound.remove(name);
    }
    axes.forEach(written::putIfAbsent);
  }

  /** Binds every set, used or not, so that its errors show. */
  Map<String, NamedSet> bind(Binder binder) {
    formulas.forEach(set -> named(nameOf(set.name()), set.name().place(), binder));
    return bound;
  }

  Stream<String> names() {
    return Stream.of(written, bound, aliases).flatMap(sets -> sets.keySet().stream());
  }

  Optional<Expression> find(List<IdentifierSegment> name, Place place, Binder binder) {
    if (name.size() > 1 || name.get(0).getQuoting() == Quoting.KEY) {
      return Optional.empty();
    }
    String text = name.get(0).getName();
    Alias alias = aliases.get(text);
    if (alias != null) {
      return Optional.of(alias.referenceAt(place));
    }
    return written.containsKey(text) || bound.containsKey(text)
        ? Optional.of(named(text, place, binder).referenceAt(place))
        : Optional.empty();
  }

  /** From here on, the name stands for the set. */
  Expression alias(Node.Name name, Expression set) {
    Alias alias = new Alias(Named.quote(nameOf(name)), set);
    aliases.put(nameOf(name), alias);
    return alias.definition();
  }

  private NamedSet named(String name, Place place, Binder binder) {
    NamedSet set = bound.get(name);
    if (set == null) {
      if (!underWay.add(name)) {
        throw QuboidException.invalid("The set " + Named.quote(name) + " refers to itself.")
            .at(place);
      }
      Node formula = Objects.requireNonNull(written.get(name));
      set =
          new NamedSet(
              Named.quote(name),
              binder.bind(formula, Category.SET, "The formula of the set " + Named.quote(name)));
      bound.put(name, set);
    }
    return set;
  }

  private static String nameOf(Node.Name name) {
    if (name.segments().size() > 1 || name.last().getQuoting() == Quoting.KEY) {
      throw QuboidException.invalid("The name of a set has one part, such as [Top cities].")
          .at(name.place());
    }
    return name.last().getName();
  }
}
