package org.idae.internal.workbench.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.idae.api.Case;
import org.idae.api.Idae;
import org.idae.api.Prediction;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.internal.io.cases.CaseDocument;
import org.idae.internal.io.cases.Setting;
import org.idae.internal.workbench.Precision;

/**
 * What an analysis is asked.
 *
 * @param idae the installed models and backends
 * @param described the case, if the analysis takes one
 * @param chosen the backend and digits, if the analysis takes them
 * @param settings its own options
 * @param caller who asks
 */
public record Question(
    Idae idae,
    Optional<CaseDocument> described,
    Optional<Precision> chosen,
    Settings settings,
    Caller caller) {
  /**
   * What differs between the frontends.
   *
   * @param progress hears of long work
   * @param showsCase whether the answer stands beside the case, so that a figure needs no title but
   *     may mark the case
   * @param draws whether the figure will be asked for
   * @param flags the values of the case that were given for this question alone
   * @param inputs the files that no output may replace
   */
  public record Caller(
      Monitor progress, boolean showsCase, boolean draws, List<Setting> flags, List<Path> inputs) {}

  /** The case with its title. */
  public CaseDocument document() {
    return described.orElseThrow();
  }

  /** The case. */
  public Case input() {
    return document().input();
  }

  /** The chosen backend and digits. */
  public Precision precision() {
    return chosen.orElseThrow();
  }

  /** The backend for searches, samples and pictures. */
  public EllipticBackend doubles() {
    return Precision.choose(idae, null, null).backend();
  }

  /** Hears of long work. */
  public Monitor progress() {
    return caller.progress;
  }

  /** The title for a figure of the case. */
  public String title() {
    return caller.showsCase ? "" : document().title();
  }

  /** The precision, with guard digits for the numbers of the options. */
  public Precision guarded() {
    return precision().forInputs(settings.typed());
  }

  /** Solves the case in double precision. */
  public Prediction inDoubles() {
    return Prediction.of(input(), doubles());
  }

  /** The warning for a result that ignores the digits that were asked for. */
  public List<String> doubleOnly(String result) {
    return precision().digits() == 0
        ? List.of()
        : List.of(
            result
                + " is computed in double precision, and is only as accurate as its error estimate.");
  }

  /** A solved case in double precision, which is enough for a figure, unless it is that already. */
  public Prediction roughly(Prediction solved) {
    return solved.backend().withPrecision(1, 0).isPresent() ? inDoubles() : solved;
  }
}
