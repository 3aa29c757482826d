package org.idae.internal.workbench.read;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.inject.Inject;
import com.google.inject.Singleton;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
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

  private static final List<Option> READING =
      ReadOptions.FLAGS.stream()
          .map(
              flag ->
                  Option.text(flag.key(), flag.label(), flag.help())
                      .shown(
                          flag.ofSpectra() ? Control.SPECTRAL : Control.FURTHER, "from the file"))
          .toList();

  /** A generator's file and its collector's. */
  private static final int KEPT = 2;

  private record Stamp(Path path, ReadOptions options, long modified, long size) {}

  private final Cache<Stamp, Recording> kept =
      CacheBuilder.newBuilder().concurrencyLevel(1).maximumSize(KEPT).softValues().build();

  @Inject
  Recordings() {}

  /** The options of every analysis that reads a measurement. */
  public static List<Option> options() {
    return Stream.concat(Stream.of(CURVE), READING.stream()).toList();
  }

  /** What the settings say about reading. */
  public static ReadOptions chosen(Settings settings) {
    return ReadOptions.from(
        key ->
            READING.stream()
                .filter(option -> option.key().equals(key))
                .findFirst()
                .flatMap(settings::text));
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
