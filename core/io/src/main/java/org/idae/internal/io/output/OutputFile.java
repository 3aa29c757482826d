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
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.idae.api.InputException;

/** Writes a file whole or not at all, and never over an input. */
public final class OutputFile {
  private OutputFile() {}

  /** Refuses a target that cannot be written, so that a command can fail before its work. */
  public static void check(Path target, Collection<Path> inputs) {
    Path folder = target.toAbsolutePath().getParent();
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

  /** Writes beside the target, then puts the finished file in its place. */
  public static void write(Path target, Collection<Path> inputs, Consumer<OutputStream> content) {
    check(target, inputs);
    try {
      if (Files.exists(target)
          && (!Files.isRegularFile(target)
              || target.startsWith("/dev/fd")
              || target.equals(Path.of("/dev/stdout")))) {
        stream(target, content, StandardOpenOption.APPEND);
      } else {
        replace(Files.exists(target) ? target.toRealPath() : target, content);
      }
    } catch (IOException e) {
      throw failure(target, e);
    } catch (UncheckedIOException e) {
      throw failure(target, Objects.requireNonNull(e.getCause()));
    }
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
    try (OutputStream out =
        new BufferedOutputStream(
            Files.newOutputStream(file, StandardOpenOption.WRITE, how), 1 << 16)) {
      content.accept(out);
    }
  }

  private static boolean isSame(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException e) {
      return false; // An input that does not exist cannot be overwritten.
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
