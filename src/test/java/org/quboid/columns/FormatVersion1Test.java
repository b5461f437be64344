package org.quboid.columns;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.core.Var;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quboid.algebra.Condition;
import org.quboid.algebra.QueryContext;
import org.quboid.algebra.Subcube;
import org.quboid.cube.Cube;
import org.quboid.cube.Measure;
import org.quboid.cube.Warning;
import org.quboid.engine.Engine;
import org.quboid.engine.Provenance;
import org.quboid.store.syntax.Clause;
import org.quboid.store.syntax.Select;
import org.quboid.testing.Answers;
import org.quboid.testing.Cubes;
import org.quboid.testing.Shared;

/**
 * Every release must read the stored snapshot whole. If this fails, mend the code and leave the
 * files.
 */
class FormatVersion1Test {
  private static final Path STORED =
      Shared.project("src/test/resources/org/quboid/columns/version-1");

  @TempDir Path folder;

  /**
   * What a later release finds no use for, since it asks other questions or names facts otherwise.
   */
  enum Stale {
    NOTHING,
    ANSWERS,
    FACTS
  }

  private void copy(Stale stale) throws IOException {
    FileUtils.copyDirectory(STORED.resolve("snapshot").toFile(), folder.toFile());
    Manifest stored = Manifest.read(folder);
    Map<String, Long> checksums = new TreeMap<>(stored.checksums());
    if (stale == Stale.ANSWERS) {
      Path file = folder.resolve(stored.data()).resolve("answers.json");
      Files.writeString(
          file, Files.readString(file).replaceAll("\"([0-9a-f]{64})\"", "\"old $1\""));
      checksums.put("answers.json", Manifest.checksum(file));
    } else if (stale == Stale.FACTS) {
      checksums.keySet().removeIf(file -> !file.matches("(answers|triples|terms|subjects)\\b.*"));
    } else {
      return;
    }
    assertThat(checksums).isNotEqualTo(stored.checksums());
    Files.writeString(
        folder.resolve("manifest.json"),
        new Manifest(stored.data(), stored.built(), "", checksums, stored.warnings()).toJson());
  }

  private static Map<String, String> ask(Engine engine, String measureName, String... levels) {
    Cube cube = engine.cubes().get(0);
    Measure measure =
        cube.measures().stream()
            .filter(own -> own.name().equals(measureName))
            .findFirst()
            .orElseThrow();
    Subcube subcube =
        Subcube.of(
            cube,
            Stream.of(levels).map(name -> Answers.level(cube, name)).toList(),
            Condition.always(),
            List.of(measure));
    return Answers.of(engine.answer(subcube, QueryContext.unlimited()), measure);
  }

  @ParameterizedTest
  @EnumSource
  void itGivesTheAnswersOfItsSource(Stale stale) throws IOException {
    copy(stale);
    try (Engine engine = Cubes.open(folder);
        Engine source = Cubes.open(STORED.resolve("source.ttl"))) {
      assertThat(engine.provenance().way()).isEqualTo(Provenance.Way.COLUMNS);
      assertThat(ask(engine, "amount")).containsEntry("", "91111");
      assertThat(ask(engine, "amount", "city"))
          .containsAllEntriesOf(
              Map.of("c10", "1", "c2", "10", "Zed", "100", "abc", "1000", "Éa", "-10000"));
      assertThat(ask(engine, "price", "region"))
          .containsAllEntriesOf(Map.of("North", "0.3", "South", "3.45"));
      assertThat(ask(engine, "weight", "region"))
          .containsAllEntriesOf(Map.of("North", "1.5", "South", "0.30000000000000004"));
      for (String level : List.of("city", "region")) {
        assertThat(ask(engine, "amount", level, "size"))
            .isEqualTo(ask(source, "amount", level, "size"));
      }
      assertThat(engine.cubes().get(0).warnings())
          .map(Warning::code)
          .isNotEmpty()
          .isEqualTo(source.cubes().get(0).warnings().stream().map(Warning::code).toList());
    }
  }

  @Test
  void itHasEveryTripleOfItsSource() {
    Graph triples = GraphMemFactory.createDefaultGraphSameTerm();
    List<Var> terms = Stream.of("s", "p", "o").map(Var::alloc).toList();
    try (Snapshot snapshot = Snapshot.open(STORED.resolve("snapshot"))) {
      snapshot
          .store()
          .select(
              Select.of(List.of(new Clause.Match(terms.get(0), terms.get(1), terms.get(2))), terms),
              QueryContext.unlimited(),
              row -> triples.add(row.get("s"), row.get("p"), row.get("o")));
    }
    assertThat(triples.isIsomorphicWith(RDFParser.source(STORED.resolve("source.ttl")).toGraph()))
        .isTrue();
  }
}
