package org.quboid.mdx.function;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quboid.cube.Member;
import org.quboid.cube.Numbers;
import org.quboid.mdx.format.Dates;

/** What a member stands for where clients filter by it: a date, a number, or else its caption. */
final class MemberValues {
  private static final Pattern DAY =
      Pattern.compile("(?<![0-9])([0-9]{4})[-_]?([0-9]{2})[-_]?([0-9]{2})(?![0-9])");

  private MemberValues() {}

  static @Nullable Object of(Member member, Locale locale) {
    String caption = member.caption(locale);
    if (member.kind() == Member.Kind.UNASSIGNED && member.level().type().isTime()) {
      return null;
    }
    List<String> names = List.of(member.key(), caption);
    Optional<?> value =
        switch (member.level().type()) {
          case DAYS -> dateIn(names, locale).or(() -> dateOfAttributes(member, locale));
          case YEARS -> names.stream().map(Numbers::parse).filter(Objects::nonNull).findFirst();
          default -> Optional.empty();
        };
    return value.isPresent() ? value.get() : caption;
  }

  /** A key such as {@code d20240301} holds a date, and is none. */
  private static Optional<LocalDateTime> dateIn(List<String> names, Locale locale) {
    Stream<String> parts =
        names.stream()
            .flatMap(name -> DAY.matcher(name).results())
            .map(day -> day.group(1) + "-" + day.group(2) + "-" + day.group(3));
    return Stream.concat(names.stream(), parts)
        .flatMap(text -> Dates.parse(text, locale).stream())
        .findFirst();
  }

  /** Several dates, such as the day's own and the start of its week, do not tell which is meant. */
  private static Optional<LocalDateTime> dateOfAttributes(Member member, Locale locale) {
    List<LocalDateTime> dates =
        member.level().attributes().stream()
            .filter(attribute -> !attribute.numeric() && !member.level().isRemote(attribute))
            .flatMap(attribute -> member.attribute(attribute).in(locale).stream())
            .flatMap(literal -> Dates.parse(literal.text(), locale).stream())
            .distinct()
            .toList();
    return dates.size() == 1 ? Optional.of(dates.get(0)) : Optional.empty();
  }
}
