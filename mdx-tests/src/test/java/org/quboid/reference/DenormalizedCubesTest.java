package org.quboid.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.quboid.backends.Hosted;
import org.quboid.backends.TestedBackEnd;
import org.quboid.catalog.Denormalization;
import org.quboid.config.CatalogSettings;
import org.quboid.cube.Progress;
import org.quboid.cube.Warning;
import org.quboid.denormalize.Denormalizer;
import org.quboid.engine.Engine;

/**
 * Random cubes answer as the reference does in the star pattern, the full one, and both at once.
 */
class DenormalizedCubesTest {
  private static final List<List<Denormalization>> PATTERNS =
      List.of(
          List.of(Denormalization.STAR),
          List.of(Denormalization.FULL),
          List.of(Denormalization.STAR, Denormalization.FULL));

  static Stream<Arguments> trials() {
    long first = Long.getLong("quboid.seed", 1);
    return TestedBackEnd.chosen().stream()
        .flatMap(
            backEnd ->
                LongStream.range(
                        first, first + Long.getLong("quboid.seeds", isSlow(backEnd) ? 1 : 12))
                    .boxed()
                    .flatMap(
                        seed ->
                            PATTERNS.stream()
                                .filter(each -> !isSlow(backEnd) || each.size() > 1)
                                .map(each -> Arguments.of(seed, each, backEnd))));
  }

  /**
   * A back end that is slow to load gets both patterns at once, which tries the queries of each.
   */
  private static boolean isSlow(TestedBackEnd backEnd) {
    return backEnd.seeds() < 100;
  }

  @ParameterizedTest(name = "seed {0} as {1} on {2}")
  @MethodSource("trials")
  void agreesWithTheReference(
      long seed, List<Denormalization> patterns, TestedBackEnd backEnd, @TempDir Path scratch)
      throws IOException {
    TestedBackEnd denormalized = denormalized(backEnd, patterns);
    (seed % 6 == 0
            ? new Trial(seed, denormalized, RandomDataCube::make)
            : new Trial(seed, denormalized))
        .run(scratch);
  }

  private static TestedBackEnd denormalized(TestedBackEnd backEnd, List<Denormalization> patterns) {
    return new TestedBackEnd(
        backEnd + " as " + patterns,
        backEnd.seeds(),
        (files, scratch) -> {
          Path source = files;
          for (Denormalization pattern : patterns) {
            Path output = scratch.resolve(pattern + ".nt");
            new Denormalizer(CatalogSettings.of(List.of(source.toString())), pattern, Progress.NONE)
                .write(output);
            source = output;
          }
          return trusting(
              backEnd.host().load(source, Files.createDirectory(scratch.resolve("host"))));
        });
  }

  /** Shortcuts that the catalog rejects would leave the answers right, and untested. */
  private static Hosted trusting(Hosted hosted) {
    try (Engine engine = hosted.openEngine(List.of())) {
      assertThat(engine.warnings()).extracting(Warning::code).doesNotContain("stale-shortcuts");
      return hosted;
    } catch (RuntimeException | AssertionError failure) {
      hosted.close();
      throw failure;
    }
  }
}
