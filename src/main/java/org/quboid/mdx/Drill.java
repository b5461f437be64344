package org.quboid.mdx;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quboid.algebra.BackEnd;
import org.quboid.algebra.Condition;
import org.quboid.algebra.Cuboid;
import org.quboid.algebra.Listing;
import org.quboid.algebra.Notation;
import org.quboid.algebra.Observation;
import org.quboid.algebra.QueryContext;
import org.quboid.algebra.Subcube;
import org.quboid.cube.Cube;
import org.quboid.cube.Level;
import org.quboid.cube.Measure;
import org.quboid.cube.QuboidException;

/** Fetches the observations that pass a filter, and lays them out as a table. */
record Drill(Cube cube, List<Detail> details, BackEnd backEnd, QueryContext context) {

  /** A table is held in memory, and sent in one piece. */
  private static final int MOST_ROWS = 100_000;

  /** Returns up to {@code maxRows} after the first {@code skipped}; with 0, all after those. */
  ObservationTable table(Condition filter, Measure ofCell, int skipped, int maxRows) {
    boolean bounded = maxRows > 0 && maxRows <= MOST_ROWS;
    if (!bounded) {
      // Counting is much cheaper than finding out by reading.
      requireRoom(count(filter) - skipped);
    }
    Listing listing =
        new Listing(
            cube,
            filter,
            parts(Level.class).filter(level -> !level.isAll()).toList(),
            Stream.concat(
                    Stream.of(ofCell).filter(unused -> cube.hasTotals()), parts(Measure.class))
                .toList(),
            skipped,
            bounded ? maxRows : MOST_ROWS + 1);
    context.trace("Listing", () -> Notation.of(listing));
    List<Observation> observations = backEnd.list(listing, context);
    requireRoom(observations.size());
    return new ObservationTable(columns(), observations.stream().map(this::row).toList());
  }

  private long count(Condition filter) {
    Subcube total = Subcube.of(cube, List.of(), filter, List.of());
    context.trace("Subcube", () -> Notation.of(total));
    return backEnd.answer(total, context).rows().stream().mapToLong(Cuboid.Row::observations).sum();
  }

  private static void requireRoom(long rows) {
    if (rows > MOST_ROWS) {
      throw QuboidException.unsupported(
          String.format(
              Locale.ROOT,
              "A drill-through of %,d rows is too large: the limit is %,d. Ask for them in pages, with MAXROWS and FIRSTROWSET.",
              rows,
              MOST_ROWS));
    }
  }

  private <T> Stream<T> parts(Class<T> kind) {
    return details.stream()
        .flatMap(detail -> detail.part().stream())
        .filter(kind::isInstance)
        .map(kind::cast);
  }

  private List<@Nullable Object> row(Observation observation) {
    context.check();
    return details.stream()
        .<@Nullable Object>map(detail -> detail.value().apply(observation))
        .toList();
  }

  /** JDBC and XMLA find a column by its label, in any letter case, so no two may share one. */
  private List<ObservationTable.Column> columns() {
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    List<ObservationTable.Column> columns = new ArrayList<>();
    for (Detail detail : details) {
      Iterator<String> labels = detail.labels().iterator();
      String label = labels.next();
      for (int number = 2; !taken.add(label); ) {
        label = labels.hasNext() ? labels.next() : detail.name() + " " + number++;
      }
      columns.add(new ObservationTable.Column(detail.name(), label, detail.type()));
    }
    return List.copyOf(columns);
  }
}
