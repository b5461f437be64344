package org.quboid.engine.across;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.quboid.cube.Attribute;
import org.quboid.cube.Identity;
import org.quboid.cube.Labels;
import org.quboid.cube.Member;
import org.quboid.cube.MemberDescription;

/**
 * Describes the member that stands for some of different cubes. The first that says a thing wins.
 */
final class JoinedMember {
  private JoinedMember() {}

  /**
   * Returns it as yet without parents.
   *
   * @param keys those that the level has so far. Its own is added.
   * @param attributes what each attribute of a source becomes
   */
  static MemberDescription describe(
      List<Member> same, Set<String> keys, Map<Attribute, Attribute> attributes) {
    List<MemberDescription> all =
        same.stream().map(member -> member.level().describe(member)).toList();
    MemberDescription first = all.get(0);
    String iri =
        same.stream().map(Member::iri).filter(text -> !text.isEmpty()).findFirst().orElse("");
    String key = keys.contains(first.key()) && !iri.isEmpty() ? iri : first.key();
    while (!keys.add(key)) {
      key += "_";
    }
    Map<Attribute, Labels> values = new HashMap<>();
    all.forEach(
        member ->
            member
                .attributes()
                .forEach(
                    (attribute, value) ->
                        values.putIfAbsent(attributes.getOrDefault(attribute, attribute), value)));
    return new MemberDescription(
        first.kind(),
        new Identity(
            first.identity().name(),
            iri,
            texts(all, Identity::labels),
            texts(all, Identity::descriptions)),
        key,
        all.stream().map(MemberDescription::rank).filter(Objects::nonNull).findFirst().orElse(null),
        List.of(),
        Map.copyOf(values),
        0,
        Stream.concat(
                all.stream().flatMap(member -> member.aliases().stream()),
                all.stream()
                    .skip(1)
                    .flatMap(member -> Stream.of(member.key(), member.identity().iri())))
            .distinct()
            .toList());
  }

  private static Labels texts(List<MemberDescription> all, Function<Identity, Labels> kind) {
    return new Labels(
        all.stream()
            .flatMap(member -> kind.apply(member.identity()).all().stream())
            .distinct()
            .toList());
  }
}
