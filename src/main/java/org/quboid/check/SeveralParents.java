package org.quboid.check;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.quboid.catalog.Finding;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Level;
import org.quboid.cube.Member;

/** Members with several parents on the level above. */
final class SeveralParents {
  private SeveralParents() {}

  static List<Finding> find(Subject subject) {
    Map<String, Finding> findings = new LinkedHashMap<>();
    for (Hierarchy hierarchy : subject.cube().hierarchies()) {
      for (Level level : hierarchy.isStrict() ? List.<Level>of() : hierarchy.everyLevel()) {
        List<Member> shared =
            level.members().stream().filter(member -> member.parents().size() > 1).toList();
        if (!shared.isEmpty()) {
          Level above = shared.get(0).parents().get(0).level();
          String message =
              "With several parents in "
                  + above.name()
                  + " of "
                  + level.dimension().name()
                  + ": "
                  + Finding.counted(shared.size(), "member")
                  + " of "
                  + level.name()
                  + ". They show under each.";
          findings.computeIfAbsent(
              message,
              unused ->
                  Finding.of("non-strict", message)
                      .counting(shared.size(), shared.get(0).uniqueName())
                      .withEffect(effect(subject.figures(), above))
                      .advising(
                          "Nothing needs mending if that is meant. If not, remove the wrong link from the source."));
        }
      }
    }
    return List.copyOf(findings.values());
  }

  static String effect(Figures figures, Level level) {
    return "Totals count each observation once. A client that adds up "
        + figures.measure().name()
        + " over "
        + level.name()
        + " gets "
        + Figures.against(figures.sum(figures.by(level).stream()), figures.total())
        + ".";
  }
}
