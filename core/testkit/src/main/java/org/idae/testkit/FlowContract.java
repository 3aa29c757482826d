package org.idae.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.idae.api.Prediction;
import org.idae.api.electrochemistry.OperatingPoint;
import org.idae.api.model.Flow;
import org.idae.api.model.Response;
import org.idae.api.model.Section;

/** What {@link ModelContract} asks of a cell's {@link Flow}. */
final class FlowContract {
  /** A field on an electrode converges more slowly than a current does. */
  private static final double ON_ELECTRODE = 0.02;

  private FlowContract() {}

  /** Checks a case with a bipotentiostat and 1 mM of the reduced species alone. */
  static void check(Prediction prediction) {
    Flow flow = prediction.cell().flow().orElseThrow();
    double diffusion = prediction.voltammogram().solution().diffusionRed().toDouble();
    double error = prediction.errorEstimate().orElseThrow();
    assertThat(error).as("the change from one detail to the next").isLessThan(0.01);
    assertThat(flow.peclet(diffusion)).isPositive();

    Flow.Transport transport = flow.of(diffusion, 1);
    List<Response.Patch> patches = transport.patches();
    assertThat(flow.of(2 * diffusion, 1).patches())
        .as("the patches at another D")
        .isEqualTo(patches);
    assertThat(patches)
        .allMatch(patch -> patch.width() > 0)
        .extracting(Response.Patch::isA)
        .contains(true, false);
    double[][] matrix = transport.matrix();
    assertThat(matrix).hasDimensions(patches.size(), patches.size());
    double total = Arrays.stream(matrix).flatMapToDouble(Arrays::stream).sum();
    assertThat(diffusion * total)
        .as("what both electrodes can take from the stream, beside what it brings")
        .isPositive()
        .isLessThanOrEqualTo(flow.supply() * (1 + 2 * error));

    OperatingPoint limit = prediction.voltammogram().anodicLimit();
    assertThat(limit.currentB().negate().over(limit.currentA()).toDouble())
        .as("the collection efficiency")
        .isBetween(-2 * error, 1 + 2 * error);
    Flow.Field reduced = limit.redInFlow().orElseThrow();
    for (Section.Band band : flow.section().bands()) {
      double[] middle = {(band.left() + band.right()) / 2};
      assertThat(reduced.grid(middle, new double[] {band.top()})[0][0])
          .as("the reduced species on %s", band)
          .isCloseTo(band.isA() ? 0 : 1, within(ON_ELECTRODE));
    }
  }
}
