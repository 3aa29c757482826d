package org.idae.internal.workbench.field;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.idae.api.InputException;
import org.idae.internal.api.Spelling;
import org.idae.internal.workbench.sampling.Steps;

/** How many points a grid has along x and along z, walls included. */
public record GridSize(int columns, int rows) {
  private static final Pattern TEXT =
      Pattern.compile("\\s*(\\d{1,30})\\s*[xX×*]\\s*(\\d{1,30})\\s*");

  /**
   * Reads text such as {@code 400x200}.
   *
   * @throws InputException if it is no size, or is past the limit
   */
  public static GridSize parse(String text) {
    Matcher size = TEXT.matcher(text);
    if (!size.matches()) {
      throw new InputException(
          "grid",
          Spelling.quote(text)
              + " is not a grid; write the points along x and z, for example `400x200`");
    }
    double columns = Double.parseDouble(size.group(1));
    double rows = Double.parseDouble(size.group(2));
    if (columns < 2 || rows < 2) {
      throw new InputException(
          "grid",
          "needs at least 2 points each way, which lie on the walls; for single points, use --at");
    }
    if (columns * rows > Steps.MOST_POINTS) {
      throw new InputException("grid", text.strip() + " is past the limit of 100 million points");
    }
    return new GridSize((int) columns, (int) rows);
  }

  /** The number of points. */
  public long points() {
    return (long) columns * rows;
  }
}
