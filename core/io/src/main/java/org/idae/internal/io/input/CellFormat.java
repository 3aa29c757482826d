package org.idae.internal.io.input;

import static java.util.Map.entry;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How a workbook shows the numbers of some cells. */
final class CellFormat {
  /** The day after 31 December 9999. */
  private static final double LAST_DAY = 2_958_466;

  /** ECMA-376, part 1, 18.8.30. A date whose look depends on the country is shown as ISO 8601. */
  private static final Map<Integer, String> BUILT_IN =
      Map.ofEntries(
          entry(1, "0"),
          entry(2, "0.00"),
          entry(3, "#,##0"),
          entry(4, "#,##0.00"),
          entry(9, "0%"),
          entry(10, "0.00%"),
          entry(11, "0.00E+00"),
          entry(12, "# ?/?"),
          entry(13, "# ??/??"),
          entry(14, "yyyy-mm-dd"),
          entry(15, "d-mmm-yy"),
          entry(16, "d-mmm"),
          entry(17, "mmm-yy"),
          entry(18, "h:mm AM/PM"),
          entry(19, "h:mm:ss AM/PM"),
          entry(20, "h:mm"),
          entry(21, "h:mm:ss"),
          entry(22, "yyyy-mm-dd h:mm"),
          entry(32, "h:mm"),
          entry(33, "h:mm:ss"),
          entry(37, "#,##0;(#,##0)"),
          entry(38, "#,##0;(#,##0)"),
          entry(39, "#,##0.00;(#,##0.00)"),
          entry(40, "#,##0.00;(#,##0.00)"),
          entry(45, "mm:ss"),
          entry(46, "[h]:mm:ss"),
          entry(47, "mm:ss.0"),
          entry(48, "##0.0E+0"),
          entry(67, "0%"),
          entry(68, "0.00%"));

  private final List<FormatSection> sections;
  private final boolean from1904;
  private final boolean date;
  private final boolean scaled;

  CellFormat(String code, boolean from1904) {
    this.sections = FormatSection.allOf(code.isBlank() ? "General" : code);
    this.from1904 = from1904;
    this.date = sections.stream().anyMatch(FormatSection::isDate);
    this.scaled = sections.stream().anyMatch(section -> section.decade() != 0);
  }

  /** The format with a number, and the code that the workbook gives it, if any. */
  static CellFormat of(int id, @Nullable String code, boolean from1904) {
    boolean localDate = (id >= 27 && id <= 36) || (id >= 50 && id <= 58) || (id >= 71 && id <= 81);
    String own = Objects.requireNonNullElse(code, localDate ? "yyyy-mm-dd" : "General");
    return new CellFormat(BUILT_IN.getOrDefault(id, own), from1904);
  }

  /** Whether it shows dates, times or durations. */
  boolean isDate() {
    return date;
  }

  /** Whether it shows another number than is stored, such as a percentage. */
  boolean isScaled() {
    return scaled;
  }

  String suffix(BigDecimal value) {
    return section(value).suffix();
  }

  String show(BigDecimal value) {
    FormatSection section = section(value);
    double size = Math.abs(value.doubleValue());
    if (Double.isInfinite(size) || Math.abs(value.scale()) > 400 || (date && size >= LAST_DAY)) {
      return value.toString();
    }
    String text =
        section.isDate()
            ? ShownDate.of(size, from1904, section)
            : ShownNumber.of(value.abs(), section);
    // A section for negative numbers shows their sign in its own way.
    boolean signed = section.equals(sections.get(0)) || !sections.get(0).condition().isEmpty();
    boolean minus = value.signum() < 0 && signed && text.matches("(?s).*[1-9].*");
    return (minus ? "-" : "") + text.strip();
  }

  private FormatSection section(BigDecimal value) {
    if (!sections.get(0).condition().isEmpty()) {
      return sections.stream()
          .filter(section -> section.condition().isEmpty() || section.holdsFor(value))
          .findFirst()
          .orElse(sections.get(0));
    }
    int index = value.signum() > 0 ? 0 : value.signum() < 0 ? 1 : 2;
    return sections.get(index < sections.size() && !sections.get(index).has("@") ? index : 0);
  }
}
