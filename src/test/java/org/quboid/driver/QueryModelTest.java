package org.quboid.driver;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.olap4j.Axis.COLUMNS;
import static org.olap4j.Axis.FILTER;
import static org.olap4j.Axis.ROWS;
import static org.quboid.driver.Connections.connect;
import static org.quboid.driver.Connections.cube;
import static org.quboid.driver.Connections.member;
import static org.quboid.driver.Connections.names;
import static org.quboid.driver.Connections.url;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.olap4j.Axis;
import org.olap4j.CellSet;
import org.olap4j.OlapConnection;
import org.olap4j.Position;
import org.olap4j.metadata.Level;
import org.olap4j.metadata.Member;
import org.olap4j.query.LimitFunction;
import org.olap4j.query.Query;
import org.olap4j.query.QueryAxis;
import org.olap4j.query.QueryDimension;
import org.olap4j.query.QueryDimension.HierarchizeMode;
import org.olap4j.query.Selection;
import org.olap4j.query.Selection.Operator;
import org.olap4j.query.SortOrder;
import org.quboid.testing.Cubes;
import org.quboid.testing.Shop;

/** olap4j's query model, on made-up sales whose sums can be checked by eye. */
class QueryModelTest {
  private static final String ODD = "a]b.[c'd\"&";
  private static final String DATA =
      Shop.SALES
          + """
          :Ulm qb4o:memberOf :city ; :in :DE .
          :Time qb4o:hasHierarchy :Seasons . :Seasons qb4o:hasLevel :month, :season .
          [] qb4o:inHierarchy :Seasons ; qb4o:childLevel :month ; qb4o:parentLevel :season ; qb4o:rollup :during .
          :autumn qb4o:memberOf :season . :winter qb4o:memberOf :season .
          :2024-09 :during :autumn . :2024-10 :during :autumn . :2025-01 :during :winter .
          """;

  @TempDir Path folder;
  private OlapConnection connection;
  private Query query;
  private QueryAxis rows;
  private QueryDimension store;
  private QueryDimension time;

  @BeforeEach
  void open() throws Exception {
    open(DATA, "Store");
  }

  private void open(String turtle, String storeName) throws Exception {
    if (connection != null) {
      connection.close();
    }
    connection =
        connect(url(Files.writeString(folder.resolve("shop.ttl"), Cubes.PREFIXES + turtle)));
    query = new Query("test", cube(connection));
    rows = query.getAxis(ROWS);
    store = query.getDimension(storeName);
    time = query.getDimension("Time");
    place("Measures", COLUMNS).include(find("[Measures].[amount]"));
    rows.addDimension(store);
  }

  @AfterEach
  void close() throws SQLException {
    connection.close();
  }

  @ParameterizedTest
  @CsvSource({
    "MEMBER, FR, FR=111",
    "CHILDREN, FR, Lyon=11 Paris=100",
    "INCLUDE_CHILDREN, DE, DE=1000 Bonn=1000 Ulm=",
    "SIBLINGS, Paris, Lyon=11 Paris=100",
    "ANCESTORS, Lyon, Lyon=11 FR=111 All=1111",
    "DESCENDANTS, All, All=1111 FR=111 Lyon=11 Paris=100 DE=1000 Bonn=1000 Ulm="
  })
  void selectsWithEachOperator(Operator operator, String name, String expected) throws Exception {
    store.include(operator, find("[Store].[" + name + "]"));
    assertThat(answer()).isEqualTo(expected);
  }

  @Test
  void resolvesASelectionWithoutAQuery() throws Exception {
    assertThat(names(store.resolve(store.include(Operator.INCLUDE_CHILDREN, find("Store.FR")))))
        .containsExactly("FR", "Lyon", "Paris");
  }

  @Test
  void validatingSelectsTheDefaultMembers() throws Exception {
    rows.addDimension(time);
    query.validate();
    assertThat(answer()).isEqualTo("All/All=1111");
  }

  @Test
  void excludesMembersAndLevels() throws Exception {
    store.include(Operator.DESCENDANTS, find("Store.[All]"));
    store.exclude(level("Store.FR"));
    store.exclude(Operator.CHILDREN, find("Store.DE"));
    store.exclude(find("Store.Lyon"));
    assertThat(answer()).isEqualTo("All=1111 Paris=100");
  }

  @ParameterizedTest
  @CsvSource({"PRE, FR=111 Lyon=11 DE=1000 Bonn=1000", "POST, Lyon=11 FR=111 Bonn=1000 DE=1000"})
  void hierarchizes(HierarchizeMode mode, String expected) throws Exception {
    include(store, "Bonn", "Lyon", "DE", "FR");
    store.setHierarchizeMode(mode);
    assertThat(answer()).isEqualTo(expected);
  }

