package org.quboid.reference;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.quboid.reference.Plain.DataSet;
import org.quboid.reference.Plain.Dimension;
import org.quboid.reference.Plain.Hierarchy;
import org.quboid.reference.Plain.Level;
import org.quboid.reference.Plain.Observation;
import org.quboid.reference.Plain.Quantity;
import org.quboid.reference.Plain.Step;
import org.quboid.reference.Plain.Value;
import org.quboid.reference.Plain.Version;
import org.quboid.reference.Plain.World;
import org.quboid.testing.Cubes;

/** Writes plain cubes as QB4OLAP. */
final class Qb4olapWriter {
  private final Version version;
  private final Set<String> statements = new LinkedHashSet<>();

  private Qb4olapWriter(Version version) {
    this.version = version;
  }

  /** Returns TriG: now plain Turtle, now with statements spread and repeated over three graphs. */
  static String write(World world, Chance chance) {
    Qb4olapWriter writer = new Qb4olapWriter(world.version());
    writer.say(Plain.FOREIGN, "qb4o:memberOf", ":Elsewhere");
    world.dimensions().forEach(writer::dimension);
    world.dataSets().forEach(writer::dataSet);
    if (chance.of(0.7)) {
      return Cubes.PREFIXES + String.join("", writer.statements);
    }
    List<StringBuilder> graphs =
        Stream.of("{\n", ":g1 {\n", ":g2 {\n").map(StringBuilder::new).toList();
    for (String statement : writer.statements) {
      chance.some(graphs, 1, 2).forEach(graph -> graph.append(statement));
    }
    return Cubes.PREFIXES + String.join("}\n", graphs) + "}\n";
  }

  private void dimension(Dimension dimension) {
    String node = ":" + dimension.name();
    say(node, "a", "qb:DimensionProperty");
    for (Hierarchy hierarchy : dimension.hierarchies()) {
      say(node, "qb4o:hasHierarchy", ":" + hierarchy.name());
      say(":" + hierarchy.name(), "a qb4o:Hierarchy; qb4o:inDimension", node);
      for (Step step : (hierarchy.spellsOutAll() ? toAll(hierarchy) : hierarchy.top()).chain()) {
        say(":" + hierarchy.name(), "qb4o:hasLevel", ":" + step.level().name());
        level(step.level());
        if (step.below() != null) {
          step(hierarchy, step);
        }
      }
    }
  }

  private static Step toAll(Hierarchy hierarchy) {
    List<String> all = List.of(":all" + hierarchy.name());
    Map<String, List<String>> targets = new TreeMap<>();
    hierarchy.top().level().terms().forEach(term -> targets.put(term, all));
    Level level = new Level("All" + hierarchy.name(), true, all, Map.of());
    return new Step(hierarchy.top(), level, "toAll" + hierarchy.name(), targets);
  }

  private void level(Level level) {
    String node = ":" + level.name();
    say(node, "a", "qb4o:LevelProperty");
    if (level.declared()) {
      level.terms().forEach(term -> say(term, "qb4o:memberOf", node));
    }
    level
        .attributes()
        .forEach(
            (attribute, values) -> {
              say(node, "qb4o:hasAttribute", ":" + attribute);
              values.forEach((term, own) -> say(term, ":" + attribute, turtle(own)));
            });
  }

  private void step(Hierarchy hierarchy, Step step) {
    String node = ":" + hierarchy.name() + "to" + step.level().name();
    say(node, "a qb4o:HierarchyStep; qb4o:inHierarchy", ":" + hierarchy.name());
    say(node, "qb4o:childLevel", ":" + step.below().level().name());
    say(node, "qb4o:parentLevel", ":" + step.level().name());
    // The data often breaks what the schema promises.
    say(node, "qb4o:pcCardinality", "qb4o:ManyToOne");
    String property = version == Version.V1_3 ? ":" + step.property() : "skos:broader";
    if (version == Version.V1_3) {
      say(node, "qb4o:rollup", property);
    }
    step.targets().forEach((child, parents) -> say(child, property, parents));
  }

  private void dataSet(DataSet dataSet) {
    String node = ":" + dataSet.name();
    String structure = node + "structure";
    say(node, "a qb:DataSet; qb:structure", structure);
    for (Dimension dimension : dataSet.dimensions()) {
      String level = dimension.bottom().name();
      say(structure, "qb:component", node + level);
      say(node + level, "qb4o:level", ":" + level);
    }
    for (Quantity quantity : dataSet.quantities()) {
      String component = node + quantity.name();
      say(structure, "qb:component", component);
      say(component, "qb:measure", ":" + quantity.name());
      for (String aggregate : quantity.aggregates()) {
        String spelling = version == Version.V1_3 ? aggregate : aggregate.toLowerCase(Locale.ROOT);
        say(component, "qb4o:aggregateFunction", "qb4o:" + spelling);
      }
    }
    for (Observation observation : dataSet.observations()) {
      String subject = ":" + observation.name();
      say(subject, "a qb:Observation; qb:dataSet", node);
      observation.terms().forEach((level, terms) -> say(subject, ":" + level, terms));
      observation.values().forEach((name, values) -> say(subject, ":" + name, turtle(values)));
    }
  }

  private static List<String> turtle(List<Value> values) {
    return values.stream().map(Value::turtle).toList();
  }

  private void say(String subject, String predicate, List<String> objects) {
    objects.forEach(object -> say(subject, predicate, object));
  }

  private void say(String subject, String predicate, String object) {
    statements.add(subject + " " + predicate + " " + object + " .\n");
  }
}
