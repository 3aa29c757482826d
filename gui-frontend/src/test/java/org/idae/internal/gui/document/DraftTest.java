package org.idae.internal.gui.document;

import static org.assertj.core.api.Assertions.assertThat;

import org.idae.api.Idae;
import org.idae.api.model.CellModel;
import org.idae.api.model.Parameter;
import org.idae.internal.io.cases.Cases;
import org.junit.jupiter.api.Test;

class DraftTest {
  private final Idae idae = Idae.load();
  private final Drafts drafts = new Drafts(idae, new Cases(idae));
  private final Draft example = drafts.example();
  private final Parameter width = idae.newCase("interdigitated").parameter("width");

  @Test
  void aShorthandSplitsAndJoins() {
    Draft split = example.split(width).with("width-a", "3 um");
    assertThat(split.given()).containsEntry("width-b", "5 µm").doesNotContainKey("width");
    assertThat(split.shows(width)).isFalse();
    assertThat(split.joined(width).given())
        .containsEntry("width", "3 um")
        .doesNotContainKey("width-b");
  }

  @Test
  void aShorthandBesideOnePartStaysInView() {
    assertThat(example.with("width-b", "8 um").shows(width)).isTrue();
  }

  @Test
  void anotherModelGetsExamplesForWhatItCannotTake() {
    Draft slab = example.with("gap", "5 mm").withModel(idae.model("slab"));
    assertThat(slab.given())
        .containsEntry("gap", "2 µm")
        .containsEntry("depth", "4 µm")
        .containsEntry("length", "2 mm")
        .doesNotContainKey("pairs");
    assertThat(slab.withModel(example.model()).given()).containsEntry("pairs", "65");
  }

  @Test
  void everyModelWorksAtOnce() {
    for (CellModel model : idae.models()) {
      Request request = drafts.request(example.withModel(model));
      assertThat(request.idae().predict(request.input()).limitingCurrent().signum())
          .as(model.id())
          .isPositive();
    }
  }

  @Test
  void typingInOneFieldIsOneStepAndPrecisionIsNoChangeToSave() {
    OpenCase open = new OpenCase(drafts);
    open.type("gap", draft -> draft.with("gap", "2"));
    open.type("gap", draft -> draft.with("gap", "2 um"));
    assertThat(open.isModified()).isTrue();
    open.undo();
    assertThat(open.canUndo()).isFalse();
    open.edit(draft -> draft.withArithmetic(draft.arithmetic().withDigits("40", idae)));
    assertThat(open.isModified()).isFalse();
    assertThat(open.request().orElseThrow().flags())
        .containsEntry("backend", "mpfr")
        .containsEntry("digits", "40");
  }
}