  @Test
  void aConsistentHierarchyKeepsOnlyWhatLiesUnderTheChosenMembers() throws Exception {
    include(store, "FR");
    store.include(level("Store.Lyon"));
    store.setHierarchyConsistent(true);
    assertThat(answer()).isEqualTo("FR=111 Lyon=11 Paris=100");
    rows.addDimension(time);
    include(time, "winter");
    time.include(level("Time.Seasons.[2025-01]"));
    time.setHierarchyConsistent(true);
    rows.setNonEmpty(true);
    assertThat(answer())
        .isEqualTo("FR/winter=100 FR/2025-01=100 Paris/winter=100 Paris/2025-01=100");
  }

  @ParameterizedTest
  @CsvSource({"FR, FR=10111 Kehl=10000 Lyon=11 Paris=100", "DE, DE=11000 Kehl=10000 Bonn=1000"})
  void aConsistentHierarchyKeepsAMemberUnderEitherParent(String country, String expected)
      throws Exception {
    open(
        DATA + ":Kehl qb4o:memberOf :city ; :in :FR, :DE ." + Shop.sale(":Kehl", "10000"), "Store");
    include(store, country);
    store.include(level("Store.Lyon"));
    store.setHierarchyConsistent(true);
    rows.setNonEmpty(true);
    assertThat(answer().split(" ")).containsExactlyInAnyOrder(expected.split(" "));
  }

  @ParameterizedTest
  @CsvSource({
    "ASC, Bonn=1000 Ulm= Lyon=11 Paris=100",
    "DESC, Paris=100 Lyon=11 Ulm= Bonn=1000",
    "BASC, Bonn=1000 Lyon=11 Paris=100 Ulm=",
    "BDESC, Ulm= Paris=100 Lyon=11 Bonn=1000"
  })
  void sortsADimensionByName(SortOrder order, String expected) throws Exception {
    store.include(level("Store.Lyon"));
    store.sort(order);
    assertThat(answer()).isEqualTo(expected);
  }

  @Test
  void sortsADimensionWithSeveralHierarchies() throws Exception {
    rows.removeDimension(store);
    rows.addDimension(time);
    time.include(level("Time.winter"));
    time.sort(SortOrder.DESC);
    assertThat(answer()).isEqualTo("winter=100 autumn=1011");
    rows.addDimension(0, store);
    include(store, "FR");
    assertThat(answer()).isEqualTo("FR/winter=100 FR/autumn=11");
  }

  @Test
  void sortsAnAxis() throws Exception {
    store.include(level("Store.Lyon"));
    rows.sort(SortOrder.BDESC);
    assertThat(answer()).isEqualTo("Bonn=1000 Paris=100 Lyon=11 Ulm=");
    rows.sort(SortOrder.ASC, find("Measures.amount"));
    assertThat(answer()).isEqualTo("Lyon=11 Paris=100 Ulm= Bonn=1000");
    rows.sort(SortOrder.BDESC, find("Measures.Observations"));
    assertThat(answer()).isEqualTo("Lyon=11 Paris=100 Bonn=1000 Ulm=");
    rows.sort(SortOrder.BDESC, "([Measures].[amount], [Time].[autumn])");
    assertThat(answer()).isEqualTo("Bonn=1000 Lyon=11 Paris=100 Ulm=");
  }

  @ParameterizedTest
  @CsvSource({
    "TopCount, 2, [Measures].[amount], Bonn=1000 Paris=100",
    "TopCount, 1, , Lyon=11",
    "BottomCount, 2, [Measures].[amount], Ulm= Lyon=11",
    "TopSum, 1000, [Measures].[amount], Bonn=1000",
    "TopSum, 1E+3, , Bonn=1000",
    "TopSum, 1000.5, [Measures].[amount], Bonn=1000 Paris=100",
    "BottomSum, 12, [Measures].[amount], Ulm= Lyon=11 Paris=100",
    "TopPercent, 90, [Measures].[amount], Bonn=1000",
    "TopPercent, 91, , Bonn=1000 Paris=100",
    "TopPercent, 50, [Measures].[Observations], Lyon=11",
    "BottomPercent, 0.9, [Measures].[amount], Ulm= Lyon=11"
  })
  void limits(LimitFunction function, BigDecimal limit, String by, String expected)
      throws Exception {
    store.include(level("Store.Lyon"));
    rows.limit(function, limit, by);
    assertThat(answer()).isEqualTo(expected);
  }

