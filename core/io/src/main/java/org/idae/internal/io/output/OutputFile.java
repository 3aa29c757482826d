package org.idae.internal.io.output;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.idae.api.InputException;

/** Writes a file whole or not at all, and never over an input. */
public final class OutputFile {
  /** As many as Linux follows. */
  private static final int MOST_LINKS = 40;

  private OutputFile() {}

  /** Refuses a target that cannot be written, so that a command can fail before its work. */
  public static void check(Path target, Collection<Path> inputs) {
    Path folder = destination(target).getParent();
    if (folder == null || Files.isDirectory(target)) {
      throw new InputException(target + " is a folder; name a file to write");
    }
    if (!Files.isDirectory(folder)) {
      throw new InputException(
          target + " cannot be written: the folder " + folder + " does not exist");
    }
    for (Path input : inputs) {
      if (Files.isRegularFile(target) && isSame(target, input)) {
        throw new InputException(
            target + " is an input, and will not be overwritten; choose another name");
      }
    }
  }

  /**
   * Refuses two outputs that are one file, however their names are spelt or linked.
   *
   * @param byFlag each file by what named it, such as {@code --plot}, as the message is to say it
   */
  public static void requireDistinct(Map<String, Path> byFlag) {
    Map<String, Path> seen = new LinkedHashMap<>();
    new TreeMap<>(byFlag)
        .forEach(
            (flag, named) -> {
              Path file = destination(named);
              seen.forEach(
                  (earlier, other) -> {
                    if (isSame(file, other)) {
                      throw new InputException(
                          "%s names the same file as %s, %s; choose another name"
                              .formatted(flag, earlier, named));
                    }
                  });
              seen.put(flag, file);
            });
  }

  /** Whether a write failed because its reader has gone, as {@code head} does, in any language. */
  public static boolean isClosedPipe(IOException failure) {
    return ClosedPipe.message().filter(words -> words.equals(failure.getMessage())).isPresent();
  }

  /** Writes beside the target, then puts the finished file in its place. */
  public static void write(Path target, Collection<Path> inputs, Consumer<OutputStream> content) {
    check(target, inputs);
    try {
      Path file = destination(target);
      if (isOpenStream(file) || (Files.exists(file) && !Files.isRegularFile(file))) {
        stream(file, content, StandardOpenOption.APPEND);
      } else {
        replace(file, content);
      }
    } catch (IOException e) {
      throw failure(target, e);
    } catch (UncheckedIOException e) {
      throw failure(target, Objects.requireNonNull(e.getCause()));
    }
  }

  /** The file at the end of any links, which need not exist yet, in its folder's real name. */
  private static Path destination(Path target) {
    Path file = target.toAbsolutePath();
    try {
      for (int links = 0; links <= MOST_LINKS; links++) {
        Path folder = file.getParent();
        if (folder != null && Files.isDirectory(folder)) {
          file = folder.toRealPath().resolve(file.getFileName());
        }
        if (isOpenStream(file) || !Files.isSymbolicLink(file)) {
          return file;
        }
        file = file.resolveSibling(Files.readSymbolicLink(file));
      }
    } catch (IOException e) {
      throw failure(target, e);
    }
    throw new InputException(target + " cannot be written: its links lead round in a circle");
  }

  /**
   * Such as /dev/stdout. The shell has opened what lies behind it, so that must not be replaced.
   */
  private static boolean isOpenStream(Path file) {
    return file.startsWith("/dev/fd") || file.startsWith("/proc");
  }

  private static void replace(Path file, Consumer<OutputStream> content) throws IOException {
    if (Files.exists(file) && !Files.isWritable(file)) {
      throw new AccessDeniedException(file.toString());
    }
    Path draft =
        file.resolveSibling(
            ".idae-" + Long.toHexString(new SplittableRandom().nextLong()) + ".tmp");
    draft.toFile().deleteOnExit();
    try {
      stream(draft, content, StandardOpenOption.CREATE_NEW);
      if (Files.exists(file)
          && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void stream(Path file, Consumer<OutputStream> content, StandardOpenOption how)
      throws IOException {
    try (OutputStream opened = Files.newOutputStream(file, StandardOpenOption.WRITE, how)) {
      WatchedStream watched = new WatchedStream(opened);
      OutputStream out = new BufferedOutputStream(watched, 1 << 16);
      try {
        content.accept(out);
      } catch (RuntimeException e) {
        watched.check();
        throw e;
      }
      out.flush();
      watched.check();
    }
  }

  private static boolean isSame(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException e) {
      return false; // Two names of which one does not exist are two files.
    }
  }

  /** A place that cannot be written is the user's to mend; a full disk is not bad input. */
  private static RuntimeException failure(Path target, IOException cause) {
    if (cause instanceof FileSystemException refusal) {
      String reason =
          refusal instanceof AccessDeniedException ? "permission denied" : refusal.getReason();
      return new InputException(
          target + " cannot be written" + (reason == null ? "" : ": " + reason));
    }
    return new UncheckedIOException(target + " was not written: " + cause.getMessage(), cause);
  }
}
