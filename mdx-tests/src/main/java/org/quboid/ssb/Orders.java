package org.quboid.ssb;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Random;

/** The facts: orders of one to seven lines, which share a customer and a date. */
final class Orders {
  static final String COLUMNS =
      "lo_orderkey,lo_linenumber,lo_orderdate,lo_custkey,lo_partkey,lo_suppkey,"
          + "lo_quantity,lo_discount,lo_extendedprice,lo_revenue,lo_supplycost\n";

  private final Sizes sizes;
  private final Random random;
  private final List<String> days = Dates.orderDays();
  private long order;
  private long lines;

  Orders(Sizes sizes, Random random) {
    this.sizes = sizes;
    this.random = random;
  }

  /** Writes further orders, until there are {@code total} lines in all. */
  void writeUpTo(long total, Writer turtle, Writer csv) throws IOException {
    while (lines < total) {
      order++;
      String day = days.get(random.nextInt(days.size()));
      int customer = customer();
      long count = Math.min(1 + random.nextInt(7), total - lines);
      for (int line = 1; line <= count; line++) {
        writeLine(line, day, customer, turtle, csv);
      }
      lines += count;
    }
  }

  /** As in TPC-H, every third customer never orders. */
  private int customer() {
    int customer;
    do {
      customer = 1 + random.nextInt(sizes.customers());
    } while (customer % 3 == 0);
    return customer;
  }

  private void writeLine(int line, String day, int customer, Writer turtle, Writer csv)
      throws IOException {
    int part = 1 + random.nextInt(sizes.parts());
    int supplier = 1 + random.nextInt(sizes.suppliers());
    int quantity = 1 + random.nextInt(50);
    int discount = random.nextInt(11);
    long price = (long) quantity * Parts.price(part);
    long revenue = price * (100 - discount) / 100;
    int cost = Parts.price(part) * 6 / 10;
    csv.write(
        order + "," + line + "," + day + "," + customer + "," + part + "," + supplier + ","
            + quantity + "," + discount + "," + price + "," + revenue + "," + cost + "\n");
    // Virtuoso refuses an integer that touches the closing dot.
    turtle.write(
        "inst:lineorder_"
            + order
            + "_"
            + line
            + " a qb:Observation ; qb:dataSet inst:ds ; rdfh:lo_orderdate inst:date_"
            + day
            + " ; rdfh:lo_custkey inst:customer_"
            + customer
            + " ; rdfh:lo_partkey inst:part_"
            + part
            + " ; rdfh:lo_suppkey inst:supplier_"
            + supplier
            + " ; rdfh:lo_quantity "
            + quantity
            + " ; rdfh:lo_discount "
            + discount
            + " ; rdfh:lo_extendedprice "
            + price
            + " ; rdfh:lo_revenue "
            + revenue
            + " ; rdfh:lo_supplycost "
            + cost
            + " .\n");
  }
}
