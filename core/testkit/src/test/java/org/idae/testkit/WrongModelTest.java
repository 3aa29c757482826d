package org.idae.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.idae.api.Idae;
import org.idae.api.InputException;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.Real;
import org.idae.api.model.CellModel;
import org.idae.api.model.ConcentrationField;
import org.idae.api.model.CurrentDensity;
import org.idae.api.model.Kinetics;
import org.idae.api.model.Parameter;
import org.idae.api.model.Section;
import org.idae.api.model.SolvedCell;
import org.idae.api.model.Values;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The contract passes a slab between two walls, and catches each slip in it. */
class WrongModelTest {
  private enum Slip {
    NONE,
    IGNORES_BACKEND,
    MEAN_OUT_OF_RANGE,
    FIELD_BACKWARDS,
    FIELD_WITHOUT_END,
    DENSITY_BACKWARDS,
    KINETICS_IGNORED
  }

  static Stream<Arguments> slips() {
    Map<Slip, Consumer<ModelContract>> checks = new EnumMap<>(Slip.class);

    checks.put(Slip.MEAN_OUT_OF_RANGE, ModelContract::carriesTheCurrentOfItsConductance);
    checks.put(Slip.FIELD_BACKWARDS, ModelContract::aFieldIsBoundedAndMeetsItsElectrodes);
    checks.put(Slip.FIELD_WITHOUT_END, ModelContract::aFieldIsBoundedAndMeetsItsElectrodes);
    checks.put(Slip.DENSITY_BACKWARDS, ModelContract::aDensityLeavesAAndEntersB);
    checks.put(Slip.KINETICS_IGNORED, ModelContract::slowKineticsLowerTheConductance);
    return checks.entrySet().stream().map(check -> Arguments.of(check.getKey(), check.getValue()));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("slips")
  void catchesASlip(Slip slip, Consumer<ModelContract> check) {
    check.accept(contractOf(Slip.NONE));
    assertThatThrownBy(() -> check.accept(contractOf(slip))).isInstanceOf(AssertionError.class);
  }

  @Test
  void catchesNumbersOfAnotherBackend() {
    contractOf(Slip.NONE).givesTheSameFiniteResultsOnEveryBackend();
    assertThatThrownBy(contractOf(Slip.IGNORES_BACKEND)::givesTheSameFiniteResultsOnEveryBackend)
        .hasMessageContaining("mpfr was given a number of double");
  }

  @Test
  void catchesAMissingServiceFile() {
    assertThatThrownBy(contractOf(Slip.NONE)::isRegisteredAndDescribed)
        .isInstanceOf(InputException.class);
  }

  private static ModelContract contractOf(Slip slip) {
    return new ModelContract() {
      @Override
      protected CellModel model() {
        return new SlabModel(slip);
      }
    };
  }

  private record SlabModel(Slip slip) implements CellModel {
    @Override
    public String id() {
      return "slab";
    }

    @Override
    public String description() {
      return "A square between two walls";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of();
    }

    @Override
    public SolvedCell solve(Values values, EllipticBackend backend) {
      return new Square(
          slip, (slip == Slip.IGNORES_BACKEND ? Idae.load().backend("double") : backend).of(1));
    }
  }

  /** Its sides are 1 m, with A at x = 0 and B at x = 1 m, so ξ = x. */
  private record Square(Slip slip, Real shapeFactor)
      implements SolvedCell, ConcentrationField, CurrentDensity, Kinetics {
    @Override
    public Optional<Real> length() {
      return Optional.of(shapeFactor.backend().of(1));
    }

    @Override
    public Optional<Real> meanXi() {
      return Optional.of(shapeFactor.backend().of(slip == Slip.MEAN_OUT_OF_RANGE ? 50 : 0.5));
    }

    @Override
    public Optional<ConcentrationField> field() {
      return Optional.of(this);
    }

    @Override
    public Optional<CurrentDensity> density() {
      return Optional.of(this);
    }

    @Override
    public Optional<Kinetics> kinetics() {
      return Optional.of(this);
    }

    @Override
    public Section section() {
      Real side = length().orElseThrow();
      return new Section(
          side,
          side,
          List.of(new Section.Band(true, 0, 0, 0, 0), new Section.Band(false, 1, 1, 0, 0)));
    }

    @Override
    public Real xi(Real x, Real z) {
      Real xi = slip == Slip.FIELD_WITHOUT_END ? x : section().locate(x, z).re();
      return slip == Slip.FIELD_BACKWARDS ? x.backend().of(1).minus(xi) : xi;
    }

    @Override
    public Real at(Real x) {
      return x.backend().of((x.signum() == 0) == (slip == Slip.DENSITY_BACKWARDS) ? -1 : 1);
    }

    @Override
    public SolvedCell at(double kappaA, double kappaB) {
      double resistance = slip == Slip.KINETICS_IGNORED ? 1 : 1 + 1 / kappaA + 1 / kappaB;
      return new Square(slip, shapeFactor.backend().of(1 / resistance));
    }

    @Override
    public double rateConstant() {
      return 1e-3;
    }

    @Override
    public double transferCoefficient() {
      return 0.5;
    }
  }
}
