package org.idae.internal.io.instrument;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.idae.internal.io.input.InputFile;
import org.idae.internal.io.instrument.PalmSensMeasurement.Array;
import org.idae.internal.io.instrument.PalmSensMeasurement.DataSet;
import org.idae.internal.io.instrument.PalmSensMeasurement.Plotted;
import org.idae.internal.studies.measurement.Variable;
import org.jspecify.annotations.Nullable;

/** A PalmSens session: JSON whose keys are capitalised or not, by version. */
final class PalmSensSession {
  private static final JsonFactory JSON =
      JsonFactory.builder().enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS).build();

  /** The types of unit that name their variable. The others spell a unit, such as MicroAmpere. */
  private static final Map<String, Variable> TYPES =
      Map.of(
          "Time", Variable.TIME,
          "Hertz", Variable.FREQUENCY,
          "ZRe", Variable.Z_REAL,
          "ZIm", Variable.Z_IMAG);

  private static final Array NOTHING = new Array(null, new Doubles(List.of()));

  /** How many earlier arrays a new one is compared with. */
  private static final int MOST_TWINS = 64;

  private final JsonParser parser;
  private final RecordingBuilder intake;

  private PalmSensSession(JsonParser parser, RecordingBuilder intake) {
    this.parser = parser;
    this.intake = intake;
  }

  static void read(InputFile file, RecordingBuilder intake) {
    try (JsonParser parser = JSON.createParser(file.text())) {
      PalmSensSession session = new PalmSensSession(parser, intake);
      parser.nextToken();
      session.each("measurements", session::measurement);
    } catch (JsonProcessingException e) {
      throw intake.fault("is a damaged or incomplete PalmSens session; save it again, or as CSV");
    } catch (IOException e) {
      throw InputFile.unreadable(file.path(), e);
    }
    intake.explainIfEmpty(intake.fault("holds no curve of current or impedance"));
  }

  private void measurement() throws IOException {
    PalmSensMeasurement found = new PalmSensMeasurement();
    fields(
        key -> {
          switch (key) {
            case "title" -> found.title = parser.getValueAsString("");
            case "method" -> found.method = parser.getValueAsString("");
            case "dataset" -> each("values", () -> found.data.arrays().add(array(found)));
            case "curves" -> elements(() -> curve(found));
            case "eisdatalist" -> elements(() -> spectrum(found));
            default -> {}
          }
        });
    found.addTo(intake);
  }

  private void curve(PalmSensMeasurement found) throws IOException {
    String[] title = {""};
    Array[] axes = {NOTHING, NOTHING};
    fields(
        key -> {
          switch (key) {
            case "title" -> title[0] = parser.getValueAsString("");
            case "xaxisdataarray" -> axes[0] = array(found);
            case "yaxisdataarray" -> axes[1] = array(found);
            default -> {}
          }
        });
    found.curves.add(new Plotted(title[0], axes[0], axes[1]));
  }

  private void spectrum(PalmSensMeasurement found) throws IOException {
    String[] title = {""};
    List<Array> arrays = new ArrayList<>();
    fields(
        key -> {
          if (key.equals("title")) {
            title[0] = parser.getValueAsString("");
          } else if (key.equals("dataset")) {
            each("values", () -> arrays.add(array(found)));
          }
        });
    found.spectra.add(new DataSet(title[0], arrays));
  }

  /** Reads an array. One that repeats an earlier one, as a curve's do, takes no memory. */
  private Array array(PalmSensMeasurement found) throws IOException {
    List<Doubles> twins = found.distinct.stream().limit(MOST_TWINS).toList();
    ArrayReader reader = new ArrayReader(new Doubles(twins));
    fields(reader::field);
    Doubles numbers = reader.numbers(twins).original();
    if (numbers.size() > 0 && !twins.contains(numbers)) {
      found.distinct.add(numbers);
    }
    return new Array(reader.variable, numbers);
  }

  private double value() throws IOException {
    double[] value = {Double.NaN};
    field(
        "v",
        () -> value[0] = parser.currentToken().isNumeric() ? parser.getDoubleValue() : Double.NaN);
    return value[0];
  }

  /** Visits each element of the array under a key of the object at hand. */
  private void each(String name, Step step) throws IOException {
    field(name, () -> elements(step));
  }

  private void field(String name, Step step) throws IOException {
    fields(
        key -> {
          if (key.equals(name)) {
            step.run();
          }
        });
  }

  /** Stops at each value of the object at hand, and skips what the visitor leaves unread. */
  private void fields(Visitor visitor) throws IOException {
    if (parser.currentToken() == JsonToken.START_OBJECT) {
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        String key = parser.currentName().toLowerCase(Locale.ROOT);
        parser.nextToken();
        visitor.visit(key);
        parser.skipChildren();
      }
    }
  }

  private void elements(Step step) throws IOException {
    if (parser.currentToken() == JsonToken.START_ARRAY) {
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        step.run();
        parser.skipChildren();
      }
    }
  }

  private interface Step {
    void run() throws IOException;
  }

  private interface Visitor {
    void visit(String key) throws IOException;
  }

  /** Takes the unit and the values of an array, in either order. */
  private final class ArrayReader {
    private final Doubles values;
    private @Nullable Variable variable;
    private int decade;
    private boolean hasUnit;
    private boolean unscaled;

    ArrayReader(Doubles values) {
      this.values = values;
    }

    void field(String key) throws IOException {
      if (key.equals("unit")) {
        // The type says MicroAmpere where the symbol says A, and the type is right.
        PalmSensSession.this.field("type", () -> unit(parser.getValueAsString("")));
      } else if (key.equals("datavalues") && (!hasUnit || variable != null)) {
        unscaled = !hasUnit;
        elements(
            () -> {
              intake.checkLength(values.size() + 1);
              values.add(unscaled ? value() : inSi(value()));
            });
      }
    }

    Doubles numbers(List<Doubles> twins) {
      if (!unscaled || (decade == 0 && variable != Variable.Z_IMAG)) {
        return values;
      }
      Doubles scaled = new Doubles(twins);
      IntStream.range(0, values.size()).forEach(i -> scaled.add(inSi(values.get(i))));
      return scaled;
    }

    private void unit(String type) {
      String name = type.replace("PalmSens.Units.", "");
      hasUnit = true;
      variable = TYPES.get(name);
      HeadingUnit unit = ColumnHeading.of(name).unit();
      for (Variable electric : List.of(Variable.POTENTIAL, Variable.CURRENT)) {
        if (unit != null && unit.measures(electric.dimension())) {
          variable = electric;
          decade = -unit.size(electric.dimension()).stripTrailingZeros().scale();
        }
      }
    }

    /** The array called ZIm holds −Z″. */
    private double inSi(double value) {
      double signed = variable == Variable.Z_IMAG ? 0 - value : value;
      return decade == 0 || !Double.isFinite(value)
          ? signed
          : BigDecimal.valueOf(signed).scaleByPowerOfTen(decade).doubleValue();
    }
  }
}
