package org.idae.internal.workbench.paper;

import java.util.List;
import java.util.Optional;
import org.idae.api.Idae;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.model.Mode;
import org.idae.internal.figures.Figure;
import org.idae.internal.studies.fit.FitOptions;
import org.idae.internal.studies.fit.FitResult;
import org.idae.internal.studies.fit.Fitter;
import org.idae.internal.studies.fit.Trace;
import org.idae.internal.workbench.Precision;
import org.idae.internal.workbench.fit.FitPlots;

/** The paper's two fits to published voltammograms: one electron, 25 °C and no baseline. */
final class FitExhibits {
  private static final double MICRO = 1e-6;

  private FitExhibits() {}

  static Exhibit bipotentiostat(UnitCells cells) {
    FitResult fit =
        fitter(cells.idae(), Mode.BIPOTENTIOSTAT)
            .fit(trace("aoki1988_generator"), Optional.of(trace("aoki1988_collector")));
    return exhibit(
        "fit-aoki",
        "A fit with an external counter electrode",
        "Figure 9a of the paper. 1 mM ferrocene with the collector at −0.15 V, against a calomel electrode (Aoki et al. 1988). The paper fits the generator and mirrors that curve; here the collector has its own fit, and its plateau is "
            + UnitCells.brief(-100 * value(fit, "collector_plateau_A") / value(fit, "plateau_A"))
            + " % of the generator's.",
        "SCE",
        fit,
        List.of(
            Check.of("Plateau of Aoki's generator, in µA", "33.5", value(fit, "plateau_A") / MICRO),
            Check.of("Its half-wave potential, in V", "0.413", value(fit, "half_wave_V"))));
  }

  static Exhibit twoElectrodes(UnitCells cells) {
    FitResult fit =
        fitter(cells.idae(), Mode.TWO_ELECTRODE).fit(trace("rahimi2011"), Optional.empty());
    return exhibit(
        "fit-rahimi",
        "A fit with two electrodes",
        "Figure 9b of the paper. 0.20 mM each of ferricyanide and ferrocyanide (Rahimi and Mikkelsen 2011), with the plateau as the only free value. The published currents are cathodic positive; here they are turned to anodic positive.",
        "",
        fit,
        List.of(
            Check.of("Plateau of Rahimi's wave, in µA", "0.499", value(fit, "plateau_A") / MICRO)));
  }

  private static Exhibit exhibit(
      String name,
      String heading,
      String caption,
      String reference,
      FitResult fit,
      List<Check> checks) {
    FigureData data = new FigureData("potential_V", "current_A", "fitted_current_A");
    addRows(data, "A", fit.generator());
    fit.collector().ifPresent(wave -> addRows(data, "B", wave));
    return new Exhibit(
        name,
        heading,
        caption,
        Figure.stack(FitPlots.waves(fit), FitPlots.residuals(fit)).against(reference),
        data,
        checks);
  }

  private static void addRows(FigureData data, String electrode, FitResult.Wave wave) {
    for (int i = 0; i < wave.data().size(); i++) {
      double potential = wave.data().potential(i);
      data.add(electrode, potential, wave.data().current(i), wave.fitted().applyAsDouble(i));
    }
  }

  private static Fitter fitter(Idae idae, Mode mode) {
    EllipticBackend backend = Precision.choose(idae, null, null).backend();
    return new Fitter(
        idae.newCase("interdigitated").with("mode", mode.toString()),
        FitOptions.PLAIN,
        backend,
        backend);
  }

  private static Trace trace(String table) {
    List<double[]> rows = PrintedTable.read(table);
    return new Trace(
        rows.stream().mapToDouble(row -> row[0]).toArray(),
        rows.stream().mapToDouble(row -> row[1] * MICRO).toArray());
  }

  private static double value(FitResult fit, String key) {
    return fit.find(key).orElseThrow().value();
  }
}
