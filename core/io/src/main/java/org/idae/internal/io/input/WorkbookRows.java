package org.idae.internal.io.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.idae.api.InputException;
import org.idae.internal.io.output.XlsxText;
import org.jspecify.annotations.Nullable;

/** The rows of the visible sheets of an xlsx workbook, as they look. */
final class WorkbookRows implements Rows {
  private final Path path;
  private @Nullable Path copy;
  private @Nullable ReadableWorkbook workbook;
  private Iterator<Sheet> sheets = Collections.emptyIterator();
  private Iterator<org.dhatim.fastexcel.reader.Row> rows = Collections.emptyIterator();
  private String sheetName = "";
  private @Nullable ZipFile zip;
  private @Nullable WorkbookLayout layout;
  private WorkbookLayout.Look look =
      new WorkbookLayout.Look(new MergedRanges(List.of()), new BitSet());
  private String firstHidden = "";
  private long hidden;
  private final Map<Integer, CellFormat> formats = new HashMap<>();

  private WorkbookRows(Path path) {
    this.path = path;
  }

  static Rows open(InputFile file) {
    WorkbookRows opened = new WorkbookRows(file.path());
    try (file) {
      opened.load(file);
      return opened;
    } catch (IOException | RuntimeException e) {
      opened.close();
      throw opened.fault(e);
    }
  }

  private void load(InputFile file) throws IOException {
    Path archive = path;
    if (!Files.isRegularFile(path)) {
      // A zip archive is read from its end, which a pipe does not allow.
      archive = Files.createTempFile("idae", ".xlsx");
      copy = archive;
      try (OutputStream out = Files.newOutputStream(archive)) {
        file.bytes().transferTo(out);
      }
    }
    zip = new ZipFile(archive.toFile());
    checkUnpackedSize(zip, file.maxBytes());
    layout = new WorkbookLayout(zip);
    workbook = new ReadableWorkbook(archive.toFile(), new ReadingOptions(layout.hasStyles(), true));
    sheets = workbook.getSheets().filter(WorkbookRows::isVisible).iterator();
  }

  @Override
  public @Nullable Row next() {
    try {
      while (!Thread.currentThread().isInterrupted()) {
        if (rows.hasNext()) {
          org.dhatim.fastexcel.reader.Row stored = rows.next();
          List<SheetCell> cells = new ArrayList<>();
          stored.forEach(cell -> cells.add(read(cell)));
          // A row with nothing of its own only makes the row above look taller.
          boolean blank = cells.stream().allMatch(cell -> cell.stored().isBlank());
          look.merged().fill(stored.getRowNum() - 1, cells);
          Row row = Row.ofSheet(path, sheetName, stored.getRowNum(), cells);
          if (!blank && row.size() > 0) {
            if (look.hiddenRows().get(stored.getRowNum()) && hidden++ == 0) {
              firstHidden = row.place();
            }
            return row;
          }
        } else if (sheets.hasNext()) {
          Sheet sheet = sheets.next();
          sheetName = String.valueOf(sheet.getName());
          look = Objects.requireNonNull(layout).look(sheet.getId());
          rows = sheet.openStream().iterator();
        } else {
          return null;
        }
      }
      throw new CancellationException();
    } catch (IOException | RuntimeException e) {
      throw fault(e);
    }
  }

  @Override
  public List<String> warnings() {
    if (hidden == 0) {
      return List.of();
    }
    String which = hidden == 1 ? "this row is" : "this row and " + (hidden - 1) + " more are";
    return List.of(
        firstHidden
            + ": "
            + which
            + " hidden or filtered out, and yet read; delete what should not count.");
  }

  @Override
  public void close() {
    try {
      if (workbook != null) {
        workbook.close();
      }
      if (zip != null) {
        zip.close();
      }
      if (copy != null) {
        Files.deleteIfExists(copy);
      }
    } catch (IOException e) {
      throw InputFile.unreadable(path, e);
    }
  }

  /**
   * Refuses at once by the stated sizes, then by the true ones, since the statement may be false.
   */
  private void checkUnpackedSize(ZipFile archive, long maxBytes) throws IOException {
    String refusal = path + ": unpacks to more than the limit of " + InputFile.size(maxBytes);
    List<? extends ZipEntry> entries = archive.stream().toList();
    if (entries.stream().mapToDouble(ZipEntry::getSize).sum() > (double) maxBytes) {
      throw new InputException(refusal);
    }
    long remaining = maxBytes;
    for (ZipEntry entry : entries) {
      try (InputStream part =
          new LimitedStream(archive.getInputStream(entry), remaining, refusal)) {
        remaining -= part.transferTo(OutputStream.nullOutputStream());
      }
    }
  }

  /** The workbook reader reports a damaged file by exceptions of many kinds. */
  private RuntimeException fault(Exception cause) {
    if (cause instanceof InputException || cause instanceof CancellationException) {
      return (RuntimeException) cause;
    }
    return new InputException(
        path + ": is damaged, or is not an xlsx workbook; save the table as xlsx or CSV");
  }

  private static boolean isVisible(Sheet sheet) {
    return sheet.getVisibility() != SheetVisibility.HIDDEN
        && sheet.getVisibility() != SheetVisibility.VERY_HIDDEN;
  }

  private SheetCell read(@Nullable Cell cell) {
    if (cell == null) {
      return SheetCell.BLANK;
    }
    if (!(cell.getValue() instanceof BigDecimal number)) {
      return new SheetCell(text(cell), null);
    }
    CellFormat format =
        formats.computeIfAbsent(
            Objects.requireNonNullElse(cell.getDataFormatId(), 0),
            id ->
                CellFormat.of(
                    id,
                    cell.getDataFormatString(),
                    Objects.requireNonNull(layout).countsFrom1904()));
    return new SheetCell(
        Objects.requireNonNullElse(cell.getRawValue(), number.toString()).strip(), format);
  }

  private static String text(Cell cell) {
    // A script writes formulas without their values. As a blank, one would pass for "not given".
    // A formula that gives "" looks the same to the reader, and is a true blank.
    String formula = cell.getFormula();
    if (formula != null && cell.getValue() == null && !formula.contains("\"\"")) {
      return "=" + formula + " (never calculated)";
    }
    if (cell.getValue() instanceof Boolean flag) {
      return flag ? "TRUE" : "FALSE";
    }
    boolean error = cell.getType() == CellType.ERROR && cell.getRawValue() != null;
    return error ? cell.getRawValue() : XlsxText.decode(cell.getText());
  }
}
