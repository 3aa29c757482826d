package org.idae.internal.studies.fit;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.idae.api.Case;
import org.idae.api.InputException;
import org.idae.api.electrochemistry.Experiment;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.model.Mode;
import org.idae.api.model.Parameter;
import org.idae.api.units.Dimension;
import org.idae.internal.studies.leastsquares.Estimate;
import org.jspecify.annotations.Nullable;

/** Checks what is to be solved for, and takes it from the plateau or from the wave's shape. */
final class Derivation {
  private static final String OPTION = "solve-for";

  /** A plateau depends little on the form of the wave, so the two agree after a few rounds. */
  private static final int MOST_ROUNDS = 8;

  private static final double SETTLED = 1e-5;

  private final Case input;
  private final Experiment experiment;
  private final Optional<Parameter> sought;
  private @Nullable PlateauInversion inversion;
  private @Nullable RateConstantFit kinetics;

  /**
   * The fit to report.
   *
   * @param stated what the case says with the derived value; empty if that was not found
   */
  record Derived(Regression fit, Optional<StatedCell> stated) {}

  Derivation(Case input, FitOptions options, EllipticBackend doubles, EllipticBackend backend) {
    this.input = input;
    this.experiment = Experiment.from(input.experiment(), doubles);
    List<String> keys = options.solveFor().stream().distinct().toList();
    this.sought = keys.stream().map(this::numeric).toList().stream().findFirst();
    if (keys.size() > 1) {
      throw new InputException(
          OPTION,
          "one plateau cannot determine %s together: it fixes one number, such as the product D c. Give all but one of them, or fit a step, or a scan with its rate as `scan-rate: RATE`"
              .formatted(String.join(" and ", keys)));
    }
    if (sought.isEmpty()) {
      return;
    }
    Parameter parameter = sought.get();
    try {
      if (!RateConstantFit.suits(input, parameter, doubles)) {
        inversion = new PlateauInversion(input, parameter, backend);
      } else if (options.freeElectrons()) {
        throw new InputException(
            OPTION,
            "the wave's breadth cannot give both n and %s; leave out free-n"
                .formatted(parameter.key()));
      } else {
        kinetics = new RateConstantFit(input, parameter, doubles);
      }
    } catch (InputException e) {
      throw explained(e, parameter);
    }
  }

  /** The case, with a value to start from for what is sought from the plateau. */
  Case startingCase() {
    return inversion == null ? input : inversion.startingCase();
  }

  /** Whether the rate constant is sought. */
  boolean seeksRate() {
    return kinetics != null;
  }

  /**
   * Derives the quantity from a steady wave.
   *
   * @param refit the fit of the same data with what another case says of the wave's form
   */
  Derived derive(
      Regression fit, StatedCell stated, Function<StatedCell, Regression> refit, FitLog log) {
    if (sought.isEmpty()) {
      return new Derived(fit, Optional.of(stated));
    }
    remarkOnSpecies(sought.get().key(), fit.branch(), log);
    Derived derived;
    if (kinetics != null) {
      derived = new Derived(kinetics.solve(fit, fit.branch(), log), Optional.of(stated));
    } else if (inversion != null && measured(fit).current().isDetermined()) {
      derived = invert(inversion, fit, stated, refit, log);
    } else {
      log.warn(
          "The data cannot determine %s, as they do not determine the plateau.",
          sought.get().key());
      derived = new Derived(fit, Optional.empty());
    }
    log.remarkOnStated(input, sought.get());
    return derived;
  }

  /** The derived value may change the wave's form or its direction, so it is fitted again. */
  private Derived invert(
      PlateauInversion search,
      Regression first,
      StatedCell stated,
      Function<StatedCell, Regression> refit,
      FitLog log) {
    Regression fit = first;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      FitLog found = new FitLog();
      PlateauInversion.Measured before = measured(fit);
      Optional<StatedCell> solved = search.solve(before, found).map(stated::with);
      if (solved.isPresent()
          && (fit.isSlow()
              || solved.get().maySplit()
              || solved.get().isMostlyReduced() != stated.isMostlyReduced())) {
        fit = refit.apply(solved.get());
      }
      Estimate after = measured(fit).current();
      double change = Math.abs(Math.abs(after.value()) - Math.abs(before.current().value()));
      if (change <= Math.max(SETTLED * Math.abs(after.value()), after.stderr() / 10)) {
        log.addAll(found);
        return new Derived(fit, solved);
      }
    }
    log.warn(
        "The data cannot determine %s: no value of it suits both the plateau and the wave's form.",
        sought.orElseThrow().key());
    return new Derived(first, Optional.empty());
  }

  /**
   * Where a baseline or the collector's potential can move a wave's zero, it is its height that is
   * compared with the case's. Only a potential is found from the plateau, as it changes no height.
   */
  private PlateauInversion.Measured measured(Regression fit) {
    Branch branch = fit.branch();
    boolean height =
        fit.free().contains(Unknown.OFFSET)
            || (experiment.mode().hasExternalCounter()
                && sought.orElseThrow().dimension() != Dimension.POTENTIAL);
    return new PlateauInversion.Measured(
        height ? fit.height() : fit.plateau(branch.anodic()),
        height,
        branch,
        fit.best().get(Unknown.POSITION),
        fit.isSlow());
  }

  /** A collector at a set potential can make the reactant; otherwise the solution must have it. */
  private void remarkOnSpecies(String key, Branch branch, FitLog log) {
    String reactant = branch.anodic() ? Inputs.CONC_RED : Inputs.CONC_OX;
    String product = branch.anodic() ? Inputs.CONC_OX : Inputs.CONC_RED;
    if (experiment.mode().hasExternalCounter()
        && (experiment.mode() == Mode.COLLECTOR_OFF || experiment.collectorPotential().isEmpty())
        && !key.equals(reactant)
        && Inputs.value(input, reactant) == 0
        && (key.equals(product) || Inputs.value(input, product) > 0)) {
      log.warn(
          "The wave is %s, but the case has %s and no %s. Check the species, and the sign with which"
              + " the file stores currents.",
          branch.anodic() ? "an oxidation" : "a reduction", product, reactant);
    }
  }

  private Parameter numeric(String name) {
    Parameter parameter;
    try {
      parameter = input.parameter(name);
    } catch (InputException e) {
      throw new InputException(OPTION, e.reason());
    }
    if (!parameter.choices().isEmpty()) {
      throw new InputException(OPTION, name + " is a choice of words, not a quantity");
    }
    return parameter;
  }

  /** Says why a value that the case lacks is needed. */
  private InputException explained(InputException fault, Parameter parameter) {
    Optional<Parameter> missing =
        input.parameters().stream()
            .filter(other -> fault.key().equals(Optional.of(other.key())))
            .filter(other -> other.choices().isEmpty() && !other.key().equals(parameter.key()))
            .filter(other -> input.quantity(other.key()).isEmpty())
            .findFirst();
    if (missing.isEmpty()) {
      return fault;
    }
    boolean product =
        Set.copyOf(List.of(parameter.dimension(), missing.get().dimension()))
            .equals(Set.of(Dimension.CONCENTRATION, Dimension.DIFFUSIVITY));
    return new InputException(
        missing.get().key(),
        fault.reason()
            + (product
                ? ". The plateau gives only the product D c, so it cannot determine both"
                : ". Solving for " + parameter.key() + " needs it"));
  }
}
