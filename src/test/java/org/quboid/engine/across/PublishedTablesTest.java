package org.quboid.engine.across;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.riot.RDFDataMgr;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quboid.testing.Shared;

/** Compares virtual cubes over published files with plain SPARQL over the same files. */
class PublishedTablesTest {
  private static final String EUROSTAT = "http://ontologycentral.com/2009/01/eurostat/ns#";
  private static final String VALUE = "<http://purl.org/linked-data/sdmx/2009/measure#obsValue>";

  @TempDir Path folder;

  @Test
  void theExampleJoinsThreeEurostatTables() throws Exception {
    List<String> expected =
        rows(
            eurostat("tec00114", VALUE),
            eurostat("tsdec420", "<" + EUROSTAT + "employment_rate>"),
            eurostat("tsieb020", VALUE));
    try (Desk desk = new Desk(Shared.project("conf/eurostat/quboid.yaml"))) {
      assertThat(
              desk.mdx(
                  """
          SELECT {[Measures].[GDP per capita], [Measures].[Employment rate], [Measures].[GDP growth]} ON 0,
          NON EMPTY [Country].[All].Children * [Year].[All].Children ON 1 FROM Economy
          """))
          .hasSizeGreaterThan(344)
          .containsExactlyInAnyOrderElementsOf(expected);
      assertThat(
              desk.mdx(
                  "SELECT [Measures].[Gender gap] ON 0, [Country].&[AT] ON 1 FROM Economy WHERE [Year].&[2005]"))
          .containsExactly(
              "AT: "
                  + Desk.text(
                      new BigDecimal(employment("M")).subtract(new BigDecimal(employment("F")))));
      assertThat(desk.cube("Economy").warnings())
          .filteredOn(warning -> warning.code().equals("joined-by-text"))
          .singleElement()
          .asString()
          .contains("[time]");
    }
  }

  @Test
  void withoutABaseEurostatsCountriesAreJoinedByKey() throws Exception {
    try (Desk desk =
        Desk.of(
            folder,
            Shared.path("cubes/estatwrap"),
            "V: {joins: ['tec00114_ds.rdf#ds', 'tsieb020_ds.rdf#ds'], dimensions: {Year: {joins: [date, time]}}}")) {
      assertThat(
              desk.mdx(
                  """
          SELECT {[Measures].[obsValue (tec00114_ds.rdf#ds)], [Measures].[obsValue (tsieb020_ds.rdf#ds)]} ON 0,
          NON EMPTY [geo].[All].Children * [Year].[All].Children ON 1 FROM V
          """))
          .containsExactlyInAnyOrderElementsOf(
              rows(eurostat("tec00114", VALUE), eurostat("tsieb020", VALUE)));
      assertThat(desk.cube("V").warnings())
          .anyMatch(
              warning ->
                  warning.code().equals("joined-by-text") && warning.message().contains("[geo]"));
    }
  }

  @Test
  void joinsCzechCareProvidersWithThePopulation() throws Exception {
    String sums =
        """
        PREFIX : <https://bugulin.github.io/ndbi046/ontology#>
        SELECT ?key (SUM(?each) AS ?value) { ?o :region ?region ; :county ?county ; :%s ?each
          BIND (CONCAT(STRAFTER(STR(?region), '#'), ' ', STRAFTER(STR(?county), '#')) AS ?key) } GROUP BY ?key
        """;
    List<String> expected =
        rows(
            select("cz-health/health_care.ttl", sums.formatted("numberOfCareProviders")),
            select("cz-health/population.ttl", sums.formatted("meanPopulation")));
    try (Desk desk =
        Desk.of(
            folder,
            Shared.path("cubes/cz-health"),
            "V: {joins: [careproviders, population2021]}")) {
      assertThat(
              desk.mdx(
                  """
          SELECT {[Measures].[numberOfCareProviders Sum], [Measures].[meanPopulation]} ON 0,
          NON EMPTY [region].[All].Children * [county].[All].Children ON 1 FROM V
          """))
          .hasSizeGreaterThan(76)
          .containsExactlyInAnyOrderElementsOf(expected);
    }
  }

  /** Returns a table's values by country and year, for both sexes together. */
  private static Map<String, String> eurostat(String table, String measure) {
    return select(
        "estatwrap/" + table + "_ds.rdf",
        """
        PREFIX : <%s>
        SELECT ?key ?value { ?o :geo ?geo ; <http://purl.org/dc/terms/date> ?year ; %s ?value
          FILTER NOT EXISTS { ?o :sex ?sex FILTER (!STRENDS(STR(?sex), '#T')) }
          BIND (CONCAT(STRAFTER(STR(?geo), '#'), ' ', ?year) AS ?key) }
        """
            .formatted(EUROSTAT, measure));
  }

  private static String employment(String sex) {
    return select(
            "estatwrap/tsdec420_ds.rdf",
            """
        PREFIX : <%s>
        SELECT ?key ?value { ?o :geo ?geo ; :sex ?sex ; <http://purl.org/dc/terms/date> '2005' ; :employment_rate ?value
          FILTER STRENDS(STR(?geo), '#AT') BIND (STRAFTER(STR(?sex), '#') AS ?key) }
        """
                .formatted(EUROSTAT))
        .get(sex);
  }

  private static Map<String, String> select(String file, String query) {
    Model model = RDFDataMgr.loadModel(Shared.path("cubes/" + file).toString());
    Map<String, String> values = new HashMap<>();
    try (QueryExecution execution = QueryExecution.model(model).query(query).build()) {
      execution
          .execSelect()
          .forEachRemaining(
              row ->
                  values.put(
                      row.getLiteral("key").getString(),
                      Desk.text(new BigDecimal(row.getLiteral("value").getLexicalForm()))));
    }
    return values;
  }

  /** Lays columns side by side, with a row for each key that any has. */
  @SafeVarargs
  private static List<String> rows(Map<String, String>... columns) {
    Set<String> keys = new TreeSet<>();
    for (Map<String, String> column : columns) {
      keys.addAll(column.keySet());
    }
    List<String> rows = new ArrayList<>();
    for (String key : keys) {
      StringJoiner row = new StringJoiner(" ", key + ": ", "");
      for (Map<String, String> column : columns) {
        row.add(column.getOrDefault(key, "-"));
      }
      rows.add(row.toString());
    }
    return rows;
  }
}
