package bco.kernel.problem;

import bco.kernel.Objective;
import bco.kernel.Rng;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * An instance that is a ready shape of solution and a function for its value. bco supplies the
 * moves, accepts or rejects them, restarts, and combines solutions within and across ranks. The
 * algorithm {@code annealing} is there as a baseline.
 *
 * <pre>{@code
 * return Shape.permutation(n, Objective.minimise("cost"), order -> costOf(order));
 * }</pre>
 *
 * <p>Functions are called from several threads at once. They must leave their arguments alone, give
 * finite values, and should not allocate. A constraint becomes a penalty in the value.
 *
 * @param <S> {@code int[]} or {@code double[]}
 */
public abstract sealed class Shape<S> implements Instance {
  /** The name of plain simulated annealing, which every shape offers. */
  public static final String ANNEALING = "annealing";

  private static final double NANOS_A_MOVE = 30;
  private static final double NANOS_A_NUMBER = 4;

  final Space<S> space;
  final Objective objective;
  final ToDoubleFunction<S> value;
  final List<Move<S>> moves;

  private Shape(
      Space<S> space, Objective objective, ToDoubleFunction<S> value, List<Move<S>> moves) {
    this.space = space;
    this.objective = objective;
    this.value = value;
    this.moves = moves;
  }

  /** A move of your own. */
  @FunctionalInterface
  public interface Move<S> {
    /** Changes a solution a little, for better or worse. It must keep its shape. */
    void make(S solution, Rng random);
  }

  /** Returns the orders of 0 to n − 1. Moves swap two numbers, shift one, or reverse a stretch. */
  public static Whole permutation(int n, Objective objective, ToDoubleFunction<int[]> value) {
    return new Whole(new PermutationSpace(n, null), objective, value, List.of());
  }

  /**
   * Returns the vectors of n numbers from 0 to {@code choices} − 1, which are bits if that is 2.
   * Moves set one number, or exchange two.
   */
  public static Whole choices(
      int n, int choices, Objective objective, ToDoubleFunction<int[]> value) {
    return new Whole(new ChoiceSpace(n, choices, null), objective, value, List.of());
  }

  /**
   * Returns the vectors whose numbers each lie between their own two bounds. The objective is taken
   * to have real values.
   */
  public static Real reals(
      double[] low, double[] high, Objective objective, ToDoubleFunction<double[]> value) {
    return new Real(
        new RealSpace(low.clone(), high.clone(), null),
        objective.withRealValues(),
        value,
        List.of());
  }

  /** Returns the vectors of n numbers between the same two bounds. */
  public static Real reals(
      int n, double low, double high, Objective objective, ToDoubleFunction<double[]> value) {
    return reals(
        DoubleStream.generate(() -> low).limit(n).toArray(),
        DoubleStream.generate(() -> high).limit(n).toArray(),
        objective,
        value);
  }

  /** A permutation, or a vector of choices. */
  public static final class Whole extends Shape<int[]> {
    private final WholeSpace whole;

    private Whole(
        WholeSpace space,
        Objective objective,
        ToDoubleFunction<int[]> value,
        List<Move<int[]>> moves) {
      super(space, objective, value, moves);
      whole = space;
    }

    /** What a move would add to the value, found faster than the whole value. */
    @FunctionalInterface
    public interface Change {
      /**
       * For a permutation, the numbers at {@code at} and at {@code other} would swap. For choices,
       * the number at {@code at} would become {@code other}.
       */
      double of(int[] solution, int at, int other);
    }

    /**
     * Returns this shape with a faster way to judge its moves. A permutation then makes only swaps,
     * and your own moves.
     */
    public Whole withChange(Whole.Change change) {
      return new Whole(whole.with(change), objective, value, moves);
    }

    /**
     * Returns this shape with one more kind of move. Kinds that are accepted more often are tried
     * more often.
     */
    public Whole withMove(Move<int[]> move) {
      return new Whole(whole, objective, value, and(move));
    }
  }

  /** A vector of bounded reals. */
  public static final class Real extends Shape<double[]> {
    private static final MathContext SHOWN_DIGITS = new MathContext(7);

    private final RealSpace box;

    private Real(
        RealSpace space,
        Objective objective,
        ToDoubleFunction<double[]> value,
        List<Move<double[]>> moves) {
      super(space, objective, value, moves);
      box = space;
    }

    /** What a move would add to the value, found faster than the whole value. */
    @FunctionalInterface
    public interface Change {
      /** The number at {@code at} would become {@code to}. */
      double of(double[] solution, int at, double to);
    }

    /** Returns this shape with a faster way to judge the moves of a single number. */
    public Real withChange(Real.Change change) {
      return new Real(box.with(change), objective, value, moves);
    }

    /**
     * Returns this shape with one more kind of move. Kinds that are accepted more often are tried
     * more often.
     */
    public Real withMove(Move<double[]> move) {
      return new Real(box, objective, value, and(move));
    }

    @Override
    public double[] reals(int[] solution) {
      return decoded(solution);
    }

    @Override
    public List<String> show(int[] solution) {
      return NumberList.lines(
          Arrays.stream(reals(solution))
              .mapToObj(
                  number ->
                      new BigDecimal(number, SHOWN_DIGITS).toString().toLowerCase(Locale.ROOT))
              .toList());
    }

    @Override
    public void writeSolution(int[] solution, boolean interrupted, Writer out) throws IOException {
      NumberList.writeTitle(this, solution, interrupted, out);
      for (double number : reals(solution)) {
        out.write(number + "\n");
      }
    }

    @Override
    public StatedSolution readSolution(Source source) {
      Tokens tokens = source.tokens();
      double[] numbers = new double[tokens.remaining()];
      Arrays.setAll(
          numbers,
          at -> tokens.nextReal("a number of the solution", -Double.MAX_VALUE, Double.MAX_VALUE));
      int[] solution = new int[2 * numbers.length];
      box.encode(numbers, solution);
      return new StatedSolution(solution, NumberList.claimIn(source, objective));
    }
  }

  @Override
  public final Map<String, Long> dimensions() {
    return Map.of("size", (long) space.size());
  }

  @Override
  public final Objective objective() {
    return objective;
  }

  @Override
  public final long check(int[] solution) {
    return costOf(value.applyAsDouble(decoded(solution)));
  }

  @Override
  public final Method method(String algorithm, Options options) {
    double nanos = NANOS_A_MOVE + NANOS_A_NUMBER * space.size();
    return algorithm.equals(ANNEALING)
        ? Method.standalone(ShapeBee.annealing(this), nanos)
        : Method.colony(ShapeBee.colony(this), ShapeBee.COLONY, nanos);
  }

  final long costOf(double found) {
    if (!Double.isFinite(found)) {
      throw new IllegalArgumentException(
          objective.name()
              + " must be finite, not "
              + found
              + "; give what is infeasible a penalty");
    }
    if (!objective.real() && found != Math.rint(found)) {
      throw new IllegalArgumentException(
          objective.name() + " has whole values; declare it withRealValues() to use " + found);
    }
    return objective.real() ? objective.cost(found) : objective.cost((long) found);
  }

  final S decoded(int[] solution) {
    if (solution.length != space.encodedLength()) {
      throw new InvalidSolutionException(
          "expected "
              + Words.count(space.size(), "number")
              + ", found "
              + solution.length * space.size() / space.encodedLength());
    }
    S numbers = space.make();
    space.decode(solution, numbers);
    space.requireValid(numbers);
    return numbers;
  }

  final List<Move<S>> and(Move<S> move) {
    return Stream.concat(moves.stream(), Stream.of(move)).toList();
  }
}
