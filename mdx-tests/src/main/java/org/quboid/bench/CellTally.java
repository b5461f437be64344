package org.quboid.bench;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** Holds that each cell of a {@link DenseCube} arrives once, with its value. */
final class CellTally {
  private final DenseCube cube;
  private final BitSet seen = new BitSet();
  private final Map<String, Integer> offsets = new HashMap<>();

  CellTally(DenseCube cube) {
    this.cube = cube;
  }

  int offset(String names) {
    return offsets.computeIfAbsent(names, cube::offset);
  }

  void add(int cell, String value) throws IOException {
    if (cell >= cube.cells() || seen.get(cell)) {
      throw new IOException("Cell " + cell + " is one too many.");
    }
    if (new BigDecimal(value).compareTo(BigDecimal.valueOf(DenseCube.amount(cell))) != 0) {
      throw new IOException(
          "Cell " + cell + " is " + value + ", not " + DenseCube.amount(cell) + ".");
    }
    seen.set(cell);
  }

  void requireAll() throws IOException {
    if (seen.cardinality() != cube.cells()) {
      throw new IOException("Only " + seen.cardinality() + " of " + cube.cells() + " cells came.");
    }
  }
}
