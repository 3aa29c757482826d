package org.idae.internal.io.instrument;

import java.util.HashSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.idae.api.InputException;
import org.idae.api.units.Dimension;
import org.idae.api.units.Quantity;
import org.idae.internal.io.input.Row;
import org.idae.internal.studies.measurement.Technique;

/** What the settings above a table say of its technique and scan rate. */
final class Preamble {
  private static final int LONGEST_LINE = 200;
  private static final Pattern LABELLED =
      Pattern.compile("(?i)[#%\\s]*(?:technique|method|experiment type)\\s*[:=]?\\s+(.+)");
  private static final Pattern TITLE = Pattern.compile("(?!.*  )[\\p{L}#][\\p{L} .()/-]{5,70}");
  private static final Pattern SCAN_RATE =
      Pattern.compile(
          "(?i)[#%\\s]*(?:(?:scan|sweep).?rate|dE/dt)\\s*(?:[(\\[/]\\s*(m?V/s(?:ec)?)[)\\]]?)?"
              + "[\\s:=]*(\\d[\\d.,]*(?:e[-+]?\\d+)?)\\s*(m?V/s(?:ec)?)?");
  private static final Pattern SCAN_RATE_UNIT = Pattern.compile("dE/dt unit\\s+(\\S+)");

  /** The programs that name the technique on a line of its own. */
  private static final Pattern PROGRAM =
      Pattern.compile("(EC|BT)-Lab ASCII FILE|Instrument Model:.*");

  private final Set<Double> scanRates = new HashSet<>();
  private Optional<StatedTechnique> technique = Optional.empty();
  private Optional<StatedTechnique> inherited = Optional.empty();
  private boolean trusted;
  private String rateWithoutUnit = "";

  void accept(Row row) {
    String line = String.join(" ", row.cells());
    if (line.length() > LONGEST_LINE) {
      return;
    }
    trusted |= PROGRAM.matcher(line).matches();
    Matcher labelled = LABELLED.matcher(line);
    if (technique.isEmpty() && labelled.matches()) {
      technique = StatedTechnique.named(labelled.group(1));
      trusted |= technique.isPresent();
    } else if (technique.isEmpty() && row.size() == 1 && TITLE.matcher(line).matches()) {
      technique = StatedTechnique.named(line);
    }
    Matcher rate = SCAN_RATE.matcher(line);
    Matcher unit = SCAN_RATE_UNIT.matcher(line);
    if (rate.matches() && rate.group(1) == null && rate.group(3) == null) {
      rateWithoutUnit = rate.group(2);
    } else if (rate.matches()) {
      addScanRate(rate.group(2), rate.group(3) != null ? rate.group(3) : rate.group(1));
    } else if (unit.matches()) {
      addScanRate(rateWithoutUnit, unit.group(1));
    }
  }

  void state(Optional<StatedTechnique> stated) {
    technique = stated;
    trusted = true;
  }

  /** Takes the technique of the table before, which holds unless another is named. */
  void inherit(StatedTechnique earlier) {
    inherited = Optional.of(earlier);
  }

  /** A free title counts only where it names a pulse method, which the data cannot show. */
  Optional<StatedTechnique> technique() {
    return technique.or(() -> inherited).filter(stated -> trusted || stated.is(Technique.PULSE));
  }

  /** Notes a scan rate. One that cannot be read is passed over, as any other setting is. */
  void addScanRate(String number, String unit) {
    try {
      scanRates.add(
          Quantity.parse(number.replace(',', '.') + " " + unit, Dimension.SCAN_RATE).value());
    } catch (InputException unreadable) {
      scanRates.add(Double.NaN);
    }
  }

  /** The scan rate in V/s, if the settings state one and no other. */
  OptionalDouble scanRate() {
    return scanRates.stream()
        .mapToDouble(rate -> rate)
        .filter(rate -> rate > 0 && scanRates.size() == 1)
        .findFirst();
  }
}
