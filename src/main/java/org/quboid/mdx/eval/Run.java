package org.quboid.mdx.eval;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.quboid.algebra.BackEnd;
import org.quboid.algebra.QueryContext;
import org.quboid.cube.Cube;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Place;
import org.quboid.cube.QuboidException;
import org.quboid.mdx.cells.CellReader;
import org.quboid.mdx.cells.Point;
import org.quboid.mdx.cells.Slice;
import org.quboid.mdx.sets.TupleSet;

/**
 * One run of one query, on one thread.
 *
 * <p>Evaluation goes in passes. A cell that has not been fetched reads as empty, which is a
 * <i>guess</i>. Whatever was computed from a guess, be it a value or an error, is thrown away; the
 * missing cells are fetched together, and another pass follows.
 */
public final class Run {
  /** Marks an error that fails the query even when it arises in one cell. */
  private static final class Endless extends Exception {}

  private final Cube cube;
  private final Locale locale;
  private final QueryContext context;
  private final List<CalculatedMember> calculatedMembers;
  private final Compiler compiler;
  private final Subspace subspace;
  private final CellReader reader;
  private final Calculations calculations = new Calculations(this);
  private final LocalDateTime now = LocalDateTime.now(ZoneId.systemDefault());
  private final Memory memory = new Memory(this);
  private Point slicer;
  private int loops;
  private long pass;
  private long repeatedGuesses;
  private long contextReads;
  private @Nullable TupleSet slicedSet;
  private @Nullable Slice slice;

  public Run(
      Cube cube,
      BackEnd backEnd,
      Locale locale,
      QueryContext context,
      List<CalculatedMember> calculatedMembers,
      Compiler compiler) {
    this.compiler = compiler;
    this.subspace = new Subspace(context);
    this.cube = cube;
    this.locale = locale;
    this.context = context;
    this.calculatedMembers = calculatedMembers;
    this.reader = new CellReader(cube, backEnd, context);
    this.slicer = Point.origin(cube);
  }

  public Cube cube() {
    return cube;
  }

  /** Returns the moment at which the query began, which is "now" throughout it. */
  public LocalDateTime now() {
    return now;
  }

  public Locale locale() {
    return locale;
  }

  public QueryContext context() {
    return context;
  }

  public List<CalculatedMember> calculatedMembers() {
    return calculatedMembers;
  }

  public Compiler compiler() {
    return compiler;
  }

  /** Returns an evaluator at the slicer, or at the default members until that is set. */
  public Evaluator slicer() {
    return new Evaluator(this, slicer, false);
  }

  public void sliceBy(TupleSet set) {
    slicer = slicer.with(Slice.of(set));
    reader.filterBy(slicer.restrictions());
  }

  /**
   * Narrows the cube to an axis of a subselect.
   *
   * @param visual whether cells are narrowed too, and not only the members on axes
   * @param opened hierarchies whose default member gives way to all that the subselect chooses
   */
  public void confineTo(
      List<Hierarchy> hierarchies, TupleSet set, boolean visual, List<Hierarchy> opened) {
    subspace.add(hierarchies, set);
    if (visual) {
      Slice chosen = Slice.of(set);
      slicer =
          slicer
              .without(opened)
              .with(
                  chosen.members().stream()
                      .filter(member -> opened.contains(member.hierarchy()))
                      .toList())
              .confinedTo(chosen);
    }
  }

  /** Repeats a computation, fetching what it lacks, until it gets by without a guess. */
  public <T> T settle(Supplier<T> computation) {
    while (true) {
      context.check();
      long mark = guesses();
      try {
        T result = computation.get();
        if (guesses() == mark) {
          return result;
        }
      } catch (QuboidException failure) {
        rethrowUnlessGuessed(failure, mark);
      }
      reader.fetch();
      calculations.forgetGuesses();
      memory.forgetGuesses();
      pass++;
    }
  }

  /** Counts the guesses so far. What was computed while the count stood still can be trusted. */
  public long guesses() {
    return reader.misses() + repeatedGuesses;
  }

  /** Drops an error that a guess may have caused, given an earlier count of {@link #guesses}. */
  public void rethrowUnlessGuessed(QuboidException failure, long mark) {
    if (!isOfTheQuery(failure) || guesses() == mark) {
      throw failure;
    }
  }

  /** Gives an error a place in the query, unless the store or the clock is its cause. */
  public static QuboidException placed(QuboidException failure, Place place) {
    return isOfTheQuery(failure) ? failure.at(place) : failure;
  }

  /** Puts a sentence before the reason of an error, unless the store or the clock is its cause. */
  public static QuboidException reworded(QuboidException failure, String sentence) {
    return isOfTheQuery(failure)
        ? new QuboidException(failure.kind(), sentence + failure.reason(), null, failure.getCause())
        : failure;
  }

  private static boolean isOfTheQuery(QuboidException failure) {
    return failure.kind() == QuboidException.Kind.INVALID
        || failure.kind() == QuboidException.Kind.UNSUPPORTED;
  }

  /** Grows whenever a cell or a current member is read. What does not read them is constant. */
  public long contextReads() {
    return contextReads + repeatedGuesses;
  }

  /** Whether an error spoils only the cell in which it arose. */
  public static boolean isCellError(QuboidException failure) {
    return failure.kind() == QuboidException.Kind.INVALID
        && !(failure.getCause() instanceof Endless);
  }

  static QuboidException endless(String what, @Nullable Place place) {
    return new QuboidException(
        QuboidException.Kind.INVALID,
        what + " refers to itself, so its calculation would never end.",
        place,
        new Endless());
  }

  /** Cell after cell tends to aggregate the same set, so the last one is remembered. */
  @SuppressWarnings("ReferenceEquality")
  Slice sliceOf(TupleSet set) {
    if (slice == null || set != slicedSet) {
      slice = Slice.of(set);
      slicedSet = set;
    }
    return slice;
  }

  Subspace subspace() {
    return subspace;
  }

  void enterLoop() {
    loops++;
  }

  void leaveLoop() {
    loops--;
  }

  boolean isInLoop() {
    return loops > 0;
  }

  long pass() {
    return pass;
  }

  void noteGuess() {
    repeatedGuesses++;
  }

  void noteContextRead() {
    contextReads++;
  }

  Memory memory() {
    return memory;
  }

  CellReader reader() {
    return reader;
  }

  Calculations calculations() {
    return calculations;
  }
}
