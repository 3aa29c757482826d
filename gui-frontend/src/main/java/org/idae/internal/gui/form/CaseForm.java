package org.idae.internal.gui.form;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSeparator;
import javax.swing.SwingUtilities;
import net.miginfocom.swing.MigLayout;
import org.idae.api.Case;
import org.idae.api.Idae;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.model.CellModel;
import org.idae.api.model.Parameter;
import org.idae.api.model.Values;
import org.idae.api.units.Dimension;
import org.idae.internal.api.SharedTable;
import org.idae.internal.gui.document.Arithmetic;
import org.idae.internal.gui.document.Draft;
import org.idae.internal.gui.document.OpenCase;
import org.idae.internal.gui.look.Paragraph;
import org.idae.internal.gui.look.Plain;
import org.idae.internal.gui.look.ScrollingPanel;
import org.idae.internal.gui.work.Failure;
import org.idae.internal.io.cases.Setting;
import org.idae.internal.workbench.analysis.Declaration;

/** The left side of the window: the case, with a row for each parameter that the view uses. */
@Singleton
public final class CaseForm {
  private static final String GRID = "insets 0, gap 4 3, hidemode 3, novisualpadding";
  private static final int LEAST_LABEL = 130;
  private static final int WIDEST_LABEL = 170;
  private static final Parameter TITLE =
      Parameter.of("title", Dimension.NUMBER, "Your own words for this case");

  private final OpenCase open;
  private final ScrollingPanel sheet =
      new ScrollingPanel("insets 10 14 10 12, wrap, gap 0 3, hidemode 3", "[grow,fill]");
  private final JScrollPane scroller = sheet.scrolled();
  private final JPanel declared = grid();
  private final JPanel bottom = grid();
  private final List<FormRow> rows = new ArrayList<>();
  private final FormRow title;
  private final FormRow model;
  private final FormRow backend;
  private final FormRow digits;
  private final Paragraph description = new Paragraph("caption");
  private final List<Fold> folds = new ArrayList<>();
  private final Map<JPanel, List<Parameter>> headings = new LinkedHashMap<>();
  private final Relevance relevance = new Relevance(this::showRows);
  private final CellSketch sketch = new CellSketch();
  private boolean typedSinceViewChanged;
  private String builtFor = "";

  /** Builds the form, which then follows the open case. */
  @Inject
  public CaseForm(Idae idae, OpenCase open, PresetChooser presets) {
    this.open = open;
    List<String> models = idae.models().stream().map(CellModel::id).toList();
    List<String> backends = idae.backends().stream().map(EllipticBackend::id).toList();
    title = row(TITLE, Draft::withTitle);
    model =
        row(
            Parameter.choice(Setting.MODEL, "The geometry, and how it is solved", models),
            (draft, id) -> draft.withModel(idae.model(id)));
    backend =
        row(
            Parameter.choice("backend", "The arithmetic: doubles, or many digits", backends),
            (draft, id) -> draft.withArithmetic(draft.arithmetic().withBackend(id, idae)));
    digits =
        row(
            Arithmetic.DIGITS,
            (draft, text) -> draft.withArithmetic(draft.arithmetic().withDigits(text, idae)));

    JPanel top = new JPanel(new MigLayout(GRID, "[30!][14!][grow][0!]"));
    title.addTo(top, Optional.empty());
    model.addTo(top, Optional.empty());
    top.add(description, "newline, skip 2, span, growx, gapleft 2");

    top.add(
        Plain.button(
            "choose-preset",
            "Fill in from a preset…",
            "A redox couple, a chip, an electrolyte or a material",
            presets::choose),
        "newline, skip 2, span");
    heading(bottom, "Precision");
    backend.addTo(bottom, Optional.empty());
    digits.addTo(bottom, Optional.empty());
    Stream.of(top, declared, bottom).forEach(part -> sheet.add(part, "w 0:0"));
    relevance.addTo(sheet);
    open.listen(this::refresh);
    refresh();
  }

  /** The form, in its scroll pane. */
  public JComponent component() {
    return scroller;
  }

