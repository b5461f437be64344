package org.quboid.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quboid.driver.QuboidDataSource;
import org.quboid.testing.Cubes;
import org.quboid.testing.Shop;

/** The JSON API, on the shop: France has sold 111 and Germany 1000. */
class ApiTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String MDX =
      "SELECT [Measures].[amount] ON 0, [Store].[Geo].[country].Members ON 1 FROM [Sales]";
  private static QuboidDataSource source;
  private static Client client;

  @BeforeAll
  static void serve(@TempDir Path folder) throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("shop.ttl"),
            Cubes.PREFIXES + Shop.SALES + ":Lyon rdfs:label \"Lyon-Saint-Exupéry\" .");
    source =
        QuboidDataSource.open(
            QuboidDataSource.url(List.of(file.toString()), Optional.empty()) + ";Locale=en");
    client = new Client(source);
  }

  @AfterAll
  static void stop() {
    client.close();
    source.close();
  }

  @Test
  void cubesAreDescribed() throws Exception {
    assertThat(get("cubes").at("/cubes/0/name").asText()).isEqualTo("Sales");
    JsonNode cube = get("cube?cube=Sales");
    assertThat(cube.get("languages").toString()).isEqualTo("[\"de\",\"en\"]");
    assertThat(cube.get("defaultMeasure").asText()).isEqualTo("[Measures].[amount]");
    JsonNode countries = cube.at("/dimensions/0/hierarchies/0/levels/0");
    assertThat(countries.get("uniqueName").asText()).isEqualTo("[Store].[Geo].[country]");
    assertThat(countries.get("size").asInt()).isEqualTo(2);
    assertThat(countries.at("/attributes/0/name").asText()).isEqualTo("population");
    assertThat(get("check").at("/catalogs/0/cubes/0/observations").asInt()).isEqualTo(4);
    assertThat(get("functions").findValuesAsText("name")).contains("TopCount");
  }

  @Test
  void membersAreSearchedWhateverTheCaseAndAccentsAndPaged() throws Exception {
    String cities = "members?level=" + URLEncoder.encode("[Store].[Geo].[city]", UTF_8);
    JsonNode found = get(cities + "&search=EXUPERY+lyon&locale=de");
    assertThat(found.findValuesAsText("iri")).containsExactly("http://example.org/Lyon");
    assertThat(found.findValuesAsText("parent")).containsExactly("Frankreich");
    assertThat(get(cities + "&offset=1&limit=1").findValuesAsText("caption")).hasSize(1);
    assertThat(get(cities + "&offset=999999999&limit=999999999").toString())
        .isEqualTo("{\"total\":3,\"members\":[]}");
  }

  @Test
  void aQueryComesAsJsonOrCsv() throws Exception {
    JsonNode result =
        JSON.readTree(post("query", Map.of("query", MDX, "details", true, "maxCells", 1)).body());
    assertThat(result.get("rowCount").asInt()).isEqualTo(2);
    assertThat(result.get("rows").toString())
        .isEqualTo(
            """
        [{"members":[{"uniqueName":"[Store].[Geo].[country].&[FR]","caption":"France","depth":1,"children":2}],"values":[111],"formatted":["111"]}]""");
    assertThat(post("query", Map.of("query", MDX, "format", "csv", "locale", "de")).body())
        .isEqualTo("Store,amount\nDeutschland,1000\nFrankreich,111\n");
    assertThat(
            post(
                    "query",
                    Map.of("query", "ROLLUP(SLICE(Sales, Time), Store, country);", "format", "csv"))
                .body())
        .contains("Germany,1000");
  }

  @Test
  void anExplanationPassesTheCacheBy() throws Exception {
    post("query", Map.of("query", MDX));
    assertThat(
            JSON.readTree(post("query", Map.of("query", MDX, "explain", true)).body())
                .findValuesAsText("title"))
        .containsExactly(
            "Engine", "Algebra", "Simplified algebra", "Subcube", "Naive SPARQL", "SPARQL", "Time");
  }

  @Test
  void aCancelMayComeBeforeItsQuery() throws Exception {
    assertThat(post("cancel", Map.of("id", "early")).body()).isEqualTo("{\"running\":false}");
    refused(post("query", Map.of("query", MDX, "id", "early")), 409, "cancelled");
  }

  @Test
  void aWrongCallIsToldWhatIsWrong() throws Exception {
    refused(
        post("query", Map.of("query", "SELECT\n  [Stor].Members ON 0 FROM [Sales]")),
        400,
        "\"line\":2,\"column\":3");
    refused(post("query", Map.of("query", "/* never ends")), 400, "invalid");
    refused(post("query", Map.of("query", "REFRESH CUBE")), 501, "REFRESH CUBE is not offered");
    refused(post("query", Map.of("querry", MDX)), 400, "Did you mean");
    refused(post("query", Map.of()), 400, "is missing");
    refused(post("query", Map.of("query", List.of(MDX))), 400, "takes one value");
    refused(post("query", Map.of("query", MDX, "format", "pdf")), 400, "one of json, csv, xlsx");
    refused(post("query", Map.of("query", MDX, "maxCells", -1)), 400, "whole number");
    refused(post("query", Map.of("query", MDX, "locale", "not a tag")), 400, "language tag");
    refused(post("query", Map.of("query", MDX, "catalog", "Other")), 400, "Other");
    refused(post("query", List.of()), 400, "JSON object");
    refused(
        client.send("POST", "/api/query", JSON.writeValueAsBytes(Map.of("query", MDX))),
        400,
        "Content-Type application/json");
    refused(client.send("GET", "/api/members?level=city", new byte[0]), 400, "There is no level");
    refused(client.send("GET", "/api/cube?cube=%FF", new byte[0]), 400, "UTF-8");
  }

  @Test
  void onlyThePagesOwnFilesAreServed() throws Exception {
    assertThat(
            client
                .send("GET", "/", new byte[0])
                .headers()
                .firstValue("Content-Security-Policy")
                .orElseThrow())
        .startsWith("default-src 'none'; script-src 'self' 'sha256-")
        .doesNotContain("unsafe");
    for (String path :
        List.of(
            "/page/",
            "/page/none.js",
            "/page/../Assets.class",
            "/lib/other.js",
            "/META-INF/MANIFEST.MF")) {
      assertThat(client.send("GET", path, new byte[0]).statusCode()).as(path).isEqualTo(404);
    }
  }

  private static void refused(HttpResponse<String> reply, int status, String words)
      throws Exception {
    assertThat(reply.statusCode()).as(reply.body()).isEqualTo(status);
    assertThat(JSON.readTree(reply.body()).get("error").toString()).contains(words);
  }

  private static JsonNode get(String call) throws Exception {
    return JSON.readTree(client.send("GET", "/api/" + call, new byte[0]).body());
  }

  private static HttpResponse<String> post(String call, Object body) throws Exception {
    return client.send(
        "POST", "/api/" + call, JSON.writeValueAsBytes(body), "Content-Type", "application/json");
  }
}
