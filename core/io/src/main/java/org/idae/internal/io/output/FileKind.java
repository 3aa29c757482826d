package org.idae.internal.io.output;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * What the extension of a file's name promises. The list is of formats, not of allowed names,
 * because {@code run.dat}, {@code gap_0.5} and {@code tmp.x8Kq2} promise nothing.
 */
public final class FileKind {
  private static final Map<String, String> BY_EXTENSION =
      byExtension(
          Map.of(
              "an image or a figure",
              "png svg svgz pdf jpg jpeg gif bmp tif tiff webp heic avif ico eps ps emf wmf ai fig",
              "a table",
              "csv tsv json xlsx",
              "a spreadsheet of another kind",
              "xls xlsm xlsb xlt xltx xltm ods fods numbers gnumeric slk dif",
              "a document",
              "doc docx odt rtf ppt pptx odp html htm tex ipynb",
              "a drawing or a mask",
              "dxf dwg gds gds2 gdsii oas oasis cif gbr stl step stp",
              "an archive",
              "zip gz tgz bz2 xz zst 7z rar tar jar",
              "a case file",
              "toml",
              "another program's data",
              "xml yaml yml jsonl ndjson mat h5 hdf hdf5 nc npy npz pkl pickle parquet feather arrow"
                  + " rds rdata sav db sqlite mdb accdb opj opju ogw pxp ibw tdms vtk vtu mph",
              "an instrument's file",
              "mpr mpt dta pssession idf ids mtc nox par cor"));

  private FileKind() {}

  /** What follows the last dot of the name, in lower case; empty if there is no dot. */
  public static String extension(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).strip().toLowerCase(Locale.ROOT);
  }

  /** Such as "an archive"; empty for a name that any text may have. */
  public static Optional<String> promisedBy(Path file) {
    return Optional.ofNullable(BY_EXTENSION.get(extension(file)));
  }

  private static Map<String, String> byExtension(Map<String, String> kinds) {
    Map<String, String> inverse = new HashMap<>();
    kinds.forEach(
        (kind, extensions) -> {
          for (String extension : extensions.split(" ", -1)) {
            inverse.put(extension, kind);
          }
        });
    return Map.copyOf(inverse);
  }
}
