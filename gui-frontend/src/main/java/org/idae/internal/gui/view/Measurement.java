package org.idae.internal.gui.view;

import java.nio.file.Path;
import org.idae.internal.io.instrument.ReadOptions;
import org.idae.internal.io.instrument.Recording;
import org.jspecify.annotations.Nullable;

/** An instrument's file. It is read again only if it has changed, or the way to read it has. */
final class Measurement {
  private record Stamp(ReadOptions options, long modified, long size) {}

  private record Kept(Stamp stamp, Recording recording) {}

  private final Path path;
  private volatile @Nullable Kept kept;

  Measurement(Path path) {
    this.path = path.toAbsolutePath();
  }

  Path path() {
    return path;
  }

  /** What the file holds. It may take long. */
  Recording read(ReadOptions options) {
    Stamp stamp = new Stamp(options, path.toFile().lastModified(), path.toFile().length());
    Kept known = kept;
    if (known == null || !known.stamp.equals(stamp)) {
      known = new Kept(stamp, Recording.read(path, options));
      kept = known;
    }
    return known.recording;
  }
}
