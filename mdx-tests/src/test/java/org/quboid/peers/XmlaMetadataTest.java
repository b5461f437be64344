package org.quboid.peers;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.olap4j.OlapConnection;
import org.olap4j.OlapDatabaseMetaData;
import org.olap4j.metadata.Member.TreeOp;
import org.quboid.driver.QuboidDataSource;
import org.quboid.testing.Shared;

class XmlaMetadataTest {
  @ParameterizedTest
  @CsvSource({"wbld, &[EAS]", "asylum/v1.2, &[SY]", "asylum/v1.3, &[SY]", "tiny-sales, &[Köln]"})
  void theClientSeesWhatTheDriverInProcessSees(String cube, String member) throws Exception {
    try (XmlaPeer peer = XmlaPeer.serving(Shared.path("cubes/" + cube));
        OlapConnection remote = peer.overXmla();
        OlapConnection local = peer.inProcess()) {
      assertSameOutline(remote, local, member);
    }
  }

  @Test
  void theClientKeepsCatalogsApart(@TempDir Path folder) throws Exception {
    Path config =
        Files.writeString(
            folder.resolve("quboid.yaml"),
            "catalogs: {One: {sources: '%s'}, Two: {sources: '%s'}}"
                .formatted(Shared.path("cubes/tiny-sales"), Shared.path("cubes/asylum/v1.3")));
    try (XmlaPeer peer = new XmlaPeer(QuboidDataSource.url(List.of(), Optional.of(config)));
        OlapConnection remote = peer.overXmla();
        OlapConnection local = peer.inProcess()) {
      assertSameOutline(remote, local, "Two");
    }
  }

  @Test
  void theClientSeesTheConfiguredCalculations(@TempDir Path folder) throws Exception {
    Path config =
        Files.writeString(
            folder.resolve("quboid.yaml"),
            """
        catalogs:
          Shop:
            sources: '%s'
            cubes:
              Sales:
                measures:
                  Twice: {formula: Amount * 2}
                  Secret: {formula: Amount * 3, visible: false}
                members:
                  Store.Geo.Rest: Store.Geo.DefaultMember - Store.Paris
                sets:
                  Cities: Store.City.Members
        """
                .formatted(Shared.path("cubes/tiny-sales")));
    try (XmlaPeer peer = new XmlaPeer(QuboidDataSource.url(List.of(), Optional.of(config)));
        OlapConnection remote = peer.overXmla();
        OlapConnection local = peer.inProcess()) {
      assertSameOutline(remote, local, "[Store].[Geo].[Rest]");
    }
  }

  @Test
  void theClientReadsEveryResultSet() throws Exception {
    try (XmlaPeer peer = XmlaPeer.serving(Shared.path("cubes/tiny-sales"));
        OlapConnection remote = peer.overXmla()) {
      OlapDatabaseMetaData meta = remote.getMetaData();
      String catalog = remote.getCatalog();
      assertThat(meta.getDatabaseProductName()).isEqualTo("Quboid");
      assertThat(meta.getDatabaseProductVersion()).matches("\\d+\\.\\d+.*");
      assertThat(meta.getMdxKeywords()).contains("Select");
      assertThat(column(meta.getDatabases(), "PROVIDER_TYPE")).containsExactly("MDP");
      assertThat(column(meta.getDatabaseProperties(null, null), "PROPERTY_NAME"))
          .contains("Catalog");
      assertThat(column(meta.getLiterals(), "LITERAL_VALUE")).contains("[", "]");
      assertThat(column(meta.getCatalogs(), "TABLE_CAT")).containsExactly(catalog);
      assertThat(column(meta.getSchemas(), "TABLE_SCHEM")).containsExactly(catalog);
      assertThat(column(meta.getOlapFunctions("Hier%"), "FUNCTION_NAME")).contains("Hierarchize");
      assertThat(column(meta.getActions(catalog, null, "Sales", null), "ACTION_NAME")).isEmpty();
      assertThat(column(meta.getSets(catalog, null, "Sales", null), "SET_NAME")).isEmpty();
      assertThat(column(meta.getCubes(catalog, null, "S%"), "CUBE_NAME")).containsExactly("Sales");
      assertThat(column(meta.getDimensions(catalog, null, "Sales", null), "DIMENSION_NAME"))
          .containsExactlyInAnyOrder("Measures", "Store", "Time", "Customer");
      assertThat(
              column(
                  meta.getHierarchies(catalog, null, "Sales", "[Store]", null), "HIERARCHY_NAME"))
          .containsExactly("Geo");
      assertThat(
              column(
                  meta.getLevels(catalog, null, "Sales", null, "[Store].[Geo]", "C%"),
                  "LEVEL_NAME"))
          .containsExactly("Country", "City");
      assertThat(column(meta.getMeasures(catalog, null, "Sales", null, null), "MEASURE_NAME"))
          .containsExactly("Amount", "Rating", "Observations");
      assertThat(
              column(
                  meta.getProperties(
                      catalog, null, "Sales", null, null, "[Store].[Geo].[City]", null, null),
                  "PROPERTY_NAME"))
          .containsExactly("IRI");
      assertThat(
              column(
                  meta.getMembers(
                      catalog,
                      null,
                      "Sales",
                      null,
                      null,
                      null,
                      "[Store].[Geo].[Country].&[FR]",
                      EnumSet.of(TreeOp.SELF, TreeOp.CHILDREN)),
                  "MEMBER_CAPTION"))
          .containsExactly("France", "Lyon", "Paris");
    }
  }

  /** Compares line by line, so that a failure shows the first difference. */
  private static void assertSameOutline(
      OlapConnection remote, OlapConnection local, String landmark) throws SQLException {
    List<String> seen = Outline.of(remote);
    List<String> expected = Outline.of(local);
    for (int line = 0; line < Math.min(seen.size(), expected.size()); line++) {
      assertThat(seen.get(line)).as("line %d", line).isEqualTo(expected.get(line));
    }
    assertThat(seen).hasSameSizeAs(expected).anyMatch(line -> line.contains(landmark));
  }

  private static List<String> column(ResultSet rows, String name) throws SQLException {
    try (rows) {
      List<String> values = new ArrayList<>();
      while (rows.next()) {
        values.add(rows.getString(name));
      }
      return values;
    }
  }
}
