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
import org.idae.internal.gui.look.Notes;
import org.idae.internal.gui.look.Paragraph;
import org.idae.internal.gui.look.Plain;
import org.idae.internal.gui.work.Activity;
import org.idae.internal.gui.work.Failure;
import org.idae.internal.gui.work.Runner;
import org.idae.internal.gui.work.WorkProgress;
import org.idae.internal.io.cases.Setting;
import org.idae.internal.workbench.analysis.Product;
import org.jspecify.annotations.Nullable;

/** Keeps one view up to date while it is in front, and greys its result whenever that is old. */
public final class ViewPane extends JPanel {
  private static final String FILLING = "grow, push, w 0:0, h 0:0";

  private record Drawn(Display display, @Nullable Picture picture) {}

  private final View view;
  private final OpenCase open;
  private final Consumer<String> reveal;
  private final Runner runner;
  private final FigureCanvas canvas;
  private final ReportSheet report = new ReportSheet();
  private final Paragraph fault = new Paragraph("fault");
  private final Paragraph notice = new Paragraph("muted");
  private final Notes notes;
  private final JLabel probe = Plain.label(" ", "caption");
  private final JPanel body = Plain.surface("insets 0, fill, hidemode 3, gap 0", "", "");
  private List<String> warnings = List.of();
  private List<String> toldElsewhere = List.of();
  private @Nullable Point pointer;
  private boolean inFront;

  ViewPane(View view, OpenCase open, Activity activity, Consumer<String> reveal) {
    super(new MigLayout("insets 0, wrap, hidemode 3, gap 0", "[grow,fill]"));
    this.view = view;
    this.open = open;
    this.reveal = reveal;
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
    add(view.options.component(), "wmin 0");
    add(fault, "gap 20 14 4 0");
    add(body, FILLING);
    body.add(canvas, FILLING + ", gap 6 6");
    body.add(report.component());
    body.add(notice, "w 0:460:460, center");
    add(notes.component(), "hmax 80, wmin 0");
    add(probe, "gap 20 14 0 6, wmin 0");
    arrange(false, false);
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

  /** The command line that gives the view's numbers. A bad control is an {@link InputException}. */
  public Command command(Request request) {
    return view.command(request);
  }

  /** Computes the view again, if it is in front. */
  public void refresh() {
    view.setCurrent(Optional.empty());
    view.mark(Optional.empty());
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
        arrange(true, false);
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
    arrange(display.figure().isPresent(), display.answer().report().isPresent());
    canvas.setPicture(drawn.picture);
    display.answer().report().ifPresent(report::show);
    warn(display.warnings());
    setGreyed(false);
  }

  /** A bad value greys the last result. Where this view has nothing to give, it says so instead. */
  private void fail(Failure failure) {
    view.mark(Optional.of(failure));
    reveal.accept(failure.key());
    setGreyed(true);
    if (Set.of("", Setting.MODEL).contains(failure.key()) && !failure.equals(Failure.CANCELLED)) {
      fault.say("");
      warn(List.of());
      canvas.setPicture(null);
      notice.say(failure.sentence());
      arrange(false, false);
    } else {
      fault.say(failure.sentence());
    }
  }

  private void warn(List<String> sentences) {
    warnings = sentences;
    setToldElsewhere(toldElsewhere);
  }

  private void arrange(boolean figure, boolean values) {
    canvas.setVisible(figure);
    report.component().setVisible(values);
    notice.setVisible(!figure && !values);
    MigLayout layout = (MigLayout) body.getLayout();
    String place = figure ? "growy, w 330!, h 0:0" : FILLING;
    if (!place.equals(layout.getComponentConstraints(report.component()))) {
      layout.setComponentConstraints(report.component(), place);
      body.revalidate();
    }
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
