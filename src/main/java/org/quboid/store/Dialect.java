package org.quboid.store;

import org.quboid.store.syntax.Select;

/** What differs from one kind of store to the next. */
public interface Dialect {
  /** Writes a query as this store is to get it. */
  default String write(Select select) {
    return select.toQuery().serialize().strip();
  }

  /** Returns how many terms one query may list, in VALUES and IN together. */
  int longestList();

  /** Whether its sums are right to the last digit. If not, it is asked to count each value. */
  boolean addsExactly();
}
