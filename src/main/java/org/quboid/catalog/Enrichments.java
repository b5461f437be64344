package org.quboid.catalog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.quboid.config.CatalogSettings;
import org.quboid.config.CubeSettings;
import org.quboid.config.DimensionSettings;
import org.quboid.config.EnrichmentSettings;
import org.quboid.config.LevelSettings;
import org.quboid.config.Naming;
import org.quboid.config.RemoteSettings;
import org.quboid.cube.Attribute;
import org.quboid.cube.Cube;
import org.quboid.cube.Dimension;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Identity;
import org.quboid.cube.Labels;
import org.quboid.cube.Lazy;
import org.quboid.cube.Level;
import org.quboid.cube.Member;
import org.quboid.cube.Named;
import org.quboid.cube.QuboidException;
import org.quboid.store.Store;

/** Finds the levels that the configuration enriches, and checks what it adds to them. */
public final class Enrichments {
  private final Store store;
  private final CatalogSettings settings;
  private final Map<RemoteSettings, RemoteEndpoint> endpoints = new HashMap<>();
  private final Map<Named, Set<String>> names = new HashMap<>();

  private Enrichments(Store store, CatalogSettings settings) {
    this.store = store;
    this.settings = settings;
  }

  /** Returns those of each cube that has any. No remote endpoint is contacted. */
  public static Map<Cube, List<Enrichment>> of(
      CatalogSettings settings, List<Cube> cubes, Store store) {
    Enrichments finder = new Enrichments(store, settings);
    Map<Cube, List<Enrichment>> found = new HashMap<>();
    for (CubeSettings cube : settings.cubes()) {
      for (DimensionSettings dimension : cube.dimensions()) {
        for (LevelSettings level : dimension.levels()) {
          for (EnrichmentSettings enrichment : level.remotes()) {
            Cube stored = find(cube.naming(), cubes);
            List<Level> levels =
                everywhere(level.naming(), find(dimension.naming(), stored.dimensions()));
            found
                .computeIfAbsent(stored, unused -> new ArrayList<>())
                .add(finder.enrich(levels, enrichment));
          }
        }
      }
    }
    return found;
  }

  private static <T extends Named> T find(Naming naming, List<T> parts) {
    return Names.find(naming.name().orElse(naming.key()), parts, Named::identity)
        .orElseThrow(() -> naming.error("\"remotes\" cannot be given under " + naming.key() + "."));
  }

  private static List<Level> everywhere(Naming naming, Dimension dimension) {
    Level level = find(naming, levelsOf(dimension));
    return dimension.hierarchies().stream()
        .flatMap(hierarchy -> level.counterpartIn(hierarchy).stream())
        .toList();
  }

  private static List<Level> levelsOf(Dimension dimension) {
    return dimension.hierarchies().stream()
        .flatMap(hierarchy -> hierarchy.everyLevel().stream())
        .toList();
  }

  private Enrichment enrich(List<Level> levels, EnrichmentSettings enrichment) {
    Level level = levels.get(0);
    RemoteReader reader =
        new RemoteReader(
            store,
            endpoints.computeIfAbsent(enrichment.among(settings.remotes()), RemoteEndpoint::new),
            levels,
            enrichment.link());
    Set<String> taken = names.computeIfAbsent(level, unused -> attributeNames(level.attributes()));
    Map<Attribute, Function<Member, Labels>> attributes = new LinkedHashMap<>();
    for (EnrichmentSettings.Addition addition : enrichment.attributes()) {
      attributes.put(
          attribute(addition, level.name(), taken), reader.attribute(addition.property()));
    }
    return new Enrichment(
        levels,
        attributes,
        enrichment.rollUps().stream().map(addition -> rollUp(addition, level, reader)).toList());
  }

  private Enrichment.RollUp rollUp(
      EnrichmentSettings.Addition addition, Level below, RemoteReader reader) {
    Naming naming = addition.naming();
    Dimension dimension = below.dimension();
    // The endpoint could not say where a total, or an observation above the level, belongs.
    boolean hasTotals = dimension.hierarchies().stream().anyMatch(Hierarchy::hasTotals);
    if (hasTotals || !below.hierarchy().isBalanced()) {
      throw QuboidException.unsupported(
              "The level %s cannot roll up to %s, since %s. It can have remote attributes."
                  .formatted(
                      below.name(),
                      naming.key(),
                      hasTotals
                          ? "its dimension has published totals"
                          : "its hierarchy is unbalanced"))
          .at(naming.place());
    }
    Set<String> parts =
        names.computeIfAbsent(
            dimension,
            unused ->
                inAnyCase(
                    Stream.<Named>concat(
                            dimension.hierarchies().stream(), levelsOf(dimension).stream())
                        .map(Named::name)));
    if (!parts.add(naming.key())) {
      throw naming.error(
          "The dimension %s already has a level or a hierarchy named %s."
              .formatted(dimension.name(), naming.key()));
    }
    Set<String> taken = attributeNames(List.of());
    Map<Attribute, Node> attributes = new LinkedHashMap<>();
    for (EnrichmentSettings.Addition own : addition.attributes()) {
      attributes.put(attribute(own, naming.key(), taken), Vocabulary.iri(own.property()));
    }
    return new Enrichment.RollUp(
        naming.apply(Identity.named(naming.key())),
        below,
        List.copyOf(attributes.keySet()),
        new Lazy<>(() -> reader.parents(addition.property(), attributes)));
  }

  private static Attribute attribute(
      EnrichmentSettings.Addition addition, String level, Set<String> taken) {
    Naming naming = addition.naming();
    if (!taken.add(naming.key())) {
      throw naming.error(
          "The level " + level + " already has an attribute named " + naming.key() + ".");
    }
    return new Attribute(
        naming.apply(new Identity(naming.key(), addition.property(), Labels.NONE, Labels.NONE)),
        addition.numeric());
  }

  private static Set<String> attributeNames(List<Attribute> attributes) {
    return inAnyCase(Stream.concat(Stream.of("IRI"), attributes.stream().map(Attribute::name)));
  }

  private static Set<String> inAnyCase(Stream<String> texts) {
    return texts.collect(
        Collectors.toCollection(() -> new TreeSet<>(String.CASE_INSENSITIVE_ORDER)));
  }
}
