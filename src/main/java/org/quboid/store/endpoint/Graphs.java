package org.quboid.store.endpoint;

import java.util.List;
import org.quboid.cube.Warning;

/**
 * The graphs that queries name. With none, the endpoint's own data set is read.
 *
 * @param merged those that make up the default graph
 * @param named those that GRAPH can reach
 */
record Graphs(List<String> merged, List<String> named, List<Warning> warnings) {
  static final Graphs OWN = of(List.of());

  static Graphs of(List<String> iris) {
    return new Graphs(iris, iris, List.of());
  }
}
