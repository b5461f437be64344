package org.quboid.backends;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.riot.RDFDataMgr;
import org.apache.jena.sparql.core.Quad;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quboid.algebra.Condition;
import org.quboid.algebra.Cuboid;
import org.quboid.algebra.QueryContext;
import org.quboid.algebra.Subcube;
import org.quboid.columns.SnapshotWriter;
import org.quboid.config.CatalogSettings;
import org.quboid.cube.Cube;
import org.quboid.cube.Member;
import org.quboid.cube.Numbers;
import org.quboid.cube.Progress;
import org.quboid.engine.Engine;
import org.quboid.stores.Virtuoso;
import org.quboid.testing.Answers;
import org.quboid.testing.Cubes;
import org.quboid.testing.Shop;

/** A snapshot has the same cube, whatever it was copied from. */
class CopiedSourcesTest {
  /** Sales of 1 to 24 in Lyon, of which half are in two graphs, and doubles of seventeen digits. */
  private static final String CUBE =
      Cubes.PREFIXES
          + Shop.SCHEMA.replace(
              "[ qb4o:level :month ],",
              "[ qb4o:level :month ], [ qb:measure :weight ; qb4o:aggregateFunction qb4o:Max ],")
          + """
          [] qb:dataSet :Sales ; :city :Bonn ; :month :2024-09 ; :amount 0.25 ; :weight 0.30000000000000004e0 .
          [] qb:dataSet :Sales ; :city :Paris ; :month :2025-01 ; :amount 7 ; :weight 1234567.8901234567e0 .
          """
          + sales(24)
          + ":again { "
          + sales(12)
          + " }";

  @TempDir Path scratch;

  private static String sales(int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(
            sale ->
                ":s%s qb:dataSet :Sales ; :city :Lyon ; :month :2024-10 ; :amount %s ; :weight %s.5e0 .\n"
                    .formatted(sale, sale, sale))
        .collect(Collectors.joining());
  }

  private Path file() throws IOException {
    return Files.writeString(scratch.resolve("cube.trig"), CUBE);
  }

  private void assertCopied(String... sources) {
    Path folder = scratch.resolve("snapshot");
    SnapshotWriter.write(CatalogSettings.of(List.of(sources)), folder, Progress.NONE);
    try (Engine engine = Cubes.open(folder)) {
      Cube cube = engine.cubes().get(0);
      Cuboid cities =
          engine.answer(
              Subcube.of(
                  cube, List.of(Answers.level(cube, "city")), Condition.always(), cube.measures()),
              QueryContext.unlimited());
      assertThat(cities.rows())
          .map(
              row ->
                  row.member(0).key()
                      + cube.measures().stream()
                          .map(measure -> measure.name() + "=" + Numbers.toText(row.value(measure)))
                          .sorted()
                          .toList())
          .containsExactlyInAnyOrder(
              "Lyon[Observations=24, amount=300, weight=24.5]",
              "Bonn[Observations=1, amount=0.25, weight=0.30000000000000004]",
              "Paris[Observations=1, amount=7, weight=1234567.8901234567]");
    }
  }

  @Test
  void filesInAnyOrder() throws IOException {
    List<Quad> quads = new ArrayList<>(Rdf.read(file()).stream().toList());
    Collections.shuffle(quads, new Random(1));
    Path shuffled = scratch.resolve("shuffled.nq");
    try (OutputStream output = Files.newOutputStream(shuffled)) {
      RDFDataMgr.writeQuads(output, quads.iterator());
    }
    assertCopied(shuffled.toString());
  }

  @Test
  void tdb2() throws IOException {
    try (Hosted database =
        HostedTdb2.load(file(), Files.createDirectory(scratch.resolve("tdb2")))) {
      assertCopied(database.source());
    }
  }

  @Test
  void fusekiWithAnOverlay() throws IOException {
    Path rest = Files.writeString(scratch.resolve("rest.trig"), CUBE.replace(":in :DE", ":on :DE"));
    Path overlay =
        Files.writeString(scratch.resolve("overlay.ttl"), Cubes.PREFIXES + ":Bonn :in :DE .");
    try (Hosted fuseki = HostedFuseki.load(rest)) {
      assertCopied(fuseki.source(), overlay.toString());
    }
    try (Engine engine = Cubes.open(scratch.resolve("snapshot"))) {
      assertThat(
              Answers.level(engine.cubes().get(0), "city").withKey("Bonn").orElseThrow().parents())
          .map(Member::key)
          .containsExactly("DE");
    }
  }

  /**
   * The limit is odd, so that a page ends between the two rows of a triple that is in two graphs.
   */
  @Test
  void virtuosoThatCutsResultsAndSortsLittle() throws IOException {
    try (Virtuoso server =
            HostedVirtuoso.start(
                Files.createDirectory(scratch.resolve("server")),
                Map.of("SPARQL.ResultSetMaxRows", "11", "Parameters.MaxSortedTopRows", "11"));
        Hosted virtuoso = HostedVirtuoso.load(server, file(), scratch)) {
      assertCopied(virtuoso.source());
    }
  }
}
