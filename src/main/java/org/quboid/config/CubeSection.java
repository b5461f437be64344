package org.quboid.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.quboid.config.CubeSettings.DerivedMeasure;
import org.quboid.config.CubeSettings.MeasureDimension;
import org.quboid.config.CubeSettings.Outsiders;
import org.quboid.cube.Aggregator;
import org.quboid.cube.Place;
import org.quboid.cube.QuboidException;

/** The keys under {@code cubes} in the YAML file. */
final class CubeSection {
  /** The aggregators that a user may name. */
  private enum Aggregate {
    SUM,
    AVG,
    COUNT,
    MIN,
    MAX
  }

  private CubeSection() {}

  static List<CubeSettings> read(Yaml cubes) {
    List<CubeSettings> settings = new ArrayList<>();
    List<Map.Entry<String, Place>> names = new ArrayList<>();
    for (Yaml.Entry cube : cubes.entries()) {
      Yaml.Fields fields = cube.value().fields("name", "outsiders", "measures", "dimensions");
      fields.optional("name").ifPresent(name -> names.add(Map.entry(name.text(), name.place())));
      settings.add(
          new CubeSettings(
              cube.key(),
              cube.place(),
              fields.optional("name").map(Yaml::text),
              fields
                  .optional("outsiders")
                  .map(value -> value.choice(Outsiders.class))
                  .orElse(Outsiders.EXCLUDE),
              entries(fields, "measures").map(CubeSection::measure).toList(),
              entries(fields, "dimensions").map(CubeSection::dimension).toList()));
    }
    ConfigFile.requireDistinct("cube", names);
    return settings;
  }

  private static Stream<Yaml.Entry> entries(Yaml.Fields fields, String key) {
    return fields.optional(key).stream().flatMap(mapping -> mapping.entries().stream());
  }

  private static DerivedMeasure measure(Yaml.Entry entry) {
    Yaml.Fields fields = entry.value().fields("derive", "aggregate");
    Yaml formula = fields.required("derive");
    try {
      return new DerivedMeasure(
          entry.key(),
          entry.place(),
          Formula.parse(formula.text()),
          Aggregator.valueOf(fields.required("aggregate").choice(Aggregate.class).name()));
    } catch (QuboidException failure) {
      throw failure.at(formula.place());
    }
  }

  private static MeasureDimension dimension(Yaml.Entry entry) {
    return new MeasureDimension(
        entry.key(), entry.place(), entry.value().fields("measure").required("measure").text());
  }
}
