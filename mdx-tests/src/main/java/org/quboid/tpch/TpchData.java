package org.quboid.tpch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.trino.tpch.CustomerGenerator;
import io.trino.tpch.Distributions;
import io.trino.tpch.LineItem;
import io.trino.tpch.LineItemGenerator;
import io.trino.tpch.NationGenerator;
import io.trino.tpch.Order;
import io.trino.tpch.OrderGenerator;
import io.trino.tpch.PartGenerator;
import io.trino.tpch.PartSupplier;
import io.trino.tpch.PartSupplierGenerator;
import io.trino.tpch.RegionGenerator;
import io.trino.tpch.SupplierGenerator;
import io.trino.tpch.TextPool;
import io.trino.tpch.TpchTable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.util.List;

/** Writes the data set. The same scale always gives the same bytes. */
public final class TpchData {
  public static final List<String> TABLES =
      List.of("region", "nation", "customer", "supplier", "part", "partsupp", "orders", "lineitem");

  /** It gives ten suppliers. Far below it there is none, and the generator divides by zero. */
  public static final double SMALLEST_SCALE = 0.001;

  /** Comments are cut from a text of this length. The standard's 300 MB would need as much heap. */
  private static final int TEXT_LENGTH = 4 << 20;

  private TpchData() {}

  /** Writes the data at a scale, over any that is there. */
  public static void write(TpchFolder folder, double scale) throws IOException {
    if (scale < SMALLEST_SCALE) {
      throw new IOException("TPC-H needs a scale of at least " + SMALLEST_SCALE + ".");
    }
    Files.createDirectories(folder.rdf());
    Files.createDirectories(folder.root().resolve("csv"));
    // Written last, so that it also shows that the data is whole.
    Files.deleteIfExists(folder.configuration());
    Files.writeString(folder.turtle("schema"), resource("schema.ttl"));
    Distributions words = Distributions.getDefaultDistributions();
    TextPool text = new TextPool(TEXT_LENGTH, words);
    try (Writer definitions = Files.newBufferedWriter(folder.tables())) {
      TableWriter out = new TableWriter(folder, definitions);
      out.write(
          TpchTable.REGION,
          new RegionGenerator(words, text),
          row -> "region:" + row.getRegionKey(),
          row -> "qb4o:memberOf :region");
      out.write(
          TpchTable.NATION,
          new NationGenerator(words, text),
          row -> "nation:" + row.getNationKey(),
          row -> "qb4o:memberOf :nation ; :n_has_region region:" + row.getRegionKey());
      out.write(
          TpchTable.CUSTOMER,
          new CustomerGenerator(scale, 1, 1, words, text),
          row -> "customer:" + row.getCustomerKey(),
          row ->
              "qb4o:memberOf :customer, :o_has_customer ; :c_has_nation nation:"
                  + row.getNationKey());
      out.write(
          TpchTable.SUPPLIER,
          new SupplierGenerator(scale, 1, 1, words, text),
          row -> "supplier:" + row.getSupplierKey(),
          row ->
              "qb4o:memberOf :supplier, :ps_has_supplier ; :s_has_nation nation:"
                  + row.getNationKey());
      out.write(
          TpchTable.PART,
          new PartGenerator(scale, 1, 1, words, text),
          row -> "part:" + row.getPartKey(),
          row -> "qb4o:memberOf :part, :ps_has_part");
      out.write(
          TpchTable.PART_SUPPLIER,
          new PartSupplierGenerator(scale, 1, 1, text),
          row -> partSupplier(row.getPartKey(), row.getSupplierKey()),
          TpchData::links);
      out.write(
          TpchTable.ORDERS,
          new OrderGenerator(scale, 1, 1, words, text),
          row -> "order:" + row.getOrderKey(),
          TpchData::links);
      out.write(
          TpchTable.LINE_ITEM,
          new LineItemGenerator(scale, 1, 1, words, text),
          row -> "lineitem:" + row.getOrderKey() + "_" + row.getLineNumber(),
          TpchData::links);
    }
    Files.writeString(folder.configuration(), configuration("rdf"));
  }

  /** Returns the YAML that offers the cubes in {@code source} with what the queries need. */
  public static String configuration(String source) throws IOException {
    return resource("quboid.yaml")
        .replace("sources: rdf", "sources: '" + source.replace("'", "''") + "'");
  }

  private static String links(PartSupplier row) {
    return observation("PartSupplier")
        + " ; qb4o:memberOf :l_has_partsupplier ; :ps_has_part part:"
        + row.getPartKey()
        + " ; :ps_has_supplier supplier:"
        + row.getSupplierKey();
  }

  private static String links(Order row) {
    return observation("Orders")
        + " ; qb4o:memberOf :l_has_order ; :o_has_customer customer:"
        + row.getCustomerKey();
  }

  private static String links(LineItem row) {
    return observation("Lineitem")
        + " ; :l_has_order order:"
        + row.getOrderKey()
        + " ; :l_has_partsupplier "
        + partSupplier(row.getPartKey(), row.getSupplierKey());
  }

  private static String observation(String cube) {
    return "a qb:Observation ; qb:dataSet cube:" + cube;
  }

  private static String partSupplier(long part, long supplier) {
    return "partsupp:" + part + "_" + supplier;
  }

  private static String resource(String name) throws IOException {
    try (InputStream file = requireNonNull(TpchData.class.getResourceAsStream(name))) {
      return new String(file.readAllBytes(), UTF_8);
    }
  }
}
