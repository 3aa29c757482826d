package org.idae.internal.cli;

import com.google.inject.Inject;
import org.idae.api.Idae;
import org.idae.internal.workbench.Precision;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that choose a backend. */
final class PrecisionFlags {
  private final Idae idae;

  @Option(
      names = "--backend",
      paramLabel = "ID",
      description = "double (the default), mpfr, or a plugin's.")
  private @Nullable String backend;

  @Option(
      names = "--digits",
      paramLabel = "N",
      description = "Print N right digits, up to 10000. Implies mpfr.")
  private @Nullable Integer digits;

  @Inject
  PrecisionFlags(Idae idae) {
    this.idae = idae;
  }

  Precision precision() {
    return Precision.choose(idae, backend, digits);
  }
}
