package org.quboid.catalog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.quboid.cube.QuboidException;
import org.quboid.cube.Warning;
import org.quboid.store.syntax.Clause;
import org.quboid.store.syntax.Select;

/**
 * Finds the shortcuts that denormalized data declares. The data may have changed since they were
 * written, so each is compared with the way that it shortens.
 */
final class ShortcutReader {
  private static final Var FROM = Var.alloc("from");
  private static final Var TO = Var.alloc("to");

  private final Probe probe;
  private final List<Denormalization> patterns = new ArrayList<>();
  private final Statements declared = new Statements();
  private final Map<List<Clause>, Boolean> proofs = new HashMap<>();
  private final List<Warning> warnings = new ArrayList<>();

  /** Throws if the data is in a format that this release does not know. */
  ShortcutReader(Probe probe) {
    this.probe = probe;
    fetch(Denormalization.FORMAT_VERSION);
    for (Node pattern : declared.subjects(Denormalization.FORMAT_VERSION)) {
      declared
          .objects(pattern, Denormalization.FORMAT_VERSION)
          .forEach(ShortcutReader::requireKnown);
      Stream.of(Denormalization.values())
          .filter(known -> known.node().equals(pattern))
          .forEach(patterns::add);
    }
    if (!patterns.isEmpty()) {
      List.of(Denormalization.PATTERN, Denormalization.CUBE, Denormalization.PATH)
          .forEach(this::fetch);
    }
  }

  private void fetch(Node property) {
    probe.select(
        Select.of(List.of(new Clause.Match(FROM, property, TO)), FROM, TO),
        row -> declared.add(row.get(FROM), property, row.get(TO)));
  }

  private static void requireKnown(Node version) {
    String text = Terms.text(version);
    if (!text.matches("[1-9][0-9]*")) {
      throw QuboidException.invalid(
          "The format version of the denormalized data is "
              + LevelProfiler.shown(version)
              + ", which is no version. Denormalize the original data again.");
    }
    if (!text.equals(Integer.toString(Denormalization.VERSION))) {
      throw QuboidException.unsupported(
          "The data was denormalized in format version "
              + text
              + ", and this release reads version "
              + Denormalization.VERSION
              + ". Use a newer Quboid, or denormalize the original data with this one.");
    }
  }

  List<Warning> warnings() {
    return warnings;
  }

  /** Returns a cube with those of its shortcuts that hold. */
  CubeMapping addTo(CubeMapping cube) {
    List<Shortcut> shortcuts = new ArrayList<>();
    for (Denormalization pattern : patterns) {
      List<String> unproven = new ArrayList<>();
      for (LevelMapping level : cube.storedLevels()) {
        List<Shortcut> candidates = candidates(cube, pattern, level);
        Optional<Shortcut> proven =
            candidates.stream().filter(each -> holds(cube, each)).findFirst();
        proven.ifPresent(shortcuts::add);
        if (proven.isEmpty() && !candidates.isEmpty()) {
          unproven.add(level.name());
        }
      }
      if (!unproven.isEmpty()) {
        warnings.add(
            new Warning(
                "stale-shortcuts",
                "In the cube %s, the %s pattern is not used for %s: it no longer agrees with the data, or the store could not tell in time. Answers are right, and may be slower. Denormalize the data again."
                    .formatted(cube.cube().name(), pattern, String.join(", ", unproven))));
      }
    }
    return shortcuts.isEmpty() ? cube : cube.with(shortcuts);
  }

  /** Hierarchies may join the same levels by different links, so there can be several. */
  private List<Shortcut> candidates(CubeMapping cube, Denormalization pattern, LevelMapping level) {
    String iri = cube.cube().identity().iri();
    return declared.subjects(Denormalization.PATH, Denormalization.path(level)).stream()
        .filter(property -> property.isURI() && pattern.distance(level) > 1)
        .filter(
            property ->
                declared.objects(property, Denormalization.PATTERN).contains(pattern.node()))
        .filter(
            property ->
                iri.isEmpty()
                    || declared.objects(property, Denormalization.CUBE).stream()
                        .anyMatch(named -> named.hasURI(iri)))
        .map(property -> new Shortcut(pattern, level, new Link.Property(property)))
        .toList();
  }

  /** Two sets of pairs are equal if each is as large as what they share. */
  private boolean holds(CubeMapping cube, Shortcut shortcut) {
    List<Clause> route = shortcut.pattern().route(cube, shortcut.level(), FROM, TO);
    List<Clause> both = Clause.concat(route, shortcut.link().between(FROM, TO));
    boolean repeats = cube.factsRepeat() || !shortcut.level().isReachedOnce();
    try {
      long size = cube.census().of(shortcut.link());
      return proofs.computeIfAbsent(
          both,
          unused ->
              (!repeats && probe.count(route) == size && probe.count(both) == size)
                  || (pairs(route) == size && pairs(both) == size));
    } catch (QuboidException failure) {
      if (failure.kind() != QuboidException.Kind.TIMEOUT) {
        throw failure;
      }
      return false;
    }
  }

  private long pairs(List<Clause> pattern) {
    return probe.count(List.of(new Clause.Nested(Select.of(pattern, FROM, TO).withoutRepeats())));
  }
}
