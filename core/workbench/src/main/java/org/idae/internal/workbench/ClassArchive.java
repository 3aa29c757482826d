package org.idae.internal.workbench;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;

/**
 * Writes the archive of classes with which the launchers halve the time to start. It appears whole
 * or not at all, so two runs may do this at once. If Java cannot make one, the file is left empty,
 * and no later run tries again. Java itself ignores an archive that does not suit it.
 */
public final class ClassArchive {
  private static final String PREFIX = "classes-";
  private static final String REHEARSAL = "org.idae.internal.cli.Rehearsal";
  private static final long STALE_MILLIS = TimeUnit.DAYS.toMillis(90);

  /** Keys start here, above the statuses with which Java or Windows reports a failure. */
  private static final int FIRST_KEY = 100_000;

  private ClassArchive() {}

  /**
   * Takes the folder of the jars, that of the examples, and where to write: a file {@code *.jsa},
   * or a folder. In a folder the archive is {@code classes-KEY.jsa}, and the key is the exit
   * status: a batch file cannot compute one, and mangles paths when it reads a program's output.
   * For other callers, the archive's name is printed.
   */
  public static void main(String[] args) throws InterruptedException {
    File lib = new File(args[0]);
    boolean named = args[2].endsWith(".jsa");
    int key = named ? 0 : key(lib);
    File archive = named ? new File(args[2]) : new File(args[2], PREFIX + key + ".jsa");
    if (!archive.exists()) {
      try {
        write(archive.toPath().toAbsolutePath(), args[0] + File.separator + "*", args[1]);
      } catch (IOException readOnly) {
        System.err.println("idae: starts more slowly without " + archive + ": " + readOnly);
      }
    }
    System.out.println(archive.getName());
    System.exit(key);
  }

  /** An archive serves only the jars and the Java that made it. */
  static int key(File lib) {
    String javaHome = System.getProperty("java.home");
    int hash =
        stamp(new File(javaHome, "lib/modules")) + System.getProperty("java.vm.version").hashCode();
    for (File jar : Objects.requireNonNullElse(lib.listFiles(), new File[0])) {
      hash += stamp(jar);
    }
    return FIRST_KEY + (hash >>> 2);
  }

  private static int stamp(File file) {
    return Objects.hash(file.getAbsolutePath(), file.length(), file.lastModified());
  }

  private static void write(Path archive, String classPath, String examples)
      throws IOException, InterruptedException {
    Path folder = Files.createDirectories(archive.getParent());
    deleteStale(folder.toFile());
    Path list = Files.createTempFile(folder, PREFIX, ".txt");
    Path draft = Path.of(list + ".new");
    try {
      java("-XX:DumpLoadedClassList=" + list, "-cp", classPath, REHEARSAL, examples);
      String source = "-XX:SharedClassListFile=" + list;
      if (!java("-Xshare:dump", source, "-XX:SharedArchiveFile=" + draft, "-cp", classPath)) {
        delete(draft.toFile());
        Files.createFile(draft);
      }
      Files.move(draft, archive, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      delete(draft.toFile());
      delete(list.toFile());
    }
  }

  private static void deleteStale(File folder) {
    for (File file : Objects.requireNonNullElse(folder.listFiles(), new File[0])) {
      long age = System.currentTimeMillis() - file.lastModified();
      if (file.getName().startsWith(PREFIX) && age > STALE_MILLIS) {
        delete(file);
      }
    }
  }

  /** Unlike Files.delete, this also removes an archive on Windows, where it is read-only. */
  @SuppressWarnings("ReturnValueIgnored") // A file that stays does no harm.
  private static void delete(File file) {
    file.delete();
  }

  private static boolean java(String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(arguments));
    command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
    ProcessBuilder silent =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(Redirect.DISCARD);
    return silent.start().waitFor() == 0;
  }
}
