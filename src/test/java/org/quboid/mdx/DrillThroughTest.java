package org.quboid.mdx;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quboid.algebra.BackEnd;
import org.quboid.algebra.Cuboid;
import org.quboid.algebra.QueryContext;
import org.quboid.cube.QuboidException;
import org.quboid.engine.Engine;
import org.quboid.mdx.ObservationTable.Column;
import org.quboid.mdx.ObservationTable.ValueType;
import org.quboid.testing.Cubes;
import org.quboid.testing.Settings;
import org.quboid.testing.Shop;

/** Each made-up sale has another power of ten, so an amount tells which it is. */
class DrillThroughTest {
  private static final String SALES =
      Shop.SCHEMA
          + """
          :a qb:dataSet :Sales ; :city :Lyon ; :month :2024-09 ; :amount 1 .
          :b qb:dataSet :Sales ; :city :Lyon ; :month :2024-10 ; :amount 10 .
          :c qb:dataSet :Sales ; :city :Paris ; :month :2025-01 ; :amount 100 .
          :d qb:dataSet :Sales ; :city :Bonn ; :month :2024-09 ; :amount 1000 .
          """;
  private static final Engine SHOP = Cubes.open(SALES);

  @AfterAll
  static void close() {
    SHOP.close();
  }

  @Test
  void theUsualColumnsAreTheIriTheLevelsAndTheMeasures() {
    ObservationTable table =
        drill(SHOP, "SELECT FROM [Sales] WHERE (([Measures].[amount], [Store].[DE]))");

    assertThat(table.columns())
        .extracting(Column::label, Column::type)
        .containsExactly(
            tuple("IRI", ValueType.TEXT),
            tuple("country", ValueType.TEXT),
            tuple("city", ValueType.TEXT),
            tuple("year", ValueType.TEXT),
            tuple("month", ValueType.TEXT),
            tuple("amount", ValueType.DECIMAL));
    assertThat(table.rows())
        .containsExactly(
            List.of(
                "http://example.org/d",
                "Germany",
                "Bonn",
                "2024",
                "September",
                new BigDecimal(1000)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      SELECT FROM [Sales] | 1 10 100 1000
      FIRSTROWSET 1 MAXROWS 2 SELECT FROM [Sales] | 10 100
      FIRSTROWSET 9 SELECT FROM [Sales] |
      SELECT {} ON 0 FROM [Sales] |
      SELECT FROM [Sales] WHERE {} |
      SELECT {[Store].[DE], [Store].[FR]} ON 0 FROM [Sales] | 1000
      SELECT NON EMPTY {[Store].[DE], [Store].[FR]} ON 0 FROM [Sales] WHERE [Time].[2025] | 100
      SELECT FROM [Sales] WHERE {[Store].[FR], [Store].[Lyon]} | 1 10 100
      SELECT FROM [Sales] WHERE {([Store].[DE], [Time].[2024]), ([Store].[FR], [Time].[2025])} | 100 1000
      SELECT ([Store].[FR], [Measures].[amount]) ON 0 FROM (SELECT ({[Time].[2024]}) ON COLUMNS FROM [Sales]) | 1 10
      SELECT [Store].[FR] ON 0 FROM (SELECT [Store].[Paris] ON 0 FROM [Sales]) | 100
      SELECT [Store].[FR] ON 0 FROM NON VISUAL (SELECT [Store].[Paris] ON 0 FROM [Sales]) | 1 10 100
      SELECT VisualTotals({[Store].[All], [Store].[Paris], [Store].[Bonn]}) ON 0 FROM [Sales] | 100 1000
      WITH MEMBER [Store].[x] AS [Store].[Lyon] SELECT [Store].[x] ON 0 FROM [Sales] | 1 10
      WITH SET s AS TopCount([Store].[city].Members, 2, [amount]) MEMBER [Store].[x] AS Aggregate(s) SELECT [Store].[x] ON 0 FROM [Sales] | 100 1000
      WITH MEMBER [Store].[x] AS Aggregate({[Store].[Lyon], [Store].[Bonn]}) SELECT [Store].[x] ON 0 FROM (SELECT [Store].[FR] ON 0 FROM [Sales]) | 1 10 1000
      WITH MEMBER [Store].[x] AS Aggregate({[Store].[Lyon], [Store].[Bonn]}) SELECT FROM [Sales] WHERE {[Store].[x], [Store].[Bonn]} | 1 10 1000
      WITH MEMBER [Store].[x] AS Aggregate({[Store].[Lyon]}) MEMBER [Store].[y] AS Aggregate({[Store].[x], [Store].[DE]}) SELECT [Store].[y] ON 0 FROM [Sales] | 1 10 1000
      """)
  void theRowsAreThoseThatTheFirstCellAddsUp(String statement, String amounts) {
    List<String> expected = amounts == null ? List.of() : List.of(amounts.split(" "));

    assertThat(lines(drill(SHOP, statement + " RETURN [Measures].[amount]"))).isEqualTo(expected);
    if (!statement.startsWith("FIRSTROWSET") && !expected.isEmpty()) {
      assertThat(mdx(SHOP).execute(statement, QueryContext.unlimited()).cell(0).value())
          .isEqualTo(
              expected.stream().map(BigDecimal::new).reduce(BigDecimal.ZERO, BigDecimal::add));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      [amount] / [Observations]                                | true
      IIf([amount] > 5, [double], NULL)                        | true
      Sum({[amount], [double]})                                | true
      1                                                        | false
      ([amount], [Time].[2024])                                | false
      [amount] / ([amount], [Store].CurrentMember.Parent)      | false
      Sum(Ytd(), [amount])                                     | false
      [amount] + StrToValue("([amount], [Store].[DE])")        | false
      """)
  void aCalculatedMeasureMustStayInItsCell(String formula, boolean drillable) {
    MdxResult result =
        mdx(SHOP)
            .execute(
                "WITH MEMBER [Measures].[double] AS 2 * [amount] MEMBER [Measures].[x] AS "
                    + formula
                    + " SELECT {[Measures].[amount], [Measures].[x]} ON 0, {[Store].[DE], [Store].[FR]} ON 1 FROM [Sales] WHERE [Time].[2025-01]",
                QueryContext.unlimited());
    Supplier<ObservationTable> lastCell =
        () -> mdx(SHOP).drillThrough(result, 3, 0, QueryContext.unlimited());

    assertThat(result.canDrillThrough(2)).isTrue();
    assertThat(result.canDrillThrough(3)).isEqualTo(drillable);
    if (drillable) {
      assertThat(lines(lastCell.get()))
          .containsExactly("http://example.org/c, France, Paris, 2025, January, 100");
    } else {
      assertThatThrownBy(lastCell::get)
          .hasMessageContaining("[Measures].[x] does more than combine stored measures");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      [Store].[Geo].[city]                        | Bonn
      [Store], [Time].[Calendar]                  | Germany, 2024
      [Store].[Lyon]                              | Bonn
      [$Store].[country], [Sales].[amount]        | Germany, 1000
      [Store].[Geo].[country].[population]        | 84
      [$Store].[population]                       | 84
      Key([$Time].[month]), Name([$Time].[month]) | 2024-09, 2024-09
      CAPTION([Time].[month]), MemberValue([Time].[month]) | September, September
      UniqueName([Store].[city])                  | [Store].[Geo].[city].&[Bonn]
      iri, IRI([Store].[city])                    | http://example.org/d, http://example.org/Bonn
      """)
  void returnChoosesTheColumns(String returned, String row) {
    assertThat(lines(drill(SHOP, "SELECT FROM [Sales] WHERE [Store].[DE] RETURN " + returned)))
        .containsExactly(row);
  }

  @Test
  void noTwoColumnsShareALabel() {
    assertThat(drill(SHOP, "SELECT FROM [Sales] RETURN [city], [city], IRI, IRI").columns())
        .extracting(Column::label)
        .containsExactly("city", "Geo city", "IRI", "IRI 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      SELECT FROM [Sales] RETURN [Store].[citty] | column 41: The cube [Sales] has no [Store].[citty]. Did you mean
      SELECT FROM [Sales] RETURN [amount] * 2    | no formulas
      SELECT FROM [Sales] RETURN Sum([amount])   | RETURN has no function Sum
      SELECT FROM [Sales] RETURN [Measures]      | one by one
      WITH MEMBER [Measures].[x] AS [amount] SELECT FROM [Sales] RETURN [Measures].[x] | [Measures].[x] is calculated
      WITH MEMBER [Store].[x] AS [Store].[FR] - [Store].[DE] SELECT FROM [Sales] WHERE [Store].[x] | [x] is no Aggregate of a fixed set
      WITH MEMBER [Store].[x] AS Aggregate(TopCount([city].Members, 1, [amount])) SELECT [Store].[x] ON 0 FROM [Sales] | [x] is no Aggregate of a fixed set
      """)
  void whatCannotBeDoneSaysWhy(String statement, String message) {
    assertThatThrownBy(() -> drill(SHOP, statement))
        .isInstanceOf(QuboidException.class)
        .hasMessageContaining(message);
  }

  @Test
  void defaultMembersAndDerivedMeasuresApply() {
    try (Engine engine =
        Cubes.open(
            SALES,
            Settings.sales(
                """
                measures:
                  share: {derive: (amount - 1) * 2 / (amount - 10), aggregate: sum}
                dimensions:
                  Time: {hierarchies: {Calendar: {defaultMember: "2024"}}}
                """))) {
      assertThat(lines(drill(engine, "SELECT FROM [Sales] RETURN [amount], [share]")))
          .containsExactly("1, 0.0", "10, null", "1000, " + 1998.0 / 990);
    }
  }

  @Test
  void tooManyRowsAreAnErrorBeforeAnyIsRead() {
    BackEnd huge =
        (subcube, context) -> {
          Cuboid.Builder cuboid = new Cuboid.Builder(subcube.levels(), subcube.measures());
          cuboid.addObservations(new int[0], 100_001);
          return cuboid.build();
        };

    assertThatThrownBy(
            () ->
                new Mdx(SHOP.cubes(), huge, Locale.ENGLISH)
                    .drillThrough(
                        "DRILLTHROUGH SELECT FROM [Sales]", Map.of(), QueryContext.unlimited()))
        .hasMessageContaining("100,001 rows is too large")
        .hasMessageContaining("MAXROWS");
  }

  @Test
  void blankNodesOfAFileKeepTheirOrderFromOneLoadToTheNext(@TempDir Path folder)
      throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("sales.ttl"),
            Cubes.PREFIXES
                + Shop.SCHEMA
                + IntStream.range(0, 20)
                    .mapToObj(amount -> Shop.sale(":Lyon", "" + amount))
                    .collect(joining()));
    try (Engine first = Cubes.open(file);
        Engine second = Cubes.open(file)) {
      assertThat(lines(drill(first, "SELECT FROM [Sales]")))
          .hasSize(20)
          .isEqualTo(lines(drill(second, "SELECT FROM [Sales]")));
    }
  }

  @Test
  void itIsExplainedAndCanBeCancelled() {
    MdxResult result = mdx(SHOP).execute("SELECT FROM [Sales]", QueryContext.unlimited());
    QueryContext context = new QueryContext(null, true);

    mdx(SHOP).drillThrough(result, 0, 1, context);
    assertThat(context.trace())
        .extracting(QueryContext.TraceEntry::title)
        .startsWith("Listing", "SPARQL");
    context.cancel();
    assertThatThrownBy(() -> mdx(SHOP).drillThrough(result, 0, 1, context))
        .hasFieldOrPropertyWithValue("kind", QuboidException.Kind.CANCELLED);
  }

  private static Mdx mdx(Engine engine) {
    return new Mdx(engine.cubes(), engine, Locale.ENGLISH);
  }

  private static ObservationTable drill(Engine engine, String statement) {
    return mdx(engine)
        .drillThrough("DRILLTHROUGH " + statement, Map.of(), QueryContext.unlimited());
  }

  private static List<String> lines(ObservationTable table) {
    return table.rows().stream()
        .map(row -> row.stream().map(String::valueOf).collect(joining(", ")))
        .toList();
  }
}
