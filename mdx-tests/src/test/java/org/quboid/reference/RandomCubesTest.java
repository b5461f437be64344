package org.quboid.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quboid.backends.TestedBackEnd;

/** Every back end answers random questions to random cubes as the reference does. */
class RandomCubesTest {
  static Stream<Arguments> trials() {
    long first = Long.getLong("quboid.seed", 1);
    return TestedBackEnd.chosen().stream()
        .flatMap(
            backEnd ->
                LongStream.range(first, first + Long.getLong("quboid.seeds", backEnd.seeds()))
                    .mapToObj(seed -> Arguments.of(seed, backEnd)));
  }

  @ParameterizedTest(name = "seed {0} on {1}")
  @MethodSource("trials")
  void agreesWithTheReference(long seed, TestedBackEnd backEnd, @TempDir Path scratch)
      throws IOException {
    new Trial(seed, backEnd).run(scratch);
  }

  /** Agreement on empty answers would prove little. */
  @Test
  void mostQuestionsHaveCells(@TempDir Path scratch) throws IOException {
    double shares = 0;
    for (int seed = 1; seed <= 5; seed++) {
      Trial trial = new Trial(seed, TestedBackEnd.chosen().get(0));
      trial.run(Files.createTempDirectory(scratch, "trial"));
      shares += trial.shareWithCells();
    }
    assertThat(shares / 5).isGreaterThan(0.5);
  }

  /** These have a slicer whose member has two parents, on a level that hierarchies share. */
  @ParameterizedTest
  @ValueSource(longs = {896, 1774})
  void agreesOnSeedsThatReachRareCases(long seed, @TempDir Path scratch) throws IOException {
    new Trial(seed, TestedBackEnd.chosen().get(0), false).run(scratch);
  }

  /** Virtuoso answers the plain SPARQL for these with wrong rows. */
  @ParameterizedTest
  @ValueSource(longs = {3005, 3009, 3015, 3027, 3077, 5002, 6004, 6011, 6031})
  void agreesWhereVirtuosoOptimizesWrongly(long seed, @TempDir Path scratch) throws IOException {
    for (TestedBackEnd backEnd : TestedBackEnd.chosen()) {
      new Trial(seed, backEnd, false).run(Files.createTempDirectory(scratch, "trial"));
    }
  }
}
