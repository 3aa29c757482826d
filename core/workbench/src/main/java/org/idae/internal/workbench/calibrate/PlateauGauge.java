package org.idae.internal.workbench.calibrate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.idae.api.Case;
import org.idae.api.InputException;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.internal.studies.calibration.Stretch;
import org.idae.internal.studies.fit.FitOptions;
import org.idae.internal.studies.fit.FitResult;
import org.idae.internal.studies.fit.Fitter;
import org.idae.internal.studies.fit.Trace;

/**
 * Takes the mean current over the same potentials from every voltammogram. The fitted wave of the
 * strongest standard places them on the plateau. A blank, which has no wave to fit, is thus read
 * like any other file, and a background that all share goes into the intercept.
 */
final class PlateauGauge implements Gauge {
  /**
   * Shares of a wave's height: within the first it is level, and beyond the second still rising.
   */
  private static final double LEVEL = 0.01;

  private static final double SHORT = 0.02;

  /** A wave this many times its scatter shows its place and its sign beyond doubt. */
  private static final double CLEAR = 10;

  /** The share of the stretch that a file must cover. */
  private static final double COVERED = 0.7;

  private static final double TENTH = 0.1;
  private static final int STEPS = 500;

  /** So many volts beyond its data, a fitted wave is at its limit. */
  private static final double FAR = 2;

  private static final Pattern OBJECTION =
      Pattern.compile("not a steady-state wave: (.*?)(?:\\. If there|; if that|\\. The fitted)");

  private final Fitter fitter;
  private final SpecimenCurve strongest;
  private final FitResult reference;
  private final boolean upper;
  private final boolean twoSided;
  private final Stretch stretch;

  /**
   * Places the stretch, unless it is given.
   *
   * @param curves in the order of rising concentration
   * @param chosen the user's stretch, whose ends may be infinite
   */
  PlateauGauge(
      List<SpecimenCurve> curves, Optional<Stretch> chosen, Case input, EllipticBackend doubles) {
    FitOptions free =
        new FitOptions(true, FitOptions.Baseline.CONSTANT, FitOptions.Sign.AUTO, List.of());
    // The case's concentration is not that of a standard, so only the wiring may shape the wave.
    Case wiring =
        Case.of(input.model()).with("mode", input.given().getOrDefault("mode", "bipotentiostat"));
    this.fitter = new Fitter(wiring, free, doubles, doubles);
    this.strongest = curves.get(curves.size() - 1);
    this.reference = fit(strongest);
    Stretch common =
        curves.stream().map(SpecimenCurve::whole).reduce(Stretch::within).orElseThrow();
    if (common.width() <= 0) {
      throw new InputException("the voltammograms have no range of potentials in common");
    }
    double above = response(curves.get(0), common.end(true, TENTH));
    double below = response(curves.get(0), common.end(false, TENTH));
    this.twoSided = Math.min(above, below) > Math.max(above, below) / 2;
    this.stretch =
        chosen.map(common::within).orElseGet(() -> plateau(common, twoSided || above > below));
    if (stretch.width() < 0) {
      throw new InputException(
          "from", "lies outside the potentials that all files cover, " + common.inWords());
    }
    DoubleUnaryOperator wave = reference.generator().model();
    double here = wave.applyAsDouble((stretch.from() + stretch.to()) / 2);
    this.upper =
        Math.abs(here - wave.applyAsDouble(common.to()))
            <= Math.abs(here - wave.applyAsDouble(common.from()));
  }

  @Override
  public Taken take(SpecimenCurve curve) {
    if (curve.whole().within(stretch).width() < COVERED * stretch.width()) {
      throw curve.misses(stretch);
    }
    double current = curve.mean(stretch);
    if (curve.specimen().isBlank()) {
      return new Taken(current, Optional.empty());
    }
    FitResult fit = curve.equals(strongest) ? reference : fit(curve);
    if (isClear(fit)
        && isClear(reference)
        && fit.cathodicPositive() != reference.cathodicPositive()) {
      throw curve.fault(
          "its wave runs the other way from that of %s, as with the opposite sign convention or a collector's current; export all files alike"
              .formatted(strongest.specimen().name()));
    }
    return new Taken(current, fit.steadyState() ? shortfall(fit) : objection(fit));
  }

  @Override
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    notes.add(
        "The current of each voltammogram, a blank's too, is its mean %s over all sweeps. No baseline is subtracted."
            .formatted(stretch.inWords()));
    if (reference.steadyState() && reference.cathodicPositive()) {
      notes.add("The files are cathodic-positive, or a collector's. Their sign is kept.");
    }
    if (twoSided) {
      notes.add(
          "The waves have two plateaus, of which the %s one is taken."
              .formatted(upper ? "anodic" : "cathodic"));
    }
    return notes;
  }

  @Override
  public Optional<Boolean> oxidises() {
    return Optional.of(upper).filter(side -> reference.steadyState());
  }

  /** How much more current the strongest standard gives than the weakest. */
  private double response(SpecimenCurve weakest, Stretch end) {
    boolean differs =
        !weakest.specimen().concentration().equals(strongest.specimen().concentration());
    return Math.abs(strongest.mean(end) - (differs ? weakest.mean(end) : 0));
  }

  /** The outer half of the level part, which leaves room for a reference electrode to drift. */
  private Stretch plateau(Stretch common, boolean atTop) {
    if (!reference.steadyState()) {
      return common.end(atTop, TENTH);
    }
    DoubleUnaryOperator wave = reference.generator().model();
    double last = wave.applyAsDouble(atTop ? common.to() : common.from());
    long level =
        IntStream.rangeClosed(0, STEPS)
            .mapToDouble(i -> wave.applyAsDouble(common.from() + common.width() * i / STEPS))
            .filter(current -> Math.abs(current - last) <= LEVEL * height(reference))
            .count();
    return common.end(atTop, Math.max(TENTH / 4, level / (2.0 * STEPS)));
  }

  private Optional<String> shortfall(FitResult fit) {
    DoubleUnaryOperator wave = fit.generator().model();
    double middle = (stretch.from() + stretch.to()) / 2;
    double lack =
        Math.abs(
            wave.applyAsDouble(upper ? stretch.to() + FAR : stretch.from() - FAR)
                - wave.applyAsDouble(middle));
    return Optional.of("the wave has not reached its plateau " + stretch.inWords())
        .filter(clause -> isClear(fit) && lack > SHORT * height(fit) + scatter(fit));
  }

  /** A standard too weak to show a wave still belongs on the line, unless it is the strongest. */
  private Optional<String> objection(FitResult fit) {
    String clause =
        fit.warnings().stream()
            .map(OBJECTION::matcher)
            .filter(Matcher::find)
            .map(found -> found.group(1))
            .findFirst()
            .orElse("it is no steady wave");
    return Optional.of(clause).filter(text -> fit.equals(reference) || !text.contains("its noise"));
  }

  private FitResult fit(SpecimenCurve curve) {
    try {
      return fitter.fit(Trace.of(curve.data()), Optional.empty());
    } catch (InputException e) {
      throw e.key().isPresent() ? e : curve.fault(e.reason());
    }
  }

  private static boolean isClear(FitResult fit) {
    return fit.steadyState() && height(fit) > CLEAR * scatter(fit);
  }

  private static double height(FitResult fit) {
    FitResult.Wave wave = fit.generator();
    return Math.abs(
        wave.model().applyAsDouble(wave.data().highest())
            - wave.model().applyAsDouble(wave.data().lowest()));
  }

  private static double scatter(FitResult fit) {
    return fit.find("residual_A").orElseThrow().value();
  }
}
