package org.idae.internal.mpfr;

import org.idae.api.elliptic.EllipticBackend;
import org.idae.testkit.BackendContract;
import org.junit.jupiter.api.Nested;

/** The contract at precisions that take different paths through the arithmetic. */
class MpfrBackendTest {
  @Nested
  class AtFortyDigits extends BackendContract {
    @Override
    protected EllipticBackend backend() {
      return new MpfrBackend().withPrecision(40, 10).orElseThrow();
    }
  }

  @Nested
  class AtFewDigits extends BackendContract {
    @Override
    protected EllipticBackend backend() {
      return new MpfrBackend().withPrecision(20, 2).orElseThrow();
    }
  }

  @Nested
  class WithALongGuard extends BackendContract {
    @Override
    protected EllipticBackend backend() {
      return new MpfrBackend().withPrecision(40, 260).orElseThrow();
    }
  }
}
