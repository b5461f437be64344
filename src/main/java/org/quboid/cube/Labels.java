package org.quboid.cube;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** One thing said in any number of languages. Among equals, the first is preferred. */
public record Labels(List<Literal> all) {
  public static final Labels NONE = new Labels(List.of());

  public Labels {
    all = List.copyOf(all);
  }

  public static Labels of(String text) {
    return new Labels(List.of(Literal.of(text)));
  }

  /** Picks the label in the locale's language, else in English, else untagged, else any. */
  public Optional<Literal> in(Locale locale) {
    if (all.size() < 2) {
      return all.isEmpty() ? Optional.empty() : Optional.of(all.get(0));
    }
    String tag = locale.toLanguageTag().toLowerCase(Locale.ROOT);
    Literal best = all.get(0);
    for (Literal label : all) {
      if (distance(label.language(), tag) < distance(best.language(), tag)) {
        best = label;
      }
    }
    return Optional.of(best);
  }

  public String textIn(Locale locale, String otherwise) {
    return in(locale).map(Literal::text).orElse(otherwise);
  }

  public boolean isEmpty() {
    return all.isEmpty();
  }

  private static int distance(String language, String wanted) {
    String primary = primary(language);
    if (primary.equals(primary(wanted))) {
      return language.equals(wanted) ? 0 : language.equals(primary) ? 1 : 2;
    }
    if (primary.equals("en")) {
      return language.equals(primary) ? 3 : 4;
    }
    return language.isEmpty() ? 5 : 6;
  }

  private static String primary(String tag) {
    int dash = tag.indexOf('-');
    return dash < 0 ? tag : tag.substring(0, dash);
  }
}
