package org.idae.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.Consumer;
import org.idae.api.Idae;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.ForwardingBackend;
import org.idae.api.elliptic.Modulus;
import org.idae.api.elliptic.Real;
import org.junit.jupiter.api.Test;

/** The contract catches the slips that the author of a backend can make. */
class WrongBackendTest {
  private static final EllipticBackend DOUBLES = Idae.load().backend("double");

  private static class Unregistered extends ForwardingBackend {
    Unregistered() {
      super(DOUBLES);
    }

    @Override
    public String id() {
      return "unregistered";
    }

    @Override
    public String description() {
      return "Doubles with a slip";
    }
  }

  @Test
  void aMissingServiceFile() {
    fails(new Unregistered(), BackendContract::isRegisteredAndDescribed);
  }

  @Test
  void aValueInSinglePrecision() {
    fails(
        new Unregistered() {
          @Override
          public Real pi() {
            return of((double) (float) Math.PI);
          }
        },
        BackendContract::arithmeticKnowsInfinityAndAnUnsignedZero);
  }

  @Test
  void aParameterThatIsTakenForItsComplement() {
    fails(
        new Unregistered() {
          @Override
          public Modulus fromParameter(Real m) {
            return fromComplementaryParameter(m);
          }
        },
        BackendContract::isHyperbolicAtParameterOne);
  }

  @Test
  void aLogarithmThatIsUndoneAndUnderflows() {
    fails(
        new Unregistered() {
          @Override
          public Modulus fromLogParameter(Real logM) {
            return fromParameter(logM.exp());
          }
        },
        contract -> contract.keepsAModulusThatUnderflows("-2000"));
  }

  @Test
  void aParameterThatIsClampedAndNotRefused() {
    fails(
        new Unregistered() {
          @Override
          public Modulus fromParameter(Real m) {
            return super.fromParameter(m.max(of(0)).min(of(1)));
          }
        },
        BackendContract::factoriesRefuseValuesOutOfRange);
  }

  private static void fails(EllipticBackend wrong, Consumer<BackendContract> check) {
    check.accept(contractOf(DOUBLES));
    assertThatThrownBy(() -> check.accept(contractOf(wrong))).isInstanceOf(AssertionError.class);
  }

  private static BackendContract contractOf(EllipticBackend backend) {
    return new BackendContract() {
      @Override
      protected EllipticBackend backend() {
        return backend;
      }
    };
  }
}
