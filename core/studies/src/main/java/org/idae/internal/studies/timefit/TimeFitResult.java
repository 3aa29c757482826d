package org.idae.internal.studies.timefit;

import java.util.List;
import org.idae.api.model.Mode;
import org.idae.internal.studies.fit.FitLog;

/**
 * A fitted step or scan.
 *
 * @param channels the generator, and the collector if it was measured
 * @param points how many of the generator's were fitted
 * @param describesData the verdict; without it no key has a value
 * @param cathodicPositive whether the currents were stored with the opposite sign
 * @param log the findings, assumptions and warnings
 */
public record TimeFitResult(
    boolean isScan,
    Mode mode,
    List<List<Point>> channels,
    int points,
    boolean describesData,
    boolean cathodicPositive,
    FitLog log) {
  /**
   * A measured and a fitted current, anodic positive.
   *
   * @param place the potential in a scan, and the time after a step
   */
  public record Point(double place, double measured, double fitted) {}
}
