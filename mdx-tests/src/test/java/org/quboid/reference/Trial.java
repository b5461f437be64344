package org.quboid.reference;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quboid.algebra.Condition;
import org.quboid.algebra.Notation;
import org.quboid.algebra.Operation;
import org.quboid.algebra.Planner;
import org.quboid.algebra.QueryContext;
import org.quboid.algebra.Subcube;
import org.quboid.backends.Hosted;
import org.quboid.backends.TestedBackEnd;
import org.quboid.config.CubeSettings;
import org.quboid.config.Optimizer;
import org.quboid.cql.Cql;
import org.quboid.cql.CqlResult;
import org.quboid.cube.Cube;
import org.quboid.engine.Engine;
import org.quboid.mdx.Mdx;
import org.quboid.testing.Settings;

/** The cubes and questions of one seed, tried on one back end. */
public final class Trial {
  private static final int SUBCUBES = 16;
  private static final int PROGRAMS = 8;
  private static final int TEXTS = 4;
  private static final int PIVOTS = 4;

  private final long seed;
  private final Function<Chance, Sample> maker;
  private final TestedBackEnd backEnd;
  private final Chance chance;
  private final Chance drills;
  private final Random passes;
  private final Sample sample;
  private int asked;
  private int answeredWithCells;

  public Trial(long seed, TestedBackEnd backEnd) {
    this(seed, backEnd, seed % 2 == 0);
  }

  Trial(long seed, TestedBackEnd backEnd, boolean countsDistinct) {
    this(seed, backEnd, chance -> Sample.ofLevels(chance, seed, countsDistinct));
  }

  Trial(long seed, TestedBackEnd backEnd, Function<Chance, Sample> maker) {
    this.maker = maker;
    this.seed = seed;
    this.backEnd = backEnd;
    this.chance = new Chance(seed);
    this.drills = new Chance(seed);
    this.passes = new Random(seed);
    this.sample = maker.apply(chance);
  }

  /** Throws an error that says how to repeat the first mismatch or failure. */
  public void run(Path scratch) throws IOException {
    Path file = Files.writeString(scratch.resolve("cubes.trig"), sample.rdf());
    List<CubeSettings> settings =
        sample.cubes().stream().map(cube -> Settings.cube(cube.name(), cube.yaml())).toList();
    try (Hosted hosted =
        backEnd.host().load(file, Files.createDirectory(scratch.resolve("host")))) {
      // A trial of its own asks the same questions again.
      Iterator<Trial> tries =
          Stream.iterate(this, unused -> new Trial(seed, backEnd, maker)).iterator();
      hosted.despiteOneCrash(() -> tries.next().askAll(hosted, settings));
    } catch (RuntimeException | AssertionError failure) {
      String configured =
          sample.cubes().stream()
              .map(cube -> cube.name() + ":\n" + cube.yaml().indent(2))
              .collect(joining());
      throw new AssertionError(
          "Seed %s fails on %s. Repeat it with -Dquboid.seed=%s -Dquboid.seeds=1.\n%s\n\nThe configuration:\n%s\nThe cubes:\n%s"
              .formatted(seed, backEnd, seed, failure, configured, sample.rdf()),
          failure);
    }
  }

  /** Returns the share of the questions whose answers had cells. */
  double shareWithCells() {
    return (double) answeredWithCells / asked;
  }

  private int askAll(Hosted hosted, List<CubeSettings> settings) {
    try (Engine engine = hosted.openEngine(settings)) {
      assertThat(engine.cubes())
          .extracting(Cube::name)
          .isEqualTo(sample.cubes().stream().map(Sample.Part::name).toList());
      for (int index = 0; index < settings.size(); index++) {
        ask(engine, engine.cubes().get(index), sample.cubes().get(index));
      }
    }
    return asked;
  }

  private void ask(Engine engine, Cube cube, Sample.Part part) {
    part.check().accept(cube);
    Reference reference = part.reference();
    RandomQuestions questions = new RandomQuestions(chance, cube, reference);
    for (Subcube subcube : chance.times(SUBCUBES, questions::subcube)) {
      compare(
          Notation.of(subcube),
          reference.answer(subcube),
          context -> reference.show(engine.answer(subcube, context)));
      Optimizer optimizer = anyOptimizer();
      compare(
          Notation.of(subcube) + "\nwith " + optimizer,
          reference.answer(subcube),
          context -> reference.show(engine.backEnd(optimizer).answer(subcube, context)));
    }
    for (Operation program : chance.times(PROGRAMS, questions::program)) {
      List<String> expected = reference.run(program);
      compare(
          Notation.of(program),
          expected,
          context -> reference.show(engine.answer(Planner.plan(program, context), context)));
      compare(
          Notation.of(program),
          expected,
          context ->
              reference.show(engine.answer(Planner.simplifyAndPlan(program, context), context)));
    }
    Cql cql = new Cql(engine.cubes(), engine, Locale.ENGLISH);
    for (Operation program : chance.times(TEXTS, questions::program)) {
      CqlText.of(program)
          .ifPresent(
              text ->
                  compare(
                      text.cql(),
                      CqlText.withoutHierarchies(reference.run(text.program())),
                      context -> {
                        CqlResult result = cql.execute(text.cql(), context);
                        return CqlText.withoutHierarchies(
                            reference.show(result.rows(), result.measures()));
                      }));
    }
    Mdx mdx = new Mdx(engine.cubes(), engine, Locale.ENGLISH);
    for (RandomPivot pivot : chance.times(PIVOTS, () -> new RandomPivot(chance, cube, reference))) {
      compare(
          pivot.mdx(), pivot.expected(), context -> pivot.show(mdx.execute(pivot.mdx(), context)));
      if (pivot.hasCells() && drills.of(0.5)) {
        drill(mdx, pivot.drill(drills, cube));
      }
    }
    drill(
        mdx,
        RandomDrill.of(
            drills, cube, reference, "SELECT FROM " + cube.uniqueName(), Condition.always()));
  }

  private void drill(Mdx mdx, RandomDrill drill) {
    compare(
        drill.mdx(),
        drill.expected(),
        context -> drill.show(mdx.drillThrough(drill.mdx(), Map.of(), context)));
  }

  /** Mostly a scenario of the paper, since our passes leave the paper's little to do. */
  private Optimizer anyOptimizer() {
    if (passes.nextInt(3) > 0) {
      int scenario = passes.nextInt(20);
      return Optimizer.parse(scenario == 0 ? "naive" : "es" + scenario);
    }
    return new Optimizer(
        Stream.of(Optimizer.Strategy.values())
            .filter(unused -> passes.nextBoolean())
            .collect(Collectors.toSet()));
  }

  private void compare(
      String question, List<String> expected, Function<QueryContext, List<String>> product) {
    asked++;
    answeredWithCells += expected.isEmpty() ? 0 : 1;
    QueryContext context = new QueryContext(null, true);
    try {
      assertThat(product.apply(context)).containsExactlyInAnyOrderElementsOf(expected);
    } catch (RuntimeException | AssertionError failure) {
      String steps =
          context.trace().stream()
              .map(step -> step.title() + ":\n" + step.text())
              .collect(joining("\n"));
      throw new AssertionError("Asked:\n" + question + "\n" + failure + "\n" + steps, failure);
    }
  }
}
