package org.quboid.cube;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A member of a level, a measure, or a member that a query calculates. */
public interface Member extends Named {
  /** Where a member comes from. */
  enum Kind {
    ALL,
    REGULAR,
    /** Stands in for a missing parent, or for an observation's missing value. */
    UNASSIGNED,
    MEASURE,
    CALCULATED
  }

  Kind kind();

  Level level();

  /** Returns the index in its level by which cuboids refer to it. It is no order for display. */
  int ordinal();

  /** Returns what follows {@code &} in the unique name. */
  default String key() {
    return name();
  }

  /** Returns the parents, of which there are several only in a non-strict hierarchy. */
  List<Member> parents();

  /** Returns the children in display order. This reads the next level if it is still unread. */
  default List<Member> children(Locale locale) {
    return List.of();
  }

  /** Returns every value that the member has for an attribute of its level. */
  default Labels attribute(Attribute attribute) {
    return Labels.NONE;
  }

  /** Whether clients list it. A query may name it either way. */
  default boolean isVisible() {
    return true;
  }

  default Hierarchy hierarchy() {
    return level().hierarchy();
  }

  /** Returns the parent under which the member stands when only one can be given. */
  default Optional<Member> parent() {
    return parents().isEmpty() ? Optional.empty() : Optional.of(parents().get(0));
  }

  /** Returns each of its ancestors on a level once; on its own level, the member itself. */
  default List<Member> ancestorsOn(Level target) {
    if (level().equals(target)) {
      return List.of(this);
    }
    return parents().stream()
        .flatMap(parent -> parent.ancestorsOn(target).stream())
        .distinct()
        .toList();
  }
}
