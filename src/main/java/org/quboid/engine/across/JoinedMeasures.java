package org.quboid.engine.across;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.quboid.algebra.Cuboid;
import org.quboid.algebra.Partial;
import org.quboid.catalog.Refinements;
import org.quboid.config.CubeSettings;
import org.quboid.config.MeasureSettings;
import org.quboid.config.Mention;
import org.quboid.cube.Aggregator;
import org.quboid.cube.Calculation;
import org.quboid.cube.Cube;
import org.quboid.cube.Dimension;
import org.quboid.cube.Identity;
import org.quboid.cube.Measure;
import org.quboid.cube.Named;
import org.quboid.cube.QuboidException;

/** The measures of a virtual cube: those of each cube, and the count of all observations. */
final class JoinedMeasures {
  /** A measure with the one that it stands for. The count of all observations has none. */
  record Offer(Measure.Definition definition, Optional<Measure> source) {}

  private final CubeSettings settings;
  private final List<Offer> offers = new ArrayList<>();

  JoinedMeasures(List<Cube> cubes, CubeSettings settings) {
    this.settings = settings;
    List<Measure> all = cubes.stream().flatMap(cube -> cube.measures().stream()).toList();
    all.forEach(measure -> offers.add(offer(measure, all)));
    offers.add(new Offer(Measure.Definition.observations(), Optional.empty()));
  }

  /** Returns them as clients see them, in their order. */
  List<Offer> inOrder() {
    List<Offer> ordered = beginningWith(settings.measureOrder());
    for (Calculation calculated : calculated().toList()) {
      String name = calculated.identity().name();
      if (ordered.stream()
          .anyMatch(offer -> offer.definition().identity().name().equalsIgnoreCase(name))) {
        throw QuboidException.invalid("The cube already has a measure named " + name + ".")
            .at(calculated.place());
      }
    }
    return ordered;
  }

  Optional<String> defaultMeasure() {
    return settings
        .defaultMeasure()
        .map(name -> beginningWith(List.of(name)).get(0).definition().identity().name());
  }

  private Stream<Calculation> calculated() {
    return settings.calculatedMembers().stream()
        .filter(member -> member.owner().equals(Named.quote(Dimension.MEASURES)));
  }

  private List<Offer> beginningWith(List<Mention> first) {
    for (Mention name : first) {
      if (calculated()
          .anyMatch(measure -> measure.identity().name().equalsIgnoreCase(name.text()))) {
        throw name.error(
            name.text() + " is calculated, and only a stored measure can be named here.");
      }
    }
    return Refinements.apply(
            "measure", offers, offer -> offer.definition().identity(), settings.measures(), first)
        .stream()
        .map(
            refined -> {
              Measure.Definition found = refined.part().definition();
              return new Offer(
                  new Measure.Definition(
                      refined.shown(),
                      found.aggregator(),
                      found.exact(),
                      refined
                          .settings()
                          .map(MeasureSettings::format)
                          .filter(format -> !format.isEmpty())
                          .orElse(found.format()),
                      refined.settings().map(MeasureSettings::visible).orElse(found.visible())),
                  refined.part().source());
            })
        .toList();
  }

  private static Offer offer(Measure measure, List<Measure> all) {
    List<Measure> foreign =
        all.stream().filter(other -> !other.level().equals(measure.level())).toList();
    boolean clashes =
        measure.name().equalsIgnoreCase(Measure.OBSERVATIONS)
            || foreign.stream().anyMatch(other -> other.name().equalsIgnoreCase(measure.name()));
    Identity identity =
        clashes
            ? Suffix.of(measure.identity(), measure.level().dimension().cube())
            : measure.identity();
    if (foreign.stream().anyMatch(other -> Likeness.haveOneIri(other, measure))) {
      // Measures of one IRI are taken for aggregates of the same values.
      identity = new Identity(identity.name(), "", identity.labels(), identity.descriptions());
    }
    return new Offer(
        new Measure.Definition(
            identity,
            aggregator(measure),
            measure.isExact(),
            measure.format(),
            measure.isVisible()),
        Optional.of(measure));
  }

  /** A cell counts the observations of all cubes, so no measure of one cube may rely on that. */
  private static Aggregator aggregator(Measure source) {
    return switch (source.aggregator()) {
      case OBSERVATIONS -> Aggregator.COUNT;
      case VALUE -> Aggregator.SOLE_VALUE;
      default -> source.aggregator();
    };
  }

  /** Returns what a row of a source's own cube gives the measure that stands for it. */
  static Partial partial(Cuboid.Row row, Measure source) {
    return switch (source.aggregator()) {
      case OBSERVATIONS -> new Partial(row.observations(), null);
      // With a count of 2, the cell is empty, and so is any that it is merged into.
      case VALUE -> row.value(source) == null ? new Partial(2, null) : row.partial(source);
      default -> row.partial(source);
    };
  }
}
