package org.quboid.foodmart;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The QB4OLAP schema of the Sales cube. */
final class Structure {
  private Structure() {}

  /** Returns the credit, and a prefix for the members of each level and each ranked attribute. */
  static String header() {
    StringBuilder header =
        new StringBuilder(
            """
        # FoodMart, a made-up chain of stores, as written by `mdx-tests/run generate foodmart`.
        # The data is that of net.hydromatic:foodmart-data-hsqldb, under the Apache License 2.0.
        # Copyright (C) 2004-2005 and 2015-2022 Julian Hyde, 2005-2012 Pentaho.
        @prefix : <http://example.org/foodmart/> .
        @prefix qb: <http://purl.org/linked-data/cube#> .
        @prefix qb4o: <http://purl.org/qb4olap/cubes#> .
        @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
        @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
        """);
    Set<String> prefixes = new LinkedHashSet<>(List.of("sale", "hierarchy"));
    for (Tree.Tier tier : tiers()) {
      prefixes.add(tier.name());
      tier.fields().stream()
          .filter(field -> field.kind() == Tree.Kind.RANKED)
          .forEach(field -> prefixes.add(field.name()));
    }
    prefixes.forEach(
        prefix ->
            header.append(
                "@prefix " + prefix + ": <http://example.org/foodmart/" + prefix + "/> .\n"));
    return header.append('\n').toString();
  }

  static String turtle() {
    Set<String> statements = new LinkedHashSet<>();
    statements.add(":Sales a qb:DataSet ; qb:structure :structure");
    statements.add(":structure a qb:DataStructureDefinition");
    for (String measure : List.of("units", "cost", "sales", "promoted")) {
      statements.add(
          ":structure qb:component [ qb:measure :"
              + measure
              + " ; qb4o:aggregateFunction qb4o:Sum ]");
      statements.add(":" + measure + " a qb:MeasureProperty");
    }
    Tree.bottoms()
        .forEach(
            tier -> statements.add(":structure qb:component [ qb4o:level :" + tier.name() + " ]"));
    Tree.ALL.forEach(tree -> addHierarchy(tree, statements));
    for (Tree.Tier tier : tiers()) {
      statements.add(":" + tier.name() + " a qb4o:LevelProperty");
      for (Tree.Field field : tier.fields()) {
        statements.add(":" + tier.name() + " qb4o:hasAttribute :" + field.name());
        statements.add(
            ":"
                + field.name()
                + " a qb4o:LevelAttribute"
                + (field.kind() == Tree.Kind.NUMBER ? " ; rdfs:range xsd:integer" : ""));
      }
    }
    return header() + String.join(" .\n", statements) + " .\n";
  }

  /** Returns the property that leads to a level from the one below. */
  static String rollup(Tree.Tier parent) {
    return ":in-" + parent.name();
  }

  private static void addHierarchy(Tree tree, Set<String> statements) {
    String hierarchy = "hierarchy:" + tree.name();
    statements.add(
        ":" + tree.dimension() + " a qb:DimensionProperty ; qb4o:hasHierarchy " + hierarchy);
    statements.add(hierarchy + " a qb4o:Hierarchy ; qb4o:inDimension :" + tree.dimension());
    tree.tiers().forEach(tier -> statements.add(hierarchy + " qb4o:hasLevel :" + tier.name()));
    for (int depth = 1; depth < tree.tiers().size(); depth++) {
      Tree.Tier parent = tree.tiers().get(depth - 1);
      statements.add(rollup(parent) + " a qb4o:RollupProperty");
      statements.add(
          "[] a qb4o:HierarchyStep ; qb4o:inHierarchy %s ; qb4o:childLevel :%s ; qb4o:parentLevel :%s ; qb4o:rollup %s ; qb4o:pcCardinality qb4o:ManyToOne"
              .formatted(hierarchy, tree.tiers().get(depth).name(), parent.name(), rollup(parent)));
    }
  }

  private static List<Tree.Tier> tiers() {
    return Tree.ALL.stream().flatMap(tree -> tree.tiers().stream()).distinct().toList();
  }
}
