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
public final class FitLog {
  /** A derived value that is this many times the case's own, or less by as much, gets a warning. */
  private static final double SURPRISING = 3;

  final List<Finding> findings = new ArrayList<>();
  final List<String> notes = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();

  /** The findings so far, in order. */
  public List<Finding> findings() {
    return List.copyOf(findings);
  }

  /** What was assumed. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** Why a result may be wrong, or is left out. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Adds a warning. */
  public void warn(String format, Object... arguments) {
    warnings.add(String.format(Locale.ROOT, format, arguments));
  }

  /** Adds an assumption. */
  public void note(String format, Object... arguments) {
    notes.add(String.format(Locale.ROOT, format, arguments));
  }

  /** Adds a value that has no error. */
  public void add(String name, String label, Dimension dimension, double value) {
    findings.add(Finding.plain(name, label, dimension, value));
  }

  /** Adds a fitted value. */
  public void add(String name, String label, Dimension dimension, Estimate estimate) {
    findings.add(Finding.of(name, label, dimension, estimate));
  }

  /** Adds all that another log has. */
  public void addAll(FitLog other) {
    findings.addAll(other.findings);
    notes.addAll(other.notes);
    warnings.addAll(other.warnings);
  }

  /**
   * Warns if what was solved for is far from the case's own value, as a slip in a unit makes it.
   */
  public void remarkOnStated(Case input, Parameter parameter) {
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
              + " inputs, and the units in the file.",
          parameter.key(),
          dimension.format(derived.get().value(), 3),
          Double.isFinite(own)
              ? dimension.format(own, 3)
              : parameter.infinityName().orElse("endless"));
    }
  }

  /** Adds the value of a key. */
  public void solved(Parameter parameter, Estimate estimate) {
    add(parameter.key(), label(parameter), parameter.dimension(), estimate);
  }

  /** Adds a bound of a key. */
  public void bounded(Parameter parameter, boolean lower, double value) {
    findings.add(
        Finding.plain(
            parameter.key() + (lower ? "_lower_bound" : "_upper_bound"),
            label(parameter) + (lower ? ", at least" : ", at most"),
            parameter.dimension(),
            value));
  }

  private static String label(Parameter parameter) {
    String words = parameter.key().replace('-', ' ').replace("cpe ", "CPE ");
    return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
  }
}
