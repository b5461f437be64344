package org.quboid.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.quboid.driver.ConfiguredShop.cells;
import static org.quboid.driver.Connections.assertFails;
import static org.quboid.driver.Connections.cube;
import static org.quboid.driver.Connections.member;
import static org.quboid.driver.Connections.query;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.olap4j.Axis;
import org.olap4j.CellSet;
import org.olap4j.mdx.AxisNode;
import org.olap4j.mdx.CallNode;
import org.olap4j.mdx.CubeNode;
import org.olap4j.mdx.MemberNode;
import org.olap4j.mdx.ParameterNode;
import org.olap4j.mdx.ParseRegion;
import org.olap4j.mdx.ParseTreeNode;
import org.olap4j.mdx.SelectNode;
import org.olap4j.mdx.parser.MdxParseException;
import org.olap4j.mdx.parser.MdxParser;
import org.olap4j.query.Query;
import org.olap4j.query.QueryDimension;
import org.olap4j.query.Selection;
import org.olap4j.type.SetType;
import org.olap4j.type.SymbolType;

/** The parser and the validator. */
class ParseTreesTest extends OnConfiguredShop {
  private MdxParser parser() {
    return connection.getParserFactory().createMdxParser(connection);
  }

  private SelectNode validate(SelectNode tree) throws SQLException {
    return connection.getParserFactory().createMdxValidator(connection).validateSelect(tree);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SELECT Best ON COLUMNS FROM Sales;",
        "SELECT Time.Members ON AXIS(1), NON EMPTY {} ON 0 FROM Sales",
        "SELECT Store.FR * Time.[2024] ON 0 FROM Sales",
        "SELECT Store.city ON 0 FROM",
        "SELECT NON EMPTY Store.Members HAVING Measures.amount > 100 DIMENSION PROPERTIES IRI ON 0 FROM Sales CELL PROPERTIES VALUE",
        "SELECT Store.Geo.&[FR].Children * Time.[2024-09] : Time.[2024-10] ON 0 FROM (SELECT Store.Lyon ON 0 FROM Sales)",
        "SELECT Order(Descendants(Store.[All], , LEAVES) AS c, c.Current.Item(0).Name, DESC) ON 0 FROM Sales",
        "WITH SET [a]]b] AS 'Store.country.Members' MEMBER Measures.[Größe] AS '2 * -(1 + 2) ^ 2 + Count(EXISTING Store.city.Members)', FORMAT_STRING = '0.0' SELECT [a]]b] ON 0 FROM Sales WHERE Measures.[Größe]",
        "WITH MEMBER Measures.X AS CASE WHEN NOT Store.CurrentMember IS NULL AND Store.Name <> 'a\"b' THEN CAST(1.5 AS STRING) || Store.CurrentMember.[IRI] ELSE NULL END SELECT Store.FR ON 0 FROM Sales WHERE Measures.X",
        "SELECT {Parameter('p', Store, Store.FR), ParamRef('p').FirstChild, @p} ON 0 FROM Sales"
      })
  void aTreeGivesTheAnswerOfItsText(String mdx) throws SQLException {
    String expected = shown(query(connection, mdx));
    SelectNode tree = parser().parseSelect(mdx);
    assertThat(shown(connection.createStatement().executeOlapQuery(tree))).isEqualTo(expected);
    SelectNode typed = validate(tree);
    assertThat(shown(connection.createStatement().executeOlapQuery(typed))).isEqualTo(expected);
    assertThat(typed.getAxisList())
        .allMatch(axis -> axis.getExpression().getType() instanceof SetType);
  }

  private static String shown(CellSet cells) {
    StringWriter text = new StringWriter();
    new org.olap4j.layout.TraditionalCellSetFormatter().format(cells, new PrintWriter(text, true));
    return text.toString();
  }

  @Test
  void anExpressionHasTheRegionsOfItsParts() {
    CallNode sum = (CallNode) parser().parseExpression("1 +\n  [a].b");
    assertThat(sum.getOperatorName()).isEqualTo("+");
    assertThat(sum.getArgList().get(1).getRegion()).isEqualTo(new ParseRegion(2, 3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      SELECT a b ON 0 FROM c | 10 | Syntax error
      SELECT a ON ROW FROM c | 13 | an axis is
      SELECT a ON | 12 | Syntax error
      SELECT a ON 0 FROM c d | 22 | Syntax error
      SELECT FROM NON VISUAL (SELECT a ON 0 FROM c) | 32 | cannot hold NON VISUAL
      """)
  void aSyntaxErrorHasItsRegion(String mdx, int column, String words) {
    assertThatThrownBy(() -> parser().parseSelect(mdx))
        .hasMessageContaining(words)
        .isInstanceOfSatisfying(
            MdxParseException.class,
            failure -> assertThat(failure.getRegion()).isEqualTo(new ParseRegion(1, column)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      SELECT {Store.FR, Store.Frnce} ON 0 FROM Sales | column 19: The cube [Sales] has no
      SELECT Head(Store.Members, Time.Members) ON 0 FROM Sales | column 8: No signature fits
      SELECT Store.FR ON 0, Time.[2024] ON 0 FROM Sales | column 23: The query has axis 0 twice
      SELECT Store.FR ON 0 FROM Sales WHERE Store.DE | column 39: [Store].[Geo] is used twice
      SELECT FROM Sals | column 13: There is no cube
      """)
  void aValidationErrorHasItsPlaceInTheOriginalText(String mdx, String words) {
    SelectNode tree = parser().parseSelect(mdx);
    assertFails(() -> validate(tree), "42000", "line 1, " + words);
  }

  @Test
  void theValidatorResolvesNamesAndFlags() throws SQLException {
    SelectNode tree =
        validate(
            parser()
                .parseSelect("SELECT Descendants(Store.France, Store.city, self) ON 0 FROM sales"));
    List<ParseTreeNode> arguments =
        ((CallNode) tree.getAxisList().get(0).getExpression()).getArgList();
    assertThat(((MemberNode) arguments.get(0)).getMember())
        .isEqualTo(member(cube(connection), "Store.FR"));
    assertThat(arguments.get(1).getType()).hasToString("LevelType<level=[Store].[Geo].[city]>");
    assertThat(arguments.get(2).getType()).isInstanceOf(SymbolType.class);
    assertThat(((CubeNode) tree.getFrom()).getCube()).isEqualTo(cube(connection));
  }

  @Test
  void aTreeThatAProgramBuiltRunsOrSaysWhatItLacks() throws SQLException {
    SelectNode tree = new SelectNode();
    assertFails(() -> validate(tree), "42000", "names no cube");
    tree.setFrom(new CubeNode(null, cube(connection)));
    MemberNode france = new MemberNode(null, member(cube(connection), "Store.FR"));
    tree.getAxisList()
        .add(
            new AxisNode(
                null,
                false,
                Axis.COLUMNS,
                null,
                new ParameterNode(null, "p", france.getType(), france)));
    assertThat(cells(connection.createStatement().executeOlapQuery(validate(tree))))
        .containsExactly("111");
  }

  @Test
  void theQueryModelCannotSelectTheMembersOfAMember() throws SQLException {
    Query query = new Query("q", cube(connection));
    QueryDimension store = query.getDimension("Store");
    store.include(Selection.Operator.MEMBERS, member(cube(connection), "Store.FR"));
    query.getAxis(Axis.COLUMNS).addDimension(store);
    assertFails(query::execute, "42000", "Select a level with MEMBERS");
  }
}
