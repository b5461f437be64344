package org.quboid.store;

import java.util.Map;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.quboid.store.syntax.Select;

/** What differs from one kind of store to the next. */
public interface Dialect {
  /**
   * A function of the store's own that tells how a term is stored.
   *
   * @param datatypes the numeric datatype for each code that only valid numbers have
   */
  record TypeCodes(Node function, Map<String, String> datatypes) {}

  /** Returns a way to tell the types of many values, for a store in which DATATYPE is slow. */
  default Optional<TypeCodes> typeCodes() {
    return Optional.empty();
  }

  /** Writes a query as this store is to get it. */
  default String write(Select select) {
    return select.toQuery().serialize().strip();
  }

  /** Returns how many terms one query may list, in VALUES and IN together. */
  int longestList();

  /** Whether its sums are right to the last digit. If not, it is asked to count each value. */
  boolean addsExactly();

  /** Whether it can be trusted with a filter that combines tests of several levels or values. */
  default boolean combinesTests() {
    return true;
  }

  /** Whether a blank node is the same node in every reply, and a query can name it. */
  default boolean namesBlankNodes() {
    return true;
  }

  /**
   * Whether it hands over rows as it finds them, so that the first of many are best picked as they
   * pass.
   */
  default boolean streamsRows() {
    return false;
  }
}
