package org.quboid.backends;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.jena.fuseki.main.FusekiServer;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.core.DatasetGraph;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.olap4j.CellSet;
import org.olap4j.OlapConnection;
import org.olap4j.OlapStatement;
import org.quboid.driver.QuboidCheck;
import org.quboid.driver.QuboidDataSource;
import org.quboid.server.QuboidServer;
import org.quboid.testing.Atlas;
import org.quboid.testing.Cubes;

/** A cube in one Fuseki, enriched from another that comes and goes. */
class FederatedFusekiTest {
  private static final String CONTINENTS =
      "SELECT Store.continent.continent.Members ON 0 FROM Sales";
  private static final String LARGE =
      "SELECT Filter(Store.Geo.country.Members, Store.Geo.CurrentMember.Properties(\"area\") > 500) ON 0 FROM Sales";

  @TempDir Path folder;
  private HostedFuseki sales;
  private HostedFuseki world;
  private int port;
  private QuboidDataSource source;
  private OlapConnection connection;

  private void open(String engine, boolean worldIsUp) throws IOException, SQLException {
    sales = HostedFuseki.serve(data(Atlas.SALES));
    world = HostedFuseki.serve(data(Atlas.WORLD));
    Path file = Atlas.configure(folder, sales.source(), world.source());
    port = world.server().getHttpPort();
    if (!worldIsUp) {
      world.close();
    }
    source =
        QuboidDataSource.open(
            QuboidDataSource.url(List.of(), Optional.of(file)) + ";Locale=en;Engine=" + engine);
    connection = source.getConnection();
  }

