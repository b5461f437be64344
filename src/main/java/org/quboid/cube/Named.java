package org.quboid.cube;

import java.util.Locale;

/** A part of a cube. Parts are equal only if they are the same object. */
public interface Named {
  Identity identity();

  /** Returns the name as MDX writes it, which leads back to this part and no other. */
  String uniqueName();

  default String name() {
    return identity().name();
  }

  default String iri() {
    return identity().iri();
  }

  default String caption(Locale locale) {
    return identity().labels().textIn(locale, name());
  }

  /** Returns the description, or an empty text. */
  default String description(Locale locale) {
    return identity().descriptions().textIn(locale, "");
  }

  /** Writes one name in MDX's brackets. */
  static String quote(String name) {
    return "[" + name.replace("]", "]]") + "]";
  }
}
