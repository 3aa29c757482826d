package org.idae.internal.gui.form;

import com.formdev.flatlaf.util.UIScale;
import java.awt.event.KeyEvent;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JSlider;
import javax.swing.KeyStroke;
import javax.swing.Timer;
import org.idae.api.InputException;
import org.idae.api.model.Parameter;
import org.idae.api.model.Values;
import org.idae.api.units.Dimension;
import org.idae.api.units.Quantity;

/** Steps a length through round values. Its last stop is the infinite one, if that is allowed. */
final class LengthSlider {
  /** About evenly spaced on a logarithmic scale. */
  private static final int[] TENTHS = {
    10, 11, 12, 13, 14, 15, 16, 18, 20, 22, 25, 28, 30, 35, 40, 45, 50, 55, 60, 70, 80, 90
  };

  private static final double MICROMETRE = 1e-6;
  private static final int LEAST_WIDTH = 30;

  /** A drag reports no faster than a view can follow, or each result would be stale on arrival. */
  private static final int FRAME_MILLIS = 40;

  private final Parameter parameter;
  private final Consumer<String> edited;
  private final JSlider slider =
      new JSlider() {
        /** A narrow form leaves too little of it to drag; the arrow keys still step the value. */
        @Override
        public void setBounds(int x, int y, int width, int height) {
          super.setBounds(x, y, width < UIScale.scale(LEAST_WIDTH) ? 0 : width, height);
        }
      };
  private final Timer frame = new Timer(FRAME_MILLIS, event -> report());
  private double[] stops = {};
  private String tolerance = "";
  private boolean showing;

  LengthSlider(
      Parameter parameter, ParameterEditor field, Consumer<String> edited, Runnable settled) {
    this.parameter = parameter;
    this.edited = edited;
    frame.setRepeats(false);
    slider.setName(parameter.key() + ".slider");
    slider.getAccessibleContext().setAccessibleName(field.label().getText() + " slider");
    slider.setToolTipText("Drag, or press ↑ and ↓ in the field");
    // Tab goes from field to field, where the arrow keys do the slider's job.
    slider.setFocusable(false);
    bind(field, KeyEvent.VK_UP, 1);
    bind(field, KeyEvent.VK_DOWN, -1);
    show("");
    slider.addChangeListener(
        event -> {
          if (showing) {
            return;
          }
          if (slider.getValueIsAdjusting()) {
            frame.start();
          } else {
            report();
            settled.run();
          }
        });
  }

  JSlider component() {
    return slider;
  }

  /** Moves to the stop nearest to a text's value. The range follows a value that lies outside. */
  void show(String text) {
    Optional<Quantity> given = parse(text.isBlank() ? parameter.defaultText().orElse("") : text);
    if (slider.getValueIsAdjusting() || (given.isEmpty() && stops.length > 0)) {
      return;
    }
    double typical = parameter.example().flatMap(this::parse).map(Quantity::value).orElse(0.0);
    double value = given.map(Quantity::value).orElse(typical);
    if (!reaches(value)) {
      stops = stopsAround(isSize(value) ? value : isSize(typical) ? typical : MICROMETRE);
    }
    tolerance = given.map(LengthSlider::toleranceOf).orElse("");
    showing = true;
    slider.setMaximum(Math.max(0, stops.length - 1));
    slider.setValue(nearest(value));
    slider.setEnabled(stops.length > 1);
    showing = false;
  }

  private boolean reaches(double value) {
    double[] finite = Arrays.stream(stops).filter(Double::isFinite).toArray();
    return finite.length > 0
        && (Double.isInfinite(value) || (value >= finite[0] && value <= finite[finite.length - 1]));
  }

  private int nearest(double value) {
    return IntStream.range(0, stops.length)
        .boxed()
        .min(Comparator.comparingDouble(i -> stops[i] == value ? 0 : Math.abs(stops[i] - value)))
        .orElse(0);
  }

  /** Four decades for a size; equal steps through zero for a length that may vanish. */
  private double[] stopsAround(double size) {
    int decade = (int) Math.round(Math.log10(Math.abs(size)));
    DoubleStream finite =
        parameter.minimum() > 0
            ? IntStream.rangeClosed(0, 4 * TENTHS.length)
                .mapToDouble(
                    i -> decimal(TENTHS[i % TENTHS.length], decade - 3 + i / TENTHS.length))
            : IntStream.rangeClosed(-40, 40).mapToDouble(i -> decimal(i, decade - 1));
    return DoubleStream.concat(finite, DoubleStream.of(Double.POSITIVE_INFINITY))
        .filter(stop -> parse(text(stop)).isPresent())
        .toArray();
  }

  private void report() {
    frame.stop();
    double stop = stops[slider.getValue()];
    edited.accept(text(stop) + (Double.isFinite(stop) ? tolerance : ""));
  }

  private void bind(ParameterEditor field, int key, int step) {
    field
        .editor()
        .registerKeyboardAction(
            event -> slider.setValue(slider.getValue() + step),
            KeyStroke.getKeyStroke(key, 0),
            JComponent.WHEN_FOCUSED);
  }

  private String text(double stop) {
    return Double.isFinite(stop)
        ? Dimension.LENGTH.format(stop, 3)
        : parameter.infinityName().orElse("inf");
  }

  private Optional<Quantity> parse(String text) {
    try {
      return Values.of(List.of(parameter)).with(parameter.key(), text).quantity(parameter);
    } catch (InputException refused) {
      return Optional.empty();
    }
  }

  private static String toleranceOf(Quantity quantity) {
    if (quantity.tolerance() == 0) {
      return "";
    }
    double percent = 100 * quantity.tolerance() / Math.abs(quantity.value());
    return quantity.toString().contains("%")
        ? " ± " + Dimension.NUMBER.format(percent, 12) + " %"
        : " ± " + Dimension.LENGTH.format(quantity.tolerance(), 12);
  }

  private static boolean isSize(double value) {
    return value != 0 && Double.isFinite(value);
  }

  private static double decimal(int digits, int exponent) {
    return BigDecimal.valueOf(digits, -exponent).doubleValue();
  }
}
