package org.quboid.catalog;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.quboid.config.Mention;
import org.quboid.config.Refinement;
import org.quboid.cube.Identity;
import org.quboid.cube.Named;

/** Lays the configuration over parts that no reader made, by the same rules as over the others. */
public final class Refinements {
  /** A part with what clients call it, and what the user says of it. */
  public record Refined<T, S>(T part, Identity shown, Optional<S> settings) {}

  private Refinements() {}

  /** Checks the settings, and returns a cube's parts of one kind with those named in front. */
  public static <T, S extends Refinement> List<Refined<T, S>> apply(
      String kind,
      List<T> items,
      Function<T, Identity> identity,
      List<S> settings,
      List<Mention> first,
      String... reserved) {
    Parts<T, S> parts = new Parts<>("The cube", kind, items, identity, settings);
    parts.check(reserved);
    return parts.inOrder(first).stream()
        .map(item -> new Refined<>(item, parts.shown(item), parts.settingsOf(item)))
        .toList();
  }

  /** Finds a part by its IRI or its name. */
  public static <T extends Named> Optional<T> find(String text, List<T> parts) {
    return Names.find(text, parts, Named::identity);
  }

  /** Says that an owner, such as "The catalog", has no part of a name, and what it has. */
  public static String lacks(String owner, String kind, String name, List<? extends Named> parts) {
    return Parts.lacks(owner, kind, name, parts.stream().map(Named::name).distinct().toList());
  }
}
