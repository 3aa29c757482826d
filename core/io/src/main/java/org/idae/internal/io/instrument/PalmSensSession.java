package org.idae.internal.io.instrument;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.idae.internal.io.input.InputFile;

/** A PalmSens session: JSON whose keys are capitalised or not, by version. */
final class PalmSensSession {
  private static final JsonFactory JSON =
      JsonFactory.builder().enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS).build();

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
      session.each("measurements", () -> session.each("curves", session::curve));
    } catch (JsonProcessingException e) {
      throw intake.fault("is a damaged or incomplete PalmSens session; save it again, or as CSV");
    } catch (IOException e) {
      throw InputFile.unreadable(file.path(), e);
    }
    intake.explainIfEmpty(intake.fault("holds no curve of current against potential"));
  }

  private void curve() throws IOException {
    String[] title = {""};
    Axis x = new Axis();
    Axis y = new Axis();
    fields(
        key -> {
          switch (key) {
            case "title" -> title[0] = parser.getValueAsString("");
            case "xaxisdataarray" -> axis(x, false);
            case "yaxisdataarray" -> axis(y, true);
            default -> {}
          }
        });
    ColumnHeading.Unit volts = ColumnHeading.of(x.unit).unit();
    ColumnHeading.Unit amperes = ColumnHeading.of(y.unit).unit();
    if (volts == null || !volts.potential() || amperes == null || amperes.potential()) {
      return;
    }
    double[] potentials = x.values.build().toArray();
    double[] currents = y.values.build().toArray();
    Points points = intake.newCurve(title[0]).generator();
    for (int i = 0; i < Math.min(potentials.length, currents.length); i++) {
      if (Double.isFinite(potentials[i]) && Double.isFinite(currents[i])) {
        points.add(inSi(potentials[i], volts), inSi(currents[i], amperes), 1);
      }
    }
    int lost = Math.max(potentials.length, currents.length) - points.size();
    if (lost > 0) {
      intake.warnOfFile(lost + " points lack a potential or a current and are left out.");
    }
  }

  private void axis(Axis axis, boolean counted) throws IOException {
    fields(
        key -> {
          if (key.equals("unit")) {
            // The type says MicroAmpere where the symbol says A, and the type is right.
            field("type", () -> axis.unit = parser.getText().replace("PalmSens.Units.", ""));
          } else if (key.equals("datavalues")) {
            elements(() -> axis.values.add(value(counted)));
          }
        });
  }

  private double value(boolean counted) throws IOException {
    if (counted) {
      intake.countPoint();
    }
    double[] value = {Double.NaN};
    field(
        "v",
        () -> value[0] = parser.currentToken().isNumeric() ? parser.getDoubleValue() : Double.NaN);
    return value[0];
  }

  private static double inSi(double value, ColumnHeading.Unit unit) {
    return BigDecimal.valueOf(value).scaleByPowerOfTen(unit.decade()).doubleValue();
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

  private static final class Axis {
    private final DoubleStream.Builder values = DoubleStream.builder();
    private String unit = "";
  }
}
