package org.quboid.mdx;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.olap4j.mdx.IdentifierSegment;
import org.quboid.cube.Cube;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Member;
import org.quboid.cube.QuboidException;
import org.quboid.mdx.eval.CalculatedMember;
import org.quboid.mdx.eval.Category;
import org.quboid.mdx.eval.Expression;
import org.quboid.mdx.syntax.Node;
import org.quboid.mdx.syntax.Select;

/** Says what the names and expressions of a cube or a query stand for. It reads no cell. */
public final class Resolver {
  private final Scope scope;

  private Resolver(Scope scope) {
    this.scope = scope;
  }

  /** Checks the calculated members and named sets that a cube has from the configuration. */
  public static Resolver of(Cube cube, Locale locale) {
    return new Resolver(Scope.of(cube, locale));
  }

  /** Checks a query of a cube. */
  public static Resolver of(Select select, Cube cube, Locale locale) {
    BoundQuery query = BoundQuery.of(select, cube, locale, Map.of());
    Set<Hierarchy> used = new HashSet<>();
    for (Expression set :
        Stream.concat(query.axes().stream().map(BoundQuery.Axis::set), query.slicer().stream())
            .toList()) {
      for (Hierarchy hierarchy : set.hierarchies()) {
        if (!used.add(hierarchy)) {
          throw QuboidException.invalid(
                  hierarchy + " is used twice. A hierarchy can be in one place only.")
              .at(set.place());
        }
      }
    }
    return new Resolver(query.scope());
  }

  /** Returns an expression with the properties, such as Children, split off the end of a name. */
  public static Node split(Node node) {
    return node instanceof Node.Name name ? Binder.withProperties(name) : node;
  }

  public List<MdxQuery.Parameter> parameters() {
    return scope.parameters().all();
  }

  public List<CalculatedMember> calculatedMembers() {
    return scope.formulas().members();
  }

  public Optional<Member> findCalculated(List<IdentifierSegment> name) {
    return name.isEmpty() ? Optional.empty() : scope.formulas().find(name).map(Member.class::cast);
  }

  /** Returns nothing for a part of a formula that has no meaning alone, as a flag has none. */
  public synchronized Optional<Expression> bind(Node node) {
    try {
      return Optional.of(new Binder(scope).bind(node));
    } catch (QuboidException failure) {
      if (failure.kind() != QuboidException.Kind.INVALID) {
        throw failure;
      }
      return Optional.empty();
    }
  }

  /** Returns the hierarchies of an expression that stands where a set is needed. */
  public synchronized List<Hierarchy> hierarchiesOfSet(Node node) {
    return new Binder(scope).bind(node, Category.SET, "It").hierarchies();
  }
}
