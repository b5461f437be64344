package org.quboid.mdx;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Makes random set expressions together with their tuples, which plain loops work out. */
final class PlainSets {
  /** A member: All (depth 0), a country or year (1), or a city, month or person (2). */
  record Part(char hierarchy, int depth, int number) {
    int span() {
      return hierarchy == 'S' ? 3 : 12;
    }

    boolean holds(int leaf) {
      return depth == 0 || number == (depth == 1 ? leaf / span() : leaf);
    }

    boolean holds(MadeUp.Sale sale) {
      return holds(
          hierarchy == 'S' ? sale.city() : hierarchy == 'T' ? sale.month() : sale.person());
    }

    String caption() {
      return depth == 0
          ? "All"
          : (depth == 1 ? "ky-" : "cmp").substring("STC".indexOf(hierarchy)).substring(0, 1)
              + number;
    }

    String mdx() {
      return dimension(hierarchy) + ".[" + caption() + "]";
    }

    /** Sorts as text into the order of the hierarchy. */
    String path() {
      return depth == 0
          ? " "
          : depth == 1 ? "%02d ".formatted(number) : "%02d%02d ".formatted(number / span(), number);
    }
  }

  /** An expression and its value. */
  record Sample(String mdx, List<List<Part>> tuples) {}

  private final Random random;
  private final int members;
  private final List<MadeUp.Sale> sales;

  /** The sales are those that the slicer lets through. */
  PlainSets(Random random, int members, List<MadeUp.Sale> sales) {
    this.random = random;
    this.members = members;
    this.sales = sales;
  }

  static String dimension(char hierarchy) {
    return hierarchy == 'S' ? "Store" : hierarchy == 'T' ? "Time" : "Customer";
  }

  static boolean holds(List<Part> tuple, MadeUp.Sale sale) {
    return tuple.stream().allMatch(part -> part.holds(sale));
  }

  /** Amounts are positive, so 0 stands for an empty cell, and sorts as one. */
  int amount(List<Part> tuple) {
    return sales.stream().filter(sale -> holds(tuple, sale)).mapToInt(MadeUp.Sale::amount).sum();
  }

  /**
   * Returns a set over hierarchies given by their letters: S for Store, T for Time, C for Customer.
   */
  Sample set(String hierarchies, int depth) {
    if (depth == 0 || random.nextInt(4) == 0) {
      return hierarchies.length() == 1
          ? members(hierarchies.charAt(0))
          : product(hierarchies, depth);
    }
    Sample left = set(hierarchies, depth - 1);
    return random.nextBoolean() ? combined(left, set(hierarchies, depth - 1)) : changed(left);
  }

  private Sample product(String hierarchies, int depth) {
    int split = 1 + random.nextInt(hierarchies.length() - 1);
    Sample left = set(hierarchies.substring(0, split), Math.max(0, depth - 1));
    Sample right = set(hierarchies.substring(split), Math.max(0, depth - 1));
    return sample(
        "CrossJoin(%s, %s)",
        left,
        right,
        left.tuples().stream()
            .flatMap(
                first ->
                    right.tuples().stream()
                        .map(second -> Stream.concat(first.stream(), second.stream()).toList())));
  }

  private Sample combined(Sample left, Sample right) {
    Stream<List<Part>> both = Stream.concat(left.tuples().stream(), right.tuples().stream());
    return switch (random.nextInt(5)) {
      case 0 -> sample("{%s, %s}", left, right, both);
      case 1 -> sample("Union(%s, %s)", left, right, both.distinct());
      case 2 -> sample("Union(%s, %s, ALL)", left, right, both);
      case 3 ->
          sample(
              "Intersect(%s, %s)",
              left, right, left.tuples().stream().filter(right.tuples()::contains).distinct());
      default ->
          sample(
              "Except(%s, %s)",
              left, right, left.tuples().stream().filter(tuple -> !right.tuples().contains(tuple)));
    };
  }

  private Sample changed(Sample set) {
    Stream<List<Part>> tuples = set.tuples().stream();
    Comparator<List<Part>> rising = Comparator.comparingInt(this::amount);
    int number = random.nextInt(40);
    return switch (random.nextInt(5)) {
      case 0 ->
          sample(
              "Filter(%s, Amount > " + number + ")",
              set,
              tuples.filter(tuple -> amount(tuple) > number));
      case 1 -> sample("Order(%s, Amount, BASC)", set, tuples.sorted(rising));
      case 2 ->
          sample(
              "TopCount(%s, " + number + ", Amount)",
              set,
              tuples.sorted(rising.reversed()).limit(number));
      case 3 ->
          sample(
              "BottomCount(%s, " + number + ", Amount)", set, tuples.sorted(rising).limit(number));
      default ->
          sample(
              "Hierarchize(%s)",
              set,
              tuples.sorted(
                  Comparator.comparing(
                      tuple -> tuple.stream().map(Part::path).collect(joining()))));
    };
  }

  private Sample members(char hierarchy) {
    List<Part> all = new ArrayList<>(List.of(new Part(hierarchy, 0, 0)));
    for (int number = 0; number < members; number++) {
      Part leaf = new Part(hierarchy, 2, number);
      if (hierarchy != 'C' && number % leaf.span() == 0) {
        all.add(new Part(hierarchy, 1, number / leaf.span()));
      }
      all.add(leaf);
    }
    Part one = all.get(random.nextInt(all.size()));
    Part other = all.get(random.nextInt(all.size()));
    Stream<Part> level = all.stream().filter(part -> part.depth() == one.depth());
    return switch (random.nextInt(5)) {
      case 0 -> listed(dimension(hierarchy) + ".Members", all.stream());
      case 1 -> listed(one.mdx() + ".Level.Members", level);
      case 2 ->
          listed(
              "(%s.Level.Members.Item(0) : %<s)".formatted(one.mdx()),
              level.limit(one.number() + 1));
      case 3 ->
          listed(
              "Descendants(" + one.mdx() + ")",
              all.stream()
                  .filter(
                      part ->
                          one.depth() == 0
                              || part.equals(one)
                              || (part.depth() == 2 && one.holds(part.number()))));
      default -> listed("{" + one.mdx() + ", " + other.mdx() + "}", Stream.of(one, other));
    };
  }

  private static Sample listed(String mdx, Stream<Part> members) {
    return new Sample(mdx, members.map(List::of).toList());
  }

  private static Sample sample(String pattern, Sample operand, Stream<List<Part>> tuples) {
    return new Sample(pattern.formatted(operand.mdx()), tuples.toList());
  }

  private static Sample sample(
      String pattern, Sample left, Sample right, Stream<List<Part>> tuples) {
    return new Sample(pattern.formatted(left.mdx(), right.mdx()), tuples.toList());
  }
}
