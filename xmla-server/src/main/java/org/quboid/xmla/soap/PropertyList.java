package org.quboid.xmla.soap;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.olap4j.impl.LcidLocale;

/** The properties of a request. Those that the server does not know have no effect. */
public record PropertyList(Map<String, String> byName) {
  /** The low bits of a Windows locale identifier name the language, the others the country. */
  private static final int LANGUAGE_BITS = 0x3FF;

  public Optional<String> catalog() {
    return value("Catalog");
  }

  /** Reads a Windows locale identifier, or a language tag. One that is unknown counts as none. */
  public Optional<Locale> locale() {
    String text = value("LocaleIdentifier").orElse("");
    if (text.matches("\\d{1,9}")) {
      int identifier = Integer.parseInt(text);
      return windowsLocale(identifier).or(() -> windowsLocale(identifier & LANGUAGE_BITS));
    }
    return Optional.of(Locale.forLanguageTag(text.replace('_', '-')))
        .filter(locale -> !locale.getLanguage().isEmpty());
  }

  /** Returns the seconds that a statement may take, or 0 for no limit. */
  public int timeout() {
    String text = value("Timeout").orElse("0");
    if (!text.matches("\\d{1,9}")) {
      throw Fault.invalid("The property Timeout must be a number of seconds, not '" + text + "'.");
    }
    return Integer.parseInt(text);
  }

  public boolean wantsSchema() {
    return content().startsWith("Schema");
  }

  public boolean wantsData() {
    return content().endsWith("Data");
  }

  /** Returns the property's value, which must be one of those offered. The first is the default. */
  public String choice(String name, String... offered) {
    String asked = value(name).orElse(offered[0]);
    return Stream.of(offered)
        .filter(asked::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(
            () ->
                Fault.unsupported(
                    "%s=%s is not supported here. Use one of: %s."
                        .formatted(name, asked, String.join(", ", offered))));
  }

  private String content() {
    return choice("Content", "SchemaData", "Schema", "Data", "None");
  }

  private Optional<String> value(String name) {
    return Optional.ofNullable(byName.get(name)).filter(value -> !value.isEmpty());
  }

  private static Optional<Locale> windowsLocale(int identifier) {
    try {
      return Optional.of(LcidLocale.lcidToLocale((short) identifier));
    } catch (RuntimeException unknown) {
      return Optional.empty();
    }
  }
}
