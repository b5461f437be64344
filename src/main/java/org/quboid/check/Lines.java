package org.quboid.check;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quboid.config.CatalogSettings;
import org.quboid.config.CubeSettings;
import org.quboid.config.DimensionSettings;
import org.quboid.config.HierarchySettings;
import org.quboid.config.MeasureSettings;
import org.quboid.config.Mention;
import org.quboid.config.Naming;
import org.quboid.config.TotalSettings;
import org.quboid.cube.Cube;
import org.quboid.cube.Dimension;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Measure;
import org.quboid.cube.Member;
import org.quboid.cube.Named;

/** Writes lines of configuration for one cube. A renamed part stands under its name in the data. */
record Lines(String key, CubeSettings settings) {
  private static final Pattern PLAIN =
      Pattern.compile(
          "(?!(?i:null|true|false)$)[\\p{L}\\p{N}_]([\\p{L}\\p{N}_. -]*[\\p{L}\\p{N}_])?");

  static Lines of(CatalogSettings catalog, Cube cube) {
    CubeSettings own =
        find(catalog.cubes(), CubeSettings::naming, cube)
            .orElseGet(() -> CubeSettings.defaults(cube.name()));
    return new Lines(own.cube(), own);
  }

  DimensionSettings of(Dimension dimension) {
    return find(settings.dimensions(), DimensionSettings::naming, dimension)
        .orElseGet(() -> DimensionSettings.defaults(dimension.name()));
  }

  HierarchySettings of(Hierarchy hierarchy) {
    return find(of(hierarchy.dimension()).hierarchies(), HierarchySettings::naming, hierarchy)
        .orElseGet(() -> HierarchySettings.defaults(hierarchy.name()));
  }

  /** Returns what the user chose for the totals of a hierarchy. */
  Optional<TotalSettings.Rule> rule(Hierarchy hierarchy) {
    return of(hierarchy).totals().rule().or(() -> of(hierarchy.dimension()).totals().rule());
  }

  String cube(String entries) {
    return under("cubes", under(key, entries));
  }

  String measures(List<Measure> measures, String entry) {
    return cube(
        under(
            "measures",
            measures.stream()
                .map(
                    measure ->
                        under(
                            find(settings.measures(), MeasureSettings::naming, measure)
                                .map(own -> own.naming().key())
                                .orElse(measure.name()),
                            entry))
                .collect(Collectors.joining())));
  }

  String dimension(Dimension dimension, String entries) {
    return cube(under("dimensions", under(of(dimension).naming().key(), entries)));
  }

  String hierarchy(Hierarchy hierarchy, String entries) {
    return dimension(
        hierarchy.dimension(),
        of(hierarchy.dimension()).isNew()
            ? entries
            : under("hierarchies", under(of(hierarchy).naming().key(), entries)));
  }

  /** Names totals, after those that the same key names already. */
  String totals(Hierarchy hierarchy, List<Member> members) {
    boolean first = hierarchy.equals(hierarchy.dimension().defaultHierarchy());
    List<String> names =
        Stream.concat(
                (first ? of(hierarchy.dimension()).totals() : of(hierarchy).totals())
                    .members().stream().map(Lines::written),
                members.stream().map(Lines::written))
            .map(Lines::quoted)
            .toList();
    String entry =
        "total: " + (names.size() == 1 ? names.get(0) : "[" + String.join(", ", names) + "]");
    return first ? dimension(hierarchy.dimension(), entry) : hierarchy(hierarchy, entry);
  }

  private static String written(List<Mention> path) {
    return path.size() == 1
        ? path.get(0).text()
        : path.stream().map(name -> Named.quote(name.text())).collect(Collectors.joining("."));
  }

  private static String written(Member member) {
    boolean unique =
        !member.key().startsWith("[")
            && member.hierarchy().levels().stream()
                .allMatch(
                    level ->
                        level.equals(member.level())
                            || level.depth() > member.level().depth()
                            || level.called(member.key()).isEmpty());
    return unique ? member.key() : member.level().uniqueName() + ".&" + Named.quote(member.key());
  }

  private static String under(String key, String entries) {
    return quoted(key) + ":\n" + entries.indent(2);
  }

  private static String quoted(String text) {
    return PLAIN.matcher(text).matches()
        ? text
        : text.codePoints().mapToObj(Lines::escaped).collect(Collectors.joining("", "\"", "\""));
  }

  private static String escaped(int character) {
    if (character != ' '
        && (Character.isISOControl(character) || Character.isSpaceChar(character))) {
      return String.format(Locale.ROOT, "\\u%04X", character);
    }
    return (character == '"' || character == '\\' ? "\\" : "") + Character.toString(character);
  }

  private static <S> Optional<S> find(List<S> settings, Function<S, Naming> naming, Named part) {
    return settings.stream()
        .filter(
            each -> {
              Naming own = naming.apply(each);
              return own.name()
                  .map(part.name()::equals)
                  .orElseGet(
                      () ->
                          own.key().equalsIgnoreCase(part.name())
                              || own.key().equals(part.iri())
                              || part.identity().isPlainFor(own.key()));
            })
        .findFirst();
  }
}
