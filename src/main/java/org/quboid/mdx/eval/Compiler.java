package org.quboid.mdx.eval;

import java.util.List;
import java.util.Optional;
import org.olap4j.mdx.IdentifierSegment;
import org.quboid.cube.Named;
import org.quboid.cube.Place;

/** Binds the MDX that a query holds as a text, as StrToSet needs. */
public interface Compiler {
  /**
   * Returns the expression that a text is.
   *
   * @param constrained whether it may only name members, and call no function
   */
  Expression compile(String text, Category category, boolean constrained, Place place);

  /** Finds a dimension, a hierarchy, a level or a member. */
  Optional<Named> find(List<IdentifierSegment> name);
}
