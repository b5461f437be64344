package org.quboid.config;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What the YAML file says of the XMLA server.
 *
 * @param origins the web sites whose pages may call it, as browsers write them
 * @param properties what it tells clients of itself, where that is not the default
 */
public record ServerSettings(List<String> origins, Map<String, String> properties) {
  public static final ServerSettings DEFAULT = new ServerSettings(List.of(), Map.of());

  private static final List<String> VERSIONS = List.of("DBMSVersion", "ProviderVersion");
  private static final List<String> MASKS =
      List.of(
          "MdpropMdxDdlExtensions",
          "MdpropMdxDrillFunctions",
          "MdpropMdxFormulas",
          "MdpropMdxNamedSets",
          "MdpropMdxSubqueries");

  public static ServerSettings read(Path file) {
    return ConfigFile.root(file).optional("server").map(ServerSettings::read).orElse(DEFAULT);
  }

  static ServerSettings read(Yaml section) {
    Yaml.Fields fields = section.fields("origins", "properties");
    return new ServerSettings(
        fields.optional("origins").map(Yaml::items).orElse(List.of()).stream()
            .map(ServerSettings::origin)
            .toList(),
        fields.optional("properties").map(ServerSettings::properties).orElse(Map.of()));
  }

  private static Map<String, String> properties(Yaml section) {
    Map<String, String> values = new HashMap<>();
    section
        .fields(Stream.concat(VERSIONS.stream(), MASKS.stream()).toArray(String[]::new))
        .values()
        .forEach(
            (name, value) -> {
              boolean mask = MASKS.contains(name);
              if (!value.text().matches(mask ? "[0-9]{1,9}" : "[0-9]{1,5}(\\.[0-9]{1,5}){1,3}")) {
                throw value.error(
                    name
                        + (mask
                            ? " must be a whole number."
                            : " must be a version, such as 16.0.0.0."));
              }
              values.put(name, value.text());
            });
    return Map.copyOf(values);
  }

  /** Browsers write an origin in lower case, and without the scheme's own port. */
  private static String origin(Yaml item) {
    Matcher parts =
        Pattern.compile("(https?)://([a-z0-9._-]+|\\[[0-9a-f:]+])(:[0-9]{1,5})?/?")
            .matcher(item.text().toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      throw item.error(
          "An origin is a scheme, a host and perhaps a port, as in https://example.org:8443. It has no path and no wildcard.");
    }
    String port = Objects.requireNonNullElse(parts.group(3), "");
    return parts.group(1)
        + "://"
        + parts.group(2)
        + (port.equals(parts.group(1).equals("https") ? ":443" : ":80") ? "" : port);
  }
}
