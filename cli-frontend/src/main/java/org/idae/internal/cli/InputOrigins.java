package org.idae.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.idae.api.InputException;
import org.idae.internal.io.cases.Setting;

/** Remembers what a run has read: where each value was given, and which files are inputs. */
final class InputOrigins {
  private final Map<String, String> byKey = new HashMap<>();
  private final List<Path> inputs = new ArrayList<>();

  void add(Setting setting) {
    byKey.put(setting.key(), setting.place());
  }

  /** Marks a file as one that no output may replace. */
  void addInput(Path file) {
    inputs.add(file);
  }

  List<Path> inputs() {
    return List.copyOf(inputs);
  }

  /** A fault with the place of its value, or with the flag that would give it. */
  String describe(InputException fault) {
    String separator = fault.reason().startsWith("is missing") ? " " : ": ";
    return fault.key().map(key -> byKey.getOrDefault(key, "--" + key) + separator).orElse("")
        + fault.reason();
  }
}
