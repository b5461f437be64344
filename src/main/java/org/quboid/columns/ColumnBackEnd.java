package org.quboid.columns;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.quboid.algebra.BackEnd;
import org.quboid.algebra.Cuboid;
import org.quboid.algebra.Listing;
import org.quboid.algebra.Observation;
import org.quboid.algebra.QueryContext;
import org.quboid.algebra.Subcube;
import org.quboid.catalog.Amount;
import org.quboid.catalog.CubeMapping;
import org.quboid.cube.Aggregator;
import org.quboid.cube.Level;
import org.quboid.cube.Measure;
import org.quboid.cube.QuboidException;

/**
 * Answers the subcubes of one cube in SQL. They have no source and no test of aggregates.
 *
 * @param explain may know a better reason for a failure
 */
record ColumnBackEnd(
    CubeMapping mapping,
    Supplier<FactTables> tables,
    SqlEngine engine,
    UnaryOperator<QuboidException> explain)
    implements BackEnd {
  @Override
  public Cuboid answer(Subcube subcube, QueryContext context) {
    return explained(() -> cells(subcube, context));
  }

  @Override
  public List<Observation> list(Listing listing, QueryContext context) {
    return explained(() -> new ListQuery(mapping, tables.get(), listing).run(asking(context)));
  }

  /**
   * One query does for most measures. Each that multiplies the rows, or groups them, has its own.
   */
  private Cuboid cells(Subcube subcube, QueryContext context) {
    FactTables facts = tables.get();
    Function<Optional<Level>, CellQuery> query =
        counted -> new CellQuery(mapping, facts, subcube, counted, asking(context));
    Cuboid.Builder cuboid = new Cuboid.Builder(subcube.levels(), subcube.measures());
    List<Measure> together = new ArrayList<>();
    Map<Amount, List<Measure>> apart = new LinkedHashMap<>();
    Map<Amount, List<Measure>> tallied = new LinkedHashMap<>();
    for (Measure measure : subcube.measures()) {
      Optional<Level> counted = mapping.countedBy(measure);
      if (counted.isPresent()) {
        query.apply(counted).countMembers(measure, counted.get(), cuboid);
      } else if (measure.aggregator() != Aggregator.OBSERVATIONS) {
        Amount amount = mapping.of(measure);
        boolean inSql =
            measure.aggregator() != Aggregator.DISTINCT_COUNT
                && new AmountSql(facts, value -> "").fits(amount);
        (inSql && amount.operands().stream().allMatch(facts::isColumn)
                ? together
                : (inSql ? apart : tallied).computeIfAbsent(amount, unused -> new ArrayList<>()))
            .add(measure);
      }
    }
    query.apply(Optional.empty()).aggregate(together, true, cuboid);
    apart
        .values()
        .forEach(measures -> query.apply(Optional.empty()).aggregate(measures, false, cuboid));
    tallied.forEach(
        (amount, measures) -> query.apply(Optional.empty()).tally(amount, measures, cuboid));
    return cuboid.build();
  }

  private BiConsumer<String, Consumer<@Nullable Object[]>> asking(QueryContext context) {
    return (sql, rows) -> {
      context.trace("SQL", () -> sql);
      engine.select(sql, context, rows);
    };
  }

  private <T> T explained(Supplier<T> work) {
    try {
      return work.get();
    } catch (QuboidException failure) {
      throw explain.apply(failure);
    }
  }
}
