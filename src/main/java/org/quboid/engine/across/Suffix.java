package org.quboid.engine.across;

import org.quboid.cube.Identity;
import org.quboid.cube.Named;

/** Tells parts of the same name apart by their owners: {@code amount (Budget)}. */
final class Suffix {
  private Suffix() {}

  static Identity of(Identity part, Named owner) {
    return part.followedBy(" (" + owner.name() + ")");
  }

  /** Does so for a dimension or a hierarchy, whose name holds no dot. */
  static Identity plain(Identity part, Named owner) {
    return part.followedBy(Identity.plain(" (" + owner.name() + ")"));
  }
}
