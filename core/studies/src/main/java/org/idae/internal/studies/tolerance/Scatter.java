package org.idae.internal.studies.tolerance;

import java.util.List;
import org.idae.api.model.Parameter;
import org.idae.api.model.Reading;

/**
 * What the tolerances of a case do to its results.
 *
 * @param samples how many cases were drawn
 * @param rejected how many of them were not physical; the statistics are of the others
 * @param spreads the main result first
 * @param shares the inputs, the one that causes most of the main result's variance first
 * @param warnings why the statistics may mislead
 */
public record Scatter(
    int samples, int rejected, List<Spread> spreads, List<Share> shares, List<String> warnings) {

  /**
   * The distribution of one result, in SI units.
   *
   * @param nominal the result with no input off its nominal value
   * @param mean the mean
   * @param deviation the standard deviation
   * @param low the 2.5th percentile
   * @param high the 97.5th percentile
   */
  public record Spread(Reading nominal, double mean, double deviation, double low, double high) {}

  /**
   * The part of the variance that one input causes.
   *
   * @param input its declaration
   * @param fraction the variance with this input varying alone, over the sum of all such variances
   */
  public record Share(Parameter input, double fraction) {}
}
