package org.example.traced;

import org.idae.api.elliptic.EllipticBackend;
import org.idae.testkit.BackendContract;

class TracedBackendTest extends BackendContract {
  private static final EllipticBackend TRACED = new TracedBackend();

  @Override
  protected EllipticBackend backend() {
    return TRACED;
  }
}
