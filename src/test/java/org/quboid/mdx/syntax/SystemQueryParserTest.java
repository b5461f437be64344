package org.quboid.mdx.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.quboid.cube.QuboidException;

class SystemQueryParserTest {
  @Property(tries = 300, seed = "5")
  void anyWordsParseOrAreRefused(@ForAll("conditions") String condition) {
    Throwable failure =
        catchThrowable(
            () -> SystemQuery.parse("select * from $system.x " + condition, Map.of("p", 1)));
    assertThat(failure == null || failure instanceof QuboidException).as("%s", failure).isTrue();
  }

  @Provide
  Arbitrary<String> conditions() {
    return Arbitraries.of(
            "where", "a", "[b]", "'t'", "1", "-", "@", "@p", "=", "!", "<", "and", "or", "not",
            "is", "null", "(a)", "(", ")", ",", "order", "by", "desc", ";", "left")
        .list()
        .ofMaxSize(8)
        .map(words -> "where " + String.join(" ", words));
  }
}
