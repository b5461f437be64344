package org.quboid.config;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Sources that are URLs. */
public final class Urls {
  private static final Pattern URL = Pattern.compile("(?s)\\s*([A-Za-z][A-Za-z0-9+.-]+://)(.*)");

  private Urls() {}

  public static boolean isUrl(String source) {
    return URL.matcher(source).matches();
  }

  /** Returns a source without the parts of a URL that may be secret: its user and parameters. */
  public static String shown(String source) {
    Matcher url = URL.matcher(source);
    if (!url.matches()) {
      return source;
    }
    // A password may hold any character, so all before the last @ goes.
    String rest = url.group(2);
    return url.group(1)
        + (rest.matches("(?s)[^@]*[?].*@.*")
            ? "..."
            : rest.substring(rest.lastIndexOf('@') + 1).replaceFirst("(?s)[?#].*", ""));
  }
}
