package org.idae.internal.workbench.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * A file that is neither a table nor a figure, such as a mask.
 *
 * @param kinds the formats, the usual one first
 * @param writer writes it in the format that a file's name gives, but never over the inputs
 */
public record Product(List<FileType> kinds, BiConsumer<Path, List<Path>> writer) {
  /** A format's name for people, and its extension without the dot. */
  public record FileType(String description, String extension) {}
}
