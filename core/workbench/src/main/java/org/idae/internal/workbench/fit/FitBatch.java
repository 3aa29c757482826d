package org.idae.internal.workbench.fit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.idae.api.InputException;
import org.idae.internal.figures.Figure;
import org.idae.internal.figures.Plot;
import org.idae.internal.io.instrument.Curve;
import org.idae.internal.io.instrument.Recording;
import org.idae.internal.io.output.Result;
import org.idae.internal.studies.measurement.Technique;
import org.idae.internal.workbench.fit.FitService.Fits;
import org.jspecify.annotations.Nullable;

/** Fits file after file, keeps the good results and the faults, and holds one file at a time. */
public final class FitBatch {
  private static final int MOST_PANELS = 12;

  private final Fits fits;
  private final Function<Path, Recording> reader;
  private final Optional<Integer> onlyCurve;
  private final boolean drawn;
  private final FitTable table = new FitTable();
  private final List<Plot> panels = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final List<InputException> faults = new ArrayList<>();
  private int files;

  /** The fit, while there has been one file with one curve. */
  private @Nullable FitOutcome single;

  /** An empty batch, which fits every sweep of a file or one curve, and may be drawn. */
  public FitBatch(
      Fits fits, Function<Path, Recording> reader, Optional<Integer> onlyCurve, boolean drawn) {
    this.fits = fits;
    this.reader = reader;
    this.onlyCurve = onlyCurve;
    this.drawn = drawn;
  }

  /** Fits a file, perhaps with a collector from another. */
  public void add(Path path, Optional<Recording> collector) {
    files++;
    single = null;
    try {
      Recording file = reader.apply(path);
      List<Curve> curves = onlyCurve.map(file::curve).map(List::of).orElseGet(() -> usual(file));
      warnings.addAll(file.warnings());
      collector.ifPresent(second -> warnings.addAll(second.warnings()));
      if (onlyCurve.isEmpty() && (Fittable.isSweep(curves.get(0)) || isStep(curves.get(0)))) {
        Fittable.skipped(file, curves).ifPresent(warnings::add);
      }
      for (Curve curve : curves) {
        try {
          keep(fits.fit(file, curve, collector), files == 1 && curves.size() == 1);
        } catch (InputException e) {
          // A fault of the case is the same for every curve.
          if (faults.stream()
              .noneMatch(known -> Objects.equals(known.getMessage(), e.getMessage()))) {
            faults.add(e);
          }
        }
      }
    } catch (InputException e) {
      faults.add(e);
    }
  }

  /** One report for one curve, and otherwise a table; empty if nothing could be fitted. */
  public Optional<Result> result() {
    return table.isEmpty()
        ? Optional.empty()
        : Optional.of(single != null ? single.output() : table);
  }

  /** The figure of a batch that has a result: one fit with its residuals, or several fits. */
  public Figure figure() {
    return single != null
        ? single.figure().withResults(single.results())
        : Figure.grid(panels.size() == 4 ? 2 : Math.min(3, panels.size()), panels);
  }

  /** The fit, if there was one file with one curve. */
  public Optional<FitOutcome> single() {
    return Optional.ofNullable(single);
  }

  /** The warnings, each with its file. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Why files or curves were not fitted. */
  public List<InputException> faults() {
    return List.copyOf(faults);
  }

  private void keep(FitOutcome fit, boolean alone) {
    single = alone ? fit : null;
    table.add(fit);
    fit.fitWarnings().forEach(warning -> warnings.add(fit.origin().place() + ": " + warning));
    if (drawn && panels.size() < MOST_PANELS) {
      panels.add(fit.panel());
    } else if (drawn) {
      warnings.add("The figure shows only the first " + MOST_PANELS + " fits.");
    }
  }

  private static boolean isStep(Curve curve) {
    return curve.technique() == Technique.CHRONOAMPEROMETRY;
  }

  /** The sweeps of a file, or else its spectra, or else its steps, or else its first curve. */
  public static List<Curve> usual(Recording file) {
    List<Curve> sweeps = file.curves().stream().filter(Fittable::isSweep).toList();
    List<Curve> spectra =
        file.curves().stream().filter(curve -> curve.technique() == Technique.IMPEDANCE).toList();
    List<Curve> steps = file.curves().stream().filter(FitBatch::isStep).toList();
    return Stream.of(sweeps, spectra, steps)
        .filter(curves -> !curves.isEmpty())
        .findFirst()
        .orElseGet(() -> List.of(file.curve(1)));
  }
}
