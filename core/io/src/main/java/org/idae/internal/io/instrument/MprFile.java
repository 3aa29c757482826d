package org.idae.internal.io.instrument;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.idae.internal.io.input.InputFile;

/** A BioLogic .mpr file: little-endian modules, of which one has the settings and one the rows. */
final class MprFile {
  static final String MARK = "BIO-LOGIC MODULAR FILE";
  private static final String EXPORT = "; in EC-Lab choose Experiment, Export as Text";
  private static final int FIRST_MODULE = 52;

  /** {@code MODULE}, a name of 10 bytes, one of 25, and a length or all ones. */
  private static final int MODULE_HEAD = 45;

  private static final int DATE_BYTES = 8;
  private static final int TIME = 4;
  private static final int CYCLE = 24;
  private static final int FREQUENCY = 32;
  private static final int Z_REAL = 37;
  private static final int MINUS_Z_IMAG = 38;

  /** Ewe, its mean under two ids, and the set potential. */
  private static final int[] POTENTIALS = {6, 77, 174, 19};

  /** I, and its mean under two ids, in milliamperes. */
  private static final int[] CURRENTS = {8, 11, 76};

  /** The techniques by the first byte of the settings. */
  private static final Map<Integer, String> TECHNIQUES =
      Map.of(
          0x04, "Galvanostatic Cycling",
          0x06, "Cyclic Voltammetry",
          0x0B, "Open Circuit Voltage",
          0x18, "Chronoamperometry",
          0x19, "Chronopotentiometry",
          0x33, "Cyclic Voltammetry Advanced",
          0x6C, "Linear Sweep Voltammetry",
          0x75, "Constant Voltage",
          0x76, "Constant Current",
          0x77, "Galvanostatic Cycling");

  private final InputStream in;
  private final RecordingBuilder intake;
  private Optional<StatedTechnique> stated = Optional.empty();

  private MprFile(InputStream in, RecordingBuilder intake) {
    this.in = in;
    this.intake = intake;
  }

  static void read(InputFile file, RecordingBuilder intake) {
    try {
      new MprFile(new BufferedInputStream(file.bytes(), 1 << 16), intake).readModules();
    } catch (EOFException e) {
      throw intake.fault("ends before its data" + EXPORT);
    } catch (IOException e) {
      throw InputFile.unreadable(file.path(), e);
    }
  }

  private void readModules() throws IOException {
    in.skipNBytes(FIRST_MODULE);
    while (true) {
      ByteBuffer head = next(MODULE_HEAD);
      String name = StandardCharsets.ISO_8859_1.decode(head.slice(0, 16)).toString().strip();
      if (!name.startsWith("MODULE")) {
        throw intake.fault("is damaged where a module should begin" + EXPORT);
      }
      int first = head.getInt(MODULE_HEAD - Integer.BYTES);
      boolean recent = first == -1;
      ByteBuffer rest = next((recent ? 3 : 1) * Integer.BYTES + DATE_BYTES);
      long length = Integer.toUnsignedLong(recent ? rest.getInt(0) : first);
      if (name.endsWith("VMP data")) {
        readData(length, recent, rest.getInt(recent ? 2 * Integer.BYTES : 0));
        return;
      }
      if (name.endsWith("VMP Set") && length > 0) {
        stated = StatedTechnique.named(TECHNIQUES.getOrDefault(in.read(), ""));
        length--;
      }
      in.skipNBytes(length);
    }
  }

  private void readData(long length, boolean recent, int version) throws IOException {
    int start = recent ? 1007 : Map.of(0, 100, 2, 405, 3, 406).getOrDefault(version, 0);
    if (start == 0) {
      throw intake.fault("has data of version " + version + ", which idae does not know" + EXPORT);
    }
    ByteBuffer head = next(start);
    long rows = Integer.toUnsignedLong(head.getInt());
    int count = recent ? Short.toUnsignedInt(head.getShort()) : Byte.toUnsignedInt(head.get());
    boolean narrow = !recent && version == 0;
    int[] ids = new int[Math.min(count, head.remaining() / (narrow ? 1 : 2))];
    Arrays.setAll(
        ids, i -> narrow ? Byte.toUnsignedInt(head.get()) : Short.toUnsignedInt(head.getShort()));
    List<Integer> unknown = MprColumns.unknown(ids);
    if (!unknown.isEmpty()) {
      throw intake.fault(
          "has a column of id %d, which idae does not know, so it cannot tell where the others lie%s"
              .formatted(unknown.get(0), EXPORT));
    }
    readRows(
        MprColumns.filling(ids, rows, length - start)
            .orElseThrow(() -> intake.fault("has rows of another width than its columns" + EXPORT)),
        rows);
  }

  private void readRows(MprColumns columns, long rows) throws IOException {
    ToDoubleFunction<ByteBuffer> absent = row -> Double.NaN;
    ToDoubleFunction<ByteBuffer> time = columns.reader(TIME).orElse(absent);
    ToDoubleFunction<ByteBuffer> potential = columns.reader(POTENTIALS).orElse(absent);
    ToDoubleFunction<ByteBuffer> current = columns.reader(CURRENTS).orElse(absent);
    ToDoubleFunction<ByteBuffer> label = columns.reader(CYCLE).orElse(row -> 0);
    ToDoubleFunction<ByteBuffer> frequency = columns.reader(FREQUENCY).orElse(row -> 0);
    ToDoubleFunction<ByteBuffer> real = columns.reader(Z_REAL).orElse(absent);
    ToDoubleFunction<ByteBuffer> minusImaginary = columns.reader(MINUS_Z_IMAG).orElse(absent);
    ByteBuffer row = ByteBuffer.allocate(columns.width()).order(ByteOrder.LITTLE_ENDIAN);
    Map<Double, Integer> cycles = new HashMap<>();
    Points points = null;
    boolean inSpectrum = false;
    int gaps = 0;
    for (long i = 0; i < rows; i++) {
      if (in.readNBytes(row.array(), 0, columns.width()) < columns.width()) {
        intake.warnOfFile("ends after " + i + " of its " + rows + " rows, which are kept.");
        break;
      }
      intake.countPoint();
      double hertz = frequency.applyAsDouble(row);
      boolean spectrum = hertz != 0;
      double x = (spectrum ? real : potential).applyAsDouble(row);
      double y = (spectrum ? minusImaginary : current).applyAsDouble(row);
      double seconds = time.applyAsDouble(row);
      if (!Double.isFinite(x + y + hertz) || Double.isInfinite(seconds) || hertz < 0) {
        gaps++;
        continue;
      }
      if (points == null || spectrum != inSpectrum) {
        points = intake.newCurve("", stated, OptionalDouble.empty()).generator();
        inSpectrum = spectrum;
        cycles.clear();
      }
      int cycle = cycles.computeIfAbsent(label.applyAsDouble(row), key -> cycles.size() + 1);
      if (spectrum) {
        points.addImpedance(seconds, hertz, x, -y, cycle);
      } else {
        points.add(seconds, x, y / 1000, cycle);
      }
    }
    intake.warnOfGaps(gaps);
    intake.explainIfEmpty(
        intake.fault("has no row with a potential and a current, or with an impedance" + EXPORT));
  }

  private ByteBuffer next(int count) throws IOException {
    byte[] bytes = in.readNBytes(count);
    if (bytes.length < count) {
      throw new EOFException();
    }
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
