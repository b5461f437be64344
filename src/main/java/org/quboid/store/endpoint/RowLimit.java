package org.quboid.store.endpoint;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.NodeValue;
import org.quboid.algebra.QueryContext;
import org.quboid.store.syntax.Clause;
import org.quboid.store.syntax.Select;

/**
 * Finds out whether a reply may have been cut. A store need not say so, but one that can send more
 * rows than a reply has did not cut it. So a reply longer than all before it is followed by a query
 * for a still longer list of digits, which costs the store no reading.
 */
final class RowLimit {
  private static final List<Node> DIGITS =
      IntStream.range(0, 10).mapToObj(digit -> NodeValue.makeInteger(digit).asNode()).toList();

  private final Connection connection;
  private final AtomicLong longestReply = new AtomicLong(1);

  RowLimit(Connection connection) {
    this.connection = connection;
  }

  boolean mayHaveCut(Protocol.Reply reply, QueryContext context) {
    long rows = reply.rows().size();
    if (reply
        .headers()
        .firstValue("X-SPARQL-MaxRows")
        .filter(Long.toString(rows)::equals)
        .isPresent()) {
      return true;
    }
    if (rows < longestReply.get()) {
      return false;
    }
    long sent = connection.send(digits(rows + Math.min(rows + 500, 20_000)), context).rows().size();
    longestReply.accumulateAndGet(sent, Math::max);
    return sent <= rows;
  }

  private static Select digits(long rows) {
    List<Clause> places = new ArrayList<>();
    for (long reach = 1; reach < rows; reach *= DIGITS.size()) {
      places.add(Clause.Values.of(Var.alloc("digit" + places.size()), DIGITS));
    }
    return Select.of(places, Var.alloc("digit0")).limitedTo(rows);
  }
}
