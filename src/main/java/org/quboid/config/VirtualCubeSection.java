package org.quboid.config;

import java.util.ArrayList;
import java.util.List;

/** The keys of a virtual cube in the YAML file. */
final class VirtualCubeSection {
  static final String JOINS = "joins";

  private VirtualCubeSection() {}

  static VirtualCubeSettings read(Yaml.Entry cube) {
    Yaml.Fields fields =
        cube.value()
            .fields(
                JOINS,
                "name",
                "caption",
                "description",
                "memberNames",
                "measures",
                "measureOrder",
                "defaultMeasure",
                "dimensions",
                "dimensionOrder",
                "members",
                "sets");
    List<Mention> cubes = fields.mentions(JOINS);
    if (cubes.size() < 2) {
      throw fields.required(JOINS).error("A virtual cube joins at least two cubes.");
    }
    fields.entries("measures").forEach(VirtualCubeSection::refuseAggregation);
    List<DimensionSettings> dimensions = new ArrayList<>();
    List<VirtualCubeSettings.Join> joins = new ArrayList<>();
    for (Yaml.Entry dimension : fields.entries("dimensions")) {
      Yaml.Fields own = dimension.value().fields("name", "caption", "description", JOINS);
      dimensions.add(DimensionSettings.named(Naming.read(dimension, own)));
      if (own.optional(JOINS).isPresent()) {
        if (own.mentions(JOINS).isEmpty()) {
          throw own.required(JOINS).error("\"joins\" names no dimension.");
        }
        joins.add(new VirtualCubeSettings.Join(dimension.key(), own.mentions(JOINS)));
      }
    }
    return new VirtualCubeSettings(
        CubeSection.cube(cube, fields, List.copyOf(dimensions)), cubes, List.copyOf(joins));
  }

  private static void refuseAggregation(Yaml.Entry measure) {
    for (String key : List.of("aggregate", "derive", "distinct")) {
      if (measure.value().has(key)) {
        throw measure
            .value()
            .error(
                "A virtual cube has no observations of its own. Give \""
                    + key
                    + "\" to a measure of a cube that it joins.");
      }
    }
  }
}
