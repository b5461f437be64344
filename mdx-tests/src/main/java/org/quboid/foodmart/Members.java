package org.quboid.foodmart;

import java.io.IOException;
import java.io.Writer;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.out.NodeFmtLib;
import org.jspecify.annotations.Nullable;

/** Writes the members as Turtle, ranked as the database orders their names. */
final class Members {
  private static final String MISSING = "#null";

  private final Statement sql;
  private final Writer out;
  private final Set<String> members = new HashSet<>();
  private final Set<String> links = new HashSet<>();

  Members(Statement sql, Writer out) {
    this.sql = sql;
    this.out = out;
  }

  void write(Tree tree) throws IOException, SQLException {
    String order =
        String.join(", ", tree.tiers().stream().map(tier -> '"' + tier.label() + '"').toList());
    try (ResultSet row =
        sql.executeQuery("SELECT * FROM " + tree.tables() + " ORDER BY " + order)) {
      while (row.next()) {
        writePath(tree.tiers(), row);
      }
    }
    for (Tree.Tier tier : tree.tiers()) {
      for (Tree.Field field : tier.fields()) {
        if (field.kind() == Tree.Kind.RANKED) {
          writeValues(tree, field);
        }
      }
    }
  }

  private void writePath(List<Tree.Tier> tiers, ResultSet row) throws IOException, SQLException {
    String key = "";
    String toParent = "";
    for (Tree.Tier tier : tiers) {
      String label = row.getString(tier.label());
      key = tier.key().isEmpty() ? key + "-" + label : row.getString(tier.key());
      String member = resource(tier.name(), key);
      if (members.add(member)) {
        out.write(member + " qb4o:memberOf :" + tier.name() + " ; " + labelAndRank(label));
        for (Tree.Field field : tier.fields()) {
          out.write(attribute(field, row.getString(field.column())));
        }
        out.write(" .\n");
      }
      if (!toParent.isEmpty() && links.add(member + toParent)) {
        out.write(member + toParent);
      }
      toParent = " " + Structure.rollup(tier) + " " + member + " .\n";
    }
  }

  private void writeValues(Tree tree, Tree.Field field) throws IOException, SQLException {
    try (ResultSet row =
        sql.executeQuery(
            "SELECT DISTINCT \""
                + field.column()
                + "\" FROM "
                + tree.tables()
                + " ORDER BY 1 NULLS FIRST")) {
      while (row.next()) {
        String label = Objects.requireNonNullElse(row.getString(1), MISSING);
        String value = resource(field.name(), label);
        members.add(value);
        out.write(value + " " + labelAndRank(label) + " .\n");
      }
    }
  }

  private String labelAndRank(String label) {
    return "rdfs:label " + text(label) + " ; qb:order " + members.size();
  }

  private static String attribute(Tree.Field field, @Nullable String value) {
    String start = " ; :" + field.name() + " ";
    if (value == null) {
      return field.kind() == Tree.Kind.RANKED ? start + resource(field.name(), MISSING) : "";
    }
    return start
        + switch (field.kind()) {
          case TEXT -> text(value);
          case NUMBER, FLAG -> value.toLowerCase(Locale.ROOT);
          case RANKED -> resource(field.name(), value);
        };
  }

  private static String resource(String prefix, String key) {
    return prefix
        + ":"
        + URLEncoder.encode(key, StandardCharsets.UTF_8)
            .replace("+", "%20")
            .replace(".", "%2E")
            .replace("*", "%2A");
  }

  private static String text(String value) {
    return NodeFmtLib.strNT(NodeFactory.createLiteralString(value));
  }
}