  /**
   * Marks the field that a calculation has refused, until the next edit; false if there is none.
   */
  public boolean mark(Failure failure) {
    reveal(failure.key());
    Optional<FormRow> row = find(failure.key());
    row.ifPresent(found -> found.mark(failure.reason()));
    row.map(FormRow::field).ifPresent(this::scrollTo);
    return row.isPresent();
  }

  /** Takes that mark away, as when the view's own controls have changed. */
  public void unmark() {
    refresh();
  }

  /** Shows the fields that a view uses, and forgets what the one before it refused. */
  public void follow(Declaration view) {
    relevance.follow(view);
    typedSinceViewChanged = false;
    refresh();
  }

  private void reveal(String key) {
    relevance.reveal(key);
    folds.forEach(fold -> fold.openFor(key));
    showRows();
  }

  /** It leaves the form where it is for someone who is typing in it. */
  private void scrollTo(ParameterEditor field) {
    if (!typedSinceViewChanged) {
      SwingUtilities.invokeLater(() -> field.scrollIntoView(4));
    }
  }

  /** Puts the caret in the first value of the cell. */
  public void focusFirst() {
    find(rows.get(0).parameter().key())
        .ifPresent(row -> row.field().editor().requestFocusInWindow());
  }

  /** Puts the caret in the first field whose text is refused. */
  public void focusFault() {
    open.faults().keySet().stream()
        .findFirst()
        .flatMap(this::find)
        .ifPresent(row -> row.field().editor().requestFocusInWindow());
  }

  /** The row of a key; for a part that is hidden, that of its shorthand. */
  private Optional<FormRow> find(String key) {
    return Stream.concat(rows.stream(), Stream.of(digits))
        .filter(row -> row.parameter().key().equals(key))
        .findFirst()
        .flatMap(row -> open.draft().shows(row.parameter()) ? Optional.of(row) : standIn(row));
  }

  private Optional<FormRow> standIn(FormRow hidden) {
    return hidden
        .parameter()
        .shorthand()
        .or(() -> open.draft().partsOf(hidden.parameter()).stream().findFirst())
        .flatMap(other -> find(other.key()));
  }

  private void refresh() {
    Draft draft = open.draft();
    if (!builtFor.equals(draft.model().id())) {
      build(draft);
    }
    title.show(draft.title(), true);
    model.show(draft.model().id(), true);
    description.say(draft.model().description());
    backend.show(draft.arithmetic().backend(), true);
    digits.show(draft.arithmetic().digits(), true);
    digits.mark(open.faults().getOrDefault(Arithmetic.DIGITS.key(), ""));
    open.faults().keySet().forEach(relevance::reveal);
    showRows();
    rows.forEach(row -> row.mark(open.faults().getOrDefault(row.parameter().key(), "")));
  }

  private void showRows() {
    Draft draft = open.draft();
    Case blank = Case.of(draft.model());
    folds.forEach(fold -> fold.follow(draft));
    for (FormRow row : rows) {
      Parameter parameter = row.parameter();
      boolean folded = folds.stream().anyMatch(fold -> fold.hides(parameter));
      row.show(
          draft.text(parameter.key()),
          draft.shows(parameter) && !folded && relevance.wants(blank, parameter));
    }
    headings.forEach(
        (heading, below) ->
            heading.setVisible(below.stream().anyMatch(p -> relevance.wants(blank, p))));
    bottom.setVisible(relevance.wantsPrecision());
    relevance.list(draft);
    fitLabels();
    List<Parameter> own = draft.model().parameters();
    sketch.show(
        own.stream()
            .filter(p -> relevance.wants(blank, p))
            .map(Parameter::key)
            .collect(Collectors.toSet()),
        own.stream()
            .anyMatch(
                p ->
                    p.key().equals("height")
                        && relevance.wants(blank, p)
                        && !isInfinite(p, draft)));
  }

  private static boolean isInfinite(Parameter parameter, Draft draft) {
    String typed = draft.text(parameter.key()).strip();
    return (typed.isEmpty() ? parameter.defaultText().orElse("") : typed)
        .matches("(?i)open|inf.*|∞");
  }

