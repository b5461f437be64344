package org.quboid.catalog;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.quboid.config.Mention;
import org.quboid.cube.Attribute;
import org.quboid.cube.Cube;
import org.quboid.cube.Identity;
import org.quboid.cube.Level;
import org.quboid.cube.QuboidException;

/**
 * Finds what {@code dimension|level|attribute} names. What is not needed may be left out in front.
 */
final class PartPaths {
  /** A level of a dimension. */
  record LevelAt(Layout layout, Outline.Rung rung) {
    Identity shown() {
      return layout.levels().shown(rung);
    }

    /** Returns it in the finished cube. */
    Level in(Cube cube) {
      Identity level = shown();
      return cube.hierarchies().stream()
          .filter(hierarchy -> hierarchy.dimension().identity().equals(layout.identity()))
          .flatMap(hierarchy -> hierarchy.everyLevel().stream())
          .filter(candidate -> candidate.identity().equals(level))
          .findFirst()
          .orElseThrow();
    }

    String path() {
      return layout.identity().name() + "|" + shown().name();
    }
  }

  /** An attribute of a level. */
  record AttributeAt(LevelAt level, Attribute attribute) {
    /** Returns a level whose members are its values. */
    Outline.Rung asLevel(Identity identity) {
      Outline.Rung below = level.rung();
      if (below.link() instanceof Link.InTree) {
        throw QuboidException.unsupported(
            "The attribute "
                + attribute.name()
                + " cannot become "
                + identity.name()
                + ": "
                + level.path()
                + " is a level of a code list or of an irregular hierarchy, which observations do not name.");
      }
      return new Outline.Rung(
          identity,
          below,
          new Link.Property(Objects.requireNonNull(below.attributes().get(attribute))),
          new Guard.None(),
          false,
          Map.of());
    }
  }

  private PartPaths() {}

  static LevelAt level(List<Layout> layouts, Mention path) {
    return only(levels("The cube", layouts, segments(path, 2), path), path, LevelAt::path);
  }

  static AttributeAt attribute(String owner, List<Layout> layouts, Mention path) {
    List<String> segments = segments(path, 3);
    String name = segments.get(segments.size() - 1);
    List<AttributeAt> found = new ArrayList<>();
    Set<String> known = new LinkedHashSet<>();
    for (LevelAt level : levels(owner, layouts, segments.subList(0, segments.size() - 1), path)) {
      Parts<Attribute, ?> attributes = level.layout().attributes(level.rung());
      attributes.items().forEach(attribute -> known.add(attributes.shown(attribute).name()));
      attributes.called(name).ifPresent(attribute -> found.add(new AttributeAt(level, attribute)));
    }
    if (found.isEmpty()) {
      throw path.error(
          Parts.lacks(
              segments.size() == 1 ? owner : "The level " + segments.get(segments.size() - 2),
              "attribute",
              name,
              List.copyOf(known)));
    }
    return only(found, path, attribute -> attribute.level().path() + "|" + name);
  }

  private static List<LevelAt> levels(
      String owner, List<Layout> layouts, List<String> segments, Mention path) {
    if (segments.size() == 2) {
      Layout layout =
          new Parts<>(
                  owner,
                  "dimension",
                  layouts,
                  each -> each.axis().identity(),
                  layouts.stream().map(Layout::settings).toList())
              .find(new Mention(segments.get(0), path.place()));
      return List.of(
          new LevelAt(layout, layout.levels().find(new Mention(segments.get(1), path.place()))));
    }
    List<LevelAt> all =
        layouts.stream()
            .flatMap(
                layout -> layout.levels().items().stream().map(rung -> new LevelAt(layout, rung)))
            .toList();
    if (segments.isEmpty()) {
      return all;
    }
    List<LevelAt> found =
        layouts.stream()
            .flatMap(
                layout ->
                    layout
                        .levels()
                        .called(segments.get(0))
                        .map(rung -> new LevelAt(layout, rung))
                        .stream())
            .toList();
    if (found.isEmpty()) {
      throw path.error(
          Parts.lacks(
              owner,
              "level",
              segments.get(0),
              all.stream().map(level -> level.shown().name()).distinct().toList()));
    }
    return found;
  }

  private static List<String> segments(Mention path, int most) {
    List<String> segments = Stream.of(path.text().split("\\|", -1)).map(String::strip).toList();
    if (segments.size() > most || segments.contains("")) {
      throw path.error(
          path.text() + " is not written as dimension|level" + (most == 3 ? "|attribute." : "."));
    }
    return segments;
  }

  private static <T> T only(List<T> found, Mention path, Function<T, String> written) {
    if (found.size() > 1) {
      throw path.error(
          path.text()
              + " is ambiguous. Write "
              + String.join(" or ", found.stream().map(written).toList())
              + ".");
    }
    return found.get(0);
  }
}
