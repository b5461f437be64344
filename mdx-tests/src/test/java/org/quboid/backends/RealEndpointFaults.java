package org.quboid.backends;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.jena.sparql.core.Var;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quboid.algebra.Condition;
import org.quboid.cube.Cube;
import org.quboid.engine.Engine;
import org.quboid.store.syntax.Clause;
import org.quboid.testing.Answers;
import org.quboid.testing.Cubes;
import org.quboid.testing.EndpointFaults;
import org.quboid.testing.Tally;

/** What Fuseki and Virtuoso must pass beyond any endpoint. */
abstract class RealEndpointFaults extends EndpointFaults {
  @TempDir Path scratch;
  private Hosted hosted;

  abstract Hosted host(Path file) throws IOException;

  @Override
  protected String serve(String trig) throws IOException {
    hosted = host(Files.writeString(scratch.resolve("data.trig"), Cubes.PREFIXES + trig));
    return hosted.source();
  }

  @AfterEach
  void stop() {
    if (hosted != null) {
      hosted.close();
    }
  }

  @Test
  void aCubeInNamedGraphsOpensAndBlankMembersWork() throws Exception {
    String blanks =
        Tally.observation("[]", "_:a", 10)
            + Tally.observation("[]", "_:b", 100)
            + "_:a rdfs:label \"A\" . _:b rdfs:label \"B\" .";
    try (Engine engine = open(":g1 { " + Tally.values("1") + " } :g2 { " + blanks + " }")) {
      Cube cube = engine.cubes().get(0);
      assertThat(Answers.of(engine, "v Sum", "d"))
          .containsOnly(entry("m0", "1"), entry("A", "10"), entry("B", "100"));
      assertThat(Answers.of(engine, Answers.among(cube, "d", "A"), "v Sum"))
          .containsOnly(entry("", "10"));
      assertThat(Answers.of(engine, Answers.among(cube, "d", "A"), "v Sum", "d"))
          .containsOnly(entry("A", "10"));
      assertThat(Answers.of(engine, Answers.among(cube, "d", "B", "m0"), "v Sum"))
          .containsOnly(entry("", "101"));
      assertThat(Answers.of(engine, new Condition.Not(Answers.among(cube, "d", "B")), "v Sum"))
          .containsOnly(entry("", "11"));
    }
  }

  @Test
  void tinyDoublesKeepTheirDigitsBesideValuesThatAreNoNumbers() throws Exception {
    try (Engine engine = open(Tally.values("1e-20", "1e-20", "\"NaN\"^^xsd:double", "\"n/a\""))) {
      assertThat(Answers.of(engine, "v Sum")).containsOnly(entry("", "0.00000000000000000002"));
    }
  }

  /** Each of 6,000 members has two parents, so that parts of a list of parents share members. */
  protected void checkLongLists() throws Exception {
    String parents =
        IntStream.range(0, 6_000)
            .mapToObj(
                n ->
                    ":p%s qb4o:memberOf :group ; :in :t . :m%1$s :in :p%1$s, :p%s .\n"
                        .formatted(n, 5_999 - n))
            .collect(joining());
    try (Engine engine = open(Tally.members(6_000, number -> number) + parents)) {
      Condition members = Tally.first(engine, "d", "m", 5_000);
      assertThat(Answers.of(engine, members, "Observations")).containsOnly(entry("", "5000"));
      assertThat(Answers.of(engine, members, "v Avg")).containsOnly(entry("", "2499.5"));
      assertThat(Answers.of(engine, new Condition.Not(members), "v Avg"))
          .containsOnly(entry("", "5499.5"));
      assertThat(Answers.of(engine, Tally.first(engine, "group", "p", 5_000), "Observations"))
          .containsOnly(entry("", "6000"));
    }
  }

  /** Returns a pattern with more solutions than a store can walk through in an hour. */
  static List<Clause> endless() {
    return IntStream.range(0, 8)
        .<Clause>mapToObj(
            n -> new Clause.Match(Var.alloc("s" + n), Var.alloc("p" + n), Var.alloc("o" + n)))
        .toList();
  }
}
