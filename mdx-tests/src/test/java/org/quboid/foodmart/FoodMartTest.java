package org.quboid.foodmart;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.olap4j.CellSet;
import org.olap4j.OlapConnection;
import org.olap4j.Position;
import org.olap4j.mdx.IdentifierNode;
import org.olap4j.metadata.Cube;
import org.olap4j.metadata.Dimension;
import org.olap4j.metadata.Hierarchy;
import org.olap4j.metadata.Level;
import org.olap4j.metadata.Measure;
import org.olap4j.metadata.Member;
import org.quboid.driver.QuboidDataSource;

/** A sample of the generated cube agrees with SQL on the same rows. */
@ParameterizedClass
@ValueSource(strings = {"sparql", "columns"})
class FoodMartTest {
  private static final String STAR =
      """
      sales_fact_1997 JOIN store USING (store_id) JOIN time_by_day USING (time_id)
      JOIN product USING (product_id) JOIN product_class USING (product_class_id)
      JOIN promotion USING (promotion_id) JOIN customer USING (customer_id)""";

  private static FoodMartDatabase database;
  private static Path configuration;
  private static OlapConnection connection;
  private static Cube sales;

  @Parameter String engine;

  @BeforeAll
  static void generate(@TempDir Path folder) throws IOException, SQLException {
    database = FoodMartDatabase.open();
    database.keepSales("MOD(\"customer_id\", 40) = 0");
    configuration = FoodMart.write(database, folder);
  }

  @BeforeParameterizedClassInvocation
  static void connect(String engine) throws SQLException {
    String url =
        QuboidDataSource.url(List.of(), Optional.of(configuration)) + ";Locale=en;Engine=" + engine;
    connection = DriverManager.getConnection(url).unwrap(OlapConnection.class);
    sales = connection.getOlapSchema().getCubes().get("Sales");
  }

  @AfterParameterizedClassInvocation
  static void disconnect() throws SQLException {
    connection.close();
  }

  @AfterAll
  static void close() throws IOException, SQLException {
    database.close();
  }

