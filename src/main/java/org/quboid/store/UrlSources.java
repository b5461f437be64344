package org.quboid.store;

import org.quboid.config.CatalogSettings;
import org.quboid.config.Reading;
import org.quboid.config.Urls;
import org.quboid.store.document.Documents;
import org.quboid.store.document.FileNames;
import org.quboid.store.endpoint.WebSource;

/**
 * Tells the URL of a document from that of an endpoint: by its look if that is clear, else by
 * asking.
 */
final class UrlSources {
  private UrlSources() {}

  /** Downloads what a URL gives and returns true, unless it is to be taken for an endpoint. */
  static boolean addIfDocument(String url, CatalogSettings settings, Documents documents) {
    WebSource source = new WebSource(url, settings.endpoint());
    Reading reading = settings.reading(url);
    boolean isDocument =
        settings.overlay().contains(url)
            || !reading.equals(Reading.AS_FOUND)
            || source.holdsQuery()
            || FileNames.promisesRdf(source.path());
    if (isDocument) {
      documents.add(source, reading);
      return true;
    }
    boolean isEndpoint =
        source.path().matches("(?i).*/(sparql|query)/?")
            || (describesEndpoint(settings)
                && settings.sources().stream().filter(Urls::isUrl).count() == 1)
            || source.seemsToTakeQueries();
    return !isEndpoint && documents.addIfRdf(source);
  }

  static boolean describesEndpoint(CatalogSettings settings) {
    return !settings.endpoint().graphs().isEmpty() || settings.endpoint().dialect().isPresent();
  }
}
