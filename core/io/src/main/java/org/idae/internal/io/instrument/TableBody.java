package org.idae.internal.io.instrument;

import static org.idae.internal.api.Spelling.quote;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.idae.api.InputException;
import org.idae.internal.io.input.Row;
import org.idae.internal.io.instrument.CurveColumns.Source;
import org.idae.internal.io.instrument.HeaderRow.Scaled;
import org.idae.internal.io.instrument.SpectrumColumns.Spectrum;
import org.idae.internal.studies.measurement.Technique;
import org.jspecify.annotations.Nullable;

/** Turns the rows below one header into points. A row with a frequency belongs to a spectrum. */
final class TableBody {
  private static final Set<String> CURVE = Set.of("curve", "stepnumber");
  private static final Set<String> CYCLE = Set.of("cycle", "cyclenumber", "scan");
  private static final Set<String> TECHNIQUE = Set.of("technique", "stepname");
  private static final Pattern NO_VALUE =
      Pattern.compile("(?i)|[-+]?(nan|inf|infinity|∞)|n/?a|null|none|[-–—]+|#.*");

  private final TableHeader header;
  private final List<Row> above;
  private final Preamble preamble;
  private final RecordingBuilder intake;
  private final List<Spectrum> spectra;
  private final int curveColumn;
  private final int cycleColumn;
  private final int electrodeColumn;
  private final int techniqueColumn;
  private final Map<Key, Progress> curves = new HashMap<>();

  /** Settled at the first row without a frequency: a spectrum's DC columns need not make sense. */
  private @Nullable List<Source> sources;

  /** Counts the changes between rows with and without a frequency, each of which starts a curve. */
  private int stretch;

  private boolean inSpectrum;

  /** A bad row is a fault if good ones follow, and otherwise the ragged end of an aborted run. */
  private @Nullable InputException suspect;

  private record Key(int stretch, int source, String label, String technique) {}

  TableBody(TableHeader header, List<Row> above, Preamble preamble, RecordingBuilder intake) {
    this.header = header;
    this.above = above;
    this.preamble = preamble;
    this.intake = intake;
    HeaderRow headings = header.headings();
    Optional<InputException> misnamed = headings.misnamed();
    if (misnamed.isPresent()) {
      throw misnamed.get();
    }
    this.spectra = header.spectra().spectra();
    if (spectra.isEmpty()
        && preamble.technique().filter(t -> t.is(Technique.IMPEDANCE)).isPresent()) {
      throw header.spectra().whyIncomplete();
    }
    this.curveColumn = headings.find(CURVE);
    this.cycleColumn = headings.find(CYCLE);
    this.electrodeColumn = headings.find(Set.of("electrode"));
    this.techniqueColumn = headings.find(TECHNIQUE);
  }

  boolean holdsNumberIn(Row row) {
    return header.startsAt(row);
  }

  void accept(Row row) {
    int width = header.row().size();
    if (width > 0 && row.size() > width && row.isNumber(width)) {
      acceptSurplus(row, width);
    }
    if (!spectra.isEmpty() && (hasFrequency(row) || !mayBeDirectCurrent(row))) {
      for (int k = 0; k < spectra.size(); k++) {
        addImpedance(row, k);
      }
      return;
    }
    boolean second = label(row, electrodeColumn).equals("2.0");
    for (int k = 0; k < sources().size(); k++) {
      Source source = sources().get(k);
      add(row, k, source.current(), second);
      if (source.collector() != null && !row.cell(source.collector().index()).isEmpty()) {
        add(row, k, source.collector(), true);
      }
    }
  }

  void end() {
    if (suspect != null) {
      intake.explainIfEmpty(suspect);
      intake.warn(suspect.getMessage() + "; the table is taken to end there.");
    }
    intake.explainIfEmpty(header.row().fault("no row below has all the numbers of a point"));
  }

  private List<Source> sources() {
    if (sources == null) {
      sources = header.curves().sources();
    }
    return sources;
  }

  private boolean mayBeDirectCurrent(Row row) {
    return header.curves().isComplete() && (sources != null || header.curves().startsAt(row));
  }

  /** A damaged frequency counts too, so that its row does not pass for a DC point. */
  private boolean hasFrequency(Row row) {
    for (Spectrum spectrum : spectra) {
      int column = spectrum.frequency().index();
      if (row.isNumber(column)
          ? row.number(column, 0) != 0
          : row.isNumber(spectrum.first().index())) {
        return true;
      }
    }
    return false;
  }

  /** R and pandas can write a first column of row names with no heading, which shifts the rest. */
  private void acceptSurplus(Row row, int width) {
    String count = "has " + row.size() + " cells under " + width + " headings";
    if (row.cells().stream().noneMatch(cell -> cell.contains(".") || cell.contains(","))) {
      throw row.fault(
          count
              + ", as if commas were both decimal marks and separators; save it with semicolons, or give each column a heading");
    }
    if (curves.isEmpty()) {
      intake.warn(
          row.place()
              + ": "
              + count
              + ", which are taken to name the first columns; if not, give each column a heading.");
    }
  }

