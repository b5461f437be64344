package org.quboid.config;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quboid.cube.Identity;
import org.quboid.cube.Labels;
import org.quboid.cube.Literal;
import org.quboid.cube.Place;
import org.quboid.cube.QuboidException;

/**
 * What the user calls a part of a cube.
 *
 * @param key its name in the data, its IRI, or the name of a new part
 * @param name what to call it instead
 */
public record Naming(
    String key,
    @Nullable Place place,
    Optional<String> name,
    Labels captions,
    Labels descriptions) {
  /** Returns the naming that changes nothing. */
  public static Naming of(String key, @Nullable Place place) {
    return new Naming(key, place, Optional.empty(), Labels.NONE, Labels.NONE);
  }

  static Naming read(Yaml.Entry entry, Yaml.Fields fields) {
    return new Naming(
        entry.key(),
        entry.place(),
        fields.optional("name").map(Yaml::text),
        fields.optional("caption").map(Naming::labels).orElse(Labels.NONE),
        fields.optional("description").map(Naming::labels).orElse(Labels.NONE));
  }

  public Identity apply(Identity found) {
    String shown = name.orElse(found.name());
    // A caption in one language must not become the caption in all.
    Labels labels =
        found.labels().isEmpty() && !captions.isEmpty() ? Labels.of(shown) : found.labels();
    return new Identity(
        shown, found.iri(), over(captions, labels), over(descriptions, found.descriptions()));
  }

  public QuboidException error(String reason) {
    return QuboidException.invalid(reason).at(place);
  }

  /** A plain text is for every language. Texts for some languages leave the others as they are. */
  private static Labels over(Labels given, Labels found) {
    return given.all().stream().anyMatch(label -> label.language().isEmpty())
        ? given
        : new Labels(Stream.concat(given.all().stream(), found.all().stream()).toList());
  }

  private static Labels labels(Yaml value) {
    return value.isMapping()
        ? new Labels(value.entries().stream().map(Naming::label).toList())
        : Labels.of(value.text());
  }

  private static Literal label(Yaml.Entry entry) {
    if (!entry.key().matches("[A-Za-z]{2,3}([-_][A-Za-z0-9]{1,8})*")) {
      throw QuboidException.invalid("\"" + entry.key() + "\" is no language, such as de or pt-BR.")
          .at(entry.place());
    }
    return new Literal(
        entry.value().text(), entry.key().replace('_', '-').toLowerCase(Locale.ROOT), null);
  }
}
