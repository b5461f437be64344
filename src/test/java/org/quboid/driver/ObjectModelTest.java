package org.quboid.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quboid.driver.Connections.books;
import static org.quboid.driver.Connections.connect;
import static org.quboid.driver.Connections.cube;
import static org.quboid.driver.Connections.member;
import static org.quboid.driver.Connections.names;
import static org.quboid.driver.Connections.published;
import static org.quboid.driver.Connections.url;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.olap4j.OlapConnection;
import org.olap4j.mdx.IdentifierNode;
import org.olap4j.metadata.Cube;
import org.olap4j.metadata.Dimension;
import org.olap4j.metadata.Hierarchy;
import org.olap4j.metadata.Level;
import org.olap4j.metadata.Measure;
import org.olap4j.metadata.Member;
import org.olap4j.metadata.Member.TreeOp;
import org.olap4j.metadata.NamedList;
import org.olap4j.metadata.Property;
import org.olap4j.metadata.Property.StandardMemberProperty;

class ObjectModelTest {
  @Test
  void leadsFromTheDatabaseToAMemberAndBack() throws SQLException {
    try (OlapConnection connection = published("tiny-sales")) {
      Cube cube =
          connection
              .getOlapDatabases()
              .get("Quboid")
              .getCatalogs()
              .get("Quboid")
              .getSchemas()
              .get(0)
              .getCubes()
              .get("Sales");
      assertThat(names(cube.getDimensions()))
          .startsWith("Measures")
          .containsExactlyInAnyOrder("Measures", "Store", "Time", "Customer");
      Hierarchy geo = cube.getDimensions().get("Store").getDefaultHierarchy();
      assertThat(geo.getLevels().asMap().keySet()).containsExactly("(All)", "Country", "City");
      assertThat(geo.getRootMembers()).containsExactly(geo.getDefaultMember());
      Member lyon = geo.getDefaultMember().getChildMembers().get("FR").getChildMembers().get(0);
      assertThat(lyon.getUniqueName()).isEqualTo("[Store].[Geo].[City].&[Lyon]");
      assertThat(names(lyon.getAncestorMembers())).containsExactly("FR", "All");
      assertThat(lyon.getHierarchy()).isEqualTo(cube.getHierarchies().get("[Store].[Geo]"));
      assertThat(cube.getSchema().getCatalog().getDatabase().getOlapConnection())
          .isSameAs(connection);
    }
  }

  @Test
  void knowsMeasuresAndTime() throws SQLException {
    try (OlapConnection connection = published("tiny-sales")) {
      Cube cube = cube(connection);
      assertThat(cube.getMeasures())
          .map(Measure::getAggregator)
          .containsExactly(
              Measure.Aggregator.SUM, Measure.Aggregator.AVG, Measure.Aggregator.COUNT);
      assertThat(member(cube, "[Measures].[Rating]"))
          .isEqualTo(cube.getMeasures().get(1))
          .isInstanceOf(Measure.class);
      Dimension time = cube.getDimensions().get("Time");
      assertThat(time.getDimensionType()).isEqualTo(Dimension.Type.TIME);
      assertThat(time.getDefaultHierarchy().getLevels())
          .map(Level::getLevelType)
          .containsExactly(Level.Type.ALL, Level.Type.TIME_YEARS, Level.Type.TIME_MONTHS);
    }
  }

  @Test
  void eachConnectionHasItsOwnCaptionsAndOrder() throws SQLException {
    try (OlapConnection english = published("tiny-sales");
        OlapConnection german = published("tiny-sales")) {
      german.setLocale(Locale.GERMANY);
      assertThat(member(cube(german), "[Store].[All]").getChildMembers())
          .map(Member::getCaption)
          .containsExactly("Deutschland", "Frankreich");
      assertThat(member(cube(english), "[Store].[All]").getChildMembers())
          .map(Member::getCaption)
          .containsExactly("France", "Germany");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "[Store].[Germany], SELF, DE",
    "[Store].[Germany], CHILDREN, Bonn Köln Ulm",
    "[Store].[Germany], SIBLINGS, FR",
    "[Store].[France], SIBLINGS SELF CHILDREN PARENT, All FR Lyon Paris DE",
    "[Store].[Ulm], ANCESTORS PARENT, All DE",
    "[Store].[All], DESCENDANTS CHILDREN, FR Lyon Paris DE Bonn Köln Ulm",
    "[Store].[All], PARENT SIBLINGS, ''",
    "[Measures].[Rating], SIBLINGS, Amount Observations",
    "[Store].[Rome], SELF, ''",
    "[Store].[Geo].[City], SELF, ''"
  })
  void findsRelativesInHierarchicalOrder(String name, String operations, String expected)
      throws SQLException {
    try (OlapConnection connection = published("tiny-sales")) {
      Set<TreeOp> wanted =
          Stream.of(operations.split(" ")).map(TreeOp::valueOf).collect(Collectors.toSet());
      List<Member> found =
          cube(connection)
              .lookupMembers(wanted, IdentifierNode.parseIdentifier(name).getSegmentList());
      assertThat(String.join(" ", names(found))).isEqualTo(expected);
    }
  }

  @Test
  void aMemberHasItsIriAndItsLevelsAttributes(@TempDir Path folder) throws Exception {
    try (OlapConnection connection = connect(url(books(folder)))) {
      Member book = member(cube(connection), "[Book].[b1]");
      NamedList<Property> properties = book.getProperties();
      assertThat(book.getPropertyValue(properties.get("IRI"))).isEqualTo("http://example.org/b1");
      assertThat(book.getPropertyValue(properties.get("pages"))).isInstanceOf(Number.class);
      assertThat(book.getPropertyFormattedValue(properties.get("pages"))).isEqualTo("120");
      assertThat(book.getPropertyValue(properties.get("motto"))).isEqualTo("Look");
      connection.setLocale(Locale.GERMAN);
      assertThat(book.getPropertyValue(properties.get("motto"))).isEqualTo("Schau");
      assertThat(book.getParentMember().getPropertyValue(properties.get("pages"))).isNull();
    }
  }

  @Test
  void aMemberWithTwoParentsIsAChildOfBothAndListedOnce(@TempDir Path folder) throws Exception {
    try (OlapConnection connection = connect(url(books(folder)))) {
      Cube cube = cube(connection);
      Member book = member(cube, "[Book].[b1]");
      assertThat(book.getPropertyValue(StandardMemberProperty.PARENT_COUNT)).isEqualTo(2);
      assertThat(book.isChildOrEqualTo(member(cube, "[Book].[crime]"))).isTrue();
      assertThat(book.isChildOrEqualTo(member(cube, "[Book].[poetry]"))).isTrue();
      assertThat(
              names(
                  cube.lookupMembers(
                      Set.of(TreeOp.DESCENDANTS),
                      IdentifierNode.ofNames("Book", "All").getSegmentList())))
          .containsExactly("crime", "b1", "b2", "poetry", "(Unassigned)", "b3");
    }
  }
}
