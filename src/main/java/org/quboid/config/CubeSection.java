package org.quboid.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.quboid.cube.Calculation;
import org.quboid.cube.Named;
import org.quboid.cube.Place;

/** The keys under {@code cubes} in the YAML file. */
final class CubeSection {
  private CubeSection() {}

  static List<CubeSettings> read(List<Yaml.Entry> cubes) {
    List<CubeSettings> settings = new ArrayList<>();
    List<Map.Entry<String, Place>> names = new ArrayList<>();
    for (Yaml.Entry cube : cubes) {
      Yaml.Fields fields =
          cube.value()
              .fields(
                  "name",
                  "caption",
                  "description",
                  "outsiders",
                  "memberNames",
                  "measures",
                  "measureOrder",
                  "defaultMeasure",
                  "dimensions",
                  "dimensionOrder",
                  "members",
                  "sets",
                  VirtualCubeSection.JOINS);
      fields.optional("name").ifPresent(name -> names.add(Map.entry(name.text(), name.place())));
      settings.add(
          cube(
              cube,
              fields,
              fields.entries("dimensions").stream().map(DimensionSettings::read).toList()));
    }
    ConfigFile.requireDistinct("cube", names);
    return settings;
  }

  static CubeSettings cube(
      Yaml.Entry cube, Yaml.Fields fields, List<DimensionSettings> dimensions) {
    List<MeasureSettings> measures = new ArrayList<>();
    List<Calculation> members = new ArrayList<>();
    for (Yaml.Entry measure : fields.entries("measures")) {
      if (measure.value().has("formula")) {
        members.add(CalculationSection.measure(measure));
      } else {
        measures.add(MeasureSettings.read(measure));
      }
    }
    fields.entries("members").forEach(member -> members.add(CalculationSection.member(member)));
    return new CubeSettings(
        Naming.read(cube, fields),
        fields
            .optional("outsiders")
            .map(value -> value.choice(CubeSettings.Outsiders.class))
            .orElse(CubeSettings.Outsiders.EXCLUDE),
        fields
            .optional("memberNames")
            .map(value -> value.choice(CubeSettings.MemberNames.class))
            .orElse(CubeSettings.MemberNames.KEY),
        List.copyOf(measures),
        fields.mentions("measureOrder"),
        fields.mention("defaultMeasure"),
        dimensions,
        fields.mentions("dimensionOrder"),
        distinct("calculated member", members),
        distinct("set", fields.entries("sets").stream().map(CalculationSection::set).toList()));
  }

  private static List<Calculation> distinct(String kind, List<Calculation> calculations) {
    ConfigFile.requireDistinct(
        kind,
        calculations.stream()
            .map(
                each ->
                    Map.entry(
                        (each.owner().isEmpty() ? "" : each.owner() + ".")
                            + Named.quote(each.identity().name()),
                        each.place()))
            .toList());
    return List.copyOf(calculations);
  }
}
