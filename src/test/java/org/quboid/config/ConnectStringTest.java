package org.quboid.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quboid.cube.QuboidException;

class ConnectStringTest {
  @Test
  void readsKeysInAnyCase() {
    ConnectString string =
        parse(" source = my data/ ;;SOURCE=\"a;\"\"b\" ; Catalog='it''s';locale=de_CH;");
    assertThat(string.sources()).containsExactly("my data/", "a;\"b");
    assertThat(string.catalog()).contains("it's");
    assertThat(string.locale()).contains(new Locale("de", "CH"));
    assertThat(string.config()).isEmpty();
    assertThat(string.catalogs())
        .containsExactly(new CatalogSettings("Quboid", List.of("my data/", "a;\"b"), List.of()));
  }

  @Test
  void anUnquotedValueMayHoldEqualsSignsAndQuotes() {
    assertThat(parse("Source=year=2020/it's").sources()).containsExactly("year=2020/it's");
  }

  @Test
  void propertiesSupplyWhatTheStringLacks() {
    Properties info = new Properties();
    info.putAll(
        Map.of(
            "user",
            "u",
            "password",
            "p",
            "role",
            "r",
            "loginTimeout",
            5,
            "config",
            "",
            "source",
            "b",
            "LOCALE",
            "fr"));
    assertThat(ConnectString.parse("Source=a", info))
        .isEqualTo(
            new ConnectString(
                List.of("a"),
                Optional.empty(),
                Optional.empty(),
                Optional.of(Locale.FRENCH),
                EndpointSettings.DEFAULT,
                Optimizer.DEFAULT,
                false,
                Optional.empty(),
                Optional.empty()));
  }

  @Test
  void aMistypedPropertyDoesNotOpenTheSample() {
    Properties info = new Properties();
    info.setProperty("Sources", "data");
    assertThatThrownBy(() -> ConnectString.parse("", info))
        .hasMessageContaining("Did you mean Source?");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      Sorce=a                | Sorce is unknown. Did you mean Source?
      Password=secret        | The keys are Source, Config, Catalog, Locale, Graph, Dialect, Credentials, Optimizer, Numbers, Engine, Cache.
      Source=a;secret        | needs key=value at character 10
      =secret                | needs key=value at character 1
      Source='secret         | no closing quote
      Source='it's secret'   | goes on after its closing quote
      Source=                | Source has no value
      Catalog=a;catalog=b    | Catalog is given more than once
      Source=a;Config=b.yaml | either Source or Config
      Optimizer=es20         | The optimizer "es20" is unknown.
      Locale=german          | no language tag
      Locale=de DE           | no language tag
      """)
  void namesTheMistakeAndNoSecret(String text, String message) {
    assertThatThrownBy(() -> parse(text))
        .isInstanceOf(QuboidException.class)
        .hasMessageContaining(message)
        .hasMessageNotContaining("secret");
  }

  @Test
  void writesAConfigurationFile() {
    Optional<Path> file = Optional.of(Path.of("it's; Source=x.yaml"));
    assertThat(parse(ConnectString.write(List.of(), file)).config()).isEqualTo(file);
  }

  @Property(seed = "1", tries = 300)
  void readsBackWhatItWrites(@ForAll("texts") String first, @ForAll("texts") String second) {
    List<String> sources = List.of(first, second);
    assertThat(parse(ConnectString.write(sources, Optional.empty())).sources()).isEqualTo(sources);
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.strings().withChars("aé;='\" \n\\").ofMinLength(1).ofMaxLength(8);
  }

  private static ConnectString parse(String text) {
    return ConnectString.parse(text, new Properties());
  }
}
