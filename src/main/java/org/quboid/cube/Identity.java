package org.quboid.cube;

/**
 * What a part of a cube is called.
 *
 * @param name the same in every language, because workbooks store it
 * @param iri empty for what Quboid adds, such as the All level
 */
public record Identity(String name, String iri, Labels labels, Labels descriptions) {
  public static Identity named(String name) {
    return new Identity(name, "", Labels.NONE, Labels.NONE);
  }
}
