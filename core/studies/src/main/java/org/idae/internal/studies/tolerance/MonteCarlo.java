package org.idae.internal.studies.tolerance;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.apache.commons.math3.stat.descriptive.moment.Variance;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.idae.api.Case;
import org.idae.api.InputException;
import org.idae.api.Prediction;
import org.idae.api.elliptic.Real;
import org.idae.api.model.Reading;
import org.idae.internal.api.bulk.Bulk;
import org.idae.internal.studies.sweep.Pipeline;
import org.idae.internal.studies.tolerance.Scatter.Share;
import org.idae.internal.studies.tolerance.Scatter.Spread;
import org.jspecify.annotations.Nullable;

/**
 * Propagates tolerances by drawing cases. Each input is normal and independent of the others; a
 * shorthand such as {@code width} is one input. One thread draws all the numbers, so the result
 * depends on the seed and not on the number of cores.
 */
public final class MonteCarlo {
  /** Enough samples for a standard deviation that is good to 1 %. */
  public static final int USUAL_SAMPLES = 10_000;

  /** The seed that is used unless another is asked for. */
  public static final long USUAL_SEED = 1;

  private static final int MESH_SAMPLES = 200;
  private static final int FEWEST_SAMPLES = 100;
  private static final int MOST_SAMPLES = 1_000_000;
  private static final int STRATA = 16;
  private static final Set<String> ALSO_SPREAD =
      Set.of("shape_factor", "cathodic_limiting_current", "cell_constant", "capacitance");

  private final Prediction nominal;
  private final List<Input> inputs;
  private final List<Reading> results;
  private final int samples;
  private final RandomGenerator random;
  private final @Nullable LatinHypercube hypercube;

  /** For each result, its value in each sample that was physical. */
  private final double[][] values;

  private int drawn;
  private int accepted;
  private final Tally rejected = new Tally();
  private final Tally doubtful = new Tally();
  private final boolean nominalIsSound;

  private MonteCarlo(Prediction nominal, List<Reading> results, int samples, long seed) {
    this.nominal = nominal;
    this.inputs = uncertain(nominal.input());
    this.results = results;
    this.samples = samples;
    this.random = new Well19937c(seed);
    this.hypercube = isMeshed(nominal) ? new LatinHypercube(inputs.size(), samples, random) : null;
    this.values = new double[results.size()][samples];
    this.nominalIsSound = nominal.cell().warnings().isEmpty();
  }

  /** The samples that take seconds. A mesh is thousands of times slower than a formula. */
  public static int usualSamples(Prediction nominal) {
    return isMeshed(nominal) ? MESH_SAMPLES : USUAL_SAMPLES;
  }

  private static boolean isMeshed(Prediction nominal) {
    return nominal.errorEstimate().isPresent();
  }

  /** Whether any value of a case has a tolerance. */
  public static boolean isNeeded(Case input) {
    return !uncertain(input).isEmpty();
  }

  /** For each input that has a tolerance, the case with it so many standard deviations off. */
  public static Map<String, Supplier<Case>> eachDeviated(Case input, double deviations) {
    Map<String, Supplier<Case>> cases = new LinkedHashMap<>();
    uncertain(input)
        .forEach(each -> cases.put(each.parameter().key(), () -> each.deviate(input, deviations)));
    return cases;
  }

  /**
   * Draws samples around a prediction, which should be in double precision.
   *
   * @param progress is told the size of each batch of samples that is done
   * @throws InputException if the number of samples is out of range, or hardly any is physical
   */
  public static Scatter run(Prediction nominal, int samples, long seed, LongConsumer progress) {
    return run(nominal, samples, seed, new Pipeline(), progress);
  }

  static Scatter run(
      Prediction nominal, int samples, long seed, Pipeline pipeline, LongConsumer progress) {
    checkSamples(samples);
    List<Reading> readings = nominal.steadyReadings();
    Reading main = MainResult.main(readings);
    List<Reading> results =
        Stream.concat(
                Stream.of(main),
                readings.stream().filter(r -> !r.equals(main) && ALSO_SPREAD.contains(r.name())))
            .toList();
    return new MonteCarlo(nominal, results, samples, seed).sample(pipeline, progress);
  }

  /** The same for the one result with a name, and the usual seed. */
  public static Scatter runFor(
      String name, Prediction nominal, int samples, LongConsumer progress) {
    List<Reading> result =
        nominal.steadyReadings().stream().filter(r -> r.name().equals(name)).toList();
    return new MonteCarlo(nominal, result, samples, USUAL_SEED).sample(new Pipeline(), progress);
  }

  private Scatter sample(Pipeline pipeline, LongConsumer progress) {
    pipeline.run(
        this::draw,
        block -> {
          block.forEach(this::collect);
          progress.accept(block.size());
        });
    return summary();
  }

  /**
   * Refuses a number of samples that is out of range.
   *
   * @throws InputException if it is
   */
  public static void checkSamples(long samples) {
    if (samples < FEWEST_SAMPLES || samples > MOST_SAMPLES) {
      throw new InputException("samples", "must lie between 100 and the limit of 1 million");
    }
  }

  private static List<Input> uncertain(Case input) {
    return Input.allOf(input).stream()
        .filter(each -> !each.inherited() && each.nominal().tolerance() > 0)
        .toList();
  }

