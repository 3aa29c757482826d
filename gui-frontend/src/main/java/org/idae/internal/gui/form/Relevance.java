package org.idae.internal.gui.form;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import org.idae.api.Case;
import org.idae.api.model.Parameter;
import org.idae.internal.gui.document.Arithmetic;
import org.idae.internal.gui.document.Draft;
import org.idae.internal.gui.look.Paragraph;
import org.idae.internal.workbench.analysis.Declaration;
import org.idae.internal.workbench.analysis.KeyGroup;

/**
 * Tells which fields the view in front needs, and lists the values of the others, so that none is
 * out of sight. A field that has been at fault stays until the view changes.
 */
final class Relevance {
  private final JCheckBox all = new JCheckBox("Show all fields");
  private final Paragraph kept = new Paragraph("caption");
  private final Set<String> revealed = new HashSet<>();
  private Optional<Declaration> view = Optional.empty();

  Relevance(Runnable changed) {
    all.setName("all-fields");
    all.addItemListener(event -> changed.run());
    kept.setName("unused");
  }

  void addTo(JPanel sheet) {
    sheet.add(all, "gaptop 6");
    sheet.add(kept);
  }

  void follow(Declaration front) {
    view = Optional.of(front);
    revealed.clear();
  }

  void reveal(String key) {
    revealed.add(key);
  }

  boolean wants(Case blank, Parameter parameter) {
    String whole = parameter.shorthand().orElse(parameter).key();
    return all.isSelected()
        || view.map(front -> front.uses(KeyGroup.of(blank, parameter.key()))).orElse(true)
        || blank.parameters().stream()
            .anyMatch(
                p -> revealed.contains(p.key()) && p.shorthand().orElse(p).key().equals(whole));
  }

  boolean wantsPrecision() {
    return all.isSelected()
        || revealed.contains(Arithmetic.DIGITS.key())
        || view.map(front -> front.has(Declaration.Trait.PRECISION)).orElse(true);
  }

  /** Lists the values whose fields are hidden. */
  void list(Draft draft) {
    Case blank = Case.of(draft.model());
    String values =
        draft.given().entrySet().stream()
            .filter(value -> !wants(blank, blank.parameter(value.getKey())))
            .map(value -> ParameterEditor.labelOf(value.getKey()) + " " + value.getValue())
            .collect(Collectors.joining("; "));
    kept.say(
        values.isEmpty() ? "" : "Kept in the case, but not used by this view: " + values + ".");
  }
}
