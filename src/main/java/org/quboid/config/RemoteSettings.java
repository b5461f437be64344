package org.quboid.config;

/** An endpoint from which levels may be enriched. No other is ever asked. */
public record RemoteSettings(String name, String url, EndpointSettings endpoint) {
  static RemoteSettings read(Yaml.Entry entry) {
    Yaml.Fields fields =
        entry.value().fields("url", "graphs", "dialect", "credentials", "timeout", "retries");
    Yaml url = fields.required("url");
    if (!url.text().matches("(?is)https?://.+")) {
      throw url.error("\"url\" must start with http:// or https://, and name a SPARQL endpoint.");
    }
    return new RemoteSettings(entry.key(), url.text(), EndpointSection.read(fields));
  }

  /** Leaves out any password that the URL holds. */
  @Override
  public String toString() {
    return name + " (" + Urls.shown(url) + ")";
  }
}