  private Optional<Supplier<List<Sample>>> draw(int wanted) {
    double[][] deviations = new double[Math.min(wanted, samples - drawn)][inputs.size()];
    for (double[] sample : deviations) {
      int index = drawn++;
      Arrays.setAll(
          sample, i -> hypercube == null ? random.nextGaussian() : hypercube.deviation(i, index));
    }
    return deviations.length == 0 ? Optional.empty() : Optional.of(() -> compute(deviations));
  }

  /** The sample for each row of deviations. */
  private List<Sample> compute(double[][] deviations) {
    List<Bulk.Varied> varied = new ArrayList<>();
    for (int i = 0; i < inputs.size(); i++) {
      double[] drawnValues = new double[deviations.length];
      for (int row = 0; row < drawnValues.length; row++) {
        drawnValues[row] = inputs.get(i).deviated(deviations[row][i]);
      }
      inputs.get(i).keys().forEach(key -> varied.add(new Bulk.Varied(key, drawnValues)));
    }
    Bulk<Yield> bulk = Bulk.around(nominal, varied, this::yieldOf);
    return IntStream.range(0, bulk.size()).mapToObj(row -> sampleAt(row, bulk)).toList();
  }

  private Yield yieldOf(Prediction prediction) {
    List<Reading> readings = prediction.steadyReadings();
    return new Yield(
        results.stream().map(result -> MainResult.value(result, readings)).toList(),
        prediction.cell().warnings());
  }

  private static Sample sampleAt(int row, Bulk<Yield> bulk) {
    try {
      Yield found = bulk.answer(row);
      double[] numbers = new double[found.values.size()];
      for (int r = 0; r < numbers.length; r++) {
        numbers[r] = bulk.value(found.values.get(r), row);
      }
      return new Sample(numbers, found.warnings);
    } catch (InputException e) {
      return new Sample(new double[0], List.of(String.valueOf(e.getMessage())));
    }
  }

  private void collect(Sample sample) {
    if (sample.values.length == 0) {
      rejected.add(sample.remarks.get(0));
      return;
    }
    for (int r = 0; r < values.length; r++) {
      values[r][accepted] = sample.values[r];
    }
    accepted++;
    if (nominalIsSound && !sample.remarks.isEmpty()) {
      doubtful.add(sample.remarks.get(0));
    }
  }

  private Scatter summary() {
    if (accepted < FEWEST_SAMPLES / 10) {
      throw new InputException(
          "the tolerances are so wide that hardly any sample is physical (the first: "
              + rejected.first
              + "); make them smaller");
    }
    List<String> warnings = new ArrayList<>();
    if (rejected.count > 0) {
      warnings.add(
          "The tolerances reach non-physical values in "
              + portion(rejected.count)
              + ". The statistics leave these out, so they understate the scatter. The first: "
              + rejected.first
              + ".");
    }
    if (doubtful.count > 0) {
      warnings.add(
          "The model warns of " + portion(doubtful.count) + ". The first: " + doubtful.first);
    }
    List<Spread> spreads = IntStream.range(0, results.size()).mapToObj(this::spread).toList();
    return new Scatter(samples, rejected.count, spreads, shares(), warnings);
  }

  private String portion(int count) {
    BigDecimal percent = new BigDecimal(100.0 * count / samples, new MathContext(2));
    return count + " of " + samples + " samples (" + percent.toPlainString() + " %)";
  }

  private Spread spread(int result) {
    double[] all = Arrays.copyOf(values[result], accepted);
    Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
    return new Spread(
        results.get(result),
        new Mean().evaluate(all),
        Math.sqrt(new Variance().evaluate(all)),
        percentile.evaluate(all, 2.5),
        percentile.evaluate(all, 97.5));
  }

  private List<Share> shares() {
    double[] variances = inputs.stream().mapToDouble(this::varianceAlone).toArray();
    double sum = Arrays.stream(variances).sum();
    return IntStream.range(0, variances.length)
        .mapToObj(i -> new Share(inputs.get(i).parameter(), sum > 0 ? variances[i] / sum : 0))
        .sorted(Comparator.comparingDouble(Share::fraction).reversed())
        .toList();
  }

  /**
   * The variance over equally likely strata of one input. Unlike a derivative it sees curvature and
   * kinks, and unlike a correlation it has no sampling noise. The strata miss the far tails, by a
   * factor that all inputs share.
   */
  private double varianceAlone(Input input) {
    NormalDistribution normal = new NormalDistribution(random, 0, 1);
    Variance variance = new Variance(false);
    double[][] deviations = new double[STRATA][inputs.size()];
    for (int stratum = 0; stratum < STRATA; stratum++) {
      deviations[stratum][inputs.indexOf(input)] =
          normal.inverseCumulativeProbability((stratum + 0.5) / STRATA);
    }
    for (Sample sample : compute(deviations)) {
      Arrays.stream(sample.values).limit(1).forEach(variance::increment);
    }
    return variance.getN() == 0 ? 0 : variance.getResult();
  }

  /** The results and the model's warnings; or no results, and why the case is not physical. */
  @SuppressWarnings("ArrayRecordComponent") // Samples are never compared.
  private record Sample(double[] values, List<String> remarks) {}

  /** The results and the model's warnings of one or many samples. */
  private record Yield(List<Real> values, List<String> warnings) {}

  private static final class Tally {
    private int count;
    private @Nullable String first;

    void add(String remark) {
      if (count++ == 0) {
        first = remark;
      }
    }
  }
}
