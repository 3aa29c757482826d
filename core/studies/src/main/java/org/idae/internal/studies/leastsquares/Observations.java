package org.idae.internal.studies.leastsquares;

import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;

/**
 * The single points behind a fit's residuals. To fit many points quickly, pool those for which the
 * model is the same: the residual of a pool is their mean times the root of their number.
 *
 * @param count the number of points
 * @param residual the residual of a point at the best fit, by its place in the order of measurement
 * @param pool the index of the fitted residual that stands for a point
 */
public record Observations(int count, IntToDoubleFunction residual, IntUnaryOperator pool) {}
