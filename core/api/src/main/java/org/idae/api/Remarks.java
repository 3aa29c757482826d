package org.idae.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.idae.api.electrochemistry.Experiment;
import org.idae.api.electrochemistry.OperatingPoint;
import org.idae.api.electrochemistry.Solution;
import org.idae.api.electrochemistry.Voltammogram;
import org.idae.api.model.Mode;
import org.idae.api.model.Parameter;
import org.idae.api.model.Values;
import org.idae.internal.api.Backends;
import org.idae.internal.api.Electrolyte;
import org.idae.internal.api.SteadyAssumptions;
import org.idae.internal.api.dynamics.EarlyCurrents;
import org.idae.internal.api.dynamics.FinalState;

/** The sentences that go with a prediction. */
final class Remarks {
  private Remarks() {}

  static Optional<String> limitingSpecies(Voltammogram wave) {
    if (wave.experiment().mode().hasExternalCounter()) {
      return Optional.empty();
    }
    boolean noOx = wave.solution().concOx().signum() == 0;
    boolean noRed = wave.solution().concRed().signum() == 0;
    if (noOx || noRed) {
      return Optional.of(species(noRed, noOx));
    }
    OperatingPoint limit = wave.anodicLimit();
    return Optional.of(species(limit.potentialA().isEmpty(), limit.potentialB().isEmpty()));
  }

  static List<String> assumptions(Prediction prediction) {
    Mode mode = prediction.experiment().mode();
    List<String> remarks = new ArrayList<>();
    EarlyCurrents.of(prediction).map(EarlyCurrents::note).ifPresent(remarks::add);
    if (prediction
        .conditions()
        .solution()
        .filter(s -> whyNoCurrent(s, mode).isEmpty())
        .isPresent()) {
      Voltammogram wave = prediction.voltammogram();
      if (mode == Mode.COLLECTOR_OFF) {
        remarks.add("The collector B is disconnected, and floats where its net current is zero.");
      } else if (!mode.hasExternalCounter()) {
        remarks.add(exhaustion("anodic", wave.anodicLimit(), "reduced", "oxidised"));
        remarks.add(exhaustion("cathodic", wave.cathodicLimit(), "oxidised", "reduced"));
      } else if (!wave.hasTwoPlateaus()) {
        boolean anodic = wave.mainLimit().drop().signum() > 0;
        remarks.add(
            "The collector B is held far enough "
                + (anodic ? "negative" : "positive")
                + " to regenerate the "
                + (anodic ? "reduced" : "oxidised")
                + " species.");
      }
      FinalState.of(prediction.cell(), wave, wave.mainLimit())
          .filter(FinalState::differs)
          .ifPresent(
              limit -> remarks.add(limit.explanation() + " `transient` follows it in time."));
    }
    remarks.addAll(SteadyAssumptions.of(prediction.cell(), mode));
    return List.copyOf(remarks);
  }

  static List<String> warnings(Prediction prediction) {
    List<String> ofCell = prediction.cell().warnings();
    boolean manyDigits = prediction.backend().digits() > Backends.DOUBLE_DIGITS;
    List<String> ohmic = Electrolyte.ohmicWarnings(prediction);
    List<String> ofFlow = FlowReadings.warnings(prediction);
    if (ofCell.isEmpty() && !manyDigits && ohmic.isEmpty() && ofFlow.isEmpty()) {
      return prediction.conditions().warnings();
    }
    List<String> remarks = new ArrayList<>(ofCell);
    if (manyDigits && prediction.errorEstimate().isPresent()) {
      remarks.add(
          "Model "
              + prediction.input().model().id()
              + " is only as accurate as its error estimate, however many digits are printed.");
    }
    remarks.addAll(prediction.conditions().warnings());
    remarks.addAll(ohmic);
    remarks.addAll(ofFlow);
    return List.copyOf(remarks);
  }

  /** The warnings that hold in any cell. */
  static List<String> warnings(Values given, Optional<Solution> solution, Experiment experiment) {
    List<String> remarks = new ArrayList<>();
    if (experiment.mode() != Mode.BIPOTENTIOSTAT && experiment.collectorPotential().isPresent()) {
      remarks.add(
          "collector-potential is not used: in mode "
              + experiment.mode()
              + " the cell sets the potential of B.");
    }
    if (solution.isPresent()) {
      whyNoCurrent(solution.get(), experiment.mode()).ifPresent(remarks::add);
      for (Parameter parameter : Solution.parameters()) {
        if (parameter.shorthand().isPresent() && !given.has(parameter)) {
          remarks.add(
              parameter.key()
                  + " is not given, so both species take the same diffusion coefficient. The half-wave potential depends on it.");
        }
      }
    }
    return List.copyOf(remarks);
  }

  private static Optional<String> whyNoCurrent(Solution solution, Mode mode) {
    boolean noOx = solution.concOx().signum() == 0;
    boolean noRed = solution.concRed().signum() == 0;
    if (noOx && noRed) {
      return Optional.of("The current is zero: both concentrations are zero.");
    }
    if ((noOx || noRed) && !mode.hasExternalCounter()) {
      return Optional.of(
          "The current is zero: with no external counter electrode, B must run the reverse reaction, so both species must be present, and "
              + (noOx ? "conc-ox" : "conc-red")
              + " is zero.");
    }
    return Optional.empty();
  }

  private static String species(boolean reduced, boolean oxidised) {
    return reduced == oxidised ? "both" : reduced ? "reduced" : "oxidised";
  }

  /** An electrode whose potential is unbounded has run out of its reactant. */
  private static String exhaustion(String plateau, OperatingPoint limit, String atA, String atB) {
    String start = "The " + plateau + " plateau is limited by ";
    if (limit.potentialA().isEmpty() && limit.potentialB().isEmpty()) {
      return start + "both species, which run out together.";
    }
    return limit.potentialA().isEmpty()
        ? start + "the " + atA + " species, which runs out at A."
        : start + "the " + atB + " species, which runs out at the counter electrode B.";
  }
}
