package org.quboid.mdx.function;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quboid.cube.Attribute;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Level;
import org.quboid.cube.Literal;
import org.quboid.cube.Member;
import org.quboid.cube.Named;
import org.quboid.cube.QuboidException;
import org.quboid.cube.Spelling;

/** The properties of members: those that all have, and the attributes of their levels. */
public final class MemberProperties {
  private interface Reader {
    @Nullable Object read(Member member, Locale locale);
  }

  private static final Map<String, Reader> STANDARD = standard();

  private MemberProperties() {}

  /** Returns the names of the properties that all members have, in upper case. */
  public static Set<String> standardNames() {
    return STANDARD.keySet();
  }

  /**
   * Finds the attributes of a level by name, caption or unique name, in any letter case, or by IRI.
   */
  public static Optional<Attribute> attribute(Level level, String name, Locale locale) {
    Stream<Predicate<Attribute>> tests =
        Stream.of(
            attribute -> attribute.name().equals(name),
            attribute -> attribute.name().equalsIgnoreCase(name),
            attribute ->
                attribute.caption(locale).equalsIgnoreCase(name) || attribute.iri().equals(name),
            attribute ->
                name.equalsIgnoreCase(level.uniqueName() + "." + Named.quote(attribute.name())));
    return tests.flatMap(test -> level.attributes().stream().filter(test)).findFirst();
  }

  /** Explains that none of some levels has a property. */
  public static QuboidException unknown(String name, List<Level> levels) {
    List<String> known = new ArrayList<>(standardNames());
    levels.forEach(level -> level.attributes().forEach(attribute -> known.add(attribute.name())));
    return QuboidException.invalid(
        "There is no member property " + name + "." + Spelling.suggestion(name, known));
  }

  static @Nullable Object value(Member member, String name, Locale locale) {
    for (Member holder = member; holder != null; holder = holder.parent().orElse(null)) {
      Optional<Attribute> attribute = attribute(holder.level(), name, locale);
      if (attribute.isPresent()) {
        return holder.attribute(attribute.get()).in(locale).map(Literal::value).orElse(null);
      }
    }
    Reader standard = STANDARD.get(Library.fold(name));
    if (standard != null) {
      return standard.read(member, locale);
    }
    if (!isKnown(member.hierarchy(), name, locale)) {
      throw unknown(name, member.hierarchy().levels());
    }
    return null;
  }

  static boolean isKnown(Hierarchy hierarchy, String name, Locale locale) {
    return STANDARD.containsKey(Library.fold(name))
        || hierarchy.levels().stream()
            .anyMatch(level -> attribute(level, name, locale).isPresent());
  }

  private static Map<String, Reader> standard() {
    Map<String, Reader> readers = new TreeMap<>();
    add(readers, (member, locale) -> member.name(), "NAME", "MEMBER_NAME");
    add(readers, (member, locale) -> member.uniqueName(), "UNIQUE_NAME", "MEMBER_UNIQUE_NAME");
    add(readers, Member::caption, "CAPTION", "MEMBER_CAPTION");
    add(readers, MemberProperties::typedValue, "MEMBER_VALUE");
    add(readers, (member, locale) -> member.key(), "KEY", "KEY0", "MEMBER_KEY");
    add(readers, (member, locale) -> unlessEmpty(member.iri()), "IRI");
    add(readers, (member, locale) -> unlessEmpty(member.description(locale)), "DESCRIPTION");
    add(readers, (member, locale) -> member.level().depth(), "LEVEL_NUMBER", "DEPTH");
    add(readers, (member, locale) -> member.level().uniqueName(), "LEVEL_UNIQUE_NAME");
    add(readers, (member, locale) -> member.hierarchy().uniqueName(), "HIERARCHY_UNIQUE_NAME");
    add(
        readers,
        (member, locale) -> member.level().dimension().uniqueName(),
        "DIMENSION_UNIQUE_NAME");
    add(readers, (member, locale) -> member.level().dimension().cube().name(), "CUBE_NAME");
    add(
        readers,
        (member, locale) -> member.parent().map(Member::uniqueName).orElse(null),
        "PARENT_UNIQUE_NAME");
    add(
        readers,
        (member, locale) -> member.parent().map(parent -> parent.level().depth()).orElse(0),
        "PARENT_LEVEL");
    add(readers, (member, locale) -> member.parents().size(), "PARENT_COUNT");
    add(readers, (member, locale) -> member.children(locale).size(), "CHILDREN_CARDINALITY");
    add(readers, (member, locale) -> typeCode(member), "MEMBER_TYPE");
    add(readers, MemberProperties::ordinal, "MEMBER_ORDINAL");
    return Collections.unmodifiableMap(readers);
  }

  private static void add(Map<String, Reader> readers, Reader reader, String... names) {
    Stream.of(names).forEach(name -> readers.put(name, reader));
  }

  private static @Nullable String unlessEmpty(String text) {
    return text.isEmpty() ? null : text;
  }

  /** Returns the code that XMLA gives to the kind of a member. */
  private static int typeCode(Member member) {
    return switch (member.kind()) {
      case REGULAR, UNASSIGNED -> 1;
      case ALL -> 2;
      case MEASURE -> 3;
      case CALCULATED -> 4;
    };
  }

  /** Numbers a hierarchy level by level, with the calculated members at its end. */
  private static int ordinal(Member member, Locale locale) {
    List<Level> levels = member.hierarchy().levels();
    if (member.kind() == Member.Kind.CALCULATED) {
      return levels.stream().mapToInt(Level::size).sum();
    }
    return levels.stream().limit(member.level().depth()).mapToInt(Level::size).sum()
        + member.level().position(member, locale);
  }

  public static @Nullable Object typedValue(Member member, Locale locale) {
    return MemberValues.of(member, locale);
  }
}
