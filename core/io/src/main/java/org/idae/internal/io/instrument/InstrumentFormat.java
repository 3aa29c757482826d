package org.idae.internal.io.instrument;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.idae.internal.io.input.InputFile;

/** The kinds of file that idae reads, in the order in which their marks are looked for. */
public enum InstrumentFormat {
  XLSX("xlsx", "Excel workbook with a table on any sheet", "\\APK\3\4", TableScan::read),
  BIOLOGIC_BINARY("biologic-mpr", "BioLogic EC-Lab .mpr", "\\A" + MprFile.MARK, MprFile::read),
  PALMSENS_SESSION(
      "palmsens-session",
      "PalmSens .pssession",
      "(?s)\\A\\s*\\{.*PalmSens\\.",
      PalmSensSession::read),
  GAMRY("gamry", "Gamry .DTA", "\\A\\s*(EXPLAIN|VFP600)\\s*\n", GamryFile::read),
  CORRWARE("corrware", "Scribner CorrWare .cor", "\\A\\s*CORRW ASCII", CorrWareFile::read),
  VERSASTUDIO(
      "versastudio", "Princeton VersaStudio .par", "\\A\\s*<Application>", VersaStudioFile::read),
  DROPVIEW(
      "dropview",
      "Metrohm DropSens DropView .mtc",
      "\\A\\s*<(\\?xml|root\\b|!DOCTYPE)",
      DropViewFile::read),
  ZPLOT(
      "zplot",
      "Scribner ZPlot and ZView .z, also from Autolab and CorrTest",
      "(?i)\\A\\W*(ZPLOT2? ASCII|Z(60|Plot|View)W? Data File)",
      ZPlotFile::read),
  IVIUM(
      "ivium",
      "Ivium .idf and .ids",
      "(?m)^primary_data|^Method=\\w+\nTechnique=",
      IviumFile::read),
  BIOLOGIC(
      "biologic",
      "BioLogic EC-Lab text, .mpt or .txt",
      "(EC|BT)-Lab ASCII FILE|E(we|disk|cell)>?/V",
      TableScan::read),
  CH_INSTRUMENTS(
      "ch-instruments", "CH Instruments text", "Instrument Model: +CHI", TableScan::read),
  NOVA("nova", "Metrohm Autolab NOVA ASCII export", "WE\\(1\\)\\.Current", TableScan::read),
  PALMSENS_CSV(
      "palmsens-csv", "PalmSens PSTrace CSV", "Date and time measurement:", TableScan::read),
  SQUIDSTAT(
      "squidstat", "Admiral Squidstat CSV", "Step number.+Working Electrode", TableScan::read),
  TABLE(
      "table", "Any delimited table, such as Pine AfterMath's or idae's own", "", TableScan::read);

  private final String id;
  private final String description;
  private final Pattern mark;

  @SuppressWarnings("ImmutableEnumChecker") // Always a reference to a static method.
  private final BiConsumer<InputFile, RecordingBuilder> reader;

  InstrumentFormat(
      String id, String description, String mark, BiConsumer<InputFile, RecordingBuilder> reader) {
    this.id = id;
    this.description = description;
    this.mark = Pattern.compile(mark);
    this.reader = reader;
  }

  /** A short name. */
  public String id() {
    return id;
  }

  /** One line for {@code idae list}. */
  public String description() {
    return description;
  }

  static InstrumentFormat of(InputFile file) {
    if (file.binaryKind().isPresent() && !file.head().startsWith(MprFile.MARK)) {
      return file.isZip() ? XLSX : TABLE;
    }
    String head = file.head();
    return Arrays.stream(values())
        .filter(format -> format.mark.matcher(head).find())
        .findFirst()
        .orElseThrow();
  }

  void read(InputFile file, RecordingBuilder intake) {
    reader.accept(file, intake);
  }
}
