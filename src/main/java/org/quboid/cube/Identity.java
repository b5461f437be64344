package org.quboid.cube;

import java.util.List;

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

  /** Returns this with a text after its name and after each label. */
  public Identity followedBy(String suffix) {
    List<Literal> longer =
        labels.all().stream()
            .map(label -> new Literal(label.text() + suffix, label.language(), null))
            .toList();
    return new Identity(name + suffix, iri, new Labels(longer), descriptions);
  }
}
