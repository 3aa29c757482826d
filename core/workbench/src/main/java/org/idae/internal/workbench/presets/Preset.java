package org.idae.internal.workbench.presets;

import java.util.List;
import java.util.stream.Collectors;
import org.idae.internal.io.cases.Setting;

/**
 * A partial case file.
 *
 * @param name what {@code --preset} takes
 * @param description what it is, and where its values come from
 * @param settings its values
 */
public record Preset(String name, String description, List<Setting> settings) {
  /** Its keys and values, with a separator between them. */
  public String values(String separator) {
    return settings.stream()
        .map(value -> value.key() + " " + value.text())
        .collect(Collectors.joining(separator));
  }
}
