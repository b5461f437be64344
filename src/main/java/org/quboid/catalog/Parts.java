package org.quboid.catalog;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.quboid.config.Mention;
import org.quboid.config.Naming;
import org.quboid.config.Refinement;
import org.quboid.cube.Identity;
import org.quboid.cube.Spelling;

/**
 * The parts of one kind that a cube, a dimension or a level has, beside what the user says of them.
 *
 * @param owner begins an error, such as "The dimension Store"
 * @param identity gives what the data calls a part
 */
record Parts<T, S extends Refinement>(
    String owner, String kind, List<T> items, Function<T, Identity> identity, List<S> settings) {
  Optional<S> settingsOf(T item) {
    return settings.stream()
        .filter(each -> keyed(each).map(identity).filter(identity.apply(item)::equals).isPresent())
        .findFirst();
  }

  /** Returns what clients call a part. */
  Identity shown(T item) {
    Identity found = identity.apply(item);
    return settingsOf(item).map(each -> each.naming().apply(found)).orElse(found);
  }

  /** Finds a part by its IRI, its new name, or its name in the data. */
  Optional<T> called(String text) {
    return Names.find(text, items, this::shown).or(() -> Names.find(text, items, identity));
  }

  T find(Mention name) {
    return called(name.text()).orElseThrow(() -> name.error(lacks(name.text(), this::shown)));
  }

  /** Returns the parts that are named, and then the others. */
  List<T> inOrder(List<Mention> first) {
    List<T> ordered = new ArrayList<>();
    for (Mention name : first) {
      T item = find(name);
      if (ordered.contains(item)) {
        throw name.error("The " + kind + " " + name.text() + " is listed twice.");
      }
      ordered.add(item);
    }
    ordered.addAll(items.stream().filter(item -> !ordered.contains(item)).toList());
    return ordered;
  }

  /** Checks that no part has the name of a new one. */
  void requireNew(Naming naming) {
    if (Names.find(naming.key(), items, identity).isPresent()) {
      throw naming.error(taken(naming.key()));
    }
  }

  /** Checks that each of the settings is for a part of its own, and that new names are free. */
  void check(String... reserved) {
    Set<Identity> refined = new HashSet<>();
    for (S each : settings) {
      Naming naming = each.naming();
      T item = keyed(each).orElseThrow(() -> naming.error(lacks(naming.key(), identity)));
      if (!refined.add(identity.apply(item))) {
        throw naming.error("The " + kind + " " + naming.key() + " is configured twice.");
      }
    }
    for (S each : settings) {
      String name = shown(keyed(each).orElseThrow()).name();
      if (Stream.concat(Stream.of(reserved), items.stream().map(item -> shown(item).name()))
              .filter(name::equalsIgnoreCase)
              .count()
          > 1) {
        throw each.naming().error(taken(name));
      }
    }
  }

  String taken(String name) {
    return owner
        + " already has "
        + (kind.startsWith("a") ? "an " : "a ")
        + kind
        + " named "
        + name
        + ".";
  }

  /** Says that a name is unknown, with the nearest names, or else those that there are. */
  static String lacks(String owner, String kind, String name, List<String> known) {
    String suggestion = Spelling.suggestion(name, known);
    return owner
        + " has no "
        + kind
        + " "
        + name
        + "."
        + (!suggestion.isEmpty() || known.isEmpty() || known.size() > 20
            ? suggestion
            : " It has " + String.join(", ", known) + ".");
  }

  private String lacks(String name, Function<T, Identity> names) {
    return lacks(owner, kind, name, items.stream().map(names).map(Identity::name).toList());
  }

  private Optional<T> keyed(S each) {
    return Names.find(each.naming().key(), items, identity);
  }
}
