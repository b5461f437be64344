package org.quboid.cube;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The members of a level, with indexes that are built when they are first used. */
final class LevelMembers {
  /** Clients choose the locales, so the orders kept for them need a bound. */
  private static final int MOST_ORDERS = 16;

  private final Level level;
  private final List<Member> members;
  private final Lazy<Map<String, Member>> byKey = new Lazy<>(this::indexKeys);
  private final Lazy<Map<String, List<Member>>> byText = new Lazy<>(this::indexTexts);
  private final Map<Locale, MemberOrder> orders = new ConcurrentHashMap<>();

  LevelMembers(Level level, List<Member> members) {
    this.level = level;
    this.members = members;
  }

  List<Member> byOrdinal() {
    return members;
  }

  MemberOrder order(Locale locale) {
    MemberOrder known = orders.get(locale);
    if (known != null) {
      return known;
    }
    if (orders.size() >= MOST_ORDERS) {
      orders.clear();
    }
    return orders.computeIfAbsent(locale, unused -> new MemberOrder(level, members, locale));
  }

  Optional<Member> withKey(String key) {
    return Optional.ofNullable(byKey.get().get(key));
  }

  List<Member> called(String text) {
    return List.copyOf(byText.get().getOrDefault(fold(text), List.of()));
  }

  private Map<String, Member> indexKeys() {
    Map<String, Member> index = new HashMap<>();
    members.forEach(member -> index.put(member.key(), member));
    return index;
  }

  private Map<String, List<Member>> indexTexts() {
    Map<String, List<Member>> index = new HashMap<>();
    for (Member member : members) {
      Stream.of(
              List.of(member.key(), member.name(), member.iri()),
              member.identity().labels().all().stream().map(Literal::text).toList(),
              member instanceof LevelMember stored ? stored.aliases() : List.<String>of())
          .flatMap(List::stream)
          .filter(text -> !text.isEmpty())
          .map(LevelMembers::fold)
          .distinct()
          .forEach(text -> index.computeIfAbsent(text, unused -> new ArrayList<>(1)).add(member));
    }
    return index;
  }

  private static String fold(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }
}
