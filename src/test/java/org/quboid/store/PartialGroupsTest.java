package org.quboid.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.expr.aggregate.AggCount;
import org.junit.jupiter.api.Test;
import org.quboid.store.syntax.Select;

class PartialGroupsTest {
  private static final Var KEY = Var.alloc("key");
  private static final Var COUNT = Var.alloc("count");

  @Test
  void handsOverEveryRowOnceAndBeforeTheEnd() {
    int keys = PartialGroups.MOST_ACCUMULATORS + 7;
    Map<String, Integer> counts = new HashMap<>();
    PartialGroups groups =
        new PartialGroups(
            Select.of(List.of(), KEY).aggregating(COUNT, new AggCount()),
            row ->
                counts.merge(
                    row.get(KEY).getLiteralLexicalForm(),
                    Integer.valueOf(row.get(COUNT).getLiteralLexicalForm()),
                    Integer::sum));

    for (int number = 0; number < 4 * keys; number++) {
      groups.add(
          BindingFactory.binding(KEY, NodeFactory.createLiteralString("k" + number / 2 % keys)));
    }
    assertThat(counts).isNotEmpty();
    groups.flush();

    assertThat(counts).hasSize(keys);
    assertThat(Set.copyOf(counts.values())).containsExactly(4);
  }
}
