package org.quboid.denormalize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.RDFDataMgr;
import org.apache.jena.update.UpdateAction;
import org.apache.jena.vocabulary.RDFS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quboid.catalog.Denormalization;
import org.quboid.columns.SnapshotWriter;
import org.quboid.config.CatalogSettings;
import org.quboid.cube.Progress;
import org.quboid.cube.QuboidException;
import org.quboid.engine.Engine;
import org.quboid.testing.Answers;
import org.quboid.testing.Cubes;
import org.quboid.testing.Shop;

class DenormalizerTest {
  @TempDir Path folder;

  private Path source(String turtle) throws IOException {
    return Files.writeString(
        folder.resolve("source.ttl"),
        Cubes.PREFIXES + "@prefix owl: <http://www.w3.org/2002/07/owl#> .\n" + turtle);
  }

  private static Denormalizer of(Path source, Denormalization pattern) {
    return new Denormalizer(CatalogSettings.of(List.of(source.toString())), pattern, Progress.NONE);
  }

  private Path written(Path source, Denormalization pattern, String name) {
    of(source, pattern).write(folder.resolve(name));
    return folder.resolve(name);
  }

  private static Graph graph(Path file) {
    return RDFDataMgr.loadGraph(file.toString());
  }

  private static List<String> objects(Graph graph, Node property) {
    return graph
        .find(Node.ANY, property, Node.ANY)
        .mapWith(triple -> triple.getObject().getLocalName())
        .toList();
  }

  @Test
  void theStarGivesEachCityItsCountrysAttributes() throws IOException {
    Graph star = graph(written(source(Shop.SALES), Denormalization.STAR, "star.nt.gz"));
    Node copy =
        star.find(
                Node.ANY,
                RDFS.Nodes.subPropertyOf,
                NodeFactory.createURI("http://example.org/population"))
            .next()
            .getSubject();
    assertThat(
            star.find(Node.ANY, copy, Node.ANY)
                .mapWith(
                    triple ->
                        triple.getSubject().getLocalName()
                            + " "
                            + triple.getObject().getLiteralValue())
                .toList())
        .containsExactlyInAnyOrder("Lyon 68", "Paris 68", "Bonn 84");
  }

  @ParameterizedTest
  @EnumSource
  void identitiesAndKeysAreCopiedButGetNoSubProperties(Denormalization pattern) throws IOException {
    String attributes =
        """
        :country qb4o:hasAttribute owl:sameAs, :code, :shortCode, :amount .
        :code a owl:InverseFunctionalProperty . :shortCode rdfs:subPropertyOf :code .
        """;
    Graph output = graph(written(source(Shop.SALES + attributes), pattern, "out.ttl"));
    assertThat(objects(output, Denormalization.COPIES))
        .containsExactlyInAnyOrder("population", "sameAs", "code", "shortCode", "amount");
    assertThat(
            output
                .find(Node.ANY, RDFS.Nodes.subPropertyOf, Node.ANY)
                .filterKeep(triple -> pattern.owns(triple.getSubject()))
                .mapWith(triple -> triple.getObject().getLocalName())
                .toList())
        .containsExactly("population");
  }

  @ParameterizedTest
  @EnumSource
  void theUpdateGivesTheSameTriplesAsTheFile(Denormalization pattern) throws IOException {
    Path source = source(Shop.SALES + ":Lyon :in :DE .");
    Graph updated = graph(source);
    int before = updated.size();
    UpdateAction.parseExecute(of(source, pattern).update(Optional.empty()), updated);
    assertThat(updated.size()).isGreaterThan(before);
    assertThat(updated.isIsomorphicWith(graph(written(source, pattern, "out.nt")))).isTrue();
  }

  @Test
  void aSecondRunBringsThePatternUpToDate() throws IOException {
    Path first = written(source(Shop.SALES), Denormalization.FULL, "first.ttl");
    Files.writeString(
        first,
        Files.readString(first)
            .replace("/in> <http://example.org/DE>", "/in> <http://example.org/FR>"));
    try (Engine engine = Cubes.open(written(first, Denormalization.FULL, "second.nt"))) {
      assertThat(engine.warnings()).isEmpty();
      assertThat(engine.catalog().cubes().get(0).shortcuts()).hasSize(2);
      assertThat(Answers.of(engine, "amount", "country")).isEqualTo(Map.of("FR", "1111"));
    }
  }

  /** Large files and endpoints go the same way. It has more triples than are decoded at once. */
  @Test
  void aSnapshotGivesWhatItsSourceGives() throws IOException {
    StringBuilder turtle = new StringBuilder(Shop.SALES);
    for (int sale = 0; sale < 13_000; sale++) {
      turtle.append(Shop.sale(":Lyon", "1").replace("[]", ":sale" + sale));
    }
    Path source = source(turtle.toString());
    Path snapshot = folder.resolve("snapshot");
    SnapshotWriter.write(CatalogSettings.of(List.of(source.toString())), snapshot, Progress.NONE);
    assertThat(
            graph(written(snapshot, Denormalization.FULL, "one.nt"))
                .isIsomorphicWith(graph(written(source, Denormalization.FULL, "other.nt"))))
        .isTrue();
  }

  @Test
  void sparqlCannotNameABlankDataSet() throws IOException {
    Path source = source(Shop.SALES.replace(":Sales", "_:sales"));
    assertThatThrownBy(() -> of(source, Denormalization.FULL).update(Optional.empty()))
        .hasMessageContaining("blank node");
  }

  @Test
  void literalMembersNeedTheFullPattern() throws IOException {
    Path source =
        source(
            """
        :Sales qb:structure [ qb:component [ qb4o:level :city ],
            [ qb:measure :amount ; qb4o:aggregateFunction qb4o:Sum ] ] .
        :Store qb4o:hasHierarchy :Geo . :Geo qb4o:hasLevel :city, :country .
        [] qb4o:inHierarchy :Geo ; qb4o:childLevel :city ; qb4o:parentLevel :country ; qb4o:rollup :in .
        :contains owl:inverseOf :in .
        :FR qb4o:memberOf :country ; :contains "Lyon", "Paris" .
        [] qb:dataSet :Sales ; :city "Lyon" ; :amount 1 .
        [] qb:dataSet :Sales ; :city "Paris" ; :amount 10 .
        """);
    assertThatThrownBy(() -> written(source, Denormalization.STAR, "star.nt"))
        .hasMessageContainingAll("literal", "Use the full pattern");
    try (Engine engine = Cubes.open(written(source, Denormalization.FULL, "full.nt"))) {
      assertThat(Answers.of(engine, "amount", "country")).isEqualTo(Map.of("FR", "11"));
    }
  }

  @Test
  void noSourceIsChanged() throws IOException {
    Path source = source(Shop.SALES);
    assertThatThrownBy(() -> of(source, Denormalization.STAR).write(source))
        .hasMessageContaining("would change the source");
    assertThatThrownBy(() -> written(folder, Denormalization.STAR, "inside.nt"))
        .hasMessageContaining("would change the source");
    assertThat(folder.toFile().list()).containsExactly("source.ttl");
  }

  @Test
  void aFailureHalfwayKeepsTheOldFile() throws IOException {
    Path file = Files.writeString(folder.resolve("out.nt"), "old");
    Node any = RDFS.Nodes.label;
    assertThatThrownBy(
            () ->
                new OutputFile(file, List.of())
                    .write(
                        triples -> {
                          triples.accept(Triple.create(any, any, any));
                          throw QuboidException.store("The store failed.", null);
                        }))
        .hasMessage("The store failed.");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("out.nt");
  }
}
