package org.idae.internal.io.instrument;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.idae.api.InputException;
import org.idae.internal.studies.measurement.Technique;
import org.idae.internal.studies.measurement.Variable;
import org.jspecify.annotations.Nullable;

/** Gathers the curves and warnings of one file while it is read, and holds it to the limits. */
final class RecordingBuilder {
  private static final int MOST_POINTS = 5_000_000;
  private static final int MOST_CURVES = 10_000;
  private static final int MOST_WARNINGS = 5;

  private final Path path;
  private final ReadOptions options;
  private final List<CurveDraft> drafts = new ArrayList<>();
  private final Set<CurveDraft> late = new HashSet<>();
  private final List<String> warnings = new ArrayList<>();
  private int warningCount;
  private int points;
  private OptionalDouble area;
  private @Nullable InputException whyEmpty;
  private @Nullable InputException whyPassedOver;

  RecordingBuilder(Path path, ReadOptions options) {
    this.path = path;
    this.options = options;
    this.area = options.area();
  }

  ReadOptions options() {
    return options;
  }

  /** The area in m² by which a current density is multiplied. */
  OptionalDouble area() {
    return area;
  }

  /** Takes the area that the file states, unless the user gave one. */
  void assumeArea(double stated) {
    if (area.isEmpty() && stated > 0) {
      area = OptionalDouble.of(stated);
    }
  }

  CurveDraft newCurve(String title, Optional<StatedTechnique> stated, OptionalDouble scanRate) {
    if (drafts.size() == MOST_CURVES) {
      throw fault("has more than the limit of " + MOST_CURVES + " curves; split it");
    }
    CurveDraft draft = new CurveDraft(this, title, stated, scanRate);
    drafts.add(draft);
    return draft;
  }

  /**
   * Numbers a curve after the others, so that those which release 1.0.0 read keep their numbers.
   */
  CurveDraft last(CurveDraft draft) {
    late.add(draft);
    return draft;
  }

  /** Fills a new curve's generator from whole columns. */
  void fill(CurveDraft draft, Map<Variable, Doubles> columns) {
    warnOfGaps(draft.generator().addAll(columns));
    points += draft.generator().size();
    checkLength(points);
  }

  void countPoint() {
    checkLength(++points);
  }

  void checkLength(int length) {
    if (length > MOST_POINTS) {
      throw fault("has more than the limit of 5 million points; split it or export fewer");
    }
  }

  void warn(String message) {
    if (warningCount++ < MOST_WARNINGS) {
      warnings.add(message);
    }
  }

  void warnOfFile(String message) {
    warn(path + ": " + message);
  }

  void warnOfGaps(int count) {
    if (count > 0) {
      warnOfFile(count + " points lack a value and are left out.");
    }
  }

  /** Leaves out a part of the file: with a warning, or with a fault if there is no other part. */
  void passOver(String what, String mend) {
    warnOfFile(what + ", and is left out.");
    whyPassedOver = whyPassedOver == null ? fault(what + "; " + mend) : whyPassedOver;
  }

  /** The fault to report if the file turns out to have no curve. The first one given stands. */
  void explainIfEmpty(InputException reason) {
    whyEmpty = whyEmpty == null ? reason : whyEmpty;
  }

  InputException fault(String what) {
    return new InputException(path + ": " + what);
  }

  Recording finish(InstrumentFormat format) {
    List<Curve> curves = new ArrayList<>();
    int number = 0;
    drafts.sort(Comparator.comparing(late::contains));
    for (CurveDraft draft : drafts) {
      if (!draft.isEmpty()) {
        draft.finish(++number).ifPresent(curves::add);
      }
    }
    if (curves.isEmpty()) {
      InputException reason = whyPassedOver != null ? whyPassedOver : whyEmpty;
      throw reason != null ? reason : fault("holds no table of potentials and currents");
    }
    Optional<Technique> given = options.technique();
    if (given.isPresent() && curves.stream().noneMatch(curve -> curve.technique() == given.get())) {
      throw fault(
          "holds %s, which cannot be read as %s; leave out --technique"
              .formatted(curves.get(0).technique(), given.get()));
    }
    if (warningCount > MOST_WARNINGS) {
      warnings.add(path + ": " + (warningCount - MOST_WARNINGS) + " more such warnings.");
    }
    return new Recording(path, format, List.copyOf(curves), List.copyOf(warnings));
  }
}
