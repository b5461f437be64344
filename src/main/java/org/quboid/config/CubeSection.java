package org.quboid.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.quboid.config.CubeSettings.Outsiders;
import org.quboid.cube.Place;

/** The keys under {@code cubes} in the YAML file. */
final class CubeSection {
  private CubeSection() {}

  static List<CubeSettings> read(Yaml cubes) {
    List<CubeSettings> settings = new ArrayList<>();
    List<Map.Entry<String, Place>> names = new ArrayList<>();
    for (Yaml.Entry cube : cubes.entries()) {
      Yaml.Fields fields = cube.value().fields("name", "outsiders");
      fields.optional("name").ifPresent(name -> names.add(Map.entry(name.text(), name.place())));
      settings.add(
          new CubeSettings(
              cube.key(),
              cube.place(),
              fields.optional("name").map(Yaml::text),
              fields
                  .optional("outsiders")
                  .map(value -> value.choice(Outsiders.class))
                  .orElse(Outsiders.EXCLUDE)));
    }
    ConfigFile.requireDistinct("cube", names);
    return settings;
  }
}
