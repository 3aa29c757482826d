package org.idae.internal.gui.view;

import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.JLabel;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;
import org.idae.api.InputException;
import org.idae.internal.figures.Figure;
import org.idae.internal.gui.document.OpenCase;
import org.idae.internal.gui.document.Request;
import org.idae.internal.gui.form.CaseForm;
import org.idae.internal.gui.look.Notes;
import org.idae.internal.gui.look.Paragraph;
import org.idae.internal.gui.look.Plain;
import org.idae.internal.gui.look.ScrollingPanel;
import org.idae.internal.gui.work.Activity;
import org.idae.internal.gui.work.Failure;
import org.idae.internal.gui.work.Runner;
import org.idae.internal.gui.work.WorkProgress;
import org.idae.internal.io.cases.Setting;
import org.idae.internal.workbench.analysis.Declaration;
import org.idae.internal.workbench.analysis.Product;
import org.jspecify.annotations.Nullable;

/** Keeps one view up to date while it is in front, and greys its result whenever that is old. */
public final class ViewPane extends JPanel {
  private static final String FILLING = "grow, push, w 0:0, h 0:0";

  private record Drawn(Display display, @Nullable Picture picture) {}

  private final View view;
  private final OpenCase open;
  private final CaseForm form;
  private final Runner runner;
  private final FigureCanvas canvas;
  private final ReportSheet report = new ReportSheet();
  private final Paragraph fault = new Paragraph("fault");
  private final Paragraph notice = new Paragraph("muted");
  private final Notes notes;
  private final JLabel probe = Plain.label(" ", "caption");
  private final ResultArea body;
  private Runnable whenSettled = () -> {};
  private boolean marksField;
  private List<String> warnings = List.of();
  private List<String> toldElsewhere = List.of();
  private @Nullable Point pointer;
  private boolean inFront;

  ViewPane(View view, OpenCase open, Activity activity, CaseForm form) {
    super(new MigLayout("insets 0, wrap, hidemode 3, gap 0", "[grow,fill]"));
    this.view = view;
    this.open = open;
    this.form = form;
    this.runner = activity.newRunner(() -> setGreyed(true));
    this.canvas = new FigureCanvas(activity);
    String title = view.tab().title();
    String id = title.toLowerCase(Locale.ROOT).replace(' ', '-');
    this.notes = new Notes(id + ".warnings");
    Plain.styled(this, "surface");
    setName(title);
    canvas.setName(id + ".figure");
    canvas.getAccessibleContext().setAccessibleName(title + " figure");
    fault.setName(id + ".fault");
    notice.setName(id + ".notice");
    probe.setName(id + ".probe");
    body = new ResultArea(canvas, report.component(), notice);
    ScrollingPanel sheet =
        Plain.styled(
            new ScrollingPanel("insets 0, wrap, hidemode 3, gap 0", "[grow,fill]"), "surface");
    sheet.add(view.options.component(), "w 0:0");
    sheet.add(fault, "gap 20 14 4 0");
    sheet.add(body, "grow, push");
    add(sheet.scrolled(), FILLING);
    add(notes.component(), "hmax 18%, wmin 0");
    add(probe, "gap 20 14 0 6, wmin 0");
    body.arrange(false, Optional.empty());
    MouseAdapter tracker =
        new MouseAdapter() {
          @Override
          public void mouseMoved(MouseEvent event) {
            point(event.getPoint());
          }

          @Override
          public void mouseExited(MouseEvent event) {
            point(null);
          }
        };
    canvas.addMouseListener(tracker);
    canvas.addMouseMotionListener(tracker);
    view.listen(this::refresh);
    open.listen(this::refresh);
  }

  /** The result, if it is that of the present inputs. */
  public Optional<Display> current() {
    return view.current();
  }

  /** What its analysis declares. */
  public Declaration declared() {
    return view.declared;
  }

  /** Whether its result or its fault is still to come. */
  boolean isBusy() {
    return runner.isBusy();
  }

  /** Whether it has failed over a field of the form, which then gives the reason. */
  boolean marksField() {
    return marksField;
  }

  /** Calls back whenever its result or its fault has come. */
  void listen(Runnable listener) {
    whenSettled = listener;
  }

  /** The command line that gives the view's numbers. A bad control is an {@link InputException}. */
  public Command command(Request request) {
    return view.command(request);
  }

  /** Computes the view again, if it is in front. */
  public void refresh() {
    view.setCurrent(Optional.empty());
    view.mark(Optional.empty());
    if (marksField && inFront) {
      form.unmark();
    }
    marksField = false;
    Optional<Request> request = inFront ? open.request() : Optional.empty();
    if (inFront) {
      view.follow(open.draft());
    }
    if (request.isEmpty()) {
      runner.stop();
      fault.say("");
      setGreyed(true);
      if (notice.isVisible()) {
        notice.say("This view waits for the value that is marked.");
      }
      return;
    }
    try {
      Function<WorkProgress, Display> work = view.prepare(request.get());
      if (notice.isVisible()) {
        // The canvas needs its size before the picture is drawn.
        body.arrange(true, Optional.empty());
        validate();
      }
      Picture.Frame frame = canvas.frame();
      runner.start("Computing", work.andThen(done -> draw(done, frame)), this::show, this::fail);
    } catch (InputException refused) {
      runner.stop();
      fail(Failure.of(refused));
    }
  }

  void saveWith(Consumer<Product> dialog) {
    view.saveWith(dialog);
  }

  void setInFront(boolean front) {
    if (front != inFront) {
      inFront = front;
      refresh();
    }
  }

  /** Leaves out the warnings that stand beside the limiting current. */
  void setToldElsewhere(List<String> told) {
    toldElsewhere = told;
    notes.show(warnings.stream().filter(warning -> !told.contains(warning)).toList());
  }

  private static Drawn draw(Display display, Picture.Frame frame) {
    return new Drawn(display, display.figure().map(f -> Picture.of(f, frame)).orElse(null));
  }

  private void show(Drawn drawn) {
    Display display = drawn.display;
    view.setCurrent(Optional.of(display));
    fault.say("");
    body.arrange(display.figure().isPresent(), display.answer().report());
    canvas.setPicture(drawn.picture);
    display.answer().report().ifPresent(report::show);
    warn(display.warnings());
    setGreyed(false);
    whenSettled.run();
  }

  /** A bad value greys the last result. Where this view has nothing to give, it says so instead. */
  private void fail(Failure failure) {
    view.mark(Optional.of(failure));
    marksField = form.mark(failure);
    setGreyed(true);
    if (Set.of("", Setting.MODEL).contains(failure.key()) && !failure.equals(Failure.CANCELLED)) {
      fault.say("");
      warn(List.of());
      canvas.setPicture(null);
      notice.say(failure.sentence());
      body.arrange(false, Optional.empty());
    } else {
      fault.say(failure.sentence());
    }
    whenSettled.run();
  }

  private void warn(List<String> sentences) {
    warnings = sentences;
    setToldElsewhere(toldElsewhere);
  }

  private void setGreyed(boolean greyed) {
    canvas.setEnabled(!greyed);
    report.setGreyed(greyed);
    notes.setGreyed(greyed);
    point(pointer);
  }

  private void point(@Nullable Point at) {
    pointer = at;
    Optional<Figure.Position> position = Optional.ofNullable(at).flatMap(canvas::dataAt);
    probe.setText(view.current().flatMap(shown -> position.map(shown::probe)).orElse("") + " ");
  }
}
