package org.idae.internal.workbench.analysis;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.idae.api.InputException;
import org.idae.api.model.Parameter;
import org.idae.api.model.Values;
import org.idae.api.units.Quantity;
import org.idae.internal.api.Spelling;

/**
 * The options of an analysis as they were typed. Reading one checks it, and a fault names its key.
 *
 * @param texts by key, the values of each option that was given; none for a switch that is on
 */
public record Settings(Map<String, List<String>> texts) {
  /** The key of the {@linkplain Declaration#operand operand}. */
  public static final String OPERAND = "operand-of-the-command";

  /** Keeps its own copy, in the same order. */
  public Settings {
    texts = Collections.unmodifiableMap(new LinkedHashMap<>(texts));
  }

  /** Whether an option was given, or a switch is on. */
  public boolean has(Option option) {
    return texts.containsKey(option.key());
  }

  /** Every value of an option. */
  public List<String> all(Option option) {
    return texts.getOrDefault(option.key(), List.of());
  }

  /** The value of an option. */
  public Optional<String> text(Option option) {
    return all(option).stream().findFirst();
  }

  /** Every value of all options, whose digits a precision must allow for. */
  public List<String> typed() {
    return texts.values().stream().flatMap(List::stream).toList();
  }

  /** The file that an option names. */
  public Optional<Path> file(Option option) {
    return text(option).map(Path::of);
  }

  /** The quantity of an option, or else its default. */
  public Optional<Quantity> quantity(Option option) {
    return values(List.of(option.parameter())).quantity(option.parameter());
  }

  /** Every quantity of an option that may be repeated. */
  public List<Quantity> quantities(Option option) {
    Values none = Values.of(List.of(option.parameter()));
    return all(option).stream()
        .map(text -> none.with(option.key(), text).quantity(option.parameter()).orElseThrow())
        .toList();
  }

  /** The whole number of a text option. */
  public Optional<Long> whole(Option option) {
    try {
      return text(option).map(text -> Long.valueOf(text.strip()));
    } catch (NumberFormatException e) {
      throw new InputException(
          option.key(),
          Spelling.quote(text(option).orElse("")) + " is not a whole number, or is too large");
    }
  }

  /** The whole number of a text option; one beyond the range of an int is taken as its end. */
  public Optional<Integer> index(Option option) {
    return whole(option)
        .map(n -> (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, n)));
  }

  /** The constant that a {@link Option#choice} is set to. */
  public <T> T choice(Option option, T[] constants) {
    Parameter choice = option.parameter();
    return constants[choice.choices().indexOf(values(List.of(choice)).choice(choice))];
  }

  /** The checked values of the options that were declared with these parameters. */
  public Values values(List<Parameter> parameters) {
    Values values = Values.of(parameters);
    for (Parameter parameter : parameters) {
      for (String text : texts.getOrDefault(parameter.key(), List.of())) {
        values = values.with(parameter.key(), text);
      }
    }
    return values;
  }

  /** Refuses a list of points beside an option that spaces them. */
  public void requireAlone(Option points, Option... spacing) {
    for (Option other : spacing) {
      if (has(points) && has(other)) {
        throw new InputException(
            points.key(),
            "names the points itself; leave out --" + other.key() + " or --" + points.key());
      }
    }
  }
}
