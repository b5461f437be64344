package org.quboid.xmla.rowset;

import org.olap4j.metadata.Hierarchy;
import org.olap4j.metadata.Level;

/**
 * Tells Excel which hierarchies to treat as attributes: it drills across those, and filters dates
 * by them.
 */
final class Origin {
  static final int USER_DEFINED = 1;
  private static final int ATTRIBUTE = 2;
  private static final int KEY = 4;

  private Origin() {}

  static int of(Hierarchy hierarchy) {
    if (!isAttribute(hierarchy)) {
      return USER_DEFINED;
    }
    return isOfDays(hierarchy) || hierarchy.getDimension().getHierarchies().size() == 1
        ? ATTRIBUTE | KEY
        : ATTRIBUTE;
  }

  static boolean isAttribute(Hierarchy hierarchy) {
    return hierarchy.getLevels().size() == (hierarchy.hasAll() ? 2 : 1);
  }

  static boolean isOfDays(Hierarchy hierarchy) {
    return isAttribute(hierarchy)
        && hierarchy.getLevels().stream()
            .anyMatch(level -> level.getLevelType() == Level.Type.TIME_DAYS);
  }
}
