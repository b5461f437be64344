package org.quboid.engine.across;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.quboid.cube.Dimension;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Identity;
import org.quboid.cube.Labels;
import org.quboid.cube.Level;
import org.quboid.cube.Literal;
import org.quboid.cube.Member;
import org.quboid.cube.MemberDescription;
import org.quboid.cube.Presentation;
import org.quboid.cube.Warning;

/** Builds the hierarchies of a virtual cube, one dimension after the other. */
final class JoinedHierarchies {
  private final int cubes;
  private final boolean namesByPath;
  private final Likeness likeness;
  private final Consumer<Warning> warnings;
  private final List<JoinedLevel> built = new ArrayList<>();

  /** {@code cubes} is how many are joined. */
  JoinedHierarchies(int cubes, boolean namesByPath, Likeness likeness, Consumer<Warning> warnings) {
    this.cubes = cubes;
    this.namesByPath = namesByPath;
    this.likeness = likeness;
    this.warnings = warnings;
  }

  /** Returns every level but All, in the order in which they were defined. */
  List<JoinedLevel> levels() {
    return built;
  }

  List<Hierarchy.Definition> define(List<Dimension> sources) {
    List<SharedHierarchy> hierarchies = SharedHierarchy.of(sources, likeness);
    if (hierarchies.get(0).sources().size() < sources.size()) {
      warnings.accept(
          new Warning(
              "no-common-level",
              "The dimension "
                  + sources.get(0).name()
                  + " has no level that all its cubes have, so their measures meet only at All."));
    }
    Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    Map<Identity, Object> bases = new HashMap<>();
    List<Hierarchy.Definition> definitions = new ArrayList<>();
    for (SharedHierarchy shared : hierarchies) {
      Hierarchy first = shared.sources().get(0);
      Identity identity =
          names.add(first.name())
              ? first.identity()
              : Suffix.plain(first.identity(), first.dimension().cube());
      List<JoinedLevel> levels = new ArrayList<>();
      Stream.concat(shared.tiers().stream(), shared.hiddenTiers().stream())
          .forEach(
              tier -> levels.add(new JoinedLevel(tier, List.copyOf(levels), likeness, warnings)));
      shared
          .leftOut()
          .forEach(
              level ->
                  warnings.accept(
                      new Warning(
                          "unshared-level",
                          "The level "
                              + level
                              + " of "
                              + level.dimension().cube().name()
                              + " is left out, since another cube has no match for it.")));
      definitions.add(
          new Hierarchy.Definition(
              identity,
              first.whole().iri(),
              shape(shared, levels),
              defineLevels(levels, first, bases),
              first.declaredAllLevel(),
              presentation(shared, levels)));
      built.addAll(levels);
    }
    return definitions;
  }

  /**
   * Parallel hierarchies whose lowest levels have one identity are taken to have the same members
   * there. {@code bases} has what each such identity stands for so far.
   */
  private List<Level.Definition> defineLevels(
      List<JoinedLevel> levels, Hierarchy owner, Map<Identity, Object> bases) {
    Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    List<Level.Definition> definitions = new ArrayList<>();
    for (JoinedLevel level : levels) {
      Level first = level.sources().get(0);
      Identity identity =
          withCubes(
              names.add(first.name())
                  ? first.identity()
                  : Suffix.of(first.identity(), first.dimension().cube()),
              level);
      if (definitions.size() == levels.size() - 1) {
        Object members =
            level.sources().size() > 1
                ? level.define(identity).members().get().stream()
                    .map(MemberDescription::key)
                    .toList()
                : first.isBase() ? first.dimension() : first;
        if (!bases.computeIfAbsent(identity, unused -> members).equals(members)) {
          identity = Suffix.of(identity, owner);
        }
      }
      definitions.add(level.define(identity));
    }
    return definitions;
  }

  private Identity withCubes(Identity identity, JoinedLevel level) {
    if (level.sources().size() == cubes) {
      return identity;
    }
    String note =
        level.sources().stream()
            .map(source -> source.dimension().cube().name())
            .collect(joining(", ", "Only in ", "."));
    return new Identity(
        identity.name(),
        identity.iri(),
        identity.labels(),
        identity.descriptions().isEmpty()
            ? Labels.of(note)
            : new Labels(
                identity.descriptions().all().stream()
                    .map(text -> new Literal(text.text() + " " + note, text.language(), null))
                    .toList()));
  }

  /** The observations of a cube that lacks a level belong to members above it, if only to All. */
  private Hierarchy.Shape shape(SharedHierarchy shared, List<JoinedLevel> levels) {
    List<Member> disputed = levels.stream().flatMap(level -> level.disputed().stream()).toList();
    if (!disputed.isEmpty()) {
      warnings.accept(
          new Warning(
              "different-parents",
              "The cubes give some members different parents, such as "
                  + disputed.get(0)
                  + ". Each cube's measures roll up as they do in that cube."));
    }
    List<Hierarchy> sources = shared.sources();
    return new Hierarchy.Shape(
        disputed.isEmpty() && sources.stream().allMatch(Hierarchy::isStrict),
        levels.stream().allMatch(level -> level.sources().size() == cubes)
            && sources.stream().allMatch(Hierarchy::isBalanced),
        sources.stream().anyMatch(Hierarchy::hasTotals));
  }

  /** A default member on a level that a cube lacks would empty that cube's measures everywhere. */
  private Presentation presentation(SharedHierarchy shared, List<JoinedLevel> levels) {
    int hidden = levels.size() - shared.tiers().size();
    Presentation kept =
        new Presentation(
            true,
            shared.sources().get(0).whole().name(),
            hidden,
            namesByPath,
            hierarchy -> Optional.empty());
    Optional<Member> chosen =
        shared.sources().stream()
            .map(Hierarchy::defaultMember)
            .filter(member -> member.kind() != Member.Kind.ALL)
            .findFirst();
    if (chosen.isEmpty()) {
      return kept;
    }
    Member member = chosen.get();
    for (JoinedLevel level : levels) {
      if (level.sources().size() == cubes && level.sources().contains(member.level())) {
        return new Presentation(
            member.hierarchy().allMember().isPresent(),
            kept.allName(),
            hidden,
            namesByPath,
            hierarchy ->
                Optional.of(
                    hierarchy
                        .everyLevel()
                        .get(1 + levels.indexOf(level))
                        .member(level.ordinal(member))));
      }
    }
    warnings.accept(
        new Warning(
            "no-default-member",
            "All takes the place of the default member "
                + member
                + " of "
                + member.level().dimension().cube().name()
                + ", since another cube lacks its level."));
    return kept;
  }
}
