package org.quboid.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quboid.algebra.Cuboid;
import org.quboid.algebra.QueryContext;
import org.quboid.algebra.Subcube;
import org.quboid.cube.Cube;
import org.quboid.cube.QuboidException;
import org.quboid.cube.Warning;
import org.quboid.testing.Answers;
import org.quboid.testing.Shop;

/** The proofs behind lean SPARQL may lapse, or never be had. No number may suffer from that. */
class LiveStoreTest {
  private final FakeStore store =
      new FakeStore(
          Shop.SALES + ":extra qb:dataSet :Sales ; :city :Bonn ; :month :2025-01 ; :amount 5000 .");

  private static Map<String, String> inEitherCountry(Engine engine, QueryContext context) {
    Cube cube = engine.cubes().get(0);
    Subcube subcube =
        Subcube.of(cube, List.of(), Answers.among(cube, "country", "FR", "DE"), cube.measures());
    Cuboid cells = engine.answer(subcube, context);
    return Map.of(
        Answers.of(cells, cube.observations()).get(""),
        Answers.of(cells, cube.defaultMeasure()).get(""));
  }

  @Test
  void aCorrectedValueShowsAtOnce() {
    Engine engine = store.open();
    store.remove(":extra :amount 5000 .");
    store.add(":extra :amount 7000 .");
    assertThat(Answers.of(engine, "amount")).containsEntry("", "8111");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      [] qb:dataSet :Sales ; :city :Lyon ; :amount 20 .    | ''                             | 6 | 6131
      [] qb:dataSet :Returns ; :city :Lyon ; :amount 20 .  | ''                             | 5 | 6111
      :Bonn :in :FR .                                      | ''                             | 5 | 6111
      :extra :city :Lyon .                                 | ''                             | 5 | 6111
      :extra :amount "n/a" .                               | ''                             | 5 | 6111
      ''                                                   | :extra :amount 5000 .          | 5 | 1111
      ''                                                   | :extra qb:dataSet :Sales .     | 4 | 1111
      ''                                                   | :Paris qb4o:memberOf :city .   | 4 | 6011
      """)
  void aChangeThatCouldVoidAProofIsNoticed(
      String added, String removed, String observations, String amount) {
    QueryContext waitingSinceBeforeTheLoad = QueryContext.unlimited();
    Engine engine = store.open();
    store.add(added);
    store.remove(removed);
    assertThatThrownBy(() -> inEitherCountry(engine, QueryContext.unlimited()))
        .hasFieldOrPropertyWithValue("kind", QuboidException.Kind.CHANGED);
    assertThat(inEitherCountry(engine, waitingSinceBeforeTheLoad))
        .isEqualTo(Map.of(observations, amount));
    assertThat(inEitherCountry(store.open(), QueryContext.unlimited()))
        .isEqualTo(Map.of(observations, amount));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      [] qb:dataSet :Sales ; :city :World ; :amount 9 . | :extra :city :Lyon .  | ''                    | 6111
      [] qb:dataSet :Sales ; :city :World ; :amount 9 . | ''                    | :extra :city :Bonn .  | 6111
      :late qb:dataSet :Sales ; :amount 9 .             | :late :city :World .  | ''                    | 6111
      :extra :city :World .                             | ''                    | :extra :city :Bonn .  | 1111
      """)
  void aChangeInADimensionThatIsNotAskedForIsNoticed(
      String before, String added, String removed, String total) {
    store.add(before);
    Engine engine = store.open();
    store.add(added);
    store.remove(removed);
    assertThatThrownBy(() -> Answers.of(engine, "amount"))
        .hasFieldOrPropertyWithValue("kind", QuboidException.Kind.CHANGED);
    assertThat(Answers.of(store.open(), "amount")).containsEntry("", total);
  }

  @Test
  void aValueThatTurnsIntoTextIsNoticed() {
    Engine engine = store.open();
    store.remove(":extra :amount 5000 .");
    store.add(":extra :amount 'n/a' .");
    assertThatThrownBy(() -> Answers.of(engine, "amount"))
        .hasFieldOrPropertyWithValue("kind", QuboidException.Kind.CHANGED);
  }

  @Test
  void aProfileThatTakesTooLongIsNoProof() {
    store.add(
        Shop.sale(":World", "9")
            + Shop.sale(":Lyon", "'n/a', '2'")
            + "[] qb:dataSet :Sales ; :amount 30 .");
    store.tooSlow = query -> query.contains("dataSet") && query.contains("?rows");
    Engine engine = store.open();
    assertThat(engine.cubes().get(0).warnings())
        .extracting(Warning::code)
        .containsExactly("no-profile");
    assertThat(Answers.of(engine, "amount", "country"))
        .isEqualTo(Map.of("FR", "113", "DE", "6000", "(Unassigned)", "30"));
  }

  @Test
  void aStoreThatCannotAddOnlyCounts() {
    store.adds = false;
    store.add(
        Shop.sale(":Lyon", "9007199254740992.0")
            + Shop.sale(":Lyon", "0.01")
            + Shop.sale(":Lyon", "0.01")
            + Shop.sale(":Bonn", "'n/a'"));
    assertThat(Answers.of(store.open(), "amount", "country"))
        .isEqualTo(Map.of("FR", "9007199254741103.02", "DE", "6000"));
  }
}
