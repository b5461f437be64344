package org.quboid.xmla.cellset;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.quboid.xmla.soap.PropertyList;

class DialectTest {
  @Test
  void mostClientsGetIntsAndDoubles() {
    assertThat(typed(Dialect.of("MSOLAP 17", new PropertyList(Map.of()))))
        .containsExactly(
            "xsd:int 3",
            "xsd:double 3000000000",
            "xsd:double 9007199254740992.01",
            "xsd:double -INF",
            "xsd:string Infinity",
            "xsd:boolean true");
  }

  @Test
  void olap4jGetsExactTypes() {
    assertThat(typed(Dialect.of("Olap4j(1.2.0)", new PropertyList(Map.of()))))
        .containsExactly(
            "xsd:int 3",
            "xsd:long 3000000000",
            "xsd:decimal 9007199254740992.01",
            "xsd:double -Infinity",
            "xsd:string Infinity",
            "xsd:boolean true");
  }

  private static Stream<String> typed(Dialect dialect) {
    return Stream.of(
            3L,
            3_000_000_000L,
            new BigDecimal("9007199254740992.01"),
            Double.NEGATIVE_INFINITY,
            "Infinity",
            true)
        .map(dialect::typed)
        .map(value -> value.type() + " " + value.text());
  }
}
