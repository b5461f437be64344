package org.quboid.config;

import java.util.List;
import org.olap4j.mdx.IdentifierNode;
import org.olap4j.mdx.IdentifierSegment;
import org.quboid.cube.QuboidException;

/** Reads the names that the configuration writes as MDX does. */
final class MdxNames {
  private MdxNames() {}

  static List<IdentifierSegment> segments(Mention name) {
    try {
      return IdentifierNode.parseIdentifier(name.text()).getSegmentList();
    } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
      throw new QuboidException(
          QuboidException.Kind.INVALID,
          name.text() + " is not written as a name in MDX, such as [Store].[Geo].[France].",
          name.place(),
          malformed);
    }
  }
}
