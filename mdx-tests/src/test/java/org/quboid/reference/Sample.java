package org.quboid.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.quboid.cube.Cube;
import org.quboid.reference.Plain.DataSet;

/** The RDF of a made-up store, with its cubes in the order of their names. */
record Sample(String rdf, List<Part> cubes) {
  /**
   * One cube.
   *
   * @param yaml what the configuration says of it
   * @param check compares the model that the product read with what was written
   */
  record Part(String name, String yaml, Reference reference, Consumer<Cube> check) {}

  /** Makes up cubes in QB4OLAP. Distinct counts change the questions that a seed asks. */
  static Sample ofLevels(Chance chance, long seed, boolean countsDistinct) {
    Plain.World world = RandomWorld.make(chance);
    List<Part> cubes = new ArrayList<>();
    for (DataSet dataSet : world.dataSets()) {
      DistinctCounts distinct =
          countsDistinct ? DistinctCounts.of(dataSet, new Chance(seed)) : DistinctCounts.NONE;
      Reference reference = new Reference(dataSet, distinct);
      cubes.add(
          new Part(
              dataSet.name(),
              "outsiders: "
                  + (dataSet.includesOutsiders() ? "include" : "exclude")
                  + "\n"
                  + distinct.yaml(),
              reference,
              cube -> {
                ModelCheck.check(cube, dataSet, reference);
                WarningCheck.check(cube, dataSet, reference.paths());
              }));
    }
    return new Sample(Qb4olapWriter.write(world, chance), cubes);
  }
}
