package org.idae.testkit;

import org.idae.api.Idae;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.ForwardingBackend;
import org.junit.jupiter.api.Nested;

/** Both backends pass the contract, mpfr at precisions that take different paths through it. */
class BuiltInBackendsTest {
  @Nested
  class Doubles extends BackendContract {
    private final EllipticBackend backend = Idae.load().backend("double");

    @Override
    protected EllipticBackend backend() {
      return backend;
    }
  }

  @Nested
  class ForwardedDoubles extends BackendContract {
    private final EllipticBackend backend =
        new ForwardingBackend(Idae.load().backend("double")) {
          @Override
          public String id() {
            return "double";
          }

          @Override
          public String description() {
            return "Doubles, through a wrapper";
          }
        };

    @Override
    protected EllipticBackend backend() {
      return backend;
    }
  }

  @Nested
  class Mpfr extends BackendContract {
    private final EllipticBackend backend = Idae.load().backend("mpfr");

    @Override
    protected EllipticBackend backend() {
      return backend;
    }
  }

  @Nested
  class MpfrAtFewDigits extends Mpfr {
    @Override
    protected EllipticBackend backend() {
      return super.backend().withPrecision(20, 2).orElseThrow();
    }
  }

  @Nested
  class MpfrAtManyDigits extends Mpfr {
    @Override
    protected EllipticBackend backend() {
      return super.backend().withPrecision(300, 0).orElseThrow();
    }
  }
}
