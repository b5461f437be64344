package org.quboid.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quboid.algebra.Notation;
import org.quboid.algebra.QueryContext;
import org.quboid.algebra.Subcube;
import org.quboid.config.CatalogSettings;
import org.quboid.config.EngineSettings;
import org.quboid.cube.Cube;
import org.quboid.cube.Progress;
import org.quboid.engine.Engine;
import org.quboid.testing.Settings;

/** With the cache on, chains of related questions to random cubes get the reference's answers. */
class CachedCubesTest {
  private static final int CHAINS = 6;
  private static final int LINKS = 8;

  @TempDir Path scratch;
  private final Map<String, Integer> derived = new TreeMap<>();
  private int asked;

  @ParameterizedTest
  @CsvSource({"false, SPARQL", "true, SPARQL", "false, COLUMNS", "true, COLUMNS"})
  void agreesWithTheReference(boolean irregular, EngineSettings.Kind kind) throws IOException {
    long first = Long.getLong("quboid.seed", 1);
    // A snapshot is slow to build, and the cache in front of it is the same.
    long seeds =
        Math.max(
            1, Long.getLong("quboid.seeds", 24) / (kind == EngineSettings.Kind.COLUMNS ? 12 : 1));
    for (long seed = first; seed < first + seeds; seed++) {
      Chance chance = new Chance(seed);
      Sample sample =
          irregular ? RandomDataCube.make(chance) : Sample.ofLevels(chance, seed, seed % 2 == 0);
      try (Engine engine = open(sample, kind)) {
        for (int index = 0; index < sample.cubes().size(); index++) {
          ask(engine, engine.cubes().get(index), sample.cubes().get(index).reference(), chance);
        }
      } catch (RuntimeException | AssertionError failure) {
        throw new AssertionError(
            "Seed %s fails. Repeat it with -Dquboid.seed=%s -Dquboid.seeds=1.\n%s\n%s"
                .formatted(seed, seed, failure, sample.rdf()),
            failure);
      }
    }

    // Agreement would prove little if the store had answered everything.
    if (seeds >= 20) {
      assertThat(derived).containsKeys("rolled up", "sliced", "narrowed", "fewer measures");
      assertThat(derived.values().stream().mapToInt(count -> count).sum())
          .isGreaterThan(asked / 10);
    }
  }

  private Engine open(Sample sample, EngineSettings.Kind kind) throws IOException {
    Path file = Files.writeString(scratch.resolve("cubes.trig"), sample.rdf());
    return Engine.open(
        new CatalogSettings(
                "Test",
                List.of(file.toString()),
                sample.cubes().stream()
                    .map(cube -> Settings.cube(cube.name(), cube.yaml()))
                    .toList())
            .withEngine(new EngineSettings(kind, true, Optional.empty(), Optional.empty())),
        Progress.NONE);
  }

  private void ask(Engine engine, Cube cube, Reference reference, Chance chance) {
    RandomSteps steps = new RandomSteps(chance, cube, reference);
    for (int chain = 0; chain < CHAINS; chain++) {
      List<Subcube> before = new ArrayList<>();
      for (int link = 0; link < LINKS; link++) {
        RandomSteps.Step step = before.isEmpty() ? steps.first() : steps.from(chance.one(before));
        QueryContext context = new QueryContext(null, true);
        List<String> answer = reference.show(engine.answer(step.subcube(), context));
        String trace =
            context.trace().stream()
                .map(entry -> entry.title() + ": " + entry.text())
                .collect(Collectors.joining("\n"));
        assertThat(answer)
            .as("%s\n%s", Notation.of(step.subcube()), trace)
            .containsExactlyInAnyOrderElementsOf(reference.answer(step.subcube()));
        asked++;
        if (!answer.isEmpty() && trace.contains("Cache: Derived")) {
          derived.merge(step.name(), 1, Integer::sum);
        }
        before.add(step.subcube());
      }
    }
  }
}
