package org.idae.internal.studies.design;

import java.util.List;
import java.util.Optional;
import org.idae.api.Prediction;

/**
 * The best chip under some limits. Sizes are in metres and as drawn.
 *
 * @param prediction the chip as a case, and what it does
 * @param limits what was asked
 * @param widthA the full width of a band of comb A
 * @param widthB the full width of a band of comb B
 * @param pairs the number of bands of each comb
 * @param span the room that the array takes
 * @param metalArea the area of all bands after the etch bias, if their length is known
 * @param shortfall with a target, the fraction of it that is missing: zero if it is reached
 * @param binding the keys of the limits that keep the design from being better
 * @param plain the array to compare with, if it fits the span
 * @param sufficientHeight the height above which these bands gain less than 1 % of current
 * @param warnings why the design may not be what was meant
 */
public record Design(
    Prediction prediction,
    Limits limits,
    double widthA,
    double widthB,
    long pairs,
    double span,
    Optional<Double> metalArea,
    Optional<Double> shortfall,
    List<String> binding,
    Optional<Plain> plain,
    Optional<Double> sufficientHeight,
    List<String> warnings) {

  /**
   * The span filled with equal bands and gaps of the smallest size that both limits allow.
   *
   * @param size of each band and gap
   * @param pairs as many as fit
   * @param gain the design's current over this array's, less one
   */
  public record Plain(double size, long pairs, double gain) {}

  Design with(Limits asked, List<String> keys) {
    return new Design(
        prediction,
        asked,
        widthA,
        widthB,
        pairs,
        span,
        metalArea,
        shortfall,
        keys,
        plain,
        sufficientHeight,
        warnings);
  }
}
