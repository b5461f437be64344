package org.quboid.mdx.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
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
      General => 748041259434197.62298986 => 748041259434197.62298986
          General Number => -1234.565 => -1,234.565
          `` => 0.0125 => 0.012
      Standard => 266773.4 => 266,773
      Fixed => 1234.5 => 1235
      percent => -0.256 => -25.60%
      Currency => -1234.5 => ($1,234.50)
      Scientific => 99999 => 1.00e+05
          ##0.0e-0 => 1234.5 => 1.2e3
          Currency => -0.004 => $0.00
          0;(0);"z" => -0.004 => z
          Yes/No => -0.004 => Yes
          `|#,##0|style=red` => -1234.565 => |-1,235|style=red
          |0|style=#FF0000;|(0)|style="red" => 5 => |5|style=#FF0000
          0 units => 2.5 => 3 units
          yyyy-mm-dd => 45655 => 2024-12-29
          yyyy => 1e30 => 1,000,000,000,000,000,000,000,000,000,000
          None => 1 => None
      0.0e-0 => 0.00012 => 1.2e-4
      Yes/No => 0 => No
      Yes/No => -2 => Yes
      `#,##0.00` => 748041259434197.62298986 => 748,041,259,434,197.62
      `#.##` => 0.5 => .5
      `#.##` => 7 => 7.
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
    assertThat(new CellFormat("Currency", Locale.GERMANY).format(1234.5))
        .isEqualTo("1.234,50\u00A0€");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
    `` => en-US => 2/9/69, 3:04:05 PM
    Long Date => en-US => Sunday, February 09, 1969
    Medium Date => en-US => 09-Feb-69
    Short Date => en => 2/9/69
    Long Time => en-US => 3:04:05 PM
    Medium Time => en-US => 3:04 PM
    Short Time => en-US => 15:04
    Long Date => de-DE => Sonntag, 9. Februar 1969
    Short Date => en-GB => 09/02/1969
    dd/mm/yyyy mmmm => de-DE => 09.02.1969 Februar
    d dd ddd dddd ddddd => en-US => 9 09 Sun Sunday 2/9/69
    w ww q y yy yyyy => en-US => 1 7 1 40 69 1969
    h:m:s => en-US => 15:4:5
    mm:ss => en-US => 04:05
    hh am/pm A/P => en-US => 03 pm P
    yyyy-MM-dd HH:mm => en-US => 1969-02-09 15:04
    [Ti\\me]\\.[yyyy]\\.[Qq]\\.[m] => en-US => [Time].[1969].[Q1].[2]
    0.00 => en-US => 25243.63
    """)
  void dates(String format, String language, String expected) {
    assertThat(
            new CellFormat(format, Locale.forLanguageTag(language))
                .format(LocalDateTime.of(1969, 2, 9, 15, 4, 5))
                .replace('\u202f', ' '))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    ">,TEXT",
    "<,text",
    "@,Text",
    "(@@@@@@),(  Text)",
    "!(@@@@@@),(Text  )",
    "(&&&&&&),(Text)",
    "@-@,Tex-t",
    "!@-@,T-ext"
  })
  void texts(String format, String expected) {
    assertThat(new CellFormat(format, Locale.US).format("Text")).isEqualTo(expected);
  }

  @Test
  void infinitiesKeepWhatSurroundsTheDigits() {
    assertThat(new CellFormat("Currency", Locale.US).format(Double.NEGATIVE_INFINITY))
        .isEqualTo("($Infinity)");
    assertThat(new CellFormat("", Locale.US).format(Double.NEGATIVE_INFINITY)).isEqualTo("-∞");
  }

  @Test
  void noFormatFailsOnAnyValue() {
    Random random = new Random(1);
    String alphabet = "0#.,%Ee+-;\"\\|@&<>!dmyhnsqwAMP/ ";
    List<Object> values =
        List.of(
            0,
            -0.004,
            1e300,
            Double.NaN,
            Double.NEGATIVE_INFINITY,
            "",
            "text",
            true,
            LocalDateTime.of(1, 1, 1, 0, 0));
    for (int round = 0; round < 2000; round++) {
      String text =
          random
              .ints(random.nextInt(9), 0, alphabet.length())
              .mapToObj(index -> alphabet.substring(index, index + 1))
              .collect(Collectors.joining());
      CellFormat format = new CellFormat(text, Locale.US);
      assertThat(values.stream().map(format::format)).as(text).doesNotContainNull();
    }
  }
}
