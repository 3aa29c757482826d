package org.idae.internal.workbench.elliptic;

import com.google.inject.Inject;
import java.util.List;
import org.idae.api.InputException;
import org.idae.internal.io.cases.Setting;
import org.idae.internal.workbench.analysis.Analysis;
import org.idae.internal.workbench.analysis.Answer;
import org.idae.internal.workbench.analysis.Declaration;
import org.idae.internal.workbench.analysis.Declaration.Trait;
import org.idae.internal.workbench.analysis.Option;
import org.idae.internal.workbench.analysis.Question;
import org.idae.internal.workbench.analysis.Settings;

/** One elliptic function. */
public final class EllipticAnalysis implements Analysis {
  private static final Option FUNCTION =
      Option.text(Settings.OPERAND, "FUNCTION", "K, K1 (which is K′), nome, sn, cn, dn or arcsn");
  private static final Option ARGUMENT =
      Option.text("u", "Z", "The argument, real or complex, such as 0.5+0.2i");
  private static final List<Option> MODULI =
      List.of(
          Option.text("k", "K", "The modulus, from 0 to 1"),
          Option.text("m", "M", "The parameter k², from 0 to 1"),
          Option.text("m1", "M1", "The complementary parameter 1 − k²"));

  @Inject
  EllipticAnalysis() {}

  @Override
  public Declaration declaration() {
    return new Declaration("One elliptic function, at any precision.")
        .describedAs(
            "Give exactly one of --k, --m and --m1. On its cuts, arcsn is the limit from above.")
        .withExamples(
            "idae elliptic sn --u 0.5+0.2i --m 0.3", "idae elliptic K --m1 1e-30 --digits 50")
        .withOperand(FUNCTION)
        .withOptions(ARGUMENT)
        .withOptions(MODULI)
        .without(Trait.CASE, Trait.FIGURE);
  }

  @Override
  public Answer answer(Question question) {
    Settings settings = question.settings();
    List<Setting> given =
        MODULI.stream()
            .flatMap(
                form -> settings.text(form).map(text -> Setting.flag(form.key(), text)).stream())
            .toList();
    if (given.size() != 1) {
      throw new InputException("give exactly one of --k, --m and --m1, for example `--m 0.5`");
    }
    EllipticQuery query =
        new EllipticQuery(
            settings.text(FUNCTION).orElseThrow(),
            given.get(0),
            settings.text(ARGUMENT).orElse(null));
    return Answer.of(query.answer(question.idae(), question.precision()));
  }
}
