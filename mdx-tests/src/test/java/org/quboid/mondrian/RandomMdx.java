package org.quboid.mondrian;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Makes a query from a seed, by nesting functions at random. It keeps clear of the listed
 * differences.
 */
final class RandomMdx {
  /** A hierarchy, some of its levels from the top down, and a member of each of them. */
  private record Tree(String name, List<String> levels, List<String> members) {}

  private static final Tree TIME =
      new Tree(
          "[Time].[Time]",
          List.of("[Time].[Year]", "[Time].[Quarter]", "[Time].[Month]"),
          List.of("[Time].[1997]", "[Time].[1997].[Q3]", "[Time].[1997].[Q2].[5]"));
  private static final List<Tree> TREES =
      List.of(
          TIME,
          new Tree(
              "[Store]",
              List.of("[Store].[Store Country]", "[Store].[Store State]", "[Store].[Store City]"),
              List.of("[Store].[USA]", "[Store].[USA].[CA]", "[Store].[USA].[OR].[Salem]")),
          new Tree(
              "[Product]",
              List.of("[Product].[Product Family]", "[Product].[Product Department]"),
              List.of("[Product].[Drink]", "[Product].[Food].[Dairy]")),
          new Tree("[Gender]", List.of("[Gender].Levels(1)"), List.of("[Gender].[F]")),
          new Tree(
              "[Store Type]",
              List.of("[Store Type].Levels(1)"),
              List.of("[Store Type].[Supermarket]")),
          new Tree(
              "[Education Level]",
              List.of("[Education Level].Levels(1)"),
              List.of("[Education Level].[High School Degree]")));
  private static final List<String> WHOLE =
      List.of("[Measures].[Unit Sales]", "[Measures].[Sales Count]");
  private static final List<String> MEASURES =
      List.of(
          "[Measures].[Unit Sales]",
          "[Measures].[Store Sales]",
          "[Measures].[Store Cost]",
          "[Measures].[Customer Count]",
          "[Measures].[Profit]");

  private final SplittableRandom random;
  private final List<Tree> unused = new ArrayList<>(TREES);
  private final List<String> formulas = new ArrayList<>();

  private RandomMdx(long seed) {
    this.random = new SplittableRandom(seed);
  }

  static String of(long seed) {
    return new RandomMdx(seed).query();
  }

  private String query() {
    Tree main = take();
    String rows = perhapsNamed(set(main, 3));
    String nonEmpty = any("", "NON EMPTY ");
    boolean crossed = oneIn(3);
    if (crossed) {
      String other = "Head(" + set(take(), 1) + ", 3)";
      rows =
          any(
                  "CrossJoin(%s, %s)",
                  "Hierarchize(%s * %s)",
                  "NonEmptyCrossJoin(%s, %s)",
                  "Order(%s * %s, " + key() + ", " + direction() + ")")
              .formatted("{" + rows + "}", other);
    }
    // Mondrian tests a crossjoin by the stored measures, wherever the formulas have values.
    boolean tested = crossed && (!nonEmpty.isEmpty() || rows.startsWith("NonEmpty"));
    formulas.add(
        "MEMBER [Measures].[x] AS "
            + (tested ? one(MEASURES) + " / " + key() : number(main, 2))
            + any("", "", ", FORMAT_STRING = \"#,##0.0\"", ", FORMAT_STRING = \"0%;(0%)\""));
    String slicer = oneIn(3) ? "" : " WHERE " + slicer(take());
    return "WITH "
        + String.join(" ", formulas)
        + " SELECT {"
        + one(MEASURES)
        + ", [Measures].[x]} ON 0, "
        + nonEmpty
        + rows
        + " ON 1 FROM [Sales]"
        + slicer;
  }

  private String perhapsNamed(String set) {
    if (!oneIn(5)) {
      return set;
    }
    formulas.add("SET [Named] AS " + set);
    return "[Named]";
  }

  private String slicer(Tree tree) {
    String member = one(tree.members());
    return switch (random.nextInt(4)) {
      case 0 -> member;
      case 1 -> "(" + member + ", " + one(take().members()) + ")";
      case 2 -> "{" + member + " : " + member + ".LastSibling}";
      default -> {
        formulas.add(
            "MEMBER %s.[Some] AS Aggregate({%s, %s.NextMember})"
                .formatted(tree.name(), member, member));
        yield (tree.equals(TIME) ? "[Time]" : tree.name()) + ".[Some]";
      }
    };
  }

