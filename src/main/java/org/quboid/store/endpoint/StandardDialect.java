package org.quboid.store.endpoint;

import org.quboid.cube.QuboidException;

/** Any store that speaks SPARQL 1.1. */
record StandardDialect(boolean addsExactly) implements EndpointDialect {
  @Override
  public int longestList() {
    return 2_000;
  }

  @Override
  public boolean namesBlankNodes() {
    return false;
  }

  @Override
  public String blankNode(String label) {
    throw QuboidException.unsupported(
        "A query to this endpoint cannot name a blank node. Give the node an IRI.");
  }
}
