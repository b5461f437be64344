package org.quboid.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.quboid.backends.TestedBackEnd;
import org.quboid.engine.Engine;
import org.quboid.testing.Cubes;
import org.quboid.testing.Settings;

/** Every back end answers random questions to random plain Data Cubes as the reference does. */
class IrregularCubesTest {
  static Stream<Arguments> trials() {
    long first = Long.getLong("quboid.seed", 1);
    return TestedBackEnd.chosen().stream()
        .flatMap(
            backEnd ->
                LongStream.range(first, first + Long.getLong("quboid.seeds", seeds(backEnd)))
                    .mapToObj(seed -> Arguments.of(seed, backEnd)));
  }

  /** Virtuoso takes seconds for one seed, so a back end that is slow to load gets few. */
  private static int seeds(TestedBackEnd backEnd) {
    return backEnd.seeds() < 100 ? 3 : 60;
  }

  @ParameterizedTest(name = "seed {0} on {1}")
  @MethodSource("trials")
  void agreesWithTheReference(long seed, TestedBackEnd backEnd, @TempDir Path scratch)
      throws IOException {
    new Trial(seed, backEnd, RandomDataCube::make).run(scratch);
  }

  /** Agreement on regular cubes would prove little. */
  @Test
  void theFirstSeedsHaveEveryIrregularity() {
    Set<String> warnings = new TreeSet<>();
    for (int seed = 1; seed <= 40; seed++) {
      Sample sample = RandomDataCube.make(new Chance(seed));
      Sample.Part part = sample.cubes().get(0);
      try (Engine engine = Cubes.open(sample.rdf(), Settings.cube(part.name(), part.yaml()))) {
        engine.cubes().get(0).warnings().forEach(warning -> warnings.add(warning.code()));
      }
    }
    assertThat(warnings)
        .contains(
            "added-totals",
            "joined-members",
            "member-cycle",
            "missing-dimension",
            "non-strict",
            "orphans",
            "overlapping-totals",
            "published-totals",
            "ragged",
            "several-members");
  }
}
