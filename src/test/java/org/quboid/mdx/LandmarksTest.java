package org.quboid.mdx;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.quboid.testing.Cubes;

class LandmarksTest {
  @Test
  void membersAreLinkedAcrossHierarchies() {
    try (Desk desk = MadeUp.irregular()) {
      assertThat(desk.value("LinkMember(Time.Calendar.m2, Time.Seasons).Parent.Name"))
          .isEqualTo("summer");
      assertThat(desk.value("LinkMember(Time.Calendar.[All], Time.Seasons).UniqueName"))
          .isEqualTo("[Time].[Seasons].[All]");
      assertThat(desk.set("LinkMember(Time.y1, Time.Seasons)")).isEmpty();
      assertThat(
              desk.cells(
                  "WITH MEMBER x AS (Amount, Root(Time.Seasons)) SELECT x ON 0 FROM Sales WHERE (Time.y1, Store.CH)"))
          .isEqualTo("x=11");
      assertThat(desk.value("(Amount, Root(Time)).Count")).isEqualTo("3");
      assertThat(
              desk.cells(
                  "WITH MEMBER x AS (Amount, Root(Time)) SELECT x ON 0 FROM Sales WHERE (Time.y1, Store.CH)"))
          .isEqualTo("x=11");
      assertThat(
              desk.cells(
                  "WITH MEMBER x AS (Amount, Root()) SELECT x ON 0 FROM Sales WHERE (Time.y1, Store.CH)"))
          .isEqualTo("x=1111");
    }
  }

  @Test
  void theUnknownMemberHasWhatIsUnassigned() {
    try (Desk desk =
        new Desk(
            Cubes.open(
                """
                :Sales qb:structure [ qb:component [ qb4o:level :Shop, :Kind ],
                  [ qb:measure :Amount ; qb4o:aggregateFunction qb4o:Sum ] ] .
                [] qb:dataSet :Sales ; :Shop :a ; :Kind :k ; :Amount 1 .
                [] qb:dataSet :Sales ; :Kind :k ; :Amount 10 .
                """))) {
      assertThat(desk.value("(Amount, Shop.UnknownMember)")).isEqualTo("10");
      assertThat(desk.value("(Amount, Shop.[All].UnknownMember)")).isEqualTo("10");
      assertThat(desk.set("{Kind.UnknownMember, Kind.k.UnknownMember}")).isEmpty();
    }
  }
}