  @AfterEach
  void close() throws SQLException {
    connection.close();
    source.close();
    sales.close();
    world.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"sparql", "columns"})
  void queriesUseRemoteAttributesAndLevels(String engine) throws Exception {
    open(engine, true);
    assertThat(answer(LARGE)).containsExactly("France=111", "TR=20000");
    assertThat(answer(CONTINENTS))
        .containsExactly("Asia=20000", "Europe=21111", "(Unassigned)=300000");
    assertThat(answer("SELECT Store.continent.[All] ON 0 FROM Sales"))
        .containsExactly("All=321111");
    assertThat(answer("SELECT Largest ON 0 FROM Sales")).containsExactly("(Unassigned)=300000");
    assertThat(answer("SELECT [Store].[Europe].Children ON 0 FROM Sales"))
        .containsExactly("France=111", "Germany=1000", "TR=20000");
    assertThat(
            answer(
                "SELECT Time.era.era.Members ON 0 FROM Sales WHERE {Store.continent.Europe, Store.continent.Asia}"))
        .containsExactly("Past=1011", "Present=20100");
    assertThat(
            answer(
                "SELECT NON EMPTY Store.Geo.city.Members ON 0 FROM Sales WHERE Store.currency.euro"))
        .containsExactly("Lyon=11", "Paris=100", "Bonn=1000");
    assertThat(
            column(
                "SLICE(ROLLUP(DICE(Sales, Store|country|area > 500), Store, currency), Time)",
                "amount"))
        .containsExactlyInAnyOrder("111", "20000");
    assertThat(
            column(
                "SLICE(ROLLUP(DICE(Sales, Store|continent|code = 'AS'), Store, country), Time)",
                "amount"))
        .containsExactly("20000");
    assertThat(
            column(
                "DRILLTHROUGH SELECT Store.continent.Asia ON 0 FROM Sales RETURN Store.continent.continent",
                "continent"))
        .containsExactly("Asia; Europe");
  }

  @ParameterizedTest
  @ValueSource(strings = {"sparql", "columns"})
  void onlyWhatNeedsAnEndpointFailsWhileItIsDown(String engine) throws Exception {
    open(engine, false);
    assertThat(answer("SELECT {[Store].[France], [Store].[Bonn]} ON 0 FROM Sales"))
        .containsExactly("France=111", "Bonn=1000");
    assertThat(answer("SELECT Store.continent.[All] ON 0 FROM Sales"))
        .containsExactly("All=321111");
    assertThat(
            answer(
                "SELECT Filter(Store.Members, Store.CurrentMember.Name = \"DE\") ON 0 FROM Sales"))
        .containsExactly("Germany=1000");
    assertThat(column("SLICE(ROLLUP(Sales, Store, country), Time)", "amount")).hasSize(4);
    assertThat(column("DRILLTHROUGH SELECT Store.Bonn ON 0 FROM Sales", "amount"))
        .containsExactly("1000");
    assertThat(QuboidCheck.of(connection.getOlapCatalog()).cubes().get(0).observations())
        .hasValue(6);
    assertThat(connection.getOlapSchema().getSupportedLocales()).contains(Locale.GERMAN);
    assertPivotClientsConnect();
    for (String mdx : List.of(CONTINENTS, LARGE, "SELECT Largest ON 0 FROM Sales")) {
      assertThatThrownBy(() -> answer(mdx))
          .isInstanceOf(SQLException.class)
          .hasMessageContaining("The remote endpoint \"world\"");
    }

    world =
        new HostedFuseki(
            FusekiServer.create()
                .loopback(true)
                .port(port)
                .add("/data", data(Atlas.WORLD))
                .build()
                .start());
    assertThat(answer(LARGE)).containsExactly("France=111", "TR=20000");
    assertThat(answer(CONTINENTS))
        .containsExactly("Asia=20000", "Europe=21111", "(Unassigned)=300000");
  }

  private void assertPivotClientsConnect() throws IOException {
    try (QuboidServer server = QuboidServer.start(source, "127.0.0.1", 0)) {
      Map.of(
              "CUBES",
              "Sales",
              "DIMENSIONS",
              "[Store]",
              "HIERARCHIES",
              "[Store].[continent].[All]",
              "LEVELS",
              "[Time].[era].[year]",
              "PROPERTIES",
              "area",
              "MEASURES",
              "amount",
              "SETS",
              "Largest")
          .forEach((rowset, part) -> assertThat(discover(server, rowset, "")).contains(part));
      assertThat(
              discover(
                  server,
                  "MEMBERS",
                  "<LEVEL_UNIQUE_NAME>[Store].[Geo].[country]</LEVEL_UNIQUE_NAME>"))
          .contains("France");
      assertThat(
              discover(
                  server,
                  "MEMBERS",
                  "<MEMBER_UNIQUE_NAME>[Store].[continent].[All]</MEMBER_UNIQUE_NAME>"))
          .contains("<CHILDREN_CARDINALITY>4<");
      assertThat(
              xmla(
                  server,
                  "Execute",
                  "<Command><Statement>SELECT Store.Geo.country.Members ON 0 FROM Sales</Statement></Command>"))
          .contains("France");
      for (String route :
          List.of(
              "api/cube?cube=Sales",
              "api/members?cube=Sales&level=%5BStore%5D.%5BGeo%5D.%5Bcountry%5D")) {
        assertThat(send(HttpRequest.newBuilder(server.uri().resolve(route))))
            .contains("[Store].[Geo].[country]");
      }
    }
  }

  private static String discover(QuboidServer server, String rowset, String restrictions) {
    return xmla(
        server,
        "Discover",
        "<RequestType>MDSCHEMA_%s</RequestType><Restrictions><RestrictionList>%s</RestrictionList></Restrictions>"
            .formatted(rowset, restrictions));
  }

  private static String xmla(QuboidServer server, String method, String content) {
    String body =
        """
        <Envelope xmlns="http://schemas.xmlsoap.org/soap/envelope/"><Body>
        <%1$s xmlns="urn:schemas-microsoft-com:xml-analysis">%2$s<Properties/></%1$s></Body></Envelope>"""
            .formatted(method, content);
    return send(
        HttpRequest.newBuilder(server.uri().resolve("xmla"))
            .header("Content-Type", "text/xml")
            .POST(HttpRequest.BodyPublishers.ofString(body)));
  }

  private static String send(HttpRequest.Builder request) {
    HttpResponse<String> reply =
        HttpClient.newHttpClient()
            .sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
            .join();
    assertThat(reply.body()).doesNotContain("Fault", "remote endpoint");
    assertThat(reply.statusCode()).isEqualTo(200);
    return reply.body();
  }

  private static DatasetGraph data(String turtle) {
    return RDFParser.fromString(Cubes.PREFIXES + turtle, Lang.TURTLE).toDatasetGraph();
  }

  private List<String> answer(String mdx) throws SQLException {
    try (OlapStatement statement = connection.createStatement()) {
      CellSet cells = statement.executeOlapQuery(mdx);
      return cells.getAxes().get(0).getPositions().stream()
          .map(
              column ->
                  column.getMembers().get(0).getCaption()
                      + "="
                      + cells.getCell(column).getFormattedValue().replace(",", ""))
          .toList();
    }
  }

  private List<String> column(String query, String name) throws SQLException {
    try (OlapStatement statement = connection.createStatement();
        ResultSet rows = statement.executeQuery(query)) {
      List<String> values = new ArrayList<>();
      while (rows.next()) {
        values.add(rows.getString(name));
      }
      return values;
    }
  }
}
