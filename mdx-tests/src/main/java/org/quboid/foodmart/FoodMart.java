package org.quboid.foodmart;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Objects;

/**
 * Writes FoodMart's Sales cube as QB4OLAP, with the configuration that gives it its usual names.
 */
public final class FoodMart {
  private FoodMart() {}

  /** Writes the sales that the database has, and returns the path of the configuration. */
  public static Path write(FoodMartDatabase database, Path folder)
      throws IOException, SQLException {
    Path rdf = Files.createDirectories(folder.resolve("rdf"));
    Files.writeString(rdf.resolve("schema.ttl"), Structure.turtle());
    try (Statement sql = database.connection().createStatement();
        Writer members = Files.newBufferedWriter(rdf.resolve("members.ttl"));
        Writer sales = Files.newBufferedWriter(rdf.resolve("sales.ttl"))) {
      members.write(Structure.header());
      Members writer = new Members(sql, members);
      for (Tree tree : Tree.ALL) {
        writer.write(tree);
      }
      sales.write(Structure.header());
      writeSales(sql, sales);
    }
    Path configuration = folder.resolve("quboid.yaml");
    try (InputStream text =
        Objects.requireNonNull(FoodMart.class.getResourceAsStream("quboid.yaml"))) {
      Files.copy(text, configuration, StandardCopyOption.REPLACE_EXISTING);
    }
    return configuration;
  }

  private static void writeSales(Statement sql, Writer out) throws IOException, SQLException {
    List<Tree.Tier> levels = Tree.bottoms();
    try (ResultSet row = sql.executeQuery("SELECT * FROM \"sales_fact_1997\"")) {
      for (int number = 1; row.next(); number++) {
        out.write("sale:" + number + " qb:dataSet :Sales");
        for (Tree.Tier level : levels) {
          out.write(" ; :" + level.name() + " " + level.name() + ":" + row.getInt(level.key()));
        }
        String sales = number(row, "store_sales");
        // Promotion 0 is "No Promotion".
        out.write(
            " ; :units "
                + number(row, "unit_sales")
                + " ; :cost "
                + number(row, "store_cost")
                + " ; :sales "
                + sales
                + " ; :promoted "
                + (row.getInt("promotion_id") == 0 ? "0" : sales)
                + " .\n");
      }
    }
  }

  private static String number(ResultSet row, String column) throws SQLException {
    return row.getBigDecimal(column).stripTrailingZeros().toPlainString();
  }
}
