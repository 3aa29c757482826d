package org.idae.internal.workbench.capacitance;

import com.google.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.idae.api.Case;
import org.idae.api.InputException;
import org.idae.api.Prediction;
import org.idae.api.model.Parameter;
import org.idae.api.units.Dimension;
import org.idae.api.units.Quantity;
import org.idae.internal.studies.capacitance.CapacitanceInverse;
import org.idae.internal.studies.capacitance.Inference;
import org.idae.internal.workbench.analysis.Analysis;
import org.idae.internal.workbench.analysis.Answer;
import org.idae.internal.workbench.analysis.Declaration;
import org.idae.internal.workbench.analysis.Goal;
import org.idae.internal.workbench.analysis.KeyGroup;
import org.idae.internal.workbench.analysis.Option;
import org.idae.internal.workbench.analysis.Question;
import org.idae.internal.workbench.analysis.Settings;

/** The capacitance of a case, or one of its values from a measured capacitance. */
public final class CapacitanceAnalysis implements Analysis {
  private static final Option MEASURED =
      farads("measured", "A measured capacitance, perhaps with a tolerance, as 24.35pF+-0.02pF")
          .hinting("e.g. 12 pF");
  private static final Option BLANK =
      farads(
              "blank",
              "The capacitance of the bare chip in air. It fixes substrate-permittivity or, if that is given, stray-capacitance")
          .hinting("bare chip");
  private static final Option SOLVE_FOR =
      Option.text(
          "solve-for",
          "KEY",
          "The key to find from the measured capacitance, such as permittivity, film-permittivity or film-thickness");

  @Inject
  CapacitanceAnalysis() {}

  @Override
  public Declaration declaration() {
    return new Declaration("The capacitance between the combs, or a permittivity from it.")
        .describedAs(
            "It needs length, pairs, permittivity and substrate-permittivity; under a roof, also roof-permittivity. A film and an oxide are optional.")
        .withExamples(
            "idae capacitance examples/film.toml --plot field.png",
            "idae capacitance examples/film.toml --measured 12.5pF --blank 10.2pF --solve-for film-permittivity")
        .withOptions(MEASURED, SOLVE_FOR, BLANK)
        .offering(SOLVE_FOR, CapacitanceAnalysis::unknowns)
        .serving(Goal.PREDICT, Goal.ANALYSE)
        .ignoring(KeyGroup.REDOX, KeyGroup.CONDUCTIVITY, KeyGroup.DOUBLE_LAYER)
        .without(Declaration.Trait.HEADLINE)
        .withTab("Capacitance", 80);
  }

  @Override
  public Answer answer(Question question) {
    Settings settings = question.settings();
    Optional<Quantity> measured = settings.quantity(MEASURED);
    Optional<String> key = settings.text(SOLVE_FOR);
    if (measured.isPresent() != key.isPresent()) {
      throw measured.isPresent()
          ? new InputException(
              SOLVE_FOR.key(),
              "is missing; name the key that the measured capacitance should give, for example `film-permittivity`")
          : new InputException(
              MEASURED.key(),
              "is missing; give the capacitance to solve from, for example `24.35 pF`");
    }
    CapacitanceInverse inverse =
        new CapacitanceInverse(question.input(), question.doubles(), settings.quantity(BLANK));
    question.progress().begin("Solving", 0);
    Inference inference =
        measured.isPresent()
            ? inverse.solve(key.orElseThrow(), measured.get())
            : inverse.calibrate();
    Prediction nominal = Prediction.of(inference.completed(), question.doubles());
    CapacitanceReport results = new CapacitanceReport(question, inference, nominal);
    Answer answer = Answer.of(results.report());
    // The window always draws, and would lose the numbers with the drawing.
    return question.caller().showsCase() && !results.hasField()
        ? answer
        : answer.withFigure(() -> new StackFigure(nominal).figure().titled(question.title()));
  }

  /** The materials, which are what is usually sought, and then the sizes. */
  private static List<String> unknowns(Case input) {
    List<Parameter> keys = CapacitanceInverse.solvableKeys(input);
    return Stream.concat(
            keys.stream()
                .filter(
                    p -> !input.cell().declares(p.key()) && p.dimension() != Dimension.INDUCTANCE),
            keys.stream()
                .filter(p -> input.cell().declares(p.key()) && p.dimension() == Dimension.LENGTH))
        .map(Parameter::key)
        .toList();
  }

  private static Option farads(String key, String help) {
    return Option.of(Parameter.of(key, Dimension.CAPACITANCE, help).atMost("1 F").optional());
  }
}
