package org.quboid.store.endpoint;

import org.apache.jena.query.Query;
import org.apache.jena.sparql.core.Var;
import org.quboid.store.syntax.Select;

/** The ways to ask for a page, cheapest first. */
enum PageOrder {
  /** Most stores give the same rows in the same order each time. */
  NONE,
  SORTED,
  /** Virtuoso refuses to sort and skip in one SELECT, past a limit. */
  SORTED_INSIDE;

  Query page(Select select, EndpointDialect dialect, long offset, long limit) {
    Query query = dialect.adapt(select);
    if (this != NONE) {
      for (Var key : Columns.keys(select)) {
        query.addOrderBy(key, Query.ORDER_DEFAULT);
      }
    }
    Query page = this == SORTED_INSIDE ? Columns.around(query) : query;
    page.setOffset(offset);
    page.setLimit(limit);
    return page;
  }
}
