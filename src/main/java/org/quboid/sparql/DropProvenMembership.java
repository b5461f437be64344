package org.quboid.sparql;

import java.util.List;
import org.quboid.catalog.LevelMapping;

/** Does not test for a level's members where the profile or a list of members already vouches. */
final class DropProvenMembership implements Pass {
  @Override
  public Plan apply(Plan plan) {
    List<LevelMapping> pinned =
        plan.required(Piece.Pin.class).stream().flatMap(pin -> pin.levels().stream()).toList();
    return plan.without(
        piece ->
            piece instanceof Piece.IsMember test
                && (test.level().coverage().clean() || pinned.contains(test.level())));
  }
}
