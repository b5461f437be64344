package org.quboid.catalog;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.apache.jena.graph.Node;
import org.quboid.config.CatalogSettings;
import org.quboid.config.CubeSettings;
import org.quboid.cube.Progress;
import org.quboid.cube.QuboidException;
import org.quboid.cube.Spelling;
import org.quboid.cube.Warning;
import org.quboid.store.Store;

/**
 * The cubes of a store.
 *
 * @param warnings those that concern no one cube
 */
public record Catalog(List<CubeMapping> cubes, List<Warning> warnings) {

  /** Reads every cube whole, or throws. */
  public static Catalog read(Store store, CatalogSettings settings, Progress progress) {
    Probe probe = new Probe(store);
    ShortcutReader shortcuts = new ShortcutReader(probe);
    Schema schema = new Schema(probe);
    Memberships memberships = new Memberships(probe, schema);
    List<Outline> outlines = new ArrayList<>(new DataCubeReader(probe, schema, memberships).read());
    outlines.addAll(CubeLinkReader.read(probe, outlines));
    if (outlines.isEmpty()) {
      throw new Gaps(probe, schema, memberships)
          .explain(noCube(schema, settings.shownSources()), store.warnings());
    }
    Map<Outline, CubeSettings> chosen = match(outlines, settings.cubes());
    List<CubeMapping> cubes = new ArrayList<>();
    progress.begin("Profiling cubes", outlines.size());
    try {
      for (Outline outline : outlines) {
        cubes.add(
            CubeAssembler.assemble(
                probe,
                outline,
                chosen.getOrDefault(outline, CubeSettings.defaults(outline.identity().name()))));
        progress.advance(1);
      }
      cubes.replaceAll(shortcuts::addTo);
    } finally {
      progress.end();
    }
    cubes.sort(
        Comparator.comparing(mapping -> mapping.cube().name(), String.CASE_INSENSITIVE_ORDER));
    List<Warning> warnings = new ArrayList<>(store.warnings());
    warnings.addAll(Strays.find(probe, memberships));
    warnings.addAll(shortcuts.warnings());
    return new Catalog(List.copyOf(cubes), List.copyOf(warnings));
  }

  private static Map<Outline, CubeSettings> match(
      List<Outline> outlines, List<CubeSettings> settings) {
    Map<Outline, CubeSettings> chosen = new HashMap<>();
    List<String> names = outlines.stream().map(outline -> outline.identity().name()).toList();
    for (CubeSettings cube : settings) {
      Outline outline =
          Names.find(cube.cube(), outlines, Outline::identity)
              .orElseThrow(
                  () ->
                      QuboidException.invalid(
                              "The sources have no cube "
                                  + cube.cube()
                                  + "."
                                  + Spelling.suggestion(cube.cube(), names))
                          .at(cube.place()));
      if (chosen.put(outline, cube) != null) {
        throw QuboidException.invalid(
                "The cube " + outline.identity().name() + " is configured twice.")
            .at(cube.place());
      }
    }
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    outlines.stream()
        .filter(outline -> !chosen.containsKey(outline) || chosen.get(outline).name().isEmpty())
        .forEach(outline -> taken.add(outline.identity().name()));
    for (CubeSettings cube : settings) {
      if (cube.name().isPresent() && !taken.add(cube.name().get())) {
        throw QuboidException.invalid("Another cube is already named " + cube.name().get() + ".")
            .at(cube.place());
      }
    }
    return chosen;
  }

  private static QuboidException noCube(Schema schema, String sources) {
    String opening = "No cube was found in " + sources + ": ";
    if (!schema.structures().isEmpty()) {
      return QuboidException.invalid(
          opening
              + "no data set names the structure <"
              + schema.structures().get(0)
              + "> with qb:structure.");
    }
    List<Node> dataSets = schema.statements().subjects(Vocabulary.STRUCTURE);
    return QuboidException.invalid(
        opening
            + (dataSets.isEmpty()
                ? "nothing has a qb:structure"
                : "the structure "
                    + LevelProfiler.shown(
                        schema.statements().objects(dataSets.get(0), Vocabulary.STRUCTURE).get(0))
                    + " has no components")
            + ". If the schema is in another file, give that as a source too.");
  }
}
