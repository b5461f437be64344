package org.quboid.store;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.jena.sparql.engine.binding.Binding;
import org.quboid.algebra.QueryContext;
import org.quboid.cube.Warning;
import org.quboid.store.syntax.Select;

/**
 * RDF that answers SPARQL. Its default graph is the union of all its sources' graphs, with each
 * triple once. Any number of threads may ask at once.
 */
public interface Store extends AutoCloseable {
  /**
   * Runs a SELECT query and hands over every row, or throws a {@link
   * org.quboid.cube.QuboidException}; rows handed over before a failure must be thrown away. The
   * context's deadline and cancelling stop the store's work. {@code rows} must not query the store.
   */
  void select(Select query, QueryContext context, Consumer<Binding> rows);

  /**
   * Is {@link #select} for a caller that merges groups itself. A group may come in several rows,
   * each for a part of it, so that the store need not hold all groups at once.
   */
  default void selectInParts(Select query, QueryContext context, Consumer<Binding> rows) {
    select(query, context, rows);
  }

  Dialect dialect();

  /** Whether others may change it while it is open. */
  boolean isLive();

  /** Returns what was odd about the sources, such as a prefix that had to be supplied. */
  List<Warning> warnings();

  /**
   * Returns the files that are laid over an endpoint, as a store of their own: no query joins the
   * two. Over local sources an overlay is merged, and there is none here.
   */
  default Optional<Store> overlay() {
    return Optional.empty();
  }

  @Override
  void close();
}
