package org.quboid.cube;

import java.util.List;
import java.util.Locale;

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

  /**
   * Spells the name of a dimension or hierarchy for web pivot grids, which split names at dots, and
   * take one that begins with "measure" for the measures.
   */
  public static String plain(String name) {
    String dotless = name.replace('.', '_');
    return dotless.toLowerCase(Locale.ROOT).startsWith("measure") ? "_" + dotless : dotless;
  }

  /** Whether its name is the {@link #plain} spelling of a text, in any letter case. */
  public boolean isPlainFor(String text) {
    return name.equalsIgnoreCase(plain(text));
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
