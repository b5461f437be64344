package org.quboid.config;

import static java.util.stream.Collectors.joining;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IllformedLocaleException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.quboid.cube.QuboidException;
import org.quboid.cube.Spelling;

/**
 * What follows {@code jdbc:quboid:} in a URL, such as {@code Source=data/;Locale=de}.
 *
 * @param sources as the user wrote them; empty with a configuration file, or for the sample
 */
public record ConnectString(
    List<String> sources,
    Optional<Path> config,
    Optional<String> catalog,
    Optional<Locale> locale,
    EndpointSettings endpoint,
    Optimizer optimizer,
    boolean doubles,
    Optional<EngineSettings.Kind> engine,
    Optional<Boolean> caches) {
  private static final String SOURCE = "Source";
  private static final String CONFIG = "Config";
  private static final String CATALOG = "Catalog";
  private static final String LOCALE = "Locale";
  private static final String GRAPH = "Graph";
  private static final String DIALECT = "Dialect";
  private static final String CREDENTIALS = "Credentials";
  private static final String OPTIMIZER = "Optimizer";
  private static final String NUMBERS = "Numbers";
  private static final String ENGINE = "Engine";
  private static final String CACHE = "Cache";

  /** The keys, in their usual spelling. */
  public static final List<String> KEYS =
      List.of(
          SOURCE,
          CONFIG,
          CATALOG,
          LOCALE,
          GRAPH,
          DIALECT,
          CREDENTIALS,
          OPTIMIZER,
          NUMBERS,
          ENGINE,
          CACHE);

  public ConnectString {
    sources = List.copyOf(sources);
    if (!sources.isEmpty() && config.isPresent()) {
      throw QuboidException.invalid(
          "Give either Source or Config, not both: the configuration file names its own sources.");
    }
  }

  /**
   * Reads a connect string, and no file.
   *
   * @param info supplies the keys that the string lacks
   */
  public static ConnectString parse(String afterPrefix, Properties info) {
    Map<String, List<String>> values = new HashMap<>();
    for (Pairs.Pair pair : Pairs.parse(afterPrefix)) {
      String key = key(pair.key()).orElseThrow(() -> unknown(pair.key()));
      if (pair.value().isEmpty()) {
        throw QuboidException.invalid(key + " has no value in the connect string.");
      }
      values.computeIfAbsent(key, unused -> new ArrayList<>()).add(pair.value());
    }
    fromProperties(info).forEach(values::putIfAbsent);
    List<String> sources = values.getOrDefault(SOURCE, List.of());
    boolean hasUrl = sources.stream().anyMatch(Urls::isUrl);
    for (String key : List.of(GRAPH, DIALECT, CREDENTIALS)) {
      if (values.containsKey(key) && !hasUrl) {
        throw QuboidException.invalid(key + " needs a Source that is the URL of an endpoint.");
      }
    }
    return new ConnectString(
        sources,
        single(values, CONFIG).map(ConnectString::path),
        single(values, CATALOG),
        single(values, LOCALE).map(ConnectString::parseLocale),
        hasUrl
            ? EndpointSection.of(
                values.getOrDefault(GRAPH, List.of()),
                single(values, DIALECT),
                single(values, CREDENTIALS)
                    .or(() -> Optional.of(EndpointSettings.USUAL_CREDENTIALS)))
            : EndpointSettings.DEFAULT,
        single(values, OPTIMIZER).map(Optimizer::parse).orElse(Optimizer.DEFAULT),
        single(values, NUMBERS)
            .map(numbers -> isFirst(NUMBERS, numbers, "exact", "double"))
            .equals(Optional.of(false)),
        single(values, ENGINE).map(ConnectString::parseEngine),
        single(values, CACHE).map(cache -> isFirst(CACHE, cache, "true", "false")));
  }

  private static boolean isFirst(String key, String value, String first, String second) {
    if (!value.equalsIgnoreCase(first) && !value.equalsIgnoreCase(second)) {
      throw QuboidException.invalid(
          key + " is " + first + " or " + second + ", not \"" + value + "\".");
    }
    return value.equalsIgnoreCase(first);
  }

  /** Reads the value of the key {@code Engine}. */
  public static EngineSettings.Kind parseEngine(String text) {
    return Stream.of(EngineSettings.Kind.values())
        .filter(kind -> kind.name().equalsIgnoreCase(text))
        .findFirst()
        .orElseThrow(
            () ->
                QuboidException.invalid(
                    "The engine is auto, sparql or columns, not \"" + text + "\"."));
  }

  /** Returns a connect string without the secrets that a source's URL may hold. */
  public static String shown(String afterPrefix) {
    List<Pairs.Pair> pairs = Pairs.parse(afterPrefix);
    List<Pairs.Pair> shown =
        pairs.stream()
            .map(
                pair ->
                    pair.key().equalsIgnoreCase(SOURCE)
                        ? new Pairs.Pair(pair.key(), Urls.shown(pair.value()))
                        : pair)
            .toList();
    return shown.equals(pairs)
        ? afterPrefix
        : shown.stream().map(Pairs::write).collect(joining(";"));
  }

  /** Writes what {@link #parse} reads back, whatever characters the paths hold. */
  public static String write(List<String> sources, Optional<Path> config) {
    return Stream.concat(
            sources.stream().map(source -> new Pairs.Pair(SOURCE, source)),
            config.stream().map(file -> new Pairs.Pair(CONFIG, file.toString())))
        .map(Pairs::write)
        .collect(joining(";"));
  }

  /** Writes the key that chooses a catalog. */
  public static String writeCatalog(String name) {
    return Pairs.write(new Pairs.Pair(CATALOG, name));
  }

  /** Reads a language tag such as {@code de} or {@code de-CH}, also with Java's underscore. */
  public static Locale parseLocale(String text) {
    String problem = "The locale \"" + text + "\" is no language tag, such as en, de or pt-BR.";
    try {
      Locale locale = new Locale.Builder().setLanguageTag(text.replace('_', '-')).build();
      // The grammar lets a word such as "german" pass, and it would match no label.
      if (locale.getLanguage().isEmpty() || locale.getLanguage().length() > 3) {
        throw QuboidException.invalid(problem);
      }
      return locale;
    } catch (IllformedLocaleException e) {
      throw new QuboidException(QuboidException.Kind.INVALID, problem, null, e);
    }
  }

  /** Returns the catalogs of the configuration file, read now, or of the sources, or the sample. */
  public List<CatalogSettings> catalogs() {
    return asConfigured().stream()
        .map(catalog -> catalog.withEngine(catalog.engine().overridden(engine, caches)))
        .toList();
  }

  private List<CatalogSettings> asConfigured() {
    if (config.isPresent()) {
      return ConfigFile.read(config.get());
    }
    return List.of(
        new CatalogSettings(
            CatalogSettings.DEFAULT_NAME,
            sources.isEmpty() ? List.of(Sample.folder().toString()) : sources,
            List.of(),
            endpoint));
  }

  /** Pools and tools add keys of their own, so only a near miss of ours counts as a mistake. */
  private static Map<String, List<String>> fromProperties(Properties info) {
    Map<String, List<String>> values = new HashMap<>();
    for (String name : new TreeSet<>(info.stringPropertyNames())) {
      Optional<String> key = key(name);
      if (key.isEmpty() && KEYS.stream().anyMatch(known -> isNearMiss(name, known))) {
        throw unknown(name);
      }
      // A tool's form hands over the fields that were left blank as well.
      String value = info.getProperty(name, "");
      if (key.isPresent() && !value.isBlank()) {
        values.computeIfAbsent(key.get(), unused -> new ArrayList<>()).add(value);
      }
    }
    return values;
  }

  private static boolean isNearMiss(String name, String key) {
    return new LevenshteinDistance(1)
            .apply(name.toLowerCase(Locale.ROOT), key.toLowerCase(Locale.ROOT))
        >= 0;
  }

  private static Optional<String> key(String name) {
    return KEYS.stream().filter(name::equalsIgnoreCase).findFirst();
  }

  private static QuboidException unknown(String name) {
    return QuboidException.invalid(
        "The connection key "
            + name
            + " is unknown."
            + Spelling.suggestion(name, KEYS)
            + " The keys are "
            + String.join(", ", KEYS)
            + ".");
  }

  private static Optional<String> single(Map<String, List<String>> values, String key) {
    List<String> given = values.getOrDefault(key, List.of());
    if (given.size() > 1) {
      throw QuboidException.invalid(
          key + " is given more than once. Only Source and Graph may repeat.");
    }
    return given.stream().findFirst();
  }

  private static Path path(String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new QuboidException(
          QuboidException.Kind.INVALID, "Config is no path: " + e.getMessage(), null, e);
    }
  }
}
