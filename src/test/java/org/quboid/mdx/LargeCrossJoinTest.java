package org.quboid.mdx;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The crossjoin has 8 million tuples, more than a set may have when it is listed. */
class LargeCrossJoinTest {
  private static final String ALL = "$Cities * $Months * $Persons";

  private static Desk desk;

  @BeforeAll
  static void open() {
    desk = MadeUp.regular(200, List.of(new MadeUp.Sale(1, 2, 3, 5), new MadeUp.Sale(4, 5, 6, 9)));
  }

  @AfterAll
  static void close() {
    desk.close();
  }

  @Test
  void itIsCountedAndPaged() {
    assertThat(desk.value("Count(" + ALL + ")")).isEqualTo("8000000");
    assertThat(desk.set("Head(" + ALL + ", 2)")).isEqualTo("c0/m0/p0 c0/m0/p1");
    assertThat(desk.set("TopCount(" + ALL + ", 1)")).isEqualTo("c0/m0/p0");
    assertThat(desk.set("Subset(" + ALL + ", 7999799, 2)"))
        .isEqualTo("c199/m198/p199 c199/m199/p0");
    assertThat(desk.set("Subset(" + ALL + ", 7999999)")).isEqualTo("c199/m199/p199");
    assertThat(desk.set("Subset(" + ALL + ", 9000000, 5)")).isEmpty();
    assertThat(desk.set("Tail(" + ALL + ", 0)")).isEmpty();
    assertThat(desk.set("Head({} * " + ALL + ", 3)")).isEmpty();
    assertThat(desk.set("Tail(" + ALL + ")")).isEqualTo("c199/m199/p199");
    assertThat(desk.failure("SELECT Subset(" + ALL + ", 1) ON 0 FROM Sales"))
        .hasMessageContaining("7,999,999 tuples is too large");
  }

  @Test
  void underANameItIsNarrowedBeforeItIsSorted() {
    assertThat(
            desk.cells(
                "WITH SET [~ROWS] AS "
                    + ALL
                    + " SELECT NON EMPTY Order([~ROWS], Amount, BDESC) ON 0 FROM Sales"))
        .isEqualTo("c4/m5/p6=9; c1/m2/p3=5");
  }

  @Test
  void positionsAreThoseOfTheWholeNamedSet() {
    assertThat(
            desk.cells(
                "WITH SET s AS $Cities * $Months SELECT NON EMPTY Filter(s, s.CurrentOrdinal = 805) ON 0 FROM Sales"))
        .isEqualTo("c4/m5=9");
  }
}
