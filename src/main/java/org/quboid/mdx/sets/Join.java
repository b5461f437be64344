package org.quboid.mdx.sets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.quboid.cube.Dimension;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Level;
import org.quboid.cube.Member;

/** Lists a crossjoin that has several hierarchies of a dimension: only the tuples that exist. */
final class Join {
  private final TupleSet factor;
  private final List<List<Member>> tuples;
  private final Map<Member, List<Integer>> positions = new HashMap<>();
  private final Set<Level> levels = new HashSet<>();
  private final List<Integer> unbound = new ArrayList<>();
  private final Map<List<Member>, List<List<Member>>> matches = new HashMap<>();

  private Join(TupleSet factor) {
    this.factor = factor;
    this.tuples = factor.tuples();
    for (int position = 0; position < tuples.size(); position++) {
      List<Member> tuple = tuples.get(position);
      if (tuple.size() == 1 && isBinding(tuple.get(0))) {
        positions
            .computeIfAbsent(VisualTotal.plain(tuple.get(0)), unused -> new ArrayList<>(1))
            .add(position);
        levels.add(tuple.get(0).level());
      } else {
        unbound.add(position);
      }
    }
  }

  static List<List<Member>> of(List<TupleSet> factors) {
    List<List<Member>> joined = List.of(List.of());
    for (TupleSet factor : factors) {
      joined = new Join(factor).after(joined);
    }
    return joined;
  }

  private List<List<Member>> after(List<List<Member>> prefixes) {
    List<Dimension> dimensions = factor.hierarchies().stream().map(Hierarchy::dimension).toList();
    List<List<Member>> longer = new ArrayList<>();
    for (List<Member> prefix : prefixes) {
      List<Member> given =
          prefix.stream()
              .filter(
                  member -> isBinding(member) && dimensions.contains(member.level().dimension()))
              .map(VisualTotal::plain)
              .toList();
      List<List<Member>> found =
          given.isEmpty() ? tuples : matches.computeIfAbsent(given, this::matching);
      Tuples.checkedSize((double) longer.size() + found.size());
      found.forEach(tuple -> longer.add(Tuples.joined(prefix, tuple)));
    }
    return longer;
  }

  private List<List<Member>> matching(List<Member> given) {
    Stream<Integer> partners =
        levels.stream()
            .flatMap(level -> level.dimension().coexistence().partners(given, level).stream())
            .flatMap(member -> positions.getOrDefault(member, List.of()).stream());
    Stream<Integer> rest =
        unbound.stream()
            .filter(position -> Overlap.exists(Tuples.joined(given, tuples.get(position))));
    return Stream.concat(partners, rest).sorted().map(tuples::get).toList();
  }

  private static boolean isBinding(Member member) {
    return member.kind() == Member.Kind.REGULAR || member.kind() == Member.Kind.UNASSIGNED;
  }
}
