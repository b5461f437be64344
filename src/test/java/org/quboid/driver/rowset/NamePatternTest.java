package org.quboid.driver.rowset;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamePatternTest {
  @Property(seed = "1", tries = 2000)
  void agreesWithARegularExpression(
      @ForAll @Chars({'a', 'b', '%', '_'}) @StringLength(max = 6) String pattern,
      @ForAll @Chars({'a', 'b', '%'}) @StringLength(max = 6) String name) {
    assertThat(NamePattern.of(pattern).matches(name))
        .isEqualTo(name.matches(pattern.replace("%", ".*").replace('_', '.')));
  }

  @ParameterizedTest
  @CsvSource({
    "a\\_b, a_b, true",
    "a\\_b, axb, false",
    "100\\%, 100%, true",
    "a\\\\b, a\\b, true",
    "a\\, a\\, true",
    "a.c, abc, false",
    "_, 𝄞, true"
  })
  void escapesAndCountsWholeCharacters(String pattern, String name, boolean matches) {
    assertThat(NamePattern.of(pattern).matches(name)).isEqualTo(matches);
  }
}
