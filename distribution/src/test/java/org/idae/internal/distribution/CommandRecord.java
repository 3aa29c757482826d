package org.idae.internal.distribution;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.idae.internal.distribution.CommandBatch.Printed;

/**
 * What a script can rely on in the output of some commands: for each, lists of words by their kind.
 * A command that says nothing of its output is run twice, for CSV and for JSON.
 */
final class CommandRecord {
  static final Path FILE = Path.of("src/test/resources/released-commands.txt");

  private static final Pattern FLAG =
      Pattern.compile("(?m)(?:^ {1,6}|(?<=^  -\\w, ))(--?[a-z][-a-z\\d]*)");
  private static final Pattern KEY = Pattern.compile("(?<!\\\\)\"([^\"]+)\":");

  private CommandRecord() {}

  /** Rewrites the record from a folder with the jars of a release. Run it in distribution/. */
  public static void main(String[] args) throws IOException, InterruptedException {
    String jars;
    try (Stream<Path> files = Files.list(Path.of(args[0]).toAbsolutePath())) {
      jars = files.map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }
    List<String> lines =
        new ArrayList<>(
            Files.readAllLines(FILE).stream().filter(line -> line.startsWith("#")).toList());
    observe(
            jars,
            List.copyOf(read().keySet()),
            Files.createTempDirectory(Path.of("target").toAbsolutePath(), "record"))
        .forEach(
            (command, facts) -> {
              lines.add("\n$ " + command);
              facts.forEach((kind, words) -> lines.add(kind + ": " + String.join(",", words)));
            });
    Files.write(FILE, lines);
  }

  static Map<String, Map<String, List<String>>> read() throws IOException {
    Map<String, Map<String, List<String>>> record = new LinkedHashMap<>();
    Map<String, List<String>> facts = new LinkedHashMap<>();
    for (String line : Files.readAllLines(FILE)) {
      if (line.startsWith("$ ")) {
        facts = new LinkedHashMap<>();
        record.put(line.substring(2), facts);
      } else if (!line.isBlank() && !line.startsWith("#")) {
        String[] parts = line.split(": ", 2);
        facts.put(parts[0], List.of(parts[1].split(",", -1)));
      }
    }
    return record;
  }

  static Map<String, Map<String, List<String>>> observe(
      String classPath, List<String> commands, Path scratch)
      throws IOException, InterruptedException {
    List<String> runs =
        commands.stream()
            .flatMap(
                c ->
                    isPlain(c)
                        ? Stream.of(c + " --format csv", c + " --format json")
                        : Stream.of(c))
            .map(
                c ->
                    c.replace(' ', '\t')
                        .replace("CASE", "examples/microchannel.toml")
                        .replace("TMP", scratch.toString()))
            .toList();
    Iterator<Printed> printed = CommandBatch.run(classPath, runs, scratch).iterator();
    Map<String, Map<String, List<String>>> record = new LinkedHashMap<>();
    for (String command : commands) {
      Map<String, List<String>> facts = new LinkedHashMap<>();
      Printed first = printed.next();
      facts.put("status", List.of(String.valueOf(first.status())));
      if (isPlain(command)) {
        String json = printed.next().out();
        facts.put("columns", header(first.out()));
        facts.put("json", List.of(json.startsWith("[") ? "array" : "object"));
        facts.put("keys", found(KEY, json));
      } else if (command.endsWith("--help")) {
        facts.put("flags", found(FLAG, first.out()));
      } else if (command.startsWith("paper") && first.status() == 0) {
        addFiles(scratch.resolve("paper"), facts);
      }
      record.put(command, facts);
    }
    return record;
  }

  private static void addFiles(Path folder, Map<String, List<String>> facts) throws IOException {
    try (Stream<Path> listing = Files.list(folder)) {
      List<String> names = listing.map(file -> file.getFileName().toString()).sorted().toList();
      facts.put("files", names);
      for (String name : names) {
        if (name.endsWith(".csv")) {
          facts.put("columns of " + name, header(Files.readString(folder.resolve(name))));
        }
      }
    }
  }

  private static boolean isPlain(String command) {
    return !command.matches(".*--(help|version|output|format)\\b.*");
  }

  private static List<String> header(String csv) {
    return List.of(csv.lines().findFirst().orElse("").split(",", -1));
  }

  private static List<String> found(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(match -> match.group(1)).distinct().toList();
  }
}
