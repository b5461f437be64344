package org.quboid.mdx.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.olap4j.mdx.IdentifierSegment;
import org.olap4j.mdx.Syntax;
import org.quboid.cube.Place;

/** An expression as it was written, before any name in it is looked up. */
public sealed interface Node {
  Place place();

  /** Segments joined by dots. The last of them may turn out to be properties, such as Children. */
  record Name(List<IdentifierSegment> segments, Place place) implements Node {
    public IdentifierSegment last() {
      return segments.get(segments.size() - 1);
    }
  }

  /** A number, a text or NULL. */
  record Value(@Nullable Object value, Place place) implements Node {}

  /** A parameter, written {@code @name}. */
  record Variable(String name, Place place) implements Node {}

  /** An argument that was left out, as in {@code f(a,,b)}. */
  record Omitted(Place place) implements Node {}

  /** A function, an operator, a property, a tuple or a set in braces. */
  record Application(String name, Syntax syntax, List<Node> arguments, Place place)
      implements Node {}
}
