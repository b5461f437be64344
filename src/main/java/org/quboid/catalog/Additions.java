package org.quboid.catalog;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.quboid.config.CubeSettings.DerivedMeasure;
import org.quboid.config.CubeSettings.MeasureDimension;
import org.quboid.config.Formula;
import org.quboid.cube.Dimension;
import org.quboid.cube.Identity;
import org.quboid.cube.Measure;
import org.quboid.cube.QuboidException;
import org.quboid.cube.Spelling;

/** The measures and dimensions that the configuration adds to a cube. */
final class Additions {
  private Additions() {}

  /** Returns the outline with a dimension for each measure that is to be one. */
  static Outline withDimensions(Outline outline, List<MeasureDimension> wanted) {
    List<Outline.Axis> dimensions = new ArrayList<>(outline.dimensions());
    for (MeasureDimension dimension : wanted) {
      try {
        requireNew(
            "dimension",
            dimension.name(),
            Stream.concat(
                Stream.of(Dimension.MEASURES),
                dimensions.stream().map(axis -> axis.identity().name())));
        Link link =
            find(dimension.measure(), outline.quantities(), Outline.Quantity::identity).link();
        Identity identity = Identity.named(dimension.name());
        Outline.Rung level =
            new Outline.Rung(identity, null, link, new Guard.None(), false, Map.of());
        dimensions.add(new Outline.Axis(identity, List.of(new Outline.Route(identity, "", level))));
      } catch (QuboidException failure) {
        throw failure.at(dimension.place());
      }
    }
    return new Outline(
        outline.identity(),
        outline.facts(),
        outline.typed(),
        dimensions,
        outline.quantities(),
        outline.warnings());
  }

  /** Binds a formula to the values that are known so far, and checks that the measure is new. */
  static Amount derive(
      DerivedMeasure measure, Map<Identity, Amount> known, List<Measure.Definition> measures) {
    try {
      requireNew(
          "measure",
          measure.name(),
          Stream.concat(
              Stream.of(Measure.OBSERVATIONS),
              measures.stream().map(other -> other.identity().name())));
      Amount amount = bind(measure.formula(), known);
      if (amount.operands().isEmpty()) {
        throw QuboidException.invalid("The formula of " + measure.name() + " names no measure.");
      }
      return amount;
    } catch (QuboidException failure) {
      throw failure.at(measure.place());
    }
  }

  private static Amount bind(Formula formula, Map<Identity, Amount> known) {
    if (formula instanceof Formula.Name name) {
      return find(name.text(), known.entrySet(), Map.Entry::getKey).getValue();
    }
    if (formula instanceof Formula.Constant constant) {
      return new Amount.Constant(constant.value());
    }
    Formula.Arithmetic arithmetic = (Formula.Arithmetic) formula;
    Amount left = bind(arithmetic.left(), known);
    Amount right = bind(arithmetic.right(), known);
    return arithmetic.operator() == '/' && right instanceof Amount.Constant divisor
        ? divide(left, divisor)
        : new Amount.Arithmetic(arithmetic.operator(), left, right);
  }

  /** Keeps a division by a number such as 100 exact. */
  private static Amount divide(Amount dividend, Amount.Constant divisor) {
    if (divisor.value().signum() == 0) {
      throw QuboidException.invalid("The formula divides by zero.");
    }
    BigDecimal reciprocal = BigDecimal.ONE.divide(divisor.value(), MathContext.DECIMAL64);
    return reciprocal.multiply(divisor.value()).compareTo(BigDecimal.ONE) == 0
        ? new Amount.Arithmetic('*', dividend, new Amount.Constant(reciprocal))
        : new Amount.Arithmetic('/', dividend, divisor);
  }

  private static <T> T find(String name, Collection<T> measures, Function<T, Identity> identity) {
    return Names.find(name, measures, identity)
        .orElseThrow(
            () ->
                QuboidException.invalid(
                    "The cube has no measure "
                        + name
                        + "."
                        + Spelling.suggestion(
                            name, measures.stream().map(identity).map(Identity::name).toList())));
  }

  private static void requireNew(String kind, String name, Stream<String> taken) {
    if (taken.anyMatch(name::equalsIgnoreCase)) {
      throw QuboidException.invalid("The cube already has a " + kind + " named " + name + ".");
    }
  }
}
