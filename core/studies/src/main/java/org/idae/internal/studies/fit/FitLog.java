package org.idae.internal.studies.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.idae.api.Case;
import org.idae.api.model.Parameter;
import org.idae.api.units.Dimension;
import org.idae.api.units.Quantity;
import org.idae.internal.studies.leastsquares.Estimate;

/** What the steps of one fit have found and have to say. */
final class FitLog {
  /** A derived value that is this many times the case's own, or less by as much, gets a warning. */
  private static final double SURPRISING = 3;

  final List<Finding> findings = new ArrayList<>();
  final List<String> notes = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();

  void warn(String format, Object... arguments) {
    warnings.add(String.format(Locale.ROOT, format, arguments));
  }

  void note(String format, Object... arguments) {
    notes.add(String.format(Locale.ROOT, format, arguments));
  }

  void add(String name, String label, Dimension dimension, Estimate estimate) {
    findings.add(Finding.of(name, label, dimension, estimate));
  }

  void addAll(FitLog other) {
    findings.addAll(other.findings);
    notes.addAll(other.notes);
    warnings.addAll(other.warnings);
  }

  /**
   * Warns if what was solved for is far from the case's own value, as a slip in a unit makes it.
   */
  void remarkOnStated(Case input, Parameter parameter) {
    Optional<Finding> derived =
        findings.stream().filter(finding -> finding.name().equals(parameter.key())).findFirst();
    double own = Inputs.stated(input, parameter).map(Quantity::value).orElse(0.0);
    // A quantity that may have either sign has no meaningful ratio.
    if (derived.isEmpty() || own <= 0 || parameter.minimum() < 0) {
      return;
    }
    double ratio = derived.get().value() / own;
    if (ratio > SURPRISING || ratio < 1 / SURPRISING) {
      Dimension dimension = parameter.dimension();
      warn(
          "The derived %s, %s, differs more than threefold from the case's own, %s. Check the other"
              + " inputs, and the unit of the currents.",
          parameter.key(),
          dimension.format(derived.get().value(), 3),
          Double.isFinite(own)
              ? dimension.format(own, 3)
              : parameter.infinityName().orElse("endless"));
    }
  }

  void solved(Parameter parameter, Estimate estimate) {
    add(parameter.key(), label(parameter), parameter.dimension(), estimate);
  }

  void bounded(Parameter parameter, boolean lower, double value) {
    findings.add(
        Finding.plain(
            parameter.key() + (lower ? "_lower_bound" : "_upper_bound"),
            label(parameter) + (lower ? ", at least" : ", at most"),
            parameter.dimension(),
            value));
  }

  private static String label(Parameter parameter) {
    String words = parameter.key().replace('-', ' ');
    return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
  }
}
