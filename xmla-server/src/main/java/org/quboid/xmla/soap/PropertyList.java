package org.quboid.xmla.soap;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.olap4j.impl.LcidLocale;

/** The properties of a request. Those that the server does not know have no effect. */
public record PropertyList(Map<String, String> byName) {
  /** The low bits of a Windows locale identifier name the language, the others the country. */
  private static final int LANGUAGE_BITS = 0x3FF;

  private static final int LONGEST_KEPT = 1000;

  /** olap4j's driver sends the properties of its URL in upper case. */
  public PropertyList {
    Map<String, String> anyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    anyCase.putAll(byName);
    byName = anyCase;
  }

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

  /** Returns the name that the client gives itself, or an empty text. */
  public String application() {
    return value("SspropInitAppName").orElse("");
  }

  /** Returns those that hold for the rest of a session. */
  public PropertyList lasting() {
    Map<String, String> kept = new HashMap<>();
    for (String name : List.of("Catalog", "LocaleIdentifier", "SspropInitAppName")) {
      value(name).ifPresent(value -> kept.put(name, value));
    }
    kept.values().removeIf(value -> value.length() > LONGEST_KEPT);
    return new PropertyList(kept);
  }

  /** Returns these, and the others where these have no value. */
  public PropertyList over(PropertyList others) {
    Map<String, String> all = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    all.putAll(others.byName);
    byName.keySet().forEach(name -> value(name).ifPresent(value -> all.put(name, value)));
    return new PropertyList(all);
  }

  /** Returns the ordinal that BeginRange or EndRange gives, if it sets a bound. */
  public OptionalInt ordinal(String name) {
    String text = value(name).orElse("-1");
    if (!text.matches("-1|\\d{1,9}")) {
      throw Fault.invalid(
          "The property " + name + " must be a cell's ordinal or -1, not '" + text + "'.");
    }
    return text.equals("-1") ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(text));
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
    return content().contains("Data");
  }

  /** Returns whether the slicer is to have the default members, if the client says so. */
  public Optional<Boolean> wantsDefaultSlicer() {
    return content().endsWith("Slicer")
        ? Optional.of(content().contains("Include"))
        : Optional.empty();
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
    return choice(
        "Content",
        "SchemaData",
        "Schema",
        "Data",
        "None",
        "DataOmitDefaultSlicer",
        "DataIncludeDefaultSlicer");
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
