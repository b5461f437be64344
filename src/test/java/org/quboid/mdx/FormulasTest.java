package org.quboid.mdx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.quboid.algebra.QueryContext;
import org.quboid.cube.Warning;
import org.quboid.engine.Engine;
import org.quboid.testing.Cubes;
import org.quboid.testing.Settings;
import org.quboid.testing.Shop;

/** Calculations of the configuration, properties of calculated members, and parameters. */
class FormulasTest {
  private static final String SETTINGS =
      """
      measures:
        Double: {formula: "2 * [Measures].[amount]", format: "0.0"}
        Quadruple: {formula: "2 * [Measures].[Double]"}
      members:
        "[Store].[Geo].[Rivers]": "Aggregate([Wet])"
      sets:
        Wet: "{[Store].[Lyon], [Store].[Bonn]}"
      """;

  private final Engine engine = Cubes.open(Shop.SALES, Settings.sales(SETTINGS));
  private final Desk desk = new Desk(engine);
  private final Mdx mdx = new Mdx(engine.cubes(), engine, Locale.ENGLISH);

  @AfterEach
  void close() {
    desk.close();
  }

  @Test
  void everyQueryHasTheFormulasOfItsCube() {
    assertThat(desk.cells("SELECT {Wet, Store.Rivers} ON 0 FROM Sales WHERE Double"))
        .isEqualTo("Lyon=22; Bonn=2000; Rivers=2022");
    assertThat(desk.execute("SELECT FROM Sales WHERE Quadruple").cell(0).formattedValue())
        .isEqualTo("4444.0");
    assertThat(desk.set("Measures.AllMembers")).isEqualTo("amount Observations Double Quadruple");
  }

  @Test
  void aQueryHidesThemFromItselfAlone() {
    assertThat(desk.cells("WITH MEMBER Double AS 7 SELECT {Double, Quadruple} ON 0 FROM Sales"))
        .isEqualTo("Double=7; Quadruple=4444");
    assertThat(
            desk.cells("WITH SET Wet AS {Store.Paris} SELECT {Wet, Store.Rivers} ON 0 FROM Sales"))
        .isEqualTo("Paris=100; Rivers=1011");
  }

  @Test
  void aFaultyFormulaIsShownWhereTheConfigurationHasIt() {
    try (Engine faulty =
        Cubes.open(Shop.SALES, Settings.sales("measures: {x: {formula: '[Measures].[amont]'}}"))) {
      assertThatThrownBy(
              () ->
                  new Mdx(faulty.cubes(), faulty, Locale.ENGLISH)
                      .calculatedMembers(faulty.cubes().get(0)))
          .hasMessageContainingAll(".yaml, line 6", "Did you mean [Measures].[amount]?");
    }
  }

  @Test
  void aMemberHasAnyPropertyAndStylesItsCells() {
    QueryContext context = QueryContext.unlimited();
    MdxResult result =
        desk.execute(
            """
        WITH MEMBER x AS amount, FORE_COLOR = IIf(amount > 500, 255, NULL), Unit = 'kg', BACK_COLOUR = 1
        MEMBER y AS x.Properties("unit")
        SELECT Store.Geo.country ON 0, {x, y} ON 1 FROM Sales""",
            Locale.ENGLISH,
            context);
    assertThat(result.cell(0).styles()).isEmpty();
    assertThat(result.cell(1).styles().get("FORE_COLOR")).hasToString("255");
    assertThat(result.cell(2).value()).isEqualTo("kg");
    assertThat(context.warnings())
        .extracting(Warning::message)
        .singleElement()
        .asString()
        .contains("Did you mean BACK_COLOR?");
  }

  @Test
  void parametersHaveDefaultsAndTakeValues() {
    String query =
        """
        WITH MEMBER x AS amount * ParamRef("factor") + 0 * Parameter("factor", NUMERIC, 1, "How often")
        SELECT x ON 0 FROM Sales WHERE Parameter("where", Store, Store.FR)""";
    assertThat(mdx.prepare(query).parameters())
        .extracting(MdxQuery.Parameter::name, MdxQuery.Parameter::description)
        .containsExactly(tuple("factor", "How often"), tuple("where", ""));
    assertThat(value(query, Map.of())).isEqualTo("111");
    assertThat(value(query, Map.of("FACTOR", "3", "where", "[Store].[Lyon]"))).isEqualTo("33");
    assertThatThrownBy(() -> value(query, Map.of("where", "[Time].[2024]")))
        .hasMessageContaining("The value of the parameter where does not fit");
    assertThatThrownBy(() -> value(query, Map.of("where", "[Store].[Lyon].Parent")))
        .hasMessageContaining("no function");
  }

  @Test
  void aVariableNeedsAValue() {
    String query = "SELECT FROM Sales WHERE StrToMember(@city, CONSTRAINED)";
    assertThat(mdx.prepare(query).parameters())
        .extracting(MdxQuery.Parameter::name)
        .containsExactly("city");
    assertThat(value(query, Map.of("city", "[Store].[Bonn]"))).isEqualTo("1000");
    assertThatThrownBy(() -> value(query, Map.of()))
        .hasMessage("line 1, column 37: The parameter @city has no value.");
    assertThatThrownBy(() -> value(query, Map.of("city", "[Store].[Bonn].Parent")))
        .hasMessageContaining("no function");
  }

  private String value(String query, Map<String, Object> values) {
    return mdx.execute(query, values, QueryContext.unlimited())
        .cell(0)
        .formattedValue()
        .replace(",", "");
  }
}
