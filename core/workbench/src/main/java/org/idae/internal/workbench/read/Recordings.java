package org.idae.internal.workbench.read;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.inject.Inject;
import com.google.inject.Singleton;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.idae.api.units.Dimension;
import org.idae.api.units.Quantity;
import org.idae.internal.io.instrument.ReadOptions;
import org.idae.internal.io.instrument.Recording;
import org.idae.internal.workbench.analysis.Option;
import org.idae.internal.workbench.analysis.Option.Control;
import org.idae.internal.workbench.analysis.Settings;

/** Reads instrument files for the analyses, and declares the options that say how. */
@Singleton
public final class Recordings {
  /** Picks one curve of a file. */
  public static final Option CURVE =
      Option.text("curve", "N", "Only this curve of a file, from 1").shown(Control.NONE);

  private static final List<Option> COLUMNS =
      Stream.of(
              Option.text(
                  "potential-column",
                  "COLUMN",
                  "The column of potentials, by heading or by number from 1"),
              Option.text("potential-unit", "UNIT", "V or mV"),
              Option.text("current-column", "COLUMN", "The column of currents"),
              Option.text("current-unit", "UNIT", "Such as A, uA or mA/cm2"),
              Option.text("collector-column", "COLUMN", "The column of the collector's currents"))
          .map(option -> option.shown(Control.FURTHER, "from the file"))
          .toList();
  private static final Option AREA =
      Option.quantity("electrode-area", Dimension.AREA, "Turns a current density into a current")
          .shown(Control.FURTHER);

  /** A generator's file and its collector's. */
  private static final int KEPT = 2;

  private record Stamp(Path path, ReadOptions options, long modified, long size) {}

  private final Cache<Stamp, Recording> kept =
      CacheBuilder.newBuilder().concurrencyLevel(1).maximumSize(KEPT).softValues().build();

  @Inject
  Recordings() {}

  /** The options of every analysis that reads a measurement. */
  public static List<Option> options() {
    return Stream.of(Stream.of(CURVE), COLUMNS.stream(), Stream.of(AREA)).flatMap(s -> s).toList();
  }

  /** What the settings say about reading. */
  public static ReadOptions chosen(Settings settings) {
    List<Optional<String>> texts = COLUMNS.stream().map(settings::text).toList();
    return new ReadOptions(
        texts.get(0),
        texts.get(2),
        texts.get(4),
        texts.get(1),
        texts.get(3),
        settings.quantity(AREA).stream().mapToDouble(Quantity::value).findFirst());
  }

  /** What a file holds. The last few are read again only if they, or the options, have changed. */
  public Recording read(Path path, ReadOptions options) {
    Stamp stamp = new Stamp(path, options, path.toFile().lastModified(), path.toFile().length());
    Recording known = Files.isRegularFile(path) ? kept.getIfPresent(stamp) : null;
    if (known == null) {
      known = Recording.read(path, options);
      kept.put(stamp, known);
    }
    return known;
  }
}
