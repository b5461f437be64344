package org.quboid.sparql;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.jena.query.QueryFactory;
import org.junit.jupiter.api.Test;
import org.quboid.algebra.Comparison;
import org.quboid.algebra.Condition;
import org.quboid.algebra.QueryContext;
import org.quboid.algebra.Subcube;
import org.quboid.cube.Cube;
import org.quboid.cube.Level;
import org.quboid.cube.Literal;
import org.quboid.engine.Engine;
import org.quboid.testing.Answers;
import org.quboid.testing.Cubes;
import org.quboid.testing.Shop;

/** What the compiler leaves out, and what it must keep. */
class LeanQueryTest {
  private static String sparql(String turtle, Function<Cube, Condition> filter, String... levels) {
    Engine engine = Cubes.open(turtle);
    Cube cube = engine.cubes().get(0);
    QueryContext context = new QueryContext(null, true);
    engine.answer(
        Subcube.of(
            cube,
            Stream.of(levels).map(name -> Answers.level(cube, name)).toList(),
            filter.apply(cube),
            List.of(cube.defaultMeasure())),
        context);
    assertThat(context.trace()).hasSize(1);
    String text = context.trace().get(0).text();
    assertThat(QueryFactory.create(text).isSelectType()).isTrue();
    return text.replaceAll("<http://example.org/([^>]*)>", ":$1").replaceAll("\\s+", " ");
  }

  @Test
  void asksForNothingButTheLinksOfRegularData() {
    assertThat(sparql(Shop.SALES, cube -> Condition.always(), "country"))
        .isEqualTo(
            "SELECT ?country (count(*) AS ?count) (SUM(?amount) AS ?sum_amount) WHERE { ?o :city ?city . ?city :in ?country . ?o :amount ?amount } GROUP BY ?country");
  }

  @Test
  void startsAtTheMostSelectiveMembers() {
    assertThat(
            sparql(
                Shop.SALES,
                cube ->
                    Condition.allOf(
                        List.of(
                            Answers.among(cube, "city", "Lyon", "Bonn"),
                            Answers.among(cube, "year", "2024")))))
        .contains(
            "WHERE { ?month <http://www.w3.org/2004/02/skos/core#broader> :2024 . ?o :month ?month ; :city ?city");
  }

  @Test
  void resolvesAnAttributeToTheIrisOfMembers() {
    String query =
        sparql(
            Shop.SALES,
            cube -> {
              Level country = Answers.level(cube, "country");
              return new Condition.AttributeIs(
                  country,
                  country.attributes().get(0),
                  Comparison.GREATER,
                  new Literal("70", "", 70));
            });
    assertThat(query).contains("?city :in :DE").doesNotContain("population", "FILTER");
  }

  @Test
  void testsAMeasureBeforeItClimbsToWhatIsOnlyGrouped() {
    assertThat(
            sparql(
                Shop.SALES,
                cube -> new Condition.MeasureIs(cube.defaultMeasure(), Comparison.GREATER, 5),
                "country"))
        .contains("WHERE { ?o :amount ?amount ; :city ?city . ?city :in ?country");
  }

  @Test
  void keepsWhatTheDataNeeds() {
    Function<Cube, Condition> all = cube -> Condition.always();
    assertThat(sparql(Shop.SALES + Shop.sale(":World", "5"), all)).contains("memberOf> :city");
    assertThat(sparql(Shop.SALES + "[] qb:dataSet :Other ; :amount 5 .", all))
        .contains("dataSet> :Sales");
    assertThat(sparql(Shop.SALES + ":Ulm qb4o:memberOf :city .", all, "country"))
        .contains("OPTIONAL");
    assertThat(sparql(Shop.SALES + ":Bonn :in :FR .", all, "country")).contains("SELECT DISTINCT");
  }

  @Test
  void aMembersTextStaysText() {
    String odd = "\\\" } DROP ALL # \\n";
    String turtle =
        ":Sales qb:structure [ qb:component [ qb4o:level :kind ] ] . [] qb:dataSet :Sales ; :kind \""
            + odd
            + "\" . [] qb:dataSet :Sales ; :kind \"b\" .";
    assertThat(sparql(turtle, cube -> Answers.among(cube, "kind", "\" } DROP ALL # \n")))
        .contains(":kind \"" + odd + "\"");
  }
}
