package org.quboid.driver.metadata;

import org.olap4j.metadata.Datatype;
import org.quboid.cube.Aggregator;
import org.quboid.cube.Measure;
import org.quboid.cube.Member;

/** A member of {@code [Measures]}, stored or calculated. */
public final class MeasureView extends MemberView implements org.olap4j.metadata.Measure {
  MeasureView(CubeView cube, Member member, int displayFlags) {
    super(cube, member, displayFlags);
  }

  @Override
  public Aggregator getAggregator() {
    if (!(model() instanceof Measure measure)) {
      return Aggregator.CALCULATED;
    }
    return switch (measure.aggregator()) {
      case SUM -> Aggregator.SUM;
      case AVG -> Aggregator.AVG;
      case MIN -> Aggregator.MIN;
      case MAX -> Aggregator.MAX;
      case COUNT, DISTINCT_COUNT, OBSERVATIONS -> Aggregator.COUNT;
      case VALUE, SOLE_VALUE, VALUE_OR_COUNT -> Aggregator.UNKNOWN;
    };
  }

  @Override
  public Datatype getDatatype() {
    if (!(model() instanceof Measure measure)) {
      return Datatype.VARIANT;
    }
    return measure.isCount() ? Datatype.LARGE_INTEGER : Datatype.DOUBLE;
  }

  public boolean isDistinctCount() {
    return model() instanceof Measure measure
        && measure.aggregator() == org.quboid.cube.Aggregator.DISTINCT_COUNT;
  }
}
