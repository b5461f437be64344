package org.quboid.config;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.quboid.cube.Place;
import org.quboid.cube.QuboidException;
import org.quboid.cube.Spelling;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/**
 * A value in a YAML file that knows its place. It is read in the shape that the caller expects, so
 * {@code 2024} and {@code no} can be names, and no tag ever makes an object.
 */
final class Yaml {
  /** A key that the user chose, such as a catalog's name, with its value. */
  record Entry(String key, Place place, Yaml value) {}

  private enum Flag {
    TRUE,
    FALSE
  }

  private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");

  private final String file;
  private final String subject;
  private final Node node;

  private Yaml(String file, String subject, Node node) {
    this.file = file;
    this.subject = subject;
    this.node = node;
  }

  /** Returns the file's document, or nothing if it has only comments. */
  static Optional<Yaml> read(Path path) {
    String file = path.toString();
    // Text copied from a web page has no-break spaces, which look like spaces and are none to YAML.
    String text = TextFile.read(path).replace('\u00A0', ' ');
    try {
      return new Compose(LoadSettings.builder().setCodePointLimit(Integer.MAX_VALUE).build())
          .composeString(text)
          .map(root -> new Yaml(file, "The configuration", root));
    } catch (YamlEngineException e) {
      throw syntaxError(file, text, e);
    }
  }

  Place place() {
    return place(file, node.getStartMark());
  }

  QuboidException error(String reason) {
    return QuboidException.invalid(reason).at(place());
  }

  String text() {
    if (!(node instanceof ScalarNode scalar)) {
      throw error(
          subject + " must be a single value. Put it in quotes if it holds brackets or a colon.");
    }
    if (isNull() || scalar.getValue().isBlank()) {
      throw error(
          subject
              + " has no value."
              + (subject.equals("\"format\"") ? " Put it in quotes if it begins with #." : ""));
    }
    return scalar.getValue();
  }

  /** Reads the name of a constant, in any letter case. */
  <E extends Enum<E>> E choice(Class<E> type) {
    Map<String, E> choices = new LinkedHashMap<>();
    EnumSet.allOf(type)
        .forEach(
            constant ->
                choices.put(constant.name().toLowerCase(Locale.ROOT).replace('_', '-'), constant));
    E chosen = choices.get(text().toLowerCase(Locale.ROOT));
    if (chosen == null) {
      throw error(
          subject
              + " must be "
              + String.join(" or ", choices.keySet())
              + ", not \""
              + text()
              + "\"."
              + Spelling.suggestion(text(), choices.keySet()));
    }
    return chosen;
  }

  boolean isMapping() {
    return node instanceof MappingNode;
  }

  boolean has(String key) {
    return isMapping() && entries().stream().anyMatch(entry -> entry.key().equals(key));
  }

  Mention mention() {
    return new Mention(text(), place());
  }

  /** Reads a list. A single value is a list of one. */
  List<Yaml> items() {
    if (node instanceof SequenceNode sequence) {
      return sequence.getValue().stream()
          .map(item -> new Yaml(file, "An item of the list", item))
          .toList();
    }
    if (node instanceof MappingNode) {
      throw error(subject + " must be a list, such as [a, b].");
    }
    return isNull() ? List.of() : List.of(this);
  }

  /** Reads a mapping whose keys the user chooses, in the file's order. */
  List<Entry> entries() {
    if (isNull()) {
      return List.of();
    }
    if (!(node instanceof MappingNode mapping)) {
      throw error(
          subject
              + " must hold lines of the form \"key: value\", with a space after the colon and no dash in front.");
    }
    Map<String, Entry> entries = new LinkedHashMap<>();
    for (NodeTuple tuple : mapping.getValue()) {
      Yaml key = new Yaml(file, "A key", tuple.getKeyNode());
      String name = key.text();
      Entry first =
          entries.putIfAbsent(
              name,
              new Entry(
                  name, key.place(), new Yaml(file, "\"" + name + "\"", tuple.getValueNode())));
      if (first != null) {
        throw key.error(
            "The key \"" + name + "\" is already given on line " + first.place().line() + ".");
      }
    }
    return List.copyOf(entries.values());
  }

  /** Reads a mapping that may have these keys and no other. */
  Fields fields(String... keys) {
    List<String> known = List.of(keys);
    Map<String, Yaml> values = new HashMap<>();
    for (Entry entry : entries()) {
      if (!known.contains(entry.key())) {
        throw QuboidException.invalid(
                "The key \""
                    + entry.key()
                    + "\" is unknown here."
                    + Spelling.suggestion(entry.key(), known)
                    + " "
                    + subject
                    + " takes: "
                    + String.join(", ", known)
                    + ".")
            .at(entry.place());
      }
      values.put(entry.key(), entry.value());
    }
    return new Fields(this, values);
  }

  /** The values of a mapping whose keys have been checked. */
  record Fields(Yaml mapping, Map<String, Yaml> values) {
    Optional<Yaml> optional(String key) {
      return Optional.ofNullable(values.get(key));
    }

    Optional<Mention> mention(String key) {
      return optional(key).map(Yaml::mention);
    }

    List<Mention> mentions(String key) {
      return optional(key).map(Yaml::items).orElse(List.of()).stream().map(Yaml::mention).toList();
    }

    List<Entry> entries(String key) {
      return optional(key).map(Yaml::entries).orElse(List.of());
    }

    boolean isVisible() {
      return flag("visible");
    }

    /** Reads true or false. A key that is left out is true. */
    boolean flag(String key) {
      return optional(key).map(value -> value.choice(Flag.class) == Flag.TRUE).orElse(true);
    }

    Yaml required(String key) {
      return optional(key)
          .orElseThrow(() -> mapping.error(mapping.subject + " needs the key \"" + key + "\"."));
    }
  }

  private boolean isNull() {
    return node instanceof ScalarNode scalar
        && scalar.isPlain()
        && NULLS.contains(scalar.getValue());
  }

  private static QuboidException syntaxError(String file, String text, YamlEngineException e) {
    String problem = String.valueOf(e.getMessage());
    Place place = new Place(file, 1, 1);
    if (e instanceof MarkedYamlEngineException marked) {
      place = place(file, marked.getProblemMark());
      problem = marked.getProblem();
      if (marked.getContext() != null
          && !marked.getContext().isEmpty()
          && marked.getContextMark().isPresent()) {
        problem +=
            " ("
                + marked.getContext()
                + " from line "
                + place(file, marked.getContextMark()).line()
                + ")";
      }
    } else if (e instanceof ReaderException reader) {
      place = TextFile.place(file, text, Math.max(0, text.indexOf(reader.getCodePoint())));
      problem =
          String.format(Locale.ROOT, "the character U+%04X is not allowed", reader.getCodePoint());
    }
    boolean hasMdx =
        text.lines().skip(place.line() - 1).limit(1).anyMatch(line -> line.contains("]."));
    return new QuboidException(
        QuboidException.Kind.INVALID,
        "This is not valid YAML: " + problem + "." + (hasMdx ? " Put MDX in quotes." : ""),
        place,
        e);
  }

  private static Place place(String file, Optional<Mark> mark) {
    return mark.map(at -> new Place(file, at.getLine() + 1L, at.getColumn() + 1L))
        .orElse(new Place(file, 1, 1));
  }
}
