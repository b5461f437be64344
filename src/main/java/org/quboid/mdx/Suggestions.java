package org.quboid.mdx;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.olap4j.mdx.IdentifierSegment;
import org.olap4j.mdx.Quoting;
import org.quboid.cube.Cube;
import org.quboid.cube.Dimension;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Level;
import org.quboid.cube.Member;
import org.quboid.cube.Named;
import org.quboid.cube.Spelling;

/** Finds the parts of a cube that a mistyped name may have meant. */
final class Suggestions {
  /** A typing error should not have a huge level read. */
  private static final int LARGEST_LEVEL = 50_000;

  private static final int MOST = 3;

  private final Locale locale;

  Suggestions(Locale locale) {
    this.locale = locale;
  }

  /** Returns a sentence to append to an error, or nothing. */
  String within(Named owner, IdentifierSegment segment, List<? extends Named> others) {
    String wanted =
        segment.getQuoting() == Quoting.KEY ? Lookup.lastKey(segment) : segment.getName();
    Map<String, List<Named>> byText = new HashMap<>();
    Stream.concat(partsOf(owner), others.stream())
        .forEach(
            part ->
                Stream.of(part.name(), part.caption(locale))
                    .forEach(
                        text ->
                            byText.computeIfAbsent(text, unused -> new ArrayList<>()).add(part)));
    List<Named> nearest =
        Spelling.nearest(wanted, byText.keySet()).stream()
            .flatMap(text -> byText.getOrDefault(text, List.of()).stream())
            .distinct()
            .limit(MOST)
            .toList();
    return nearest.isEmpty() ? "" : " Did you mean " + Matching.list(nearest) + "?";
  }

  private static Stream<Named> partsOf(Named owner) {
    if (owner instanceof Cube cube) {
      return Stream.of(
              cube.dimensions(),
              List.of(cube.measuresDimension()),
              cube.hierarchies(),
              cube.measures())
          .flatMap(List::stream);
    }
    if (owner instanceof Dimension dimension) {
      return Stream.concat(
          dimension.hierarchies().stream(),
          dimension.hierarchies().stream().flatMap(Suggestions::partsOf));
    }
    if (owner instanceof Member member) {
      return partsOf(member.hierarchy());
    }
    if (owner instanceof Level level) {
      return Stream.concat(
          level.isRemote() ? Stream.empty() : level.members().stream(), partsOf(level.hierarchy()));
    }
    List<Level> levels = ((Hierarchy) owner).levels();
    return Stream.concat(
        levels.stream(),
        levels.stream()
            .filter(level -> !level.isRemote() && level.size() <= LARGEST_LEVEL)
            .flatMap(level -> level.members().stream()));
  }
}
