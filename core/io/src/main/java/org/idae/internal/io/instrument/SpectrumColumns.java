package org.idae.internal.io.instrument;

import static org.idae.internal.io.instrument.ColumnRole.FREQUENCY;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.idae.api.InputException;
import org.idae.internal.io.input.Row;
import org.idae.internal.io.instrument.HeaderRow.Scaled;
import org.idae.internal.studies.measurement.Technique;
import org.jspecify.annotations.Nullable;

/** Decides which columns under a header hold impedance spectra. */
final class SpectrumColumns {
  static final String COLUMN_FLAGS =
      "--frequency-column with --z-real-column and --z-imag-column, --z-abs-column and"
          + " --phase-column, or --capacitance-column and --conductance-column";

  private static final List<ColumnRole> PARTS =
      Stream.of(ImpedanceForm.values()).flatMap(form -> form.roles().stream()).distinct().toList();

  private final HeaderRow header;
  private final List<Integer> frequencies;
  private final Optional<ImpedanceForm> form;
  private final List<Integer> numeric;

  /**
   * The columns of one spectrum.
   *
   * @param signOfImaginary a phase that gives Z″ its sign
   */
  record Spectrum(
      Scaled frequency,
      ImpedanceForm form,
      Scaled first,
      Scaled second,
      @Nullable Scaled time,
      @Nullable Scaled signOfImaginary) {

    /** Adds the point of a row that has numbers in the first three columns. */
    void add(Row row, Points points, int cycle) {
      double hertz = frequency.value(row);
      Complex z = form.impedance(hertz, first.value(row), second.value(row));
      if (hertz <= 0 || z.isInfinite() || z.isNaN()) {
        throw row.fault("gives no finite impedance at a positive frequency; delete that row");
      }
      double phase = Scaled.valueOrNaN(signOfImaginary, row);
      double imaginary = phase * z.getImaginary() < 0 ? -z.getImaginary() : z.getImaginary();
      points.addImpedance(Scaled.valueOrNaN(time, row), hertz, z.getReal(), imaginary, cycle);
    }
  }

  SpectrumColumns(HeaderRow header) {
    this.header = header;
    this.frequencies = header.columns(FREQUENCY);
    List<ColumnRole> given = PARTS.stream().filter(header::isGiven).toList();
    this.form =
        Stream.of(ImpedanceForm.values())
            .filter(way -> !frequencies.isEmpty() && way.roles().containsAll(given))
            .filter(way -> way.roles().stream().noneMatch(role -> header.columns(role).isEmpty()))
            .findFirst();
    this.numeric =
        form.stream()
            .flatMap(way -> Stream.concat(Stream.of(FREQUENCY), way.roles().stream()))
            .flatMap(role -> header.columns(role).stream())
            .toList();
  }

  /** Whether the row names a frequency and both parts of an impedance. */
  boolean isComplete() {
    return form.isPresent();
  }

  /** Whether the table is meant as a spectrum, so that its DC levels must not pass for a curve. */
  boolean isIntended() {
    long named =
        Stream.of(ColumnRole.Z_REAL, ColumnRole.Z_IMAG, ColumnRole.Z_ABS, ColumnRole.PHASE)
            .filter(role -> !header.where(i -> header.heading(i).rank(role) <= 1).isEmpty())
            .count();
    return named + (frequencies.isEmpty() ? 0 : 1) >= 2
        || header.isGiven(FREQUENCY)
        || PARTS.stream().anyMatch(header::isGiven)
        || header.options().technique().equals(Optional.of(Technique.IMPEDANCE));
  }

  /** Whether the row has a frequency, so that advice should be about spectra. */
  boolean hasFrequency() {
    return !frequencies.isEmpty();
  }

  /** Whether a row has a number where this header expects one. */
  boolean startsAt(Row data) {
    return numeric.stream().anyMatch(data::isNumber);
  }

  /** The columns of each spectrum, of which there is none under an incomplete header. */
  List<Spectrum> spectra() {
    if (form.isEmpty()) {
      return List.of();
    }
    List<ColumnRole> roles = form.get().roles();
    List<Integer> firsts = header.columns(roles.get(0));
    List<Integer> seconds = header.columns(roles.get(1));
    if (firsts.size() != seconds.size() || frequencies.size() > firsts.size()) {
      throw header.row().fault("the columns of the spectra do not pair up; give " + COLUMN_FLAGS);
    }
    requireUnits(List.of(FREQUENCY, roles.get(0), roles.get(1)));
    List<Spectrum> spectra = new ArrayList<>();
    for (int k = 0; k < firsts.size(); k++) {
      spectra.add(
          new Spectrum(
              header.scaled(HeaderRow.partner(firsts, k, frequencies), FREQUENCY),
              form.get(),
              header.scaled(firsts.get(k), roles.get(0)),
              header.scaled(seconds.get(k), roles.get(1)),
              header.timeOf(firsts, k, header.columns(ColumnRole.TIME)),
              signOfImaginary(seconds, k)));
    }
    return spectra;
  }

  /** Why an incomplete header does not serve. */
  InputException whyIncomplete() {
    String missing = hasFrequency() ? "both parts of an impedance" : "the frequency";
    String message = "the headings %s do not name %s; give %s";
    return header
        .misnamed()
        .orElse(header.row().fault(message.formatted(header.all(), missing, COLUMN_FLAGS)));
  }

  /** Some versions of PSTrace head −Z″ as Z″, beside a phase that they do mark as negated. */
  private @Nullable Scaled signOfImaginary(List<Integer> imaginaries, int k) {
    List<Integer> phases = header.columns(ColumnRole.PHASE);
    boolean doubtful =
        form.equals(Optional.of(ImpedanceForm.CARTESIAN))
            && header.options().text(ColumnRole.Z_IMAG.unitFlag()).isEmpty()
            && !header.heading(imaginaries.get(k)).negated()
            && phases.size() == imaginaries.size()
            && header.row().cell(phases.get(k)).startsWith("neg.");
    return doubtful ? new Scaled(phases.get(k), 0, -1, null) : null;
  }

  /** Names all the missing units at once. */
  private void requireUnits(List<ColumnRole> roles) {
    List<String> flags =
        roles.stream()
            .filter(role -> !header.knowsUnit(header.columns(role).get(0), role))
            .map(role -> "--" + role.unitFlag() + " (" + role.examples() + ")")
            .toList();
    if (!flags.isEmpty()) {
      throw header.row().fault("a unit is not stated; give " + String.join(" and ", flags));
    }
  }
}
