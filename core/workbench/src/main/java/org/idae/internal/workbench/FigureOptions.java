package org.idae.internal.workbench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.idae.api.InputException;
import org.idae.api.model.Parameter;
import org.idae.api.units.Quantity;
import org.idae.internal.api.Spelling;
import org.idae.internal.figures.Figure;
import org.idae.internal.figures.FigureFormat;
import org.idae.internal.figures.PrintSize;
import org.idae.internal.workbench.analysis.Option;
import org.idae.internal.workbench.analysis.Settings;

/** How a user wants a figure written: the flags beside {@code --plot}, and the export dialog. */
public final class FigureOptions {
  private static final int LONGEST_TITLE = 200;
  private static final int LONGEST_REFERENCE = 40;
  private static final int SHORTEST_SIDE = 30;
  private static final int LONGEST_SIDE = 1000;
  private static final long MOST_PIXELS = 50_000_000;
  private static final Pattern LENGTH =
      Pattern.compile("(\\d{1,9}(?:\\.\\d{0,9})?) *(mm|cm|in|inch|inches)");

  /** Replaces the figure's own title. */
  public static final Option TITLE =
      Option.text("plot-title", "TEXT", "The figure's title; an empty text for none");

  private static final Option WIDTH =
      Option.text(
              "plot-width",
              "LENGTH",
              "Its printed width, such as 85mm or 3.3in for a journal's column")
          .hinting("such as 85 mm or 3.3 in");
  private static final Option HEIGHT =
      Option.text("plot-height", "LENGTH", "Its printed height. The default suits the width")
          .hinting("to suit the width");
  private static final Option RESOLUTION =
      Option.of(
          Parameter.count("plot-dpi", "The resolution of a PNG, in dots per inch")
              .atLeast("72")
              .atMost("1200")
              .withDefault(Integer.toString(PrintSize.USUAL.dotsPerInch())));
  private static final Option REFERENCE =
      Option.text(
              "plot-reference",
              "TEXT",
              "The reference electrode to name on a potential axis. No value is shifted")
          .hinting("such as Ag/AgCl");
  private static final Option NO_RESIDUALS =
      Option.toggle("plot-no-residuals", "Leave out the residuals of a fit");
  private static final Option RESULTS =
      Option.toggle("plot-results", "Write the results of a fit or a calibration below its figure");

  /**
   * An option that only some figures can follow.
   *
   * @param label what the dialog calls it
   * @param applies whether a figure can
   * @param otherwise why another cannot
   */
  public record Entry(Option option, String label, Predicate<Figure> applies, String otherwise) {
    private Entry(Option option, String label) {
      this(option, label, figure -> true, "");
    }
  }

  /** Every option, in the order in which it is shown. */
  public static final List<Entry> ALL =
      List.of(
          new Entry(TITLE, "Title"),
          new Entry(WIDTH, "Width"),
          new Entry(HEIGHT, "Height"),
          new Entry(RESOLUTION, "Dots per inch (PNG)"),
          new Entry(
              REFERENCE,
              "Reference electrode",
              Figure::hasReference,
              "no axis of this figure is a potential against a reference"),
          new Entry(
              NO_RESIDUALS,
              "Leave out the residuals",
              Figure::hasResiduals,
              "this figure has no residuals"),
          new Entry(
              RESULTS,
              "Show the results",
              Figure::hasResults,
              "only the figure of a single fit or a calibration has results to show"));

  private final Settings settings;
  private final PrintSize size;

  /**
   * Reads the options among the settings.
   *
   * @throws InputException if one is beyond its limits
   */
  public FigureOptions(Settings settings) {
    this.settings = settings;
    requireShort(TITLE, LONGEST_TITLE);
    requireShort(REFERENCE, LONGEST_REFERENCE);
    if (settings.text(REFERENCE).filter(String::isBlank).isPresent()) {
      throw new InputException(REFERENCE.key(), "is empty; name an electrode, such as Ag/AgCl");
    }
    Quantity dots = settings.quantity(RESOLUTION).orElseThrow();
    size = new PrintSize(millimetres(WIDTH), millimetres(HEIGHT), (int) dots.value());
  }

  /** The options that were given. */
  public List<Option> given() {
    return ALL.stream().map(Entry::option).filter(settings::has).toList();
  }

