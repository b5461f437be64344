package org.quboid.ssb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.graph.GraphFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quboid.testing.Shared;

class SsbDataTest {
  private static final String QB4O = "http://purl.org/qb4olap/cubes#";

  @TempDir static Path folder;
  private static SsbFolder data;

  @BeforeAll
  static void generate() throws IOException {
    data = new SsbFolder(folder.resolve("data"));
    SsbData.write(data, 0.001);
  }

  @Test
  void sizesFollowTheSpecification() {
    assertThat(Sizes.at(0.1)).isEqualTo(new Sizes(600_000, 3_000, 200, 20_000));
    assertThat(Sizes.at(1)).isEqualTo(new Sizes(6_000_000, 30_000, 2_000, 200_000));
    assertThat(Sizes.at(10)).isEqualTo(new Sizes(60_000_000, 300_000, 20_000, 800_000));
  }

  @Test
  void anObservationHasElevenTriples() {
    assertThat(read(data.observations()).size()).isEqualTo(6_000 * 11);
  }

  @Test
  void valuesCoverTheirRanges() throws IOException {
    List<String[]> lines =
        Files.readAllLines(data.csv("lineorder")).stream()
            .skip(1)
            .map(line -> line.split(",", -1))
            .toList();

    assertThat(values(lines, 1)).hasSize(7).startsWith(1).endsWith(7);
    assertThat(values(lines, 2)).allMatch(day -> day >= 1992_01_01 && day <= 1998_08_02);
    assertThat(values(lines, 3)).hasSize(20).noneMatch(customer -> customer % 3 == 0);
    assertThat(values(lines, 6)).hasSize(50).startsWith(1).endsWith(50);
    assertThat(values(lines, 7)).hasSize(11).startsWith(0).endsWith(10);
  }

  @ParameterizedTest
  @CsvSource({
    "region,5",
    "nation,25",
    "city,250",
    "manufacturer,5",
    "category,25",
    "brand,1000",
    "year,7",
    "month,84"
  })
  void levelsHaveTheirMembers(String level, int members) {
    Node iri =
        NodeFactory.createURI("http://www.fing.edu.uy/inco/cubes/schemas/ssb_qb4olap#" + level);

    assertThat(
            read(List.of(data.members())).stream(
                null, NodeFactory.createURI(QB4O + "memberOf"), iri))
        .hasSize(members);
  }

  @Test
  void theSchemaHasThePublishedLevelsAndAttributes() throws IOException {
    // The published file uses the empty prefix without declaring it.
    String text =
        "@prefix : <urn:x:> .\n"
            + Files.readString(Shared.path("cubes/ssb-qb4olap/ssb_qb4olap_dsd.ttl"));
    Graph published = RDFParser.fromString(text, Lang.TURTLE).toGraph();
    Graph ours = read(List.of(data.schema()));

    for (String name : List.of("hasHierarchy", "hasLevel", "hasAttribute")) {
      Node property = NodeFactory.createURI(QB4O + name);
      assertThat(ours.find(null, property, null).toSet())
          .isNotEmpty()
          .isEqualTo(published.find(null, property, null).toSet());
    }
  }

  @Test
  void theSameScaleGivesTheSameBytes() throws IOException {
    SsbFolder again = new SsbFolder(folder.resolve("again"));
    SsbData.write(again, 0.001);

    assertThat(again.members()).hasSameBinaryContentAs(data.members());
    assertThat(again.csv("lineorder")).hasSameBinaryContentAs(data.csv("lineorder"));
  }

  @Test
  void dataOfAnotherScaleIsKept() throws IOException {
    assertThatThrownBy(() -> SsbData.write(data, 0.002)).hasMessageContaining("scale 0.001");
    assertThat(data.scale()).contains(0.001);
  }

  private static List<Integer> values(List<String[]> lines, int column) {
    return lines.stream().map(line -> Integer.valueOf(line[column])).distinct().sorted().toList();
  }

  private static Graph read(List<Path> files) {
    Graph graph = GraphFactory.createDefaultGraph();
    files.forEach(file -> RDFParser.source(file).parse(graph));
    return graph;
  }
}
