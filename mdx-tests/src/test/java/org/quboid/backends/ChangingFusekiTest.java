package org.quboid.backends;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.olap4j.CellSet;
import org.olap4j.OlapConnection;
import org.olap4j.Position;
import org.olap4j.metadata.Cube;
import org.olap4j.metadata.Level;
import org.olap4j.metadata.Member;
import org.quboid.driver.QuboidDataSource;
import org.quboid.driver.QuboidMetadata;
import org.quboid.driver.QuboidStatement;
import org.quboid.testing.Cubes;
import org.quboid.testing.Shop;

/** A Fuseki whose data changes under an open connection. */
class ChangingFusekiTest {
  private static final String CITIES = "SELECT NON EMPTY Store.city.Members ON 0 FROM Sales";
  private static final String NICE = ":Nice qb4o:memberOf :city ; :in :FR .";

  private final DatasetGraph data = DatasetGraphFactory.createTxnMem();
  private HostedFuseki fuseki;
  private QuboidDataSource source;
  private OlapConnection connection;
  private boolean refreshed;

  private void open(String more) throws SQLException {
    add(Shop.SALES + more);
    fuseki = HostedFuseki.serve(data);
    source = QuboidDataSource.open(fuseki.jdbcUrl() + ";Locale=en");
    connection = source.getConnection();
  }

  @AfterEach
  void close() throws SQLException {
    connection.close();
    source.close();
    fuseki.close();
  }

  @Test
  void aNewObservationShowsInTheNextAnswer() throws SQLException {
    open("");
    assertThat(answer(CITIES)).containsExactly("Lyon=11", "Paris=100", "Bonn=1,000");
    assertThat(refreshed).isFalse();
    add(Shop.sale(":Paris", "5"));
    assertThat(answer(CITIES)).containsExactly("Lyon=11", "Paris=105", "Bonn=1,000");
  }

  @Test
  void anAnswerWithANewMemberRefreshesTheCatalog() throws SQLException {
    open("");
    add(NICE + Shop.sale(":Nice", "7"));
    assertThat(answer(CITIES)).containsExactly("Lyon=11", "Nice=7", "Paris=100", "Bonn=1,000");
    assertThat(refreshed).isTrue();
  }

  @Test
  void aNewCubeAndAMemberWithoutObservationsShowAfterARefresh() throws SQLException {
    open("");
    add(
        NICE
            + ":Stock qb:structure [ qb:component [ qb4o:level :city ] ] . [] qb:dataSet :Stock ; :city :Nice .");
    String children = "SELECT Store.FR.Children ON 0 FROM Sales";
    assertThat(connection.getOlapSchema().getCubes()).hasSize(1);
    source.refresh();
    assertThat(answer(children)).containsExactly("Lyon=11", "Nice=", "Paris=100");
    assertThat(connection.getOlapSchema().getCubes())
        .map(Cube::getName)
        .containsExactly("Sales", "Stock");
  }

  @Test
  void aLargeLevelThatChangedBeforeItWasReadIsReadAfterARefresh() throws SQLException {
    open(
        IntStream.range(0, 5_000)
            .mapToObj(city -> ":c" + city + " qb4o:memberOf :city ; :in :DE .\n")
            .collect(Collectors.joining()));
    List<Level> levels =
        connection.getOlapSchema().getCubes().get(0).getHierarchies().get("Geo").getLevels();
    Member france = levels.get(1).getMembers().get(0);
    add(NICE);
    assertThat(levels.get(2).getCardinality()).isEqualTo(5_003);
    assertThat(QuboidMetadata.hasUnassigned(levels.get(2))).isFalse();
    assertThat(france.getChildMembers())
        .map(Member::getName)
        .containsExactly("Lyon", "Nice", "Paris");
    assertThat(levels.get(2).getMembers()).hasSize(5_004);
  }

  @Test
  void observationsThatBreakWhatWasProvenAreCountedRightly() throws SQLException {
    open("");
    add(
        Shop.sale(":Nowhere", "20000")
            + "[] qb:dataSet :Sales ; :month :2024-09 ; :amount 300000 . [] qb:dataSet :Other ; :city :Lyon ; :month :2024-09 ; :amount 4000000 .");
    assertThat(answer("SELECT Measures.amount ON 0 FROM Sales")).containsExactly("amount=301,111");
    assertThat(answer("SELECT Store.country.Members ON 0 FROM Sales"))
        .containsExactly("FR=111", "DE=1,000", "(Unassigned)=300,000");
  }

  private void add(String turtle) {
    data.executeWrite(() -> RDFParser.fromString(Cubes.PREFIXES + turtle, Lang.TURTLE).parse(data));
  }

  private List<String> answer(String mdx) throws SQLException {
    try (QuboidStatement statement = connection.createStatement().unwrap(QuboidStatement.class)) {
      statement.setExplaining(true);
      CellSet cells = statement.executeOlapQuery(mdx);
      refreshed =
          statement.getExplanation().stream().anyMatch(step -> step.title().equals("Refresh"));
      List<String> answer = new ArrayList<>();
      for (Position column : cells.getAxes().get(0)) {
        answer.add(
            column.getMembers().get(0).getName() + "=" + cells.getCell(column).getFormattedValue());
      }
      return answer;
    }
  }
}
