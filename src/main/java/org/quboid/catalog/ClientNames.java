package org.quboid.catalog;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.quboid.cube.Identity;
import org.quboid.cube.Labels;

/**
 * Gives dimensions and hierarchies the {@link Identity#plain} names that clients can take apart.
 */
final class ClientNames {
  private ClientNames() {}

  static List<Outline.Axis> of(List<Outline.Axis> dimensions) {
    Iterator<Identity> names = plain(dimensions.stream().map(Outline.Axis::identity).toList());
    return dimensions.stream()
        .map(axis -> new Outline.Axis(names.next(), hierarchies(axis), axis.temporal()))
        .toList();
  }

  private static List<Outline.Route> hierarchies(Outline.Axis axis) {
    Iterator<Identity> names =
        plain(axis.hierarchies().stream().map(Outline.Route::identity).toList());
    return axis.hierarchies().stream().map(route -> route.named(names.next())).toList();
  }

  private static Iterator<Identity> plain(List<Identity> parts) {
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    parts.forEach(part -> taken.add(part.name()));
    List<Identity> renamed = new ArrayList<>();
    for (Identity part : parts) {
      String name = Identity.plain(part.name());
      while (!name.equals(part.name()) && !taken.add(name)) {
        name += "_";
      }
      renamed.add(
          name.equals(part.name())
              ? part
              : new Identity(
                  name,
                  part.iri(),
                  part.labels().isEmpty() ? Labels.of(part.name()) : part.labels(),
                  part.descriptions()));
    }
    return renamed.iterator();
  }
}
