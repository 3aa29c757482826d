package org.idae.internal.cli;

import com.google.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.idae.api.InputException;
import org.idae.internal.io.cases.Setting;
import org.idae.internal.workbench.Precision;
import org.idae.internal.workbench.elliptic.EllipticQuery;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "elliptic",
    header = "One elliptic function, at any precision.",
    description =
        "Give exactly one of --k, --m and --m1. On its cuts, arcsn is the limit from above.",
    footer = {
      "  idae elliptic sn --u 0.5+0.2i --m 0.3",
      "  idae elliptic K --m1 1e-30 --digits 50"
    })
final class EllipticCommand implements Callable<Integer> {
  private final Terminal terminal;
  @Mixin private final PrecisionFlags precisionFlags;
  @Mixin private final OutputFlags output;

  @Parameters(
      paramLabel = "FUNCTION",
      description = "K, K1 (which is K′), nome, sn, cn, dn or arcsn.")
  private String function = "";

  @Option(
      names = "--u",
      paramLabel = "Z",
      description = "The argument, real or complex, such as 0.5+0.2i.")
  private @Nullable String argument;

  @Option(names = "--k", paramLabel = "K", description = "The modulus, from 0 to 1.")
  private @Nullable String modulus;

  @Option(names = "--m", paramLabel = "M", description = "The parameter k², from 0 to 1.")
  private @Nullable String parameter;

  @Option(names = "--m1", paramLabel = "M1", description = "The complementary parameter 1 − k².")
  private @Nullable String complement;

  @Inject
  EllipticCommand(Terminal terminal, PrecisionFlags precisionFlags, OutputFlags output) {
    this.terminal = terminal;
    this.precisionFlags = precisionFlags;
    this.output = output;
  }

  @Override
  public Integer call() {
    List<Setting> given = new ArrayList<>();
    Optional.ofNullable(modulus).ifPresent(text -> given.add(Setting.flag("k", text)));
    Optional.ofNullable(parameter).ifPresent(text -> given.add(Setting.flag("m", text)));
    Optional.ofNullable(complement).ifPresent(text -> given.add(Setting.flag("m1", text)));
    if (given.size() != 1) {
      throw new InputException("give exactly one of --k, --m and --m1, for example `--m 0.5`");
    }
    EllipticQuery query = new EllipticQuery(function, given.get(0), argument);
    Precision precision = precisionFlags.precision();
    output.format();
    output.write(terminal.progress("Evaluating", -1).during(() -> query.answer(precision)));
    return Cli.DONE;
  }
}
