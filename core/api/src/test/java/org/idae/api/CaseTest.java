package org.idae.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.RecordComponent;
import java.util.List;
import org.idae.api.electrochemistry.Experiment;
import org.idae.api.electrochemistry.Solution;
import org.idae.api.model.Parameter;
import org.idae.api.units.Dimension;
import org.idae.api.units.Quantity;
import org.idae.internal.api.SharedTable;
import org.junit.jupiter.api.Test;

class CaseTest {
  private static final Parameter COAT =
      Parameter.of("coat", Dimension.LENGTH, "Thickness").withDefault("1 nm");
  private static final List<SharedTable> LATER =
      List.of(
          SharedTable.SOLUTION,
          SharedTable.EXPERIMENT,
          new SharedTable("coating", List.of(), List.of(COAT)));

  @Test
  void eachValueGoesToItsTableAndLeavesTheFirstCaseAlone() {
    Case dry = PlateArray.dry();
    Case wet = dry.with("mode", "two-electrode").with("conc-ox", "2 mM");
    assertThat(wet.tables().keySet()).startsWith("cell", "solution", "experiment");
    assertThat(wet.solution().given()).containsOnlyKeys("conc-ox");
    assertThat(wet.tableOf("mode")).isEqualTo(wet.experiment());
    assertThat(wet.given().keySet())
        .containsExactly("width", "gap", "length", "pairs", "conc-ox", "mode");
    assertThat(dry)
        .isEqualTo(PlateArray.dry())
        .hasSameHashCodeAs(PlateArray.dry())
        .isNotEqualTo(wet);
  }

  @Test
  void aMisspeltKeyGetsTheNearestOne() {
    assertThatThrownBy(() -> PlateArray.dry().with("difusion", 1e-9))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("difusion", "diffusion");
  }

  @Test
  void aLaterKeyIsReadFromItsTable() {
    Case input = Case.of(new PlateArray(), LATER);
    assertThat(SharedTable.quantity(input, COAT).map(Quantity::value)).hasValue(1e-9);
    assertThat(SharedTable.quantity(input.with("coat", "3 um"), COAT).map(Quantity::value))
        .hasValue(3e-6);
    assertThat(input.with("coat", "3 um").tables().get("coating").given()).containsOnlyKeys("coat");
  }

  @Test
  void aLaterKeyYieldsToTheModelAndIsThenAbsentForResults() {
    Parameter own = Parameter.count("coat", "Number of coats");
    PlateArray coated =
        new PlateArray() {
          @Override
          public List<Parameter> parameters() {
            return List.of(own);
          }
        };
    Case input = Case.of(coated, LATER).with("coat", "3");
    assertThat(input.parameters()).contains(own).doesNotContain(COAT);
    assertThat(input.quantity("coat").map(Quantity::value)).hasValue(3.0);
    assertThat(SharedTable.quantity(input, COAT)).isEmpty();
  }

  /** One more of either would break a plugin or a program written for 1.0.0. */
  @Test
  void theReservedKeysAndTheRecordsStayAsReleased() {
    assertThat(SharedTable.ALL.stream().flatMap(table -> table.reserved().stream()))
        .extracting(Parameter::key)
        .containsExactly(
            "diffusion",
            "diffusion-ox",
            "diffusion-red",
            "conc-ox",
            "conc-red",
            "electrons",
            "formal-potential",
            "temperature",
            "mode",
            "collector-potential");
    assertThat(Solution.class.getRecordComponents()).hasSize(7);
    assertThat(Experiment.class.getRecordComponents())
        .extracting(RecordComponent::getName)
        .containsExactly("mode", "collectorPotential");
  }

  @Test
  void noKeyIsInTwoTables() {
    assertThat(PlateArray.dry().parameters()).extracting(Parameter::key).doesNotHaveDuplicates();
  }
}
