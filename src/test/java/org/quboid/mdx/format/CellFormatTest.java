package org.quboid.mdx.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellFormatTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      `` => 1234567.1255 => 1,234,567.126
      `` => 3 => 3
      `` => -0.00004567 => -0.0000457
      General Number => 748041259434197.62298986 => 748041259434197.62298986
      Standard => 266773.4 => 266,773
      Fixed => 2.345 => 2.35
      percent => -0.256 => -25.60%
      Currency => -1234.5 => ($1,234.50)
      Scientific => 99999 => 1.00E+05
      0.0e-0 => 0.00012 => 1.2e-4
      Yes/No => 0 => No
      Yes/No => -2 => Yes
      `#,##0.00` => 748041259434197.62298986 => 748,041,259,434,197.62
      `#.##` => 0.5 => .5
      `#.##` => 7 => 7
      .00 => 12.5 => 12.50
      0 => -0.4 => 0
      000-000 => 1234 => 001-234
      `$#,##0` => -1500 => -$1,500
      0.0,,"M" => 1250000 => 1.3M
      `#,##0,\\k` => 1234567 => 1,235k
      0 "a;0%" => 5 => 5 a;0%
      0;(0);"zero" => 0 => zero
      0;;"zero" => -3 => -3
      """)
  void numbers(String format, BigDecimal value, String expected) {
    assertThat(new CellFormat(format, Locale.US).format(value)).isEqualTo(expected);
  }

  @Test
  void otherValues() {
    CellFormat format = new CellFormat("0.0;-0.0;0;\"none\"", Locale.US);
    assertThat(format.format(null)).isEqualTo("none");
    assertThat(format.format("text")).isEqualTo("text");
    assertThat(format.format(Double.POSITIVE_INFINITY)).isEqualTo("Infinity");
    assertThat(new CellFormat("0.0", Locale.US).format(null)).isEmpty();
    assertThat(new CellFormat("On/Off", Locale.US).format(true)).isEqualTo("On");
  }

  @Test
  void theLocaleGivesTheSigns() {
    assertThat(new CellFormat("Currency", Locale.GERMANY).format(1234.5)).isEqualTo("€1.234,50");
  }

  @Test
  void aFormatForDatesIsRefused() {
    assertThatThrownBy(() -> new CellFormat("yyyy-mm-dd", Locale.US))
        .hasMessageContaining("dates are not supported");
  }
}
