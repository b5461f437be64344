package org.quboid.xmla.soap;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PropertyListTest {
  @ParameterizedTest
  @CsvSource({
    "1031,de-DE",
    "7,de",
    "31751,de",
    "pt_BR,pt-BR",
    "fr,fr",
    "3072,",
    "0,",
    "99999999999,",
    "'',",
    "?,"
  })
  void readsLocales(String identifier, String tag) {
    assertThat(
            new PropertyList(Map.of("LocaleIdentifier", identifier))
                .locale()
                .map(Locale::toLanguageTag))
        .isEqualTo(Optional.ofNullable(tag));
  }
}
