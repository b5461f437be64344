package org.quboid.mdx;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.olap4j.mdx.IdentifierSegment;
import org.olap4j.mdx.Syntax;
import org.quboid.cube.Named;
import org.quboid.cube.Place;
import org.quboid.cube.QuboidException;
import org.quboid.mdx.eval.Category;
import org.quboid.mdx.eval.Compiler;
import org.quboid.mdx.eval.Expression;
import org.quboid.mdx.eval.Run;
import org.quboid.mdx.syntax.Node;
import org.quboid.mdx.syntax.Parser;

/** Binds the MDX in the texts of a query, each text once. */
final class TextCompiler implements Compiler {
  private record Key(String text, Category category, boolean constrained, Place place) {}

  private final Scope scope;
  private final Map<Key, Expression> known = new HashMap<>();

  TextCompiler(Scope scope) {
    this.scope = scope;
  }

  @Override
  public Expression compile(String text, Category category, boolean constrained, Place place) {
    return known.computeIfAbsent(new Key(text, category, constrained, place), this::bind);
  }

  @Override
  public Optional<Named> find(List<IdentifierSegment> name) {
    return scope.find(name);
  }

  /**
   * Returns an expression that only names members, alone or in tuples and sets, and refuses any
   * other.
   */
  static Node constrained(Node node) {
    Node plain = node instanceof Node.Name name ? Binder.withProperties(name) : node;
    if (plain instanceof Node.Application call
        && (call.syntax() == Syntax.Braces
            || call.syntax() == Syntax.Parentheses
            || call.name().equals(":"))) {
      call.arguments().forEach(TextCompiler::constrained);
    } else if (!(plain instanceof Node.Name)) {
      throw QuboidException.invalid("Only the names of members may stand here, and no function.");
    }
    return node;
  }

  private Expression bind(Key key) {
    try {
      Node node = Parser.formula(key.text(), key.place());
      return new Binder(scope)
          .bind(key.constrained() ? constrained(node) : node, key.category(), "It");
    } catch (QuboidException failure) {
      throw Run.reworded(failure, "The text \"" + key.text() + "\" cannot be read. ")
          .at(key.place());
    }
  }
}
