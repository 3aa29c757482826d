package org.idae.internal.studies.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.idae.api.model.Parameter;

/** What the steps of one fit have found and have to say. */
final class FitLog {
  final List<Finding> findings = new ArrayList<>();
  final List<String> notes = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();

  void warn(String format, Object... arguments) {
    warnings.add(String.format(Locale.ROOT, format, arguments));
  }

  void note(String format, Object... arguments) {
    notes.add(String.format(Locale.ROOT, format, arguments));
  }

  void solved(Parameter parameter, Estimate estimate) {
    findings.add(Finding.of(parameter.key(), label(parameter), parameter.dimension(), estimate));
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
