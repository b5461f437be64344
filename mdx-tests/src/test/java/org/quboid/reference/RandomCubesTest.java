package org.quboid.reference;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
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
}