  @Test
  void hasTheUsualParts() throws SQLException {
    assertThat(connection.getCatalog()).isEqualTo("FoodMart");
    assertThat((Object) connection.getWarnings()).isNull();
    assertThat(sales.getDimensions().stream().map(Dimension::getName))
        .containsExactly(
            "Measures",
            "Store",
            "Store Size in SQFT",
            "Store Type",
            "Time",
            "Product",
            "Promotion Media",
            "Promotions",
            "Customers",
            "Education Level",
            "Gender",
            "Marital Status",
            "Yearly Income");
    assertThat(sales.getMeasures().stream().map(Measure::getName))
        .startsWith(
            "Unit Sales",
            "Store Cost",
            "Store Sales",
            "Sales Count",
            "Customer Count",
            "Promotion Sales");
    Hierarchy time = sales.getDimensions().get("Time").getDefaultHierarchy();
    assertThat(time.getDefaultMember().getUniqueName()).isEqualTo("[Time].[Time].[1997]");
    assertThat(time.getLevels().stream().map(Level::getLevelType))
        .containsExactly(Level.Type.TIME_YEARS, Level.Type.TIME_QUARTERS, Level.Type.TIME_MONTHS);
    assertThat(sales.getHierarchies().get("Weekly").getLevels().stream().map(Level::getLevelType))
        .containsExactly(
            Level.Type.ALL, Level.Type.TIME_YEARS, Level.Type.TIME_WEEKS, Level.Type.TIME_DAYS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Store              | store       | store_country, store_state, store_city, store_name
      Store Size in SQFT | store       | store_sqft
      Store Type         | store       | store_type
      Time               | time_by_day | the_year, quarter, month_of_year
      Weekly             | time_by_day | the_year, week_of_year, day_of_month
      Product            | product JOIN product_class USING (product_class_id) | product_family, product_department, product_category, product_subcategory, brand_name, product_name
      Promotion Media    | promotion   | media_type
      Promotions         | promotion   | promotion_name
      Customers          | customer    | country, state_province, city, fullname
      Education Level    | customer    | education
      Gender             | customer    | gender
      Marital Status     | customer    | marital_status
      Yearly Income      | customer    | yearly_income
      """)
  void namesAndOrdersMembersAsSqlDoes(String name, String tables, String columns)
      throws SQLException {
    Hierarchy hierarchy = sales.getHierarchies().get(name);
    List<Member> members = hierarchy.getLevels().get(hierarchy.getLevels().size() - 1).getMembers();
    assertThat(members.stream().map(Member::getUniqueName).toList())
        .isEqualTo(
            sql("SELECT DISTINCT " + columns + " FROM " + tables + " ORDER BY " + columns).stream()
                .map(row -> hierarchy.getUniqueName() + ".[" + String.join("].[", row) + "]")
                .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      [Store].[Store State]              | store_state    | [Time].[1997]                             | TRUE
      [Store Size in SQFT].[Store Sqft]  | store_sqft     | [Gender].[F]                              | gender = 'F'
      [Time].[Month]                     | month_of_year  | [Product].[Drink]                         | product_family = 'Drink'
      [Time].[Weekly].[Week]             | week_of_year   | [Time].[1997].[Q2]                        | quarter = 'Q2'
      [Promotion Media].[Media Type]     | media_type     | {[Time].[1997].[Q1], [Time].[1997].[Q3]}  | quarter IN ('Q1', 'Q3')
      [Promotions].[Promotion Name]      | promotion_name | [Customers].[USA].[WA]                    | state_province = 'WA'
      """)
  void addsAndCountsAsSqlDoes(String level, String column, String slicer, String condition)
      throws SQLException {
    List<List<String>> rows = new ArrayList<>();
    try (CellSet cells =
        connection
            .createStatement()
            .executeOlapQuery(
                "SELECT [Measures].[Unit Sales] : [Measures].[Promotion Sales] ON 0, NON EMPTY "
                    + level
                    + ".Members ON 1 FROM [Sales] WHERE "
                    + slicer)) {
      for (Position position : cells.getAxes().get(1)) {
        List<String> row = new ArrayList<>(List.of(position.getMembers().get(0).getName()));
        cells
            .getAxes()
            .get(0)
            .forEach(measure -> row.add(text(cells.getCell(measure, position).getValue())));
        rows.add(row);
      }
    }
    assertThat(rows)
        .isNotEmpty()
        .isEqualTo(
            sql(
                "SELECT "
                    + column
                    + ", SUM(unit_sales), SUM(store_cost), SUM(store_sales), COUNT(*), COUNT(DISTINCT customer_id),"
                    + " SUM(CASE promotion_id WHEN 0 THEN 0 ELSE store_sales END) FROM "
                    + STAR
                    + " WHERE "
                    + condition
                    + " GROUP BY "
                    + column
                    + " ORDER BY 1"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      [gender].[m]                           | [Gender].[Gender].[M]
      [Time.Weekly].[Week].[5]               | [Time].[Weekly].[1997].[5]
      [Time].[1997].[Q2].[4]                 | [Time].[Time].[1997].[Q2].[4]
      [Time].[Month].&[1998]&[Q1]&[2]        | [Time].[Time].[1998].[Q1].[2]
      [Store].[All Stores].[USA].[CA]        | [Store].[Store].[USA].[CA]
      [Store].[Store City].[Alameda]         | [Store].[Store].[USA].[CA].[Alameda]
      [Drink].[Dairy]                        | [Product].[Product].[Drink].[Dairy]
      [Product].[All Products]               | [Product].[Product].[All Products]
      [Customers].[Name].&[1]                | [Customers].[Customers].[Mexico].[Oaxaca].[Tlaxiaco].[Sheri Nowmer]
      """)
  void takesTheUsualShortNames(String name, String uniqueName) throws SQLException {
    assertThat(member(name).getUniqueName()).isEqualTo(uniqueName);
  }

  @Test
  void givesStoresTheirProperties() throws SQLException {
    Member store = member("[Store].[USA].[CA].[Beverly Hills].[Store 6]");
    List<String> values = new ArrayList<>();
    for (String name :
        List.of(
            "Store Type",
            "Store Manager",
            "Store Sqft",
            "Grocery Sqft",
            "Frozen Sqft",
            "Meat Sqft",
            "Has coffee bar",
            "Street address")) {
      values.add(text(store.getPropertyValue(store.getProperties().get(name))));
    }
    assertThat(List.of(values))
        .isEqualTo(
            sql(
                "SELECT store_type, store_manager, store_sqft, grocery_sqft, frozen_sqft, meat_sqft, coffee_bar, store_street_address FROM store WHERE store_id = 6"));
  }

  private static Member member(String name) throws SQLException {
    return sales.lookupMember(IdentifierNode.parseIdentifier(name).getSegmentList());
  }

  /** Runs SQL in which every word in lower case is a name. */
  private static List<List<String>> sql(String query) throws SQLException {
    List<List<String>> rows = new ArrayList<>();
    try (Statement statement = database.connection().createStatement();
        ResultSet result =
            statement.executeQuery(query.replaceAll("\\b[a-z][a-z_0-9]*", "\"$0\""))) {
      while (result.next()) {
        List<String> row = new ArrayList<>();
        for (int column = 1; column <= result.getMetaData().getColumnCount(); column++) {
          row.add(text(result.getObject(column)));
        }
        rows.add(row);
      }
    }
    return rows;
  }

  private static String text(Object value) {
    return value instanceof Number
        ? new BigDecimal(value.toString()).stripTrailingZeros().toPlainString()
        : Objects.toString(value, "#null");
  }
}