  private String set(Tree tree, int depth) {
    if (depth == 0) {
      return switch (random.nextInt(5)) {
        case 0 -> one(tree.levels()) + ".Members";
        case 1 ->
            "Descendants(%s, %s, %s)"
                .formatted(
                    tree.members().get(0), one(tree.levels()), any("SELF", "SELF_AND_BEFORE"));
        case 2 -> "Ascendants(" + member(tree) + ")";
        case 3 -> member(tree) + ".Siblings";
        default -> "Distinct({" + member(tree) + ", " + member(tree) + ", " + member(tree) + "})";
      };
    }
    String inner = set(tree, random.nextInt(depth));
    // Without a Distinct between them, Mondrian can crash on Hierarchize of BottomCount.
    return switch (random.nextInt(11)) {
      case 0 ->
          "%s(%s, %s)"
              .formatted(any("Union", "Union", "Except", "Intersect"), inner, set(tree, depth - 1));
      case 1 -> "Hierarchize(Distinct(" + inner + any("))", "), POST)");
      case 2 -> "Order(%s, %s, %s)".formatted(inner, key(), direction());
      case 3 -> "%s(%s, %d, %s)".formatted(any("TopCount", "BottomCount"), inner, count(), key());
      case 4 -> "%s(%s, %d)".formatted(any("Head", "Tail", "Subset"), inner, count());
      case 5 -> "Filter(%s, %s)".formatted(inner, condition(tree));
      case 6 -> "Generate(%s, {%s})".formatted(inner, relative(tree));
      case 7 -> "Distinct(DrilldownMember(%s, {%s}))".formatted(inner, one(tree.members()));
      case 8 -> "Exists(%s, {%s})".formatted(inner, one(tree.members()));
      case 9 ->
          "%s(%s, %d, %s)"
              .formatted(
                  any("TopPercent", "BottomPercent"),
                  "Filter(" + inner + ", [Measures].[Unit Sales] > 0)",
                  11 * count(),
                  one(WHOLE));
      default ->
          "Distinct(ToggleDrillState(Hierarchize(Distinct(%s)), {%s}))"
              .formatted(inner, one(tree.members()));
    };
  }

  private String member(Tree tree) {
    return one(tree.members())
        + any(
            "",
            "",
            ".NextMember",
            ".PrevMember",
            ".Parent",
            ".FirstSibling",
            ".LastSibling",
            ".Lead(2)",
            ".Lag(2)");
  }

  private String relative(Tree tree) {
    String current = tree.name() + ".CurrentMember";
    return switch (random.nextInt(4)) {
      case 0 -> "Ancestor(" + current + ", " + one(tree.levels()) + ")";
      case 1 ->
          tree.equals(TIME)
              ? "ParallelPeriod([Time].[Quarter], 1, " + current + ")"
              : current + ".Parent";
      default ->
          current + any(".PrevMember", ".NextMember", ".FirstChild", ".LastChild", ".FirstSibling");
    };
  }

  private String number(Tree tree, int depth) {
    String current = tree.name() + ".CurrentMember";
    if (depth == 0) {
      return switch (random.nextInt(4)) {
        case 0 -> one(MEASURES);
        case 1 -> "(" + one(MEASURES) + ", " + relative(tree) + ")";
        case 2 -> "Rank(%s, %s.Siblings, %s)".formatted(current, current, one(WHOLE));
        default ->
            "%s(%s, %s)"
                .formatted(
                    any("Sum", "Avg", "Min", "Max"),
                    any(
                        current + ".Children",
                        current + ".Siblings",
                        "LastPeriods(3, " + current + ")",
                        set(one(TREES), 1)),
                    one(MEASURES));
      };
    }
    String inner = number(tree, random.nextInt(depth));
    return switch (random.nextInt(5)) {
      case 0, 1 -> "(1 * " + inner + any(" + ", " - ", " * ") + number(tree, depth - 1) + ")";
      case 2 -> "(" + inner + " / " + one(WHOLE) + ")";
      case 3 -> "CoalesceEmpty(" + inner + " * 1, " + count() + ")";
      default -> "IIf(" + condition(tree) + ", " + inner + " * 1, " + count() + ")";
    };
  }

  private String condition(Tree tree) {
    return switch (random.nextInt(5)) {
      case 0 -> any("", "NOT ") + "IsEmpty(" + one(MEASURES) + ")";
      case 1 -> tree.name() + ".CurrentMember.Level IS " + one(tree.levels());
      case 2 -> "(" + condition(tree) + any(" AND ", " OR ") + condition(tree) + ")";
      default ->
          one(WHOLE)
              + any(" > ", " <= ", " <> ")
              + any("100", "700", "(" + one(WHOLE) + ", " + relative(tree) + ")");
    };
  }

  /** Whole numbers tie in Mondrian's doubles just where they tie in ours. */
  private String key() {
    return one(WHOLE);
  }

  private String direction() {
    return any("ASC", "DESC", "BASC", "BDESC");
  }

  private int count() {
    return random.nextInt(1, 7);
  }

  private Tree take() {
    return unused.remove(random.nextInt(unused.size() / 2 + 1));
  }

  private boolean oneIn(int chances) {
    return random.nextInt(chances) == 0;
  }

  private String any(String... choices) {
    return one(List.of(choices));
  }

  private <T> T one(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
