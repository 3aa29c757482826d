package org.idae.internal.io.input;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A cell of a workbook.
 *
 * @param stored its text, or its number with every digit
 * @param format how the number is shown; null for text
 */
record SheetCell(String stored, @Nullable CellFormat format) {
  static final SheetCell BLANK = new SheetCell("", null);

  /** Whether the stored number is not the one that its author sees. */
  boolean isDisguised() {
    return format != null && (format.isDate() || format.isScaled());
  }

  boolean isDate() {
    return format != null && format.isDate();
  }

  /** What to compute with. */
  String text() {
    String shown = isDisguised() ? shown() : "";
    return shown.isEmpty() ? stored : shown;
  }

  String shown() {
    return format == null ? stored : format.show(new BigDecimal(stored));
  }

  String suffix() {
    return format == null ? "" : format.suffix(new BigDecimal(stored));
  }
}
