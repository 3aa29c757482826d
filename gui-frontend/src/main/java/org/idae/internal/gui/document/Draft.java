package org.idae.internal.gui.document;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.idae.api.Case;
import org.idae.api.InputException;
import org.idae.api.model.CellModel;
import org.idae.api.model.Parameter;
import org.idae.api.model.Values;
import org.idae.internal.api.SharedTable;

/**
 * All that the form holds, as it was typed, good or bad.
 *
 * @param title the user's own words
 * @param model the chosen model
 * @param texts by key; those that only another model takes wait here for its return
 * @param arithmetic the backend and digits, which are no part of a case file
 */
public record Draft(
    String title, CellModel model, Map<String, String> texts, Arithmetic arithmetic) {
  /** Keeps its own copy of the texts. */
  public Draft {
    texts = Map.copyOf(texts);
  }

  /** A declared value as it is printed: {@code 5 um} gives "5 µm". */
  public static String typeset(String declared) {
    return declared.replaceAll("(?<=\\d )u(?=[mMAV])", "µ").replace("m2", "m²").replace("+-", "±");
  }

  /** The parameters of every table. */
  public List<Parameter> parameters() {
    return Case.of(model).parameters();
  }

  /** The keys of the parameters that take a number. */
  public List<String> quantityKeys() {
    return parameters().stream().filter(p -> p.choices().isEmpty()).map(Parameter::key).toList();
  }

  /** What was typed for a key; empty if nothing. */
  public String text(String key) {
    return texts.getOrDefault(key, "");
  }

  /** With another text for a key. */
  public Draft with(String key, String text) {
    return change(all -> all.put(key, text));
  }

  /** With another title. */
  public Draft withTitle(String text) {
    return new Draft(text, model, texts, arithmetic);
  }

  /** With another backend or other digits. */
  public Draft withArithmetic(Arithmetic chosen) {
    return new Draft(title, model, texts, chosen);
  }

  /** With the values of a case of the same model in place of its own. */
  public Draft withValuesOf(Case input) {
    return change(
        all -> {
          parameters().forEach(parameter -> all.remove(parameter.key()));
          all.putAll(input.given());
        });
  }

  /** With another model: it keeps the values that it can take, and gets examples for the rest. */
  public Draft withModel(CellModel other) {
    Draft moved = new Draft(title, other, texts, arithmetic);
    for (String key : texts.keySet()) {
      // A shared key and a model's own of the same name may mean different things.
      if (declares(model, key) != declares(other, key)
          && SharedTable.ALL.stream().anyMatch(table -> table.declares(key))) {
        moved = moved.change(all -> all.remove(key));
      }
    }
    for (Parameter parameter : other.parameters()) {
      List<Parameter> parts = moved.partsOf(parameter);
      boolean overruled =
          !parts.isEmpty() && parts.stream().noneMatch(part -> text(part.key()).isBlank());
      if (overruled || (moved.fault(parameter).isPresent() && !isMistyped(parameter.key()))) {
        moved = moved.change(all -> all.remove(parameter.key()));
      }
    }
    for (Parameter parameter : other.parameters()) {
      // A flow needs one of its two keys, so neither is declared as required.
      boolean lacksFlow =
          parameter.key().equals("flow-rate")
              && declares(other, "mean-velocity")
              && moved.text("mean-velocity").isBlank();
      if (parameter.isRequired() || lacksFlow) {
        moved = moved.filled(parameter);
      }
    }
    return moved;
  }

  /** The parameters for which a shorthand stands; none if it is no shorthand. */
  public List<Parameter> partsOf(Parameter shorthand) {
    return parameters().stream()
        .filter(p -> p.shorthand().filter(s -> s.key().equals(shorthand.key())).isPresent())
        .toList();
  }

  /** Whether the parts of a shorthand are given one by one. */
  public boolean isSplit(Parameter shorthand) {
    return partsOf(shorthand).stream().anyMatch(part -> texts.containsKey(part.key()));
  }

  /** Whether the form needs a field for it. A file may give a shorthand and a part together. */
  public boolean shows(Parameter parameter) {
    return parameter
        .shorthand()
        .map(this::isSplit)
        .orElseGet(() -> !isSplit(parameter) || texts.containsKey(parameter.key()));
  }

  /** With a shorthand's value handed to each of its parts that has none. */
  public Draft split(Parameter shorthand) {
    return change(
        all -> {
          all.remove(shorthand.key());
          partsOf(shorthand).forEach(part -> all.put(part.key(), inForce(part)));
        });
  }

  /** With one value for all parts of a shorthand: that of the first that has one. */
  public Draft joined(Parameter shorthand) {
    List<Parameter> parts = partsOf(shorthand);
    String first =
        parts.stream().map(this::inForce).filter(text -> !text.isBlank()).findFirst().orElse("");
    return change(all -> parts.forEach(part -> all.remove(part.key())))
        .with(shorthand.key(), first);
  }

  /** The values that belong in a case file, by key, in the order of the form. */
  public Map<String, String> given() {
    Map<String, String> given = new LinkedHashMap<>();
    parameters().stream()
        .map(Parameter::key)
        .filter(key -> !text(key).isBlank())
        .forEach(key -> given.put(key, text(key).strip()));
    return given;
  }

  /** Why a parameter refuses its text. */
  Optional<String> fault(Parameter parameter) {
    String text = text(parameter.key());
    try {
      if (!text.isBlank()) {
        Values.of(List.of(parameter)).with(parameter.key(), text);
      }
      return Optional.empty();
    } catch (InputException e) {
      return Optional.of(e.reason());
    }
  }

  /** Whether both would be saved as the same file. */
  boolean savesAs(Draft other) {
    return title.equals(other.title)
        && model.id().equals(other.model.id())
        && given().equals(other.given());
  }

  private static boolean declares(CellModel model, String key) {
    return model.parameters().stream().anyMatch(parameter -> parameter.key().equals(key));
  }

  private boolean isMistyped(String key) {
    return parameters().stream().anyMatch(p -> p.key().equals(key) && fault(p).isPresent());
  }

  private String inForce(Parameter parameter) {
    String own = text(parameter.key());
    return own.isBlank() ? parameter.shorthand().map(s -> text(s.key())).orElse("") : own;
  }

  private Draft filled(Parameter parameter) {
    if (!inForce(parameter).isBlank()) {
      return this;
    }
    Parameter field = parameter.shorthand().filter(s -> !isSplit(s)).orElse(parameter);
    return with(field.key(), typeset(field.example().or(parameter::example).orElse("")));
  }

  private Draft change(Consumer<Map<String, String>> change) {
    Map<String, String> all = new HashMap<>(texts);
    change.accept(all);
    return new Draft(title, model, all, arithmetic);
  }
}
