package org.idae.internal.api;

import org.idae.api.Idae;
import org.idae.api.elliptic.EllipticBackend;

/** Which backend serves when none is named. */
public final class Backends {
  /** The digits that a double holds; a model with an error estimate computes no more. */
  public static final int DOUBLE_DIGITS = 15;

  private Backends() {}

  /** The backend {@code double}, or the first one if that is not installed. */
  public static EllipticBackend usual(Idae idae) {
    return idae.backends().isEmpty() || isInstalled(idae, "double")
        ? idae.backend("double")
        : idae.backends().get(0);
  }

  /** Whether a backend has this id. */
  public static boolean isInstalled(Idae idae, String id) {
    return idae.backends().stream().anyMatch(backend -> backend.id().equals(id));
  }
}
