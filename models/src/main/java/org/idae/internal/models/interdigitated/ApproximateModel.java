package org.idae.internal.models.interdigitated;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.idae.api.InputException;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.Real;
import org.idae.api.model.CellModel;
import org.idae.api.model.Parameter;
import org.idae.api.model.SolvedCell;
import org.idae.api.model.Values;
import org.idae.internal.models.BandGeometry;

/** The paper's closed forms, each shown with its true error. */
public final class ApproximateModel implements CellModel {
  private static final String AUTO = "auto";

  private static final Parameter APPROXIMATION =
      Parameter.choice(
          "approximation",
          "Closed form for a tall or shallow cell with large or small bands; large needs equal widths",
          Stream.concat(Stream.of(AUTO), forms().map(ClosedForm::word)).toList());

  private static final List<Parameter> PARAMETERS =
      Stream.concat(BandGeometry.PARAMETERS.stream(), Stream.of(APPROXIMATION)).toList();

  @Override
  public String id() {
    return "interdigitated-approx";
  }

  @Override
  public String description() {
    return "Closed-form approximations for an endless array, with their true error";
  }

  @Override
  public List<Parameter> parameters() {
    return PARAMETERS;
  }

  @Override
  public SolvedCell solve(Values values, EllipticBackend backend) {
    BandGeometry geometry = BandGeometry.of(values, backend);
    ExactCell exact = new ExactCell(geometry);
    String word = values.choice(APPROXIMATION);
    ClosedForm form =
        word.equals(AUTO)
            ? best(geometry, exact.shapeFactor())
            : forms().filter(f -> f.word().equals(word)).findFirst().orElseThrow();
    if (!form.accepts(geometry)) {
      throw new InputException(
          APPROXIMATION.key(),
          "`" + word + "` needs equal widths; choose `auto`, or the exact model `interdigitated`");
    }
    Real shapeFactor = form.shapeFactor(geometry);
    if (shapeFactor.signum() <= 0) {
      throw new InputException(
          APPROXIMATION.key(),
          "`" + word + "` gives no positive current in so tall a cell; choose `auto`");
    }
    return new ApproximateCell(geometry, form, shapeFactor, exact);
  }

  /** The form whose region holds the cell; where two do, the nearer one. */
  private static ClosedForm best(BandGeometry geometry, Real exact) {
    return forms()
        .filter(form -> form.suitsHeight(geometry) && form.accepts(geometry))
        .min(
            Comparator.comparing((ClosedForm form) -> !form.covers(geometry))
                .thenComparing(form -> form.error(geometry, exact).abs()))
        .orElseThrow();
  }

  private static Stream<ClosedForm> forms() {
    return Arrays.stream(ClosedForm.values());
  }
}
