package org.idae.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.Real;
import org.idae.api.model.CellModel;
import org.idae.internal.api.Backends;
import org.idae.internal.api.Spelling;

/**
 * The models and backends that are installed.
 *
 * <pre>{@code
 * Idae idae = Idae.load();
 * Case chip = idae.newCase("interdigitated")
 *     .with("width", "5 um").with("gap", "5 um").with("height", "10 um").with("length", "2 mm")
 *     .with("pairs", 65).with("conc-red", "1 mM").with("diffusion", "6.5e-6 cm2/s");
 * double amperes = idae.predict(chip).limitingCurrent().toDouble();
 * }</pre>
 */
public final class Idae {
  private final List<CellModel> models;
  private final List<EllipticBackend> backends;
  private final List<String> problems;

  private Idae(Discovery discovery) {
    this.models = discovery.models();
    this.backends = discovery.backends();
    this.problems = discovery.problems();
  }

  /**
   * Finds what is on the class path. A plugin may call this while it is being made, to get a model
   * or backend that it wraps; the result then lacks that plugin.
   */
  public static Idae load() {
    return load(List.of());
  }

  /**
   * Finds what is on the class path, then what the jars in the folders offer. Their code runs with
   * the caller's rights. One that cannot be used is left out and named in {@link #problems}.
   *
   * @throws InputException if a folder cannot be read
   */
  public static Idae load(List<Path> pluginFolders) {
    Discovery discovery = new Discovery();
    discovery.searchClassPath();
    pluginFolders.forEach(discovery::searchFolder);
    return new Idae(discovery);
  }

  /** The models, in the order in which they were found. */
  public List<CellModel> models() {
    return models;
  }

  /** The backends, in the order in which they were found. */
  public List<EllipticBackend> backends() {
    return backends;
  }

  /** One sentence for each plugin that was left out. */
  public List<String> problems() {
    return problems;
  }

  /**
   * The model with an id.
   *
   * @throws InputException if it is not installed
   */
  public CellModel model(String id) {
    return find("model", id, models, CellModel::id);
  }

  /**
   * The backend with an id.
   *
   * @throws InputException if it is not installed
   */
  public EllipticBackend backend(String id) {
    return find("backend", id, backends, EllipticBackend::id);
  }

  /** A case of a model, with no values yet. */
  public Case newCase(String modelId) {
    return Case.of(model(modelId));
  }

  /** Solves a case on the backend {@code double}, or on the first one if that is not installed. */
  public Prediction predict(Case input) {
    return Prediction.of(input, Backends.usual(this));
  }

  /**
   * One result for each of many cases, which differ from a base case in some numbers. Each is what
   * {@link #predict} would give, but the exact model computes them several times as fast.
   *
   * <pre>{@code
   * double[] gaps = {1e-6, 2e-6, 5e-6};
   * double[] amperes = idae.predictEach(chip, Map.of("gap", gaps), Prediction::limitingCurrent);
   * }</pre>
   *
   * @param varied for each key, its value in each case in SI units
   * @param result is given predictions that may stand for many cases, so it must keep nothing and
   *     change nothing. It is fastest if it only computes with {@link Real}.
   * @throws InputException if the arrays differ in length, or a case is bad; the message has its
   *     index
   * @throws ArithmeticException if a result is not a number
   */
  public double[] predictEach(
      Case base, Map<String, double[]> varied, Function<Prediction, Real> result) {
    return EachCase.values(base, varied, Backends.usual(this), result);
  }

  private static <T> T find(String kind, String id, List<T> installed, Function<T, String> idOf) {
    for (T candidate : installed) {
      if (idOf.apply(candidate).equals(id)) {
        return candidate;
      }
    }
    String mend =
        installed.isEmpty()
            ? "no jar with a " + kind + " is on the class path"
            : Spelling.mend(id, installed.stream().map(idOf).toList());
    throw new InputException(kind, "unknown " + kind + " " + Spelling.quote(id) + "; " + mend);
  }
}
