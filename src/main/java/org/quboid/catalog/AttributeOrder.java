package org.quboid.catalog;

import java.math.BigDecimal;
import java.text.CollationKey;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.quboid.cube.Attribute;
import org.quboid.cube.Labels;
import org.quboid.cube.Literal;
import org.quboid.cube.MemberDescription;
import org.quboid.cube.NaturalOrder;
import org.quboid.cube.Numbers;

/** Ranks members by the values of an attribute: numbers first, then texts. */
final class AttributeOrder {
  private record Value(@Nullable BigDecimal number, CollationKey text) {}

  private static final Comparator<Value> ORDER =
      (left, right) -> {
        if (left.number() != null && right.number() != null) {
          return left.number().compareTo(right.number());
        }
        return left.number() != null
            ? -1
            : right.number() != null ? 1 : left.text().compareTo(right.text());
      };

  private AttributeOrder() {}

  /** Returns the members with new ranks. One without a value has none, and so comes last. */
  static List<MemberDescription> ranked(List<MemberDescription> members, Attribute attribute) {
    NaturalOrder texts = new NaturalOrder(Locale.ENGLISH);
    List<Optional<Value>> values =
        members.stream()
            .map(
                member ->
                    member
                        .attributes()
                        .getOrDefault(attribute, Labels.NONE)
                        .in(Locale.ENGLISH)
                        .map(value -> new Value(number(value), texts.key(value.text()))))
            .toList();
    Map<Value, BigDecimal> ranks = new TreeMap<>(ORDER);
    values.stream()
        .flatMap(Optional::stream)
        .sorted(ORDER)
        .forEachOrdered(value -> ranks.putIfAbsent(value, BigDecimal.valueOf(ranks.size())));
    List<MemberDescription> ranked = new ArrayList<>();
    for (MemberDescription member : members) {
      ranked.add(
          new MemberDescription(
              member.kind(),
              member.identity(),
              member.key(),
              values.get(ranked.size()).map(ranks::get).orElse(null),
              member.parents(),
              member.attributes()));
    }
    return ranked;
  }

  private static @Nullable BigDecimal number(Literal value) {
    Number number = Numbers.parse(value.text());
    return number != null && Double.isFinite(number.doubleValue())
        ? Numbers.toDecimal(number)
        : null;
  }
}
