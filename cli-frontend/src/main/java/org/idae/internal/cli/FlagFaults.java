package org.idae.internal.cli;

import java.util.List;
import org.idae.internal.api.Spelling;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Words for a command line that cannot be parsed. */
final class FlagFaults {
  private FlagFaults() {}

  static String describe(ParameterException fault) {
    CommandSpec spec = fault.getCommandLine().getCommandSpec();
    String seeHelp = "see `" + spec.name() + " --help`";
    if (!(fault instanceof UnmatchedArgumentException unmatched)
        || unmatched.getUnmatched().isEmpty()) {
      String message = String.valueOf(fault.getMessage());
      return message.replaceAll("is not an? (int|long)$", "is not a whole number, or is too large")
          + "; "
          + seeHelp;
    }
    String word =
        unmatched.getUnmatched().stream()
            .filter(w -> w.startsWith("--"))
            .findFirst()
            .orElse(unmatched.getUnmatched().get(0));
    if (!word.startsWith("-")) {
      return "unexpected "
          + Spelling.quote(word)
          + "; put a value that has spaces in quotes, or "
          + seeHelp;
    }
    String flag = word.replaceFirst("=.*", "");
    List<String> names =
        spec.options().stream()
            .map(OptionSpec::longestName)
            .map(name -> name.replaceFirst("^-+", ""))
            .toList();
    return "unknown flag "
        + Spelling.quote(flag)
        + "; "
        + Spelling.nearest(flag.replaceFirst("^-+", ""), names)
            .map(name -> "did you mean `--" + name + "`?")
            .orElse(seeHelp);
  }
}
