package org.idae.internal.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;

/** The zip, unpacked in a folder whose name has a space. */
record Installation(Path home) {
  /** What a process printed, and its exit status. */
  record Outcome(int status, String out, String err) {
    /** The standard output of a run that must succeed. */
    String done() {
      assertThat(status).as("the status after%n%s%s", out, err).isZero();
      return out;
    }

    double number(String key) {
      Matcher value = Pattern.compile('"' + key + "\": ([-+.\\dE]+)").matcher(done());
      assertThat(value.find()).as("%s in %s", key, out).isTrue();
      return Double.parseDouble(value.group(1));
    }
  }

  static Installation in(Path folder) throws IOException {
    Path home = folder.resolve("my tools");
    try (ZipFile zip = new ZipFile(System.getProperty("idae.zip"))) {
      for (ZipEntry entry : zip.stream().toList()) {
        Path target = home.resolve(entry.getName().substring(entry.getName().indexOf('/') + 1));
        Files.createDirectories(entry.isDirectory() ? target : target.getParent());
        if (!entry.isDirectory()) {
          Files.copy(zip.getInputStream(entry), target);
        }
      }
    }
    assertThat(home.resolve("idae").toFile().setExecutable(true)).isTrue();
    return new Installation(home);
  }

  /** Runs the launcher with arguments as a shell reads them. */
  Outcome idae(String arguments) {
    return shell("./idae " + arguments);
  }

  /** Runs a line of bash in the installation's folder, on the JDK of the tests. */
  Outcome shell(String line) {
    try {
      Path out = Files.createTempFile(home.getParent(), "out", ".txt");
      Path err = Files.createTempFile(home.getParent(), "err", ".txt");
      ProcessBuilder builder = new ProcessBuilder("bash", "-o", "pipefail", "-c", line);
      builder.directory(home.toFile()).redirectOutput(out.toFile()).redirectError(err.toFile());
      builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
      builder.environment().put("XDG_CACHE_HOME", home.resolveSibling("my cache").toString());
      int status = builder.start().waitFor();
      return new Outcome(status, Files.readString(out), Files.readString(err));
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(line, e);
    }
  }

  List<Path> jars() throws IOException {
    try (Stream<Path> files = Files.list(home.resolve("lib"))) {
      return files.filter(file -> file.toString().endsWith(".jar")).sorted().toList();
    }
  }

  Path jar(String name) throws IOException {
    return jars().stream()
        .filter(jar -> jar.getFileName().toString().startsWith(name + "-"))
        .findFirst()
        .orElseThrow();
  }

  /** Packs the compiled class {@code Mine} as a model's plugin. */
  void plugin(String name, Path classes) throws IOException {
    Path jar = home.resolve(name);
    Files.createDirectories(jar.getParent());
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      zip.putNextEntry(new ZipEntry("META-INF/services/org.idae.api.model.CellModel"));
      zip.write("Mine\n".getBytes(StandardCharsets.UTF_8));
      zip.putNextEntry(new ZipEntry("Mine.class"));
      Files.copy(classes.resolve("Mine.class"), zip);
    }
  }

  /** Compiles sources, by class name, into a new folder against the API's jar alone. */
  Path compile(Map<String, String> sources) throws IOException {
    return compile(sources, jar("api"));
  }

  Path compile(Map<String, String> sources, Path api) throws IOException {
    Path folder = Files.createTempDirectory(home.getParent(), "classes");
    List<String> arguments =
        new ArrayList<>(
            List.of("-encoding", "UTF-8", "-cp", api.toString(), "-d", folder.toString()));
    for (Map.Entry<String, String> source : sources.entrySet()) {
      arguments.add(
          Files.writeString(folder.resolve(source.getKey() + ".java"), source.getValue())
              .toString());
    }
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, messages, messages, arguments.toArray(String[]::new));
    assertThat(status).as(messages.toString(StandardCharsets.UTF_8)).isZero();
    return folder;
  }
}
