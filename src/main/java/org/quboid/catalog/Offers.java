package org.quboid.catalog;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.quboid.config.CubeSettings;
import org.quboid.config.MeasureSettings;
import org.quboid.config.Mention;
import org.quboid.config.Naming;
import org.quboid.cube.Aggregator;
import org.quboid.cube.Calculation;
import org.quboid.cube.Dimension;
import org.quboid.cube.Identity;
import org.quboid.cube.Measure;
import org.quboid.cube.Named;
import org.quboid.cube.QuboidException;

/** The measures that a cube offers: those of the data, those that the user adds, and the count. */
final class Offers {
  /** A measure with what it aggregates: an amount, the members of a level, or the observations. */
  record Offer(
      Measure.Definition definition,
      Optional<Amount> amount,
      Optional<PartPaths.LevelAt> counted) {}

  private final CubeSettings settings;
  private final List<Offer> offers = new ArrayList<>();
  private final Map<Identity, Amount> amounts = new LinkedHashMap<>();

  Offers(Outline outline, CubeSettings settings, List<Layout> layouts, ValueProfiler profiler) {
    this.settings = settings;
    Parts<Outline.Quantity, MeasureSettings> quantities = quantities(outline, settings);
    for (Outline.Quantity quantity : quantities.items()) {
      if (quantity.formula().isEmpty()) {
        amounts.put(quantity.identity(), profiler.profile(quantity));
      }
    }
    for (Outline.Quantity quantity : quantities.items()) {
      addStored(
          quantity,
          quantities,
          quantity
              .formula()
              .map(
                  formula ->
                      Derivations.derive(
                          Naming.of(quantity.identity().name(), null), formula, amounts))
              .orElseGet(() -> requireNonNull(amounts.get(quantity.identity()))));
    }
    offers.add(new Offer(Measure.Definition.observations(), Optional.empty(), Optional.empty()));
    for (MeasureSettings measure : settings.measures()) {
      if (measure.isNew()) {
        parts().requireNew(measure.naming());
        offers.add(offers.size() - 1, added(measure, layouts));
      } else if (measure.aggregator().isPresent()
          && quantities.called(measure.naming().key()).isEmpty()
          && parts().called(measure.naming().key()).isPresent()) {
        throw measure
            .naming()
            .error(
                "Only the data's own measures take \"aggregate\", and Quboid adds "
                    + measure.naming().key()
                    + ".");
      }
    }
    parts().check();
    for (Calculation calculated : calculatedMeasures()) {
      String name = calculated.identity().name();
      if (Names.find(name, offers, parts()::shown).isPresent()) {
        throw QuboidException.invalid(parts().taken(name)).at(calculated.place());
      }
    }
  }

  static Parts<Outline.Quantity, MeasureSettings> quantities(
      Outline outline, CubeSettings settings) {
    return new Parts<>(
        "The cube",
        "measure",
        outline.quantities(),
        Outline.Quantity::identity,
        settings.measures().stream().filter(measure -> !measure.isNew()).toList());
  }

  /** Returns the measures as clients see them, in their order. */
  List<Offer> inOrder() {
    settings
        .measureOrder()
        .forEach(
            name ->
                refuseCalculated(name, "Calculated measures come last, in the order of the file."));
    return parts().inOrder(settings.measureOrder()).stream().map(this::refined).toList();
  }

  Optional<String> defaultMeasure() {
    settings
        .defaultMeasure()
        .ifPresent(name -> refuseCalculated(name, "The default measure must be a stored one."));
    return settings.defaultMeasure().map(name -> parts().shown(parts().find(name)).name());
  }

  private List<Calculation> calculatedMeasures() {
    return settings.calculatedMembers().stream()
        .filter(member -> member.owner().equals(Named.quote(Dimension.MEASURES)))
        .toList();
  }

  private void refuseCalculated(Mention name, String rule) {
    if (Names.find(name.text(), calculatedMeasures(), Calculation::identity).isPresent()) {
      throw name.error(name.text() + " is calculated. " + rule);
    }
  }

  private Parts<Offer, MeasureSettings> parts() {
    return new Parts<>(
        "The cube", "measure", offers, offer -> offer.definition().identity(), settings.measures());
  }

  /** No aggregate is guessed: without exactly one, each is offered under a name of its own. */
  private void addStored(
      Outline.Quantity quantity,
      Parts<Outline.Quantity, MeasureSettings> quantities,
      Amount amount) {
    Optional<MeasureSettings> own = quantities.settingsOf(quantity);
    Identity shown = quantities.shown(quantity);
    amounts.put(shown, amount);
    amounts.put(quantity.identity(), amount);
    List<Aggregator> declared =
        own.flatMap(MeasureSettings::aggregator).map(List::of).orElse(quantity.aggregators());
    offers.add(
        of(
            quantity.identity(),
            declared.size() == 1
                ? declared.get(0)
                : quantity.alone() ? Aggregator.SOLE_VALUE : Aggregator.VALUE,
            amount,
            ""));
    if (declared.size() != 1) {
      for (Aggregator aggregator :
          EnumSet.range(
              Aggregator.SUM,
              declared.contains(Aggregator.COUNT) ? Aggregator.COUNT : Aggregator.MAX)) {
        String suffix =
            " "
                + aggregator.name().charAt(0)
                + aggregator.name().substring(1).toLowerCase(Locale.ROOT);
        offers.add(
            of(
                shown.followedBy(suffix),
                aggregator,
                amount,
                aggregator.counts() ? "" : own.map(MeasureSettings::format).orElse("")));
      }
    }
  }

  private Offer added(MeasureSettings measure, List<Layout> layouts) {
    Identity identity = Identity.named(measure.naming().key());
    if (measure.distinct().isPresent()) {
      return new Offer(
          new Measure.Definition(identity, Aggregator.DISTINCT_COUNT, true),
          Optional.empty(),
          Optional.of(PartPaths.level(layouts, measure.distinct().get())));
    }
    Amount amount = Derivations.derive(measure.naming(), measure.derive().orElseThrow(), amounts);
    amounts.put(identity, amount);
    return of(identity, measure.aggregator().orElseThrow(), amount, "");
  }

  private static Offer of(Identity identity, Aggregator aggregator, Amount amount, String format) {
    return new Offer(
        new Measure.Definition(
            identity, aggregator, amount.isExact() || aggregator.counts(), format, true),
        Optional.of(amount),
        Optional.empty());
  }

  private Offer refined(Offer offer) {
    Measure.Definition found = offer.definition();
    return parts()
        .settingsOf(offer)
        .map(
            own ->
                new Offer(
                    new Measure.Definition(
                        own.naming().apply(found.identity()),
                        found.aggregator(),
                        found.exact(),
                        own.format().isEmpty() ? found.format() : own.format(),
                        own.visible()),
                    offer.amount(),
                    offer.counted()))
        .orElse(offer);
  }
}
