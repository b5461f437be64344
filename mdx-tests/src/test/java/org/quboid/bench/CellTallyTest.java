package org.quboid.bench;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class CellTallyTest {
  private final CellTally tally = new CellTally(new DenseCube(2, 3, 4));

  @Test
  void refusesAWrongValue() {
    assertThatThrownBy(() -> tally.add(0, "2")).hasMessage("Cell 0 is 2, not 1.");
  }

  @Test
  void refusesARepeatedCellAndAMissingOne() throws IOException {
    tally.add(0, "1.0");

    assertThatThrownBy(() -> tally.add(0, "1")).hasMessage("Cell 0 is one too many.");
    assertThatThrownBy(tally::requireAll).hasMessage("Only 1 of 24 cells came.");
  }
}
