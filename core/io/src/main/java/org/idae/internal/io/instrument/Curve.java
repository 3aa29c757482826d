package org.idae.internal.io.instrument;

import java.util.Optional;

/**
 * One measurement in a file: a table, a pair of columns or a sheet.
 *
 * @param number its place in the file, from 1
 * @param title what the file calls it, which may be nothing
 * @param generator the first working electrode
 * @param collector the second one
 */
public record Curve(int number, String title, Channel generator, Optional<Channel> collector) {}
