package org.quboid.engine.across;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quboid.cube.Attribute;
import org.quboid.cube.Cube;
import org.quboid.cube.Identity;
import org.quboid.cube.Lazy;
import org.quboid.cube.Level;
import org.quboid.cube.Member;
import org.quboid.cube.MemberDescription;
import org.quboid.cube.Warning;

/** A level of a virtual cube: the members of its sources. With one source, they are read late. */
final class JoinedLevel {
  private final List<Level> sources;
  private final List<JoinedLevel> above;
  private final Lazy<Table> table;

  private record Table(List<List<Member>> members, Map<Member, Integer> ordinals) {
    static Table of(List<List<Member>> members) {
      Map<Member, Integer> ordinals = new HashMap<>();
      IntStream.range(0, members.size())
          .forEach(
              ordinal -> members.get(ordinal).forEach(member -> ordinals.put(member, ordinal)));
      return new Table(members, ordinals);
    }
  }

  /** {@code above} has the levels over it, from the top down and without All. */
  JoinedLevel(
      List<Level> sources, List<JoinedLevel> above, Likeness likeness, Consumer<Warning> warnings) {
    this.sources = sources;
    this.above = above;
    if (sources.size() == 1) {
      this.table =
          new Lazy<>(() -> Table.of(sources.get(0).members().stream().map(List::of).toList()));
    } else {
      MemberJoin join = new MemberJoin(likeness, member -> regularParents(member, above));
      sources.forEach(source -> join.add(source, warnings));
      Table joined = Table.of(join.members());
      this.table = new Lazy<>(() -> joined);
    }
  }

  List<Level> sources() {
    return sources;
  }

  Optional<Level> sourceIn(Cube cube) {
    return sources.stream().filter(source -> source.dimension().cube().equals(cube)).findFirst();
  }

  /** Returns the ordinal of the member that stands for one of a source. */
  int ordinal(Member source) {
    return requireNonNull(table.get().ordinals().get(source));
  }

  /** Returns what a member stands for on one of the sources. */
  Optional<Member> sourceOf(Member member, Level source) {
    return table.get().members().get(member.ordinal()).stream()
        .filter(own -> own.level().equals(source))
        .findFirst();
  }

  /** Returns the members to which two cubes give different parents. */
  List<Member> disputed() {
    return sources.size() == 1
        ? List.of()
        : table.get().members().stream()
            .filter(
                same ->
                    same.stream()
                            .map(member -> ancestors(member, above.size() - 1))
                            .distinct()
                            .count()
                        > 1)
            .map(same -> same.get(0))
            .toList();
  }

  Level.Definition define(Identity identity) {
    return new Level.Definition(
        identity,
        sources.stream()
            .map(Level::type)
            .filter(Level.Type::isTime)
            .findFirst()
            .orElse(Level.Type.REGULAR),
        attributes().values().stream().distinct().toList(),
        sources.size() == 1 ? sources.get(0).size() : table.get().members().size(),
        sources.stream().anyMatch(Level::hasUnassigned),
        () -> {
          Set<String> keys = new HashSet<>();
          Map<Attribute, Attribute> attributes = attributes();
          return table.get().members().stream()
              .map(same -> placed(JoinedMember.describe(same, keys, attributes), same))
              .toList();
        });
  }

  /** Returns what each attribute of a source becomes. */
  private Map<Attribute, Attribute> attributes() {
    Map<Attribute, Attribute> joined = new LinkedHashMap<>();
    for (Level source : sources) {
      List<Attribute> known = List.copyOf(joined.values());
      for (Attribute attribute : source.attributes()) {
        boolean taken =
            known.stream().anyMatch(other -> other.name().equalsIgnoreCase(attribute.name()));
        joined.putIfAbsent(
            attribute,
            known.stream()
                .filter(other -> Likeness.haveOneIri(other, attribute))
                .findFirst()
                .orElse(
                    taken
                        ? new Attribute(
                            Suffix.of(attribute.identity(), source.dimension().cube()),
                            attribute.numeric())
                        : attribute));
      }
    }
    return joined;
  }

  /** A hidden value may hang on a member of any level. */
  private MemberDescription placed(MemberDescription description, List<Member> same) {
    for (int upper = above.size() - 1; upper >= 0; upper--) {
      Set<Integer> parents = new LinkedHashSet<>();
      for (Member member : same) {
        parents.addAll(ancestors(member, upper));
      }
      if (!parents.isEmpty()) {
        return description.under(List.copyOf(parents), above.size() - 1 - upper);
      }
    }
    return description.under(List.of(0), above.size());
  }

  private Set<Integer> ancestors(Member member, int upper) {
    return upper < 0
        ? Set.of()
        : new LinkedHashSet<>(
            above.get(upper).over(member).map(above.get(upper)::ordinal).toList());
  }

  private static Set<Integer> regularParents(Member member, List<JoinedLevel> above) {
    if (above.isEmpty()) {
      return Set.of();
    }
    JoinedLevel upper = above.get(above.size() - 1);
    return upper
        .over(member)
        .filter(parent -> parent.kind() == Member.Kind.REGULAR)
        .map(upper::ordinal)
        .collect(toSet());
  }

  /** Returns the ancestors that a member of a lower level has here, in its own cube. */
  private Stream<Member> over(Member member) {
    return member.ancestorsOn(sourceIn(member.level().dimension().cube()).orElseThrow()).stream();
  }
}