  private void build(Draft draft) {
    builtFor = draft.model().id();
    declared.removeAll();
    rows.clear();
    folds.clear();
    headings.clear();
    Case.of(draft.model())
        .tables()
        .forEach((name, values) -> section(SharedTable.heading(name), values, draft));
    sheet.revalidate();
    sheet.repaint();
  }

  /** Gives both grids the same columns, wide enough for the labels that show. */
  private void fitLabels() {
    int widest =
        rows.stream()
            .map(row -> row.field().label())
            .filter(JLabel::isVisible)
            .mapToInt(name -> name.getPreferredSize().width)
            .max()
            .orElse(0);
    int label = Math.max(LEAST_LABEL, Math.min(WIDEST_LABEL, UIScale.unscale(widest) + 4));
    // A label spans the first two columns, unless its row has a button in the second.
    String columns = "[" + (label - 24) + "!][20!][84:108,grow 40][0:100,grow 60]";
    for (JPanel grid : List.of(declared, bottom)) {
      MigLayout layout = (MigLayout) grid.getLayout();
      if (!columns.equals(layout.getColumnConstraints())) {
        layout.setColumnConstraints(columns);
        grid.revalidate();
      }
    }
  }

  private void section(String name, Values values, Draft draft) {
    JPanel heading = heading(declared, name);
    headings.put(heading, values.parameters());
    if (name.equals(SharedTable.heading(SharedTable.DIELECTRIC.name()))) {
      Fold fold = new Fold(name, values.parameters(), this::showRows);
      folds.add(fold);
      heading.add(fold.button());
    } else if (name.equals(SharedTable.heading(SharedTable.CELL))) {
      declared.add(sketch, "newline, span, growx, w 0:0");
    }
    for (Parameter parameter : values.parameters()) {
      FormRow row = row(parameter, (edited, text) -> edited.with(parameter.key(), text));
      rows.add(row);
      row.field().whileFocused(focused -> sketch.mark(focused ? parameter.key() : ""));
      row.addTo(declared, link(parameter, draft));
    }
  }

  /** A shorthand has the button that splits it, and its first part the one that joins it again. */
  private Optional<JButton> link(Parameter parameter, Draft draft) {
    Parameter shorthand = parameter.shorthand().orElse(parameter);
    List<String> parts = draft.partsOf(shorthand).stream().map(Parameter::key).toList();
    boolean splits = parameter.shorthand().isEmpty();
    if (parts.isEmpty() || !(splits || parts.get(0).equals(parameter.key()))) {
      return Optional.empty();
    }
    String names =
        parts.stream().map(ParameterEditor::labelOf).collect(Collectors.joining(" and "));
    String purpose = splits ? "Set " + names + " separately" : "Use one value for " + names;
    JButton button = new JButton(new LinkIcon(splits));
    button.setName(shorthand.key() + (splits ? ".split" : ".join"));
    button.setToolTipText(purpose);
    button.getAccessibleContext().setAccessibleName(purpose);
    button.putClientProperty(
        FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_TOOLBAR_BUTTON);
    button.addActionListener(
        event -> {
          open.edit(edited -> splits ? edited.split(shorthand) : edited.joined(shorthand));
          find(parts.get(0)).ifPresent(row -> row.field().editor().requestFocusInWindow());
        });
    return Optional.of(button);
  }

  private FormRow row(Parameter parameter, BiFunction<Draft, String, Draft> change) {
    return new FormRow(
        parameter,
        text -> {
          typedSinceViewChanged = true;
          open.type(parameter, draft -> change.apply(draft, text));
        },
        open::settle);
  }

  private static JPanel grid() {
    return new JPanel(new MigLayout(GRID));
  }

  private static JPanel heading(JPanel form, String name) {
    JPanel heading = new JPanel(new MigLayout("insets 5 0 0 0, gap 6", "[][grow,fill]"));
    heading.add(Plain.label(name, "heading"));
    heading.add(new JSeparator(), "gaptop 3");
    form.add(heading, "newline, span, growx");
    return heading;
  }
}
