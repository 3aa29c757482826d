package org.idae.internal.gui.form;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JPanel;
import org.idae.api.model.Parameter;
import org.idae.internal.gui.work.Failure;

/** A view's own settings: fields built from declared parameters, whose keys are its flags. */
public final class Options {

  private final Map<String, ParameterEditor> fields = new LinkedHashMap<>();
  private final Map<String, String> texts = new HashMap<>();

  /** Empty fields, which call back after every edit. */
  public Options(List<Parameter> parameters, Runnable edited) {

    for (Parameter parameter : parameters) {
      Consumer<String> keep =
          text -> {
            texts.put(parameter.key(), text);
            edited.run();
          };
      fields.put(parameter.key(), new ParameterEditor(parameter, keep, () -> {}));
    }
  }

  /** The field of a key. */
  public ParameterEditor field(String key) {
    return Objects.requireNonNull(fields.get(key), key);
  }

  /** Fills a field, without calling back. */
  public void set(String key, String text) {
    texts.put(key, text);
    field(key).show(text);
  }

  /** Adds each field after its label, so many pixels wide. */
  public void addTo(JPanel bar, int width) {
    fields.values().forEach(field -> field.addTo(bar, width));
  }

  /** The texts that are not blank, by key. */
  public Map<String, String> given() {
    Map<String, String> given = new LinkedHashMap<>();
    fields.keySet().stream()
        .filter(key -> !texts.getOrDefault(key, "").isBlank())
        .forEach(key -> given.put(key, texts.getOrDefault(key, "").strip()));
    return given;
  }

  /** Marks the field that a failure names, and no other. */
  public void mark(Optional<Failure> failure) {
    fields.forEach(
        (key, field) -> {
          String name = field.editor().getName();
          field.mark(failure.filter(f -> f.key().equals(name)).map(Failure::reason).orElse(""));
        });
  }
}
