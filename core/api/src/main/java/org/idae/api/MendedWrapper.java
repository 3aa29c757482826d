package org.idae.api;

import java.util.Optional;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.ForwardingBackend;

/**
 * A plugin that hands out another backend's numbers, with numbers of its own. A model asks a number
 * for its backend, and would otherwise pass the plugin by in silence.
 */
final class MendedWrapper extends ForwardingBackend {
  private final EllipticBackend plugin;

  private MendedWrapper(EllipticBackend plugin) {
    super(plugin);
    this.plugin = plugin;
  }

  static EllipticBackend ifNeeded(EllipticBackend backend) {
    // Asking a built-in backend for a number would load its classes at every start.
    boolean sound =
        backend.getClass().getName().startsWith("org.idae.internal.")
            || backend.of(1).backend().id().equals(backend.id());
    return sound ? backend : new MendedWrapper(backend);
  }

  @Override
  public String id() {
    return plugin.id();
  }

  @Override
  public String description() {
    return plugin.description();
  }

  @Override
  public Optional<EllipticBackend> withPrecision(int digits, int guardDigits) {
    return plugin.withPrecision(digits, guardDigits).map(MendedWrapper::ifNeeded);
  }
}
