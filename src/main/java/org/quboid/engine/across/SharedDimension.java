package org.quboid.engine.across;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.quboid.catalog.Refinements;
import org.quboid.config.Mention;
import org.quboid.config.VirtualCubeSettings;
import org.quboid.cube.Cube;
import org.quboid.cube.Dimension;
import org.quboid.cube.Identity;
import org.quboid.cube.Labels;
import org.quboid.cube.Named;

/**
 * Dimensions of different cubes that are one.
 *
 * @param name what the configuration calls it, if that joins it
 * @param sources in the order of their cubes, and at most one of each
 */
record SharedDimension(Optional<String> name, List<Dimension> sources) {
  /** Joins as configured, then by IRI, then by synonym. Each dimension is in one of the results. */
  static List<SharedDimension> of(
      List<Cube> cubes,
      List<VirtualCubeSettings.Join> joins,
      Function<Mention, Cube> finder,
      Likeness likeness) {
    List<Dimension> all = cubes.stream().flatMap(cube -> cube.dimensions().stream()).toList();
    List<SharedDimension> groups = new ArrayList<>();
    Set<Dimension> listed = new HashSet<>();
    for (VirtualCubeSettings.Join join : joins) {
      SharedDimension group = new SharedDimension(Optional.of(join.name()), new ArrayList<>());
      for (Mention name : join.dimensions()) {
        for (Dimension dimension : named(name, cubes, finder)) {
          if (!listed.add(dimension)) {
            throw name.error(
                "The dimension "
                    + dimension.name()
                    + " of "
                    + dimension.cube().name()
                    + " is joined twice.");
          }
          if (group.has(dimension.cube())) {
            throw name.error(
                join.name()
                    + " already has a dimension of the cube "
                    + dimension.cube().name()
                    + ". Write cube|dimension to choose one.");
          }
          group.sources().add(dimension);
        }
      }
      groups.add(group);
    }
    all.stream()
        .filter(dimension -> !listed.contains(dimension))
        .forEach(
            dimension ->
                groups.add(
                    new SharedDimension(Optional.empty(), new ArrayList<>(List.of(dimension)))));
    merge(groups, Likeness::haveOneIri);
    merge(groups, likeness::areSame);
    groups.forEach(group -> group.sources().sort(Comparator.comparingInt(all::indexOf)));
    groups.sort(Comparator.comparingInt(group -> all.indexOf(group.sources().get(0))));
    return groups;
  }

  /** Returns what it is called, with its cube's name if another has the same name. */
  Identity identity(List<SharedDimension> all) {
    Identity own = ownIdentity();
    return name.isEmpty() && hasNamesake(all) ? Suffix.plain(own, sources.get(0).cube()) : own;
  }

  boolean hasNamesake(List<SharedDimension> all) {
    return all.stream()
            .filter(other -> other.ownIdentity().name().equalsIgnoreCase(ownIdentity().name()))
            .count()
        > 1;
  }

  private Identity ownIdentity() {
    Identity first = sources.get(0).identity();
    return name.map(
            given -> new Identity(Identity.plain(given), first.iri(), Labels.NONE, Labels.NONE))
        .orElse(first);
  }

  private boolean has(Cube cube) {
    return sources.stream().anyMatch(source -> source.cube().equals(cube));
  }

  /** Those that the configuration names come first in the list, and stay apart from each other. */
  private static void merge(List<SharedDimension> groups, BiPredicate<Named, Named> same) {
    for (int index = 0; index < groups.size(); index++) {
      SharedDimension group = groups.get(index);
      for (SharedDimension later : List.copyOf(groups.subList(index + 1, groups.size()))) {
        if (later.name().isEmpty()
            && later.sources().stream().noneMatch(source -> group.has(source.cube()))
            && later.sources().stream()
                .anyMatch(
                    source -> group.sources().stream().anyMatch(own -> same.test(own, source)))) {
          group.sources().addAll(later.sources());
          groups.remove(later);
        }
      }
    }
  }

  private static List<Dimension> named(
      Mention name, List<Cube> cubes, Function<Mention, Cube> finder) {
    int bar = name.text().indexOf('|');
    String text = name.text().substring(bar + 1).strip();
    List<Cube> owners =
        bar < 0
            ? cubes
            : List.of(
                finder.apply(new Mention(name.text().substring(0, bar).strip(), name.place())));
    if (!cubes.containsAll(owners)) {
      throw name.error("The cube " + owners.get(0).name() + " is not among those that are joined.");
    }
    List<Dimension> found =
        owners.stream()
            .flatMap(cube -> Refinements.find(text, cube.dimensions()).stream())
            .toList();
    if (found.isEmpty()) {
      throw name.error(
          Refinements.lacks(
              bar < 0 ? "The cube" : "The cube " + owners.get(0).name(),
              "dimension",
              text,
              owners.stream().flatMap(cube -> cube.dimensions().stream()).toList()));
    }
    return found;
  }
}
