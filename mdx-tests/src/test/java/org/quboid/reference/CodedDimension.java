package org.quboid.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.quboid.reference.Plain.Step;
import org.quboid.reference.RandomCodes.Kind;

/** Writes the code lists of one dimension in one of many ways, and says what they mean. */
final class CodedDimension {
  private final Chance chance;
  private final String name;
  private final RandomCodes codes;
  private final StringBuilder turtle = new StringBuilder();
  private final CodeTree tree;
  private final boolean declared;
  private final Step values;
  private final List<Plain.Hierarchy> hierarchies = new ArrayList<>();

  /** {@code used} are the values that observations name. */
  CodedDimension(Chance chance, String name, RandomCodes codes, Set<String> used) {
    this.chance = chance;
    this.name = name;
    this.codes = codes;
    Map<String, String> meanings = new TreeMap<>(codes.meanings());
    meanings.keySet().retainAll(used);
    CodeTree levelled = CodeTree.of(codes.links(), codes.depths(), meanings);
    this.declared = codes.kind() == Kind.DECLARED_LEVELS && levelled.depth() > 1;
    this.tree = declared ? levelled : CodeTree.of(codes.links(), Map.of(), meanings);
    String lowest = declared && tree.endsInValues() ? declaredName(tree.depth() - 1) : name;
    if (codes.kind() != Kind.CALENDAR && tree.depth() == 1 && !tree.endsInValues()) {
      lowest += " value";
    }
    this.values =
        new Step(
            null,
            new Plain.Level(lowest, false, List.copyOf(used), Map.of(RandomValues.SIZE, sizes())),
            name,
            Map.of());
    if (codes.kind() == Kind.CALENDAR) {
      add(name, tree, List.of("Year", "Quarter", "Month")::get);
    } else {
      describeCodes();
    }
  }

  String turtle() {
    return turtle.toString();
  }

  CodeTree tree() {
    return tree;
  }

  Step values() {
    return values;
  }

  Plain.Dimension dimension() {
    return new Plain.Dimension(name, hierarchies);
  }

  private void describeCodes() {
    String list = name + "A";
    say(":" + name, "qb:codeList", ":" + list);
    codes
        .meanings()
        .forEach(
            (value, code) -> {
              if (!value.equals(code)) {
                say(code, "skos:inScheme", ":" + list);
                String same = chance.one(List.of("owl:sameAs", "skos:exactMatch"));
                List<String> ends = chance.some(List.of(value, code), 2, 2);
                say(ends.get(0), same, ends.get(1));
              }
            });
    Map<String, List<String>> links = withCycle();
    if (declared) {
      codes
          .depths()
          .forEach(
              (code, depth) ->
                  say(":" + name + "L" + depth, "xkos:depth " + depth + " ; skos:member", code));
      sayInSkos(links);
      add(list, tree, this::declaredName);
    } else if (chance.of(0.6)) {
      sayInSkos(links);
      add(name, tree, this::undeclaredName);
    } else {
      sayInOwnWords(list, links);
      boolean parallel = tree.depth() > 1 && chance.of(0.6);
      add(
          parallel ? list : name,
          tree,
          tier -> parallel ? list + " " + (tier + 1) : undeclaredName(tier));
      if (parallel) {
        addGroups(name + "B");
      }
    }
  }

  /** A second hierarchy over the same values. */
  private void addGroups(String list) {
    List<String> groups = Stream.of(1, 2, 3).map(number -> ":" + name + "g" + number).toList();
    int most = chance.between(1, 2);
    Map<String, List<String>> links = new TreeMap<>();
    tree.codes().values().forEach(code -> links.put(code, chance.some(groups, 1, most)));
    say(":" + name, "qb:codeList", ":" + list);
    sayInOwnWords(list, links);
    add(list, CodeTree.of(links, Map.of(), tree.codes()), tier -> list + " " + (tier + 1));
  }

  /** The link that closes a cycle leads from a top concept, which says where to break it. */
  private Map<String, List<String>> withCycle() {
    Map<String, List<String>> links = new TreeMap<>(codes.links());
    if (!tree.parents().isEmpty() && chance.of(0.25)) {
      String low = chance.one(List.copyOf(tree.parents().keySet()));
      String top =
          tree.above(low).stream()
              .filter(code -> links.get(code).isEmpty())
              .findFirst()
              .orElse(low);
      links.put(top, List.of(low));
      say(top, "skos:topConceptOf", ":" + name + "A");
    }
    return links;
  }

  /** Links that merge would make skos:narrower alone look backwards. */
  private void sayInSkos(Map<String, List<String>> links) {
    boolean plain =
        links.equals(codes.links())
            && links.values().stream().allMatch(parents -> parents.size() < 2);
    String form =
        chance.one(
            List.of(
                "%1$s skos:broader %2$s .\n",
                plain
                    ? "%2$s skos:narrower %1$s .\n"
                    : "%1$s skos:broader %2$s . %2$s skos:narrower %1$s .\n",
                "%2$s xkos:hasPart %1$s .\n"));
    links.forEach(
        (child, parents) ->
            parents.forEach(parent -> turtle.append(form.formatted(child, parent))));
  }

  private void sayInOwnWords(String list, Map<String, List<String>> links) {
    String property = ":" + list + "Link";
    boolean inverse = chance.of(0.5);
    say(
        ":" + list,
        "qb:parentChildProperty",
        inverse ? "[ owl:inverseOf " + property + " ]" : property);
    links.forEach(
        (child, parents) ->
            parents.forEach(
                parent -> say(inverse ? child : parent, property, inverse ? parent : child)));
  }

  private Map<String, List<Plain.Value>> sizes() {
    Map<String, List<Plain.Value>> sizes = new TreeMap<>();
    for (String code : codes.depths().keySet()) {
      if (codes.kind() != Kind.CALENDAR && chance.of(0.6)) {
        String size = String.valueOf(chance.between(8, 11));
        sizes.put(code, List.of(Plain.Value.exact(size, size)));
        say(code, ":" + RandomValues.SIZE, size);
      }
    }
    return sizes;
  }

  private String undeclaredName(int tier) {
    return tree.depth() == 1 ? name : "Level " + (tier + 1);
  }

  private String declaredName(int tier) {
    return tree.tiers().keySet().stream()
        .filter(code -> tree.tiers().get(code) == tier)
        .map(code -> name + "L" + codes.depths().get(code))
        .findFirst()
        .orElseThrow();
  }

  private void add(String hierarchy, CodeTree members, IntFunction<String> levels) {
    hierarchies.add(new Plain.Hierarchy(hierarchy, members.steps(values, levels), false));
  }

  private void say(String subject, String property, String object) {
    turtle.append(subject + " " + property + " " + object + " .\n");
  }
}
