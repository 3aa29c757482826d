package org.idae.internal.io.instrument;

import org.idae.api.InputException;
import org.idae.internal.io.input.Row;

/**
 * A row taken as the header of a table, which may hold curves, spectra or both.
 *
 * @param headings the row
 * @param curves its columns of current against potential or time
 * @param spectra its columns of impedance against frequency
 */
record TableHeader(HeaderRow headings, CurveColumns curves, SpectrumColumns spectra) {
  static TableHeader of(HeaderRow headings) {
    return new TableHeader(headings, new CurveColumns(headings), new SpectrumColumns(headings));
  }

  Row row() {
    return headings.row();
  }

  boolean isComplete() {
    return spectra.isComplete() || (curves.isComplete() && !spectra.isIntended());
  }

  boolean startsAt(Row data) {
    return spectra.startsAt(data) || (curves.isComplete() && curves.startsAt(data));
  }

  /** Why an incomplete header does not serve. */
  InputException whyIncomplete() {
    return spectra.isIntended() || spectra.hasFrequency()
        ? spectra.whyIncomplete()
        : curves.whyIncomplete();
  }
}
