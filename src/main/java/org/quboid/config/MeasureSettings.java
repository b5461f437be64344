package org.quboid.config;

import java.util.Optional;
import org.quboid.cube.Aggregator;
import org.quboid.cube.QuboidException;

/**
 * What the user says about a measure that is aggregated from observations.
 *
 * @param derive makes a new measure, which is computed for each observation
 * @param distinct makes a new measure, which counts the members of this level
 * @param format a format string, or empty
 */
public record MeasureSettings(
    Naming naming,
    Optional<Formula> derive,
    Optional<Mention> distinct,
    Optional<Aggregator> aggregator,
    String format,
    boolean visible)
    implements Refinement {
  /** The aggregators that a user may name. */
  private enum Aggregate {
    SUM,
    AVG,
    COUNT,
    MIN,
    MAX,
    DISTINCT_COUNT,
    VALUE_OR_COUNT
  }

  public boolean isNew() {
    return derive.isPresent() || distinct.isPresent();
  }

  static MeasureSettings read(Yaml.Entry entry) {
    Yaml value = entry.value();
    Yaml.Fields fields =
        value.has("derive")
            ? value.fields("derive", "aggregate", "caption", "description", "format", "visible")
            : value.has("distinct")
                ? value.fields("distinct", "caption", "description", "format", "visible")
                : value.fields(
                    "name",
                    "caption",
                    "description",
                    "format",
                    "visible",
                    "aggregate",
                    "derive",
                    "distinct",
                    "formula");
    Optional<Yaml> aggregate =
        value.has("derive")
            ? Optional.of(fields.required("aggregate"))
            : fields.optional("aggregate");
    return new MeasureSettings(
        Naming.read(entry, fields),
        fields.optional("derive").map(MeasureSettings::formula),
        fields.mention("distinct"),
        aggregate.map(name -> Aggregator.valueOf(name.choice(Aggregate.class).name())),
        fields.optional("format").map(Yaml::text).orElse(""),
        fields.isVisible());
  }

  private static Formula formula(Yaml formula) {
    try {
      return Formula.parse(formula.text());
    } catch (QuboidException failure) {
      throw failure.at(formula.place());
    }
  }
}