  /**
   * The figure as it is to be printed.
   *
   * @throws InputException if it could not be read at the size that was asked for
   */
  public Figure finish(Figure figure) {
    Figure made = settings.text(TITLE).map(figure::titled).orElse(figure);
    made = settings.text(REFERENCE).map(String::strip).map(made::against).orElse(made);
    made = settings.has(NO_RESIDUALS) ? made.withoutResiduals() : made;
    made = settings.has(RESULTS) ? made.showingResults() : made;
    if ((settings.has(WIDTH) || settings.has(HEIGHT)) && !size.suits(made)) {
      throw tooSmall(made);
    }
    return size.arrange(made);
  }

  /**
   * Finishes a figure and writes it, whole or not at all.
   *
   * @return a sentence for each option that had no effect, or that may mislead
   */
  public List<String> write(Figure figure, Path target, Collection<Path> inputs) {
    Figure made = finish(figure);
    boolean inPixels = FigureFormat.of(target) == FigureFormat.PNG;
    if (inPixels && size.pixels(made) > MOST_PIXELS) {
      throw new InputException(
          RESOLUTION.key(),
          "at this size and resolution the PNG would have more than "
              + MOST_PIXELS / 1_000_000
              + " million pixels; lower the resolution, or write a .pdf or .svg");
    }
    FigureFile.write(made, size, target, inputs);
    List<String> idle = new ArrayList<>();
    for (Entry entry : ALL) {
      if (settings.has(entry.option) && !entry.applies.test(figure)) {
        idle.add("--" + entry.option.key() + " has no effect: " + entry.otherwise + ".");
      }
    }
    if (settings.has(REFERENCE)) {
      figure.referenceCaution().ifPresent(idle::add);
    }
    if (!inPixels && settings.has(RESOLUTION)) {
      idle.add("The resolution has no effect: SVG and PDF are drawn with lines, not pixels.");
    }
    return idle;
  }

  /** Names the side that is too short, and a length that would do. */
  private InputException tooSmall(Figure figure) {
    boolean narrow = !sized(size.width(), OptionalDouble.empty()).suits(figure);
    int given = (int) (narrow ? size.width() : size.height()).orElse(SHORTEST_SIDE);
    String mend =
        IntStream.iterate(given / 5 * 5 + 5, side -> side <= LONGEST_SIDE, side -> side + 5)
            .mapToObj(side -> OptionalDouble.of(side))
            .filter(
                side ->
                    (narrow ? sized(side, OptionalDouble.empty()) : sized(size.width(), side))
                        .suits(figure))
            .findFirst()
            .map(side -> "; give at least " + (int) side.getAsDouble() + " mm")
            .orElse("");
    return new InputException(
        (narrow ? WIDTH : HEIGHT).key(),
        "leaves too little room for this figure's panels beside legible type" + mend);
  }

  private PrintSize sized(OptionalDouble width, OptionalDouble height) {
    return new PrintSize(width, height, size.dotsPerInch());
  }

  private OptionalDouble millimetres(Option side) {
    if (!settings.has(side)) {
      return OptionalDouble.empty();
    }
    String text = settings.text(side).orElse("");
    Matcher length = LENGTH.matcher(text.strip().toLowerCase(Locale.ROOT));
    if (!length.matches()) {
      throw new InputException(
          side.key(),
          Spelling.quote(text) + " is not a length in mm, cm or in; write it like 85 mm or 3.3 in");
    }
    double unit =
        switch (length.group(2)) {
          case "mm" -> 1;
          case "cm" -> 10;
          default -> PrintSize.INCH;
        };
    double value = Double.parseDouble(length.group(1)) * unit;
    if (value < SHORTEST_SIDE || value > LONGEST_SIDE) {
      throw new InputException(
          side.key(),
          Spelling.quote(text)
              + " must be from "
              + SHORTEST_SIDE
              + " mm to "
              + LONGEST_SIDE
              + " mm");
    }
    return OptionalDouble.of(value);
  }

  private void requireShort(Option option, int longest) {
    if (settings.text(option).orElse("").length() > longest) {
      throw new InputException(
          option.key(), "has more than " + longest + " characters; shorten it");
    }
  }
}
