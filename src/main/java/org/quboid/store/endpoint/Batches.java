package org.quboid.store.endpoint;

import java.util.ArrayList;
import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;
import org.quboid.store.syntax.Clause;
import org.quboid.store.syntax.Select;

/** Splits the long VALUES of a query whose rows are just those of its parts, one after another. */
final class Batches {
  private Batches() {}

  static List<Select> of(Select select, int longest) {
    if (!select.aggregates().isEmpty()
        || select.distinct()
        || select.sortKey().isPresent()
        || select.limit() != Query.NOLIMIT) {
      return List.of(select);
    }
    for (int place = 0; place < select.where().size(); place++) {
      if (select.where().get(place) instanceof Clause.Values list
          && list.rows().size() > 1
          && list.rows().size() * list.variables().size() > longest) {
        int middle = list.rows().size() / 2;
        List<Select> batches = new ArrayList<>();
        for (List<List<Node>> half :
            List.of(
                list.rows().subList(0, middle), list.rows().subList(middle, list.rows().size()))) {
          List<Clause> where = new ArrayList<>(select.where());
          where.set(place, new Clause.Values(list.variables(), half));
          batches.addAll(of(select.over(where), longest));
        }
        return batches;
      }
    }
    return List.of(select);
  }
}
