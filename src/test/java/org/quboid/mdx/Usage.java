package org.quboid.mdx;

import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.quboid.cube.Cube;
import org.quboid.mdx.function.Features;
import org.quboid.mdx.syntax.Parser;

/** Finds out which features of the functions a query is bound to. */
public final class Usage {
  private Usage() {}

  public static Set<String> of(String mdx, Cube cube) {
    BoundQuery query = BoundQuery.of(Parser.parse(mdx), cube, Locale.US, Map.of());
    Set<String> features = new HashSet<>();
    query.axes().forEach(axis -> Features.addUsed(axis.set(), features));
    query.slicer().ifPresent(slicer -> Features.addUsed(slicer, features));
    query
        .scope()
        .formulas()
        .members()
        .forEach(member -> Features.addUsed(member.formula().value(), features));
    // The binder puts the parameter in its place.
    if (mdx.contains("ParamRef(")) {
      features.add("ParamRef(Text)");
    }
    return features;
  }
}
