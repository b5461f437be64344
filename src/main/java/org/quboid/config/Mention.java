package org.quboid.config;

import org.quboid.cube.Place;
import org.quboid.cube.QuboidException;

/** A name in the configuration that is to be found in the cube. */
public record Mention(String text, Place place) {
  public QuboidException error(String reason) {
    return QuboidException.invalid(reason).at(place);
  }
}
