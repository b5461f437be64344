package org.quboid.config;

import java.util.List;
import org.quboid.cube.Spelling;

/**
 * What one remote endpoint adds to a level.
 *
 * @param link the IRI of the property that leads from a member to what the endpoint describes
 * @param rollUps the new levels above it
 */
public record EnrichmentSettings(
    Mention remote, String link, List<Addition> attributes, List<Addition> rollUps) {
  private static final String SAME_AS = "http://www.w3.org/2002/07/owl#sameAs";

  /**
   * A new attribute or level.
   *
   * @param property the IRI that leads to its values at the endpoint
   * @param numeric whether clients are told that an attribute's values are numbers
   * @param attributes those of a level's members
   */
  public record Addition(
      Naming naming, String property, boolean numeric, List<Addition> attributes) {}

  static EnrichmentSettings read(Yaml.Entry entry) {
    Yaml.Fields fields = entry.value().fields("link", "attributes", "rollUps");
    List<Addition> attributes = attributes(fields);
    List<Addition> rollUps =
        fields.entries("rollUps").stream().map(level -> addition(level, "attributes")).toList();
    Mention remote = new Mention(entry.key(), entry.place());
    if (attributes.isEmpty() && rollUps.isEmpty()) {
      throw remote.error("\"" + entry.key() + "\" needs \"attributes\" or \"rollUps\".");
    }
    return new EnrichmentSettings(
        remote,
        fields.optional("link").map(EnrichmentSettings::property).orElse(SAME_AS),
        attributes,
        rollUps);
  }

  /** Finds the endpoint among those of the catalog, or throws. */
  public RemoteSettings among(List<RemoteSettings> remotes) {
    return remotes.stream()
        .filter(each -> each.name().equalsIgnoreCase(remote.text()))
        .findFirst()
        .orElseThrow(
            () ->
                remote.error(
                    "The catalog's \"remotes\" name no endpoint \""
                        + remote.text()
                        + "\"."
                        + Spelling.suggestion(
                            remote.text(), remotes.stream().map(RemoteSettings::name).toList())));
  }

  private static List<Addition> attributes(Yaml.Fields owner) {
    return owner.entries("attributes").stream().map(entry -> addition(entry, "numeric")).toList();
  }

  private static Addition addition(Yaml.Entry entry, String ownKey) {
    if (!entry.value().isMapping()) {
      return new Addition(
          Naming.of(entry.key(), entry.place()), property(entry.value()), false, List.of());
    }
    Yaml.Fields fields = entry.value().fields("property", "caption", "description", ownKey);
    return new Addition(
        Naming.read(entry, fields),
        property(fields.required("property")),
        fields.optional("numeric").isPresent() && fields.flag("numeric"),
        attributes(fields));
  }

  /** A prefixed name has the form of an IRI, and would match nothing without a word. */
  private static String property(Yaml value) {
    String text = value.text();
    if (!EndpointSection.isIri(text) || !(text.contains("/") || text.startsWith("urn:"))) {
      throw value.error(
          "The property \""
              + text
              + "\" is no IRI. Write it whole, without a prefix or angle brackets.");
    }
    return text;
  }
}
