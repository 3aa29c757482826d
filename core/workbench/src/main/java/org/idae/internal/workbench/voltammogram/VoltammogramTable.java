package org.idae.internal.workbench.voltammogram;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.LongConsumer;
import org.idae.api.Case;
import org.idae.api.Prediction;
import org.idae.api.electrochemistry.OperatingPoint;
import org.idae.api.electrochemistry.Voltammogram;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.Real;
import org.idae.api.model.Mode;
import org.idae.api.units.Dimension;
import org.idae.internal.io.output.Column;
import org.idae.internal.io.output.Table;
import org.idae.internal.workbench.Precision;
import org.idae.internal.workbench.sampling.Sampler;
import org.idae.internal.workbench.sampling.Steps;

/** The rows of {@code idae voltammogram}. */
public final class VoltammogramTable {
  private static final Column POTENTIAL_A =
      Column.of("potential_a", "Potential of A", Dimension.POTENTIAL);
  private static final Column POTENTIAL_B =
      Column.of("potential_b", "Potential of B", Dimension.POTENTIAL);
  private static final Column DEPLETED = Column.plain("counter_depleted", "Counter depleted");

  private final Sampler<Voltammogram> sampler;
  private final Mode mode;

  /** Solves a case, which must give a solution. */
  public VoltammogramTable(Case input, Precision precision) {
    sampler = new Sampler<>(input, precision, Prediction::voltammogram);
    mode = sampler.first().experiment().mode();
  }

  /** The solved case. */
  public Prediction prediction() {
    return sampler.prediction();
  }

  /** A row for each step. */
  public Table over(Steps potentials, LongConsumer progress) {
    return table(potentials.count(), potentials::at, progress);
  }

  /** A row for each potential, in volts. */
  public Table at(List<BigDecimal> potentials, LongConsumer progress) {
    return table(
        potentials.size(),
        (index, backend) -> backend.of(potentials.get(index.intValue())),
        progress);
  }

  /** The prediction's warnings, and one more if A cannot be held at one of these potentials. */
  public static List<String> warnings(Prediction prediction, List<BigDecimal> potentials) {
    Voltammogram wave = prediction.voltammogram();
    boolean depleted =
        wave.experiment().mode() == Mode.INTERNAL_COUNTER
            && potentials.stream()
                .anyMatch(
                    potential -> wave.at(prediction.backend().of(potential)).isCounterDepleted());
    List<String> warnings = new ArrayList<>(prediction.warnings());
    if (depleted) {
      warnings.add(
          "The counter electrode B runs out of its reactant. Where it does, A cannot reach the set potential, and the current stays at its bound.");
    }
    return warnings;
  }

  private Table table(
      long count, BiFunction<Long, EllipticBackend, Real> potential, LongConsumer progress) {
    List<Column> columns = new ArrayList<>();
    columns.add(Column.of("potential", new CombNames(mode).setting(), Dimension.POTENTIAL));
    columns.add(Column.of("current_a", new CombNames(mode).ofFirst("Current"), Dimension.CURRENT));
    columns.add(Column.of("current_b", new CombNames(mode).ofSecond("Current"), Dimension.CURRENT));
    if (!mode.hasExternalCounter()) {
      columns.addAll(List.of(POTENTIAL_A, POTENTIAL_B));
    }
    if (mode == Mode.INTERNAL_COUNTER) {
      columns.add(DEPLETED);
    }
    int computed = columns.size();
    OptionalDouble error = prediction().errorEstimate();
    error.ifPresent(
        unused -> columns.add(Column.plain("error_estimate", "Estimated relative error")));
    return sampler.table(
        columns,
        count,
        (wave, backend, index) ->
            values(wave, potential.apply(index, backend)).subList(0, computed),
        (block, values) -> {
          for (int i = 0; i < values.size(); i++) {
            if (columns.get(i).equals(DEPLETED)) {
              block.flag(values.get(i).signum() != 0);
            } else {
              // A potential is unbounded where a species has run out, and is then left blank.
              block.number(
                  i < 3
                      ? Optional.of(values.get(i))
                      : Optional.of(values.get(i)).filter(Real::isFinite));
            }
          }
          error.ifPresent(block::number);
        },
        progress);
  }

  private static List<Real> values(Voltammogram wave, Real potential) {
    OperatingPoint point = wave.at(potential);
    Real unbounded = potential.backend().of(Double.POSITIVE_INFINITY);
    return List.of(
        potential,
        point.currentA(),
        point.currentB(),
        point.potentialA().orElse(unbounded),
        point.potentialB().orElse(unbounded),
        potential.backend().of(point.isCounterDepleted() ? 1 : 0));
  }
}
