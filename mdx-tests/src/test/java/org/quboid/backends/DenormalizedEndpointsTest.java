package org.quboid.backends;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.update.UpdateAction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quboid.catalog.Denormalization;
import org.quboid.config.CatalogSettings;
import org.quboid.cube.Progress;
import org.quboid.cube.Warning;
import org.quboid.denormalize.Denormalizer;
import org.quboid.engine.Engine;
import org.quboid.testing.Answers;
import org.quboid.testing.Cubes;
import org.quboid.testing.Shop;

class DenormalizedEndpointsTest {
  private static final String SHOP = Cubes.PREFIXES + Shop.SALES;

  @TempDir Path folder;

  private static Denormalizer full(Hosted hosted) {
    return new Denormalizer(
        CatalogSettings.of(List.of(hosted.source())), Denormalization.FULL, Progress.NONE);
  }

  private static void assertShortened(Engine engine) {
    assertThat(engine.catalog().cubes().get(0).shortcuts()).hasSize(2);
    assertThat(Answers.of(engine, "amount", "country"))
        .isEqualTo(Map.of("FR", "111", "DE", "1000"));
  }

  @Test
  void anEndpointIsWrittenIntoAFile() {
    Path file = folder.resolve("full.nt");
    try (Hosted hosted =
        HostedFuseki.serve(RDFParser.fromString(SHOP, Lang.TURTLE).toDatasetGraph())) {
      full(hosted).write(file);
    }
    try (Engine engine = Cubes.open(file)) {
      assertShortened(engine);
    }
  }

  @Test
  void shortcutsThatALiveStoreLosesAreNoticed() {
    DatasetGraph data = RDFParser.fromString(SHOP, Lang.TURTLE).toDatasetGraph();
    try (Hosted hosted = HostedFuseki.serve(data)) {
      UpdateAction.parseExecute(full(hosted).update(Optional.empty()), data);
      try (Engine engine = hosted.openEngine(List.of())) {
        assertShortened(engine);
        UpdateAction.parseExecute(
            "DELETE { ?sale ?link ?country } WHERE { ?sale <http://example.org/amount> 10 ; ?link ?country"
                + " FILTER STRSTARTS(STR(?link), 'urn:quboid:full:city') }",
            data);
        assertThatThrownBy(() -> Answers.of(engine, "amount", "country"))
            .hasMessageContaining("has changed");
      }
      try (Engine engine = hosted.openEngine(List.of())) {
        assertThat(engine.warnings()).extracting(Warning::code).containsExactly("stale-shortcuts");
        assertThat(Answers.of(engine, "amount", "country")).containsEntry("FR", "111");
      }
    }
  }

  @Test
  void virtuosoRunsTheUpdate() throws IOException {
    Path shop = Files.writeString(folder.resolve("shop.ttl"), SHOP);
    try (HostedVirtuoso hosted = HostedVirtuoso.load(shop, folder)) {
      hosted.update(full(hosted).update(Optional.of(HostedVirtuoso.GRAPH)));
      try (Engine engine = hosted.openEngine(List.of())) {
        assertShortened(engine);
      }
    }
  }
}