  private void add(Row row, int k, Scaled current, boolean collector) {
    Source source = sources().get(k);
    // In idae's own table a transient may have no potential, beside sweeps that have one.
    boolean timeOnly =
        row.cell(source.x().index()).isEmpty()
            && label(row, techniqueColumn).equals(Technique.CHRONOAMPEROMETRY.toString());
    Scaled x = timeOnly && source.time() != null ? source.time() : source.x();
    if (!hasNumbers(row, x.index(), current.index())) {
      return;
    }
    Progress progress = progress(row, k, false);
    if (!collector || source.collector() == null) {
      intake.countPoint();
    }
    Points points = collector ? progress.draft.collector() : progress.draft.generator();
    points.add(
        Scaled.valueOrNaN(source.time(), row),
        Scaled.valueOrNaN(source.potential(), row),
        current.value(row),
        progress.cycle(row));
  }

  private void addImpedance(Row row, int k) {
    Spectrum spectrum = spectra.get(k);
    int frequency = spectrum.frequency().index();
    if (!hasNumbers(row, frequency, spectrum.first().index(), spectrum.second().index())) {
      return;
    }
    if (row.number(frequency, 0) == 0) {
      intake.warn(row.place() + ": the frequency is 0; the point is left out.");
      return;
    }
    Progress progress = progress(row, k, true);
    intake.countPoint();
    spectrum.add(row, progress.draft.generator(), progress.cycle(row));
  }

  private boolean hasNumbers(Row row, int... columns) {
    for (int column : columns) {
      if (!row.isNumber(column)) {
        // A date beside a number is a value that the spreadsheet spoilt, and no ragged end.
        if (row.disguise(column).isPresent() && IntStream.of(columns).anyMatch(row::isNumber)) {
          throw row.fault(column, "is not a number");
        }
        if (IntStream.of(columns).anyMatch(any -> !row.cell(any).isEmpty())) {
          leaveOut(row, column);
        }
        return false;
      }
    }
    if (suspect != null) {
      throw new InputException(suspect.getMessage() + "; mend or delete that row");
    }
    return true;
  }

  private void leaveOut(Row row, int bad) {
    if (NO_VALUE.matcher(row.cell(bad)).matches()) {
      intake.warn(row.place() + ": column " + (bad + 1) + " has no value; the point is left out.");
    } else if (row.size() == 1) {
      intake.warn(row.place() + ": " + quote(row.cell(0)) + " is not data and is left out.");
    } else if (suspect == null) {
      suspect = row.fault(bad, "is not a number");
    }
  }

  /** A cell as a name, the same however a number in it is spelt; empty if there is no column. */
  private static String label(Row row, int column) {
    if (column < 0) {
      return "";
    }
    return row.isNumber(column) ? String.valueOf(row.number(column, 0)) : row.cell(column);
  }

  private Progress progress(Row row, int source, boolean spectrum) {
    stretch += spectrum == inSpectrum ? 0 : 1;
    inSpectrum = spectrum;
    // An electrode that is neither the first nor the second gets a curve of its own.
    String electrode = label(row, electrodeColumn);
    boolean paired = electrode.isEmpty() || electrode.equals("1.0") || electrode.equals("2.0");
    String label = paired ? label(row, curveColumn) : label(row, curveColumn) + " " + electrode;
    return curves.computeIfAbsent(
        new Key(stretch, source, label, label(row, techniqueColumn)),
        key ->
            new Progress(
                spectrum
                    ? intake.newCurve(row.sheet(), Optional.empty(), OptionalDouble.empty())
                    : intake.newCurve(
                        title(sources().get(source), row),
                        stated(sources().get(source), key.technique),
                        preamble.scanRate())));
  }

  /** The technique by the row itself, the headings, the title above its columns or the settings. */
  private Optional<StatedTechnique> stated(Source source, String ofRow) {
    Optional<StatedTechnique> named =
        ofRow.equals(Technique.PULSE.toString())
            ? StatedTechnique.of(Technique.PULSE)
            : ofRow.equals(Technique.VOLTAMMETRY.toString())
                ? StatedTechnique.of(Technique.VOLTAMMETRY)
                : StatedTechnique.named(ofRow);
    if (named.isPresent() || source.potential() == null) {
      return named.or(() -> preamble.technique().filter(stated -> !stated.is(Technique.PULSE)));
    }
    if (header.curves().isPulse()) {
      return StatedTechnique.of(Technique.PULSE);
    }
    return above.stream()
        .flatMap(r -> StatedTechnique.named(r.cell(source.x().index())).stream())
        .reduce((higher, lower) -> lower)
        .filter(title -> title.is(Technique.PULSE))
        .or(preamble::technique);
  }

  /**
   * What tells a curve from its neighbours: a label above its columns, its heading or its sheet.
   */
  private String title(Source source, Row row) {
    if (sources().size() == 1) {
      return row.sheet();
    }
    Source last = sources().get(sources().size() - 1);
    return above.stream()
        .filter(r -> r.line() < header.row().line() && !r.cell(last.x().index()).isEmpty())
        .filter(r -> !last.x().equals(sources().get(0).x()))
        .map(r -> r.cell(source.x().index()))
        .findFirst()
        .orElse(header.row().cell(source.current().index()));
  }

  /** A curve, and the numbers that its cycles' labels have been given. */
  private final class Progress {
    private final CurveDraft draft;
    private final Map<String, Integer> numbers = new HashMap<>();
    private int cycle = 1;

    Progress(CurveDraft draft) {
      this.draft = draft;
    }

    int cycle(Row row) {
      if (cycleColumn >= 0 && row.isNumber(cycleColumn)) {
        cycle = numbers.computeIfAbsent(label(row, cycleColumn), key -> numbers.size() + 1);
      }
      return cycle;
    }
  }
}
