package org.idae.internal.gui.help;

import com.formdev.flatlaf.util.UIScale;
import jakarta.inject.Inject;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JEditorPane;
import javax.swing.JFrame;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;
import javax.swing.event.HyperlinkEvent;
import javax.swing.text.BadLocationException;
import javax.swing.text.Element;
import javax.swing.text.html.HTMLDocument;
import javax.swing.text.html.HTMLEditorKit;
import javax.swing.text.html.StyleSheet;
import net.miginfocom.swing.MigLayout;
import org.idae.internal.gui.look.Appearance;
import org.idae.internal.gui.look.Dialogs;
import org.idae.internal.gui.look.Paragraph;
import org.idae.internal.gui.look.Plain;

/** Shows the pages of the folder {@code docs} beside the launcher. It needs no browser. */
public final class Manual {
  private static final String FIRST_PAGE = "README.md";
  private static final int WIDTH = 860;
  private static final int MARGIN = 16;

  private final JFrame frame;
  private final Dialogs dialogs;

  /** Takes the window beside which it opens. */
  @Inject
  public Manual(JFrame frame, Dialogs dialogs) {
    this.frame = frame;
    this.dialogs = dialogs;
  }

  /** Opens the manual at its contents, or says why it cannot. */
  public void open() {
    Path docs = Path.of(System.getProperty("idae.home", ""), "docs").toAbsolutePath().normalize();
    try (Stream<Path> files = Files.list(docs)) {
      Map<String, Path> pages = new TreeMap<>();
      for (Path page : files.filter(file -> file.toString().endsWith(".md")).toList()) {
        pages.put(ManualPage.title(page), page);
      }
      new Reader(pages).show(docs.resolve(FIRST_PAGE));
    } catch (IOException e) {
      dialogs.refuse(
          "The manual cannot be opened",
          "The manual is missing from "
              + docs
              + ", or cannot be read. Unpack the whole zip again, and keep its folder docs beside the launcher.");
    }
  }

  /** One window of the manual, with the pages that it has shown. */
  private final class Reader {
    private final JDialog window = new JDialog(frame, "idae manual");
    private final JEditorPane text = new JEditorPane();
    private final Paragraph message = new Paragraph("warning");
    private final Deque<Path> trail = new ArrayDeque<>();
    private final JButton back =
        Plain.button("manual.back", "← Back", "The page before", this::goBack);

    Reader(Map<String, Path> pages) {
      JPopupMenu contents = new JPopupMenu();
      pages.forEach(
          (title, page) ->
              contents.add(Plain.text(title)).addActionListener(event -> turnTo(page, "")));
      JButton list = new JButton("All pages ▾");
      list.addActionListener(event -> contents.show(list, 0, list.getHeight()));
      text.setName("manual");
      text.getAccessibleContext().setAccessibleName("Manual");
      text.setEditable(false);
      text.setEditorKit(styledKit());
      text.putClientProperty(JEditorPane.HONOR_DISPLAY_PROPERTIES, true);
      text.setBackground(Appearance.theme().background());
      text.setMargin(new Insets(0, MARGIN, MARGIN, MARGIN));
      text.addHyperlinkListener(
          event -> {
            if (HyperlinkEvent.EventType.ACTIVATED.equals(event.getEventType())) {
              follow(event.getDescription());
            }
          });
      message.setName("manual.message");
      message.setFocusable(true);
      window.setLayout(new MigLayout("insets 8, wrap, hidemode 3", "[grow]"));
      window.add(back, "split 2");
      window.add(list);
      window.add(message, "growx");
      window.add(new JScrollPane(text), "grow, push, w 0:0, h 0:0");
      window.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
      window.setSize(Math.min(frame.getWidth(), UIScale.scale(WIDTH)), frame.getHeight());
      window.setLocationRelativeTo(frame);
    }

    void show(Path first) throws IOException {
      load(first);
      window.setVisible(true);
    }

    private void follow(String link) {
      if (link.contains(":")) {
        message.say("This link leads out of the manual. Copy it into a browser: " + link);
        return;
      }
      String[] parts = link.split("#", 2);
      Path here = trail.getFirst();
      turnTo(
          parts[0].isEmpty() ? here : here.resolveSibling(parts[0]).normalize(),
          parts.length > 1 ? parts[1] : "");
    }

    private void goBack() {
      trail.pop();
      turnTo(trail.getFirst(), "");
    }

    private void turnTo(Path page, String heading) {
      try {
        load(page);
        Element target = ((HTMLDocument) text.getDocument()).getElement(heading);
        if (target != null) {
          SwingUtilities.invokeLater(() -> scrollTo(target));
        }
      } catch (IOException e) {
        message.say(
            page
                + (Files.isDirectory(page)
                    ? " is a folder; open it in your file manager."
                    : " is missing, or cannot be read."));
      }
    }

    private void load(Path page) throws IOException {
      String html = ManualPage.html(page, window.getWidth() - UIScale.scale(5 * MARGIN));
      text.setDocument(text.getEditorKit().createDefaultDocument());
      text.setText("<html><body>" + html + "</body></html>");
      text.setCaretPosition(0);
      if (!page.equals(trail.peek())) {
        trail.push(page);
      }
      back.setEnabled(trail.size() > 1);
      message.say("");
    }

    private void scrollTo(Element target) {
      try {
        Rectangle2D place = text.modelToView2D(target.getStartOffset());
        if (place != null) {
          text.scrollRectToVisible(
              new Rectangle(0, (int) place.getY(), 1, text.getVisibleRect().height));
        }
      } catch (BadLocationException turnedAgain) {
        text.setCaretPosition(0);
      }
    }
  }

  private static HTMLEditorKit styledKit() {
    StyleSheet style = new StyleSheet();
    style.addStyleSheet(new HTMLEditorKit().getStyleSheet());
    style.addRule("th, td { border-bottom: 1px solid #999999; padding: 4px; text-align: left }");
    style.addRule("pre { margin-left: 12px } h2, h3 { margin-top: 16px; margin-bottom: 0 }");
    style.addRule("p { margin-top: 8px; margin-bottom: 4px } ul, ol { margin-left: 20px }");
    return new HTMLEditorKit() {
      @Override
      public StyleSheet getStyleSheet() {
        return style;
      }
    };
  }
}
