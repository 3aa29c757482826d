package org.idae.internal.io.instrument;

import java.util.Optional;
import java.util.OptionalDouble;
import org.idae.internal.studies.measurement.Technique;

/**
 * One measurement in a file: a table, a pair of columns or a sheet.
 *
 * @param number its place in the file, from 1
 * @param title what the file calls it, which may be nothing
 * @param technique how it was measured
 * @param scanRate in V/s, if the header states one for a sweep
 * @param generator the first working electrode
 * @param collector the second one
 */
public record Curve(
    int number,
    String title,
    Technique technique,
    OptionalDouble scanRate,
    Channel generator,
    Optional<Channel> collector) {}