  @Test
  void filtersLimitsAndSortsTogether() throws Exception {
    store.include(level("Store.Lyon"));
    rows.filter("[Measures].[amount] < 500");
    assertThat(answer()).isEqualTo("Lyon=11 Paris=100");
    rows.filter("[Measures].[amount] > 0");
    rows.limit(LimitFunction.TopCount, BigDecimal.valueOf(2), "[Measures].[amount]");
    rows.sort(SortOrder.BASC);
    assertThat(answer()).isEqualTo("Paris=100 Bonn=1000");
  }

  @Test
  void crossesPivotsAndSwapsDimensions() throws Exception {
    store.include(level("Store.FR"));
    rows.addDimension(time);
    time.include(level("Time.[2024]"));
    assertThat(answer()).isEqualTo("FR/2024=11 FR/2025=100 DE/2024=1000 DE/2025=");
    rows.pullUp(1);
    rows.setNonEmpty(true);
    assertThat(answer()).isEqualTo("2024/FR=11 2024/DE=1000 2025/FR=100");
    query.swapAxes();
    assertThat(answer()).isEqualTo("amount=11,1000,100,");
  }

  @Test
  void aSelectionWithAContextStandsOnlyBesideThat() throws Exception {
    include(store, "FR", "DE");
    rows.addDimension(time);
    include(time, "2024");
    Selection months = time.include(Operator.CHILDREN, find("Time.[2024]"));
    months.addContext(store.createSelection(find("Store.FR")));
    assertThat(answer()).isEqualTo("FR/2024=11 FR/2024-09=1 FR/2024-10=10 DE/2024=1000");
  }

  @Test
  void theFilterAxisChoosesObservations() throws Exception {
    store.include(level("Store.FR"));
    include(place("Time", FILTER), "2024", "2024-09");
    assertThat(answer()).isEqualTo("FR=11 DE=1000");
    query.getAxis(FILTER).setNonEmpty(true);
    query.getAxis(FILTER).addDimension(query.getDimension("Measures"));
    query.getAxis(COLUMNS).addDimension(store);
    assertThat(query.execute().getCell(0).getValue()).hasToString("11");
  }

  @Test
  void crossesHundredsOfSingleSelections() throws Exception {
    StringBuilder more = new StringBuilder(DATA);
    IntStream.range(0, 400)
        .forEach(city -> more.append(":c" + city + " qb4o:memberOf :city ; :in :FR .\n"));
    open(more + Shop.sale(":c399", "7"), "Store");
    level("Store.Lyon").getMembers().forEach(store::include);
    rows.addDimension(time);
    include(time, "2024", "2025");
    rows.setNonEmpty(true);
    assertThat(answer()).isEqualTo("c399/2024=7 Lyon/2024=11 Paris/2025=100 Bonn/2024=1000");
  }

  @Test
  void carriesAwkwardNames() throws Exception {
    String encoded = "a%5Db.%5Bc%27d%22%26";
    open(
        DATA.replaceAll(":(Sales|Store|Geo|country|FR)\\b", ":$1" + encoded),
        "Store" + ODD.replace('.', '_'));
    Member france = find("[Store" + ODD.replace("]", "]]") + "].[France]");
    assertThat(names(store.resolve(store.include(france)))).containsExactly("FR" + ODD);
    store.include(france.getChildMembers().get(0).getLevel());
    store.setHierarchyConsistent(true);
    store.sort(SortOrder.DESC);
    assertThat(answer()).isEqualTo("FR" + ODD + "=111 Paris=100 Lyon=11");
  }

  private QueryDimension place(String name, Axis axis) {
    query.getAxis(axis).addDimension(query.getDimension(name));
    return query.getDimension(name);
  }

  private void include(QueryDimension dimension, String... names) throws SQLException {
    for (String name : names) {
      dimension.include(find("[" + dimension.getName() + "].[" + name + "]"));
    }
  }

  private Member find(String name) throws SQLException {
    return member(query.getCube(), name);
  }

  private Level level(String member) throws SQLException {
    return find(member).getLevel();
  }

  /** Returns each row as its members' names and its values. */
  private String answer() throws SQLException {
    CellSet cells = query.execute();
    StringJoiner answer = new StringJoiner(" ");
    for (Position row : cells.getAxes().get(1)) {
      answer.add(
          String.join("/", names(row.getMembers()))
              + "="
              + cells.getAxes().get(0).getPositions().stream()
                  .map(column -> cells.getCell(column, row))
                  .map(cell -> cell.isEmpty() ? "" : ((BigDecimal) cell.getValue()).toPlainString())
                  .collect(joining(",")));
    }
    return answer.toString();
  }
}
