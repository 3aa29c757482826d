package org.idae.internal.io.instrument;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.idae.api.InputException;
import org.idae.internal.studies.measurement.Technique;
import org.jspecify.annotations.Nullable;

/** Gathers the curves and warnings of one file while it is read, and holds it to the limits. */
final class RecordingBuilder {
  private static final int MOST_POINTS = 5_000_000;
  private static final int MOST_CURVES = 10_000;
  private static final int MOST_WARNINGS = 5;

  private final Path path;
  private final ReadOptions options;
  private final List<Draft> drafts = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private int warningCount;
  private int points;
  private OptionalDouble area;
  private @Nullable InputException whyEmpty;

  /** A curve whose points are still coming. */
  record Draft(String title, Points generator, Points collector) {}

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

  Draft newCurve(String title) {
    if (drafts.size() == MOST_CURVES) {
      throw fault("has more than the limit of " + MOST_CURVES + " curves; split it");
    }
    Draft draft = new Draft(title, new Points(), new Points());
    drafts.add(draft);
    return draft;
  }

  void countPoint() {
    if (++points > MOST_POINTS) {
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

  /** The fault to report if the file turns out to have no curve. The first one given stands. */
  void explainIfEmpty(InputException reason) {
    whyEmpty = whyEmpty == null ? reason : whyEmpty;
  }

  InputException fault(String what) {
    return new InputException(path + ": " + what);
  }

  Recording finish(InstrumentFormat format) {
    List<Curve> curves = new ArrayList<>();
    for (Draft draft : drafts) {
      Optional<Channel> collector = channel(draft.collector);
      Optional<Channel> generator = channel(draft.generator);
      if (generator.isPresent() || collector.isPresent()) {
        curves.add(
            new Curve(
                curves.size() + 1,
                draft.title,
                Technique.VOLTAMMETRY,
                OptionalDouble.empty(),
                generator.orElseGet(collector::orElseThrow),
                generator.flatMap(present -> collector)));
      }
    }
    if (curves.isEmpty()) {
      throw whyEmpty != null ? whyEmpty : fault("holds no table of potentials and currents");
    }
    if (warningCount > MOST_WARNINGS) {
      warnings.add(path + ": " + (warningCount - MOST_WARNINGS) + " more such warnings.");
    }
    return new Recording(path, format, List.copyOf(curves), List.copyOf(warnings));
  }

  private Optional<Channel> channel(Points channel) {
    if (channel.dropCutEnd()) {
      warnOfFile(
          "the last current is far beyond all others, as if the file were cut in the"
              + " middle of a number, and is left out.");
    }
    return channel.size() == 0 ? Optional.empty() : Optional.of(channel.toChannel());
  }
}
