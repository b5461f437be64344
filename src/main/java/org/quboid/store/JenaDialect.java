package org.quboid.store;

/** Apache Jena, in this process or as Fuseki. */
public record JenaDialect() implements Dialect {
  @Override
  public int longestList() {
    return Integer.MAX_VALUE;
  }

  @Override
  public boolean addsExactly() {
    return true;
  }

  @Override
  public boolean streamsRows() {
    return true;
  }
}
