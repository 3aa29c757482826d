package org.idae.internal.workbench.fit;

import java.nio.file.Path;
import java.util.List;

/**
 * Where a fitted curve is from.
 *
 * @param file the file
 * @param curve the curve's number in it
 * @param oneOfSeveral whether the file has other curves
 * @param readWarnings what reading the file left out, each with its place
 */
public record CurveOrigin(Path file, int curve, boolean oneOfSeveral, List<String> readWarnings) {
  /** The file, and the curve if it has several. */
  public String place() {
    return named(file);
  }

  /** The same without the file's folder. */
  String title() {
    return named(file.getFileName());
  }

  private String named(Path path) {
    return path + (oneOfSeveral ? ", curve " + curve : "");
  }
}
