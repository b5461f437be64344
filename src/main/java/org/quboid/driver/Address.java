package org.quboid.driver;

import java.util.List;
import java.util.Locale;
import java.util.Properties;
import org.quboid.config.CatalogSettings;
import org.quboid.config.ConnectString;
import org.quboid.config.Optimizer;
import org.quboid.cube.QuboidException;

/**
 * What a URL asks for.
 *
 * @param url without any secret
 * @param catalog the name of the one among the catalogs that a connection starts in
 */
record Address(
    String url,
    List<CatalogSettings> catalogs,
    String catalog,
    Locale locale,
    Optimizer optimizer,
    boolean doubles) {
  static final String PREFIX = "jdbc:quboid:";

  static boolean isOurs(String url) {
    return url.regionMatches(true, 0, PREFIX, 0, PREFIX.length());
  }

  static Address parse(String url, Properties info) {
    if (!isOurs(url)) {
      throw QuboidException.invalid(
          "The URL must begin with " + PREFIX + ", as in " + PREFIX + "Source=data/");
    }
    ConnectString settings = ConnectString.parse(url.substring(PREFIX.length()), info);
    List<CatalogSettings> catalogs = settings.catalogs();
    List<String> names = catalogs.stream().map(CatalogSettings::name).toList();
    String catalog =
        settings.catalog().map(name -> choose("catalog", name, names)).orElse(names.get(0));
    String shown =
        url.substring(0, PREFIX.length()) + ConnectString.shown(url.substring(PREFIX.length()));
    return new Address(
        shown,
        catalogs,
        catalog,
        settings.locale().orElseGet(Locale::getDefault),
        settings.optimizer(),
        settings.doubles());
  }

  /** Finds a name in any letter case, but prefers the one that is spelled exactly so. */
  static String choose(String kind, String wanted, List<String> names) {
    if (names.contains(wanted)) {
      return wanted;
    }
    return names.stream()
        .filter(wanted::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(
            () ->
                QuboidException.invalid(
                    "There is no "
                        + kind
                        + " '"
                        + wanted
                        + "'. Choose from: "
                        + String.join(", ", names)
                        + "."));
  }

  /** Returns the catalog in which a connection starts. */
  CatalogSettings firstCatalog() {
    return catalogs().stream()
        .filter(each -> each.name().equals(catalog()))
        .findFirst()
        .orElseThrow();
  }
}
