package org.quboid.xmla.rowset;

import java.util.Objects;
import org.olap4j.metadata.Cube;
import org.olap4j.metadata.MetadataElement;

/**
 * A part of a cube together with that cube, to which olap4j's parts do not lead back.
 *
 * @param <T> the kind of part
 */
record InCube<T extends MetadataElement>(Cube cube, T part) {
  String name() {
    return part.getName();
  }

  String uniqueName() {
    return part.getUniqueName();
  }

  String caption() {
    return part.getCaption();
  }

  String description() {
    return Objects.requireNonNullElse(part.getDescription(), "");
  }

  boolean isVisible() {
    return part.isVisible();
  }
}
