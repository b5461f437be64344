package org.quboid.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A made-up cube with an observation for every shop and day. Its cells are numbered by shop, then
 * day, then measure, and a cell's value follows from its number.
 */
public record DenseCube(int shops, int days, int measures) {
  static final String NAMESPACE = "http://example.org/dense/";
  private static final Pattern MEMBER = Pattern.compile("(Shop|Day|amount)(\\d+)");

  int observations() {
    return shops * days;
  }

  int cells() {
    return observations() * measures;
  }

  static long amount(int cell) {
    return 1 + cell * 2_654_435_761L % 999_983;
  }

  /** Returns what the members that a text names add to the number of a cell. */
  int offset(String names) {
    int offset = 0;
    for (Matcher member = MEMBER.matcher(names); member.find(); ) {
      int stride =
          switch (member.group(1)) {
            case "Shop" -> days * measures;
            case "Day" -> measures;
            default -> 1;
          };
      offset += stride * Integer.parseInt(member.group(2));
    }
    return offset;
  }

  void write(Path file) throws IOException {
    try (Writer turtle = Files.newBufferedWriter(file)) {
      turtle.write(
          """
          @prefix qb: <http://purl.org/linked-data/cube#> .
          @prefix qb4o: <http://purl.org/qb4olap/cubes#> .
          @prefix : <%s> .
          :Sales qb:structure :structure .
          """
              .formatted(NAMESPACE));
      writeLevel(turtle, "Shop", shops);
      writeLevel(turtle, "Day", days);
      for (int measure = 0; measure < measures; measure++) {
        turtle.write(
            ":structure qb:component [ qb:measure :amount"
                + measure
                + " ; qb4o:aggregateFunction qb4o:Sum ] .\n");
      }
      for (int number = 0; number < observations(); number++) {
        turtle.write(
            ":o"
                + number
                + " qb:dataSet :Sales ; :Shop :Shop"
                + number / days
                + " ; :Day :Day"
                + number % days);
        for (int measure = 0; measure < measures; measure++) {
          turtle.write(" ; :amount" + measure + " " + amount(number * measures + measure));
        }
        turtle.write(" .\n");
      }
    }
  }

  private static void writeLevel(Writer turtle, String name, int size) throws IOException {
    turtle.write(":structure qb:component [ qb4o:level :" + name + " ] .\n");
    for (int number = 0; number < size; number++) {
      turtle.write(":" + name + number + " qb4o:memberOf :" + name + " .\n");
    }
  }
}
