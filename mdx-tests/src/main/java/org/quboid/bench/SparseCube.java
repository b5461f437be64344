package org.quboid.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A made-up cube of four flat dimensions, whose observations lie anywhere among its cells.
 *
 * @param sizes how many members each of {@link #DIMENSIONS} has
 */
record SparseCube(List<Integer> sizes, List<Disclosure> observations) {
  static final String NAMESPACE = "http://example.org/sparse/";
  static final List<String> DIMENSIONS = List.of("Issuer", "Start", "End", "Segment");

  /** An observation, with the name of its member in each dimension. */
  record Disclosure(List<String> members, int amount) {}

  static SparseCube make(List<Integer> sizes, int observations) {
    Random random = new Random(1);
    return new SparseCube(
        sizes,
        Stream.generate(
                () ->
                    new Disclosure(
                        IntStream.range(0, sizes.size())
                            .mapToObj(
                                dimension ->
                                    member(dimension, random.nextInt(sizes.get(dimension))))
                            .toList(),
                        1 + random.nextInt(1000)))
            .limit(observations)
            .toList());
  }

  static String member(int dimension, int number) {
    return DIMENSIONS.get(dimension) + number;
  }

  long cells() {
    return sizes.stream().mapToLong(Integer::longValue).reduce(1, Math::multiplyExact);
  }

  void write(Path file) throws IOException {
    try (Writer turtle = Files.newBufferedWriter(file)) {
      turtle.write(
          """
          @prefix qb: <http://purl.org/linked-data/cube#> .
          @prefix qb4o: <http://purl.org/qb4olap/cubes#> .
          @prefix : <%s> .
          :Disclosures qb:structure :structure .
          :structure qb:component [ qb:measure :amount ; qb4o:aggregateFunction qb4o:Sum ] .
          """
              .formatted(NAMESPACE));
      for (int dimension = 0; dimension < sizes.size(); dimension++) {
        String name = DIMENSIONS.get(dimension);
        turtle.write(":structure qb:component [ qb4o:level :" + name + " ] .\n");
        for (int number = 0; number < sizes.get(dimension); number++) {
          turtle.write(":" + member(dimension, number) + " qb4o:memberOf :" + name + " .\n");
        }
      }
      for (int number = 0; number < observations.size(); number++) {
        Disclosure observation = observations.get(number);
        turtle.write(":o" + number + " a qb:Observation ; qb:dataSet :Disclosures");
        for (int dimension = 0; dimension < sizes.size(); dimension++) {
          turtle.write(
              " ; :" + DIMENSIONS.get(dimension) + " :" + observation.members().get(dimension));
        }
        turtle.write(" ; :amount " + observation.amount() + " .\n");
      }
    }
  }
}
