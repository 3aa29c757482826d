package org.idae.internal.gui.view;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.ui.FlatTabbedPaneUI;
import java.awt.Insets;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import javax.swing.JToggleButton;
import net.miginfocom.swing.MigLayout;
import org.idae.internal.gui.look.Plain;
import org.idae.internal.gui.look.WrappingRow;
import org.idae.internal.workbench.analysis.Goal;

/** Asks what the user wants to do, and offers the views that serve it. */
final class Navigator {
  private final JTabbedPane pages;
  private final List<ViewPane> panes;
  private final WrappingRow question = new WrappingRow(6);
  private final WrappingRow tabs = new WrappingRow(0);
  private final Map<Goal, JToggleButton> answers = new EnumMap<>(Goal.class);
  private final Map<Goal, Integer> lastSeen = new EnumMap<>(Goal.class);
  private Goal goal = Goal.PREDICT;

  Navigator(JTabbedPane pages, List<ViewPane> panes) {
    this.pages = pages;
    this.panes = panes;
    question.add(Plain.label("I want to ", "muted"));
    for (Goal offered : Goal.values()) {
      JToggleButton answer = Plain.styled(new JToggleButton(offered.words()), "goal");
      answer.setName("goal." + offered.name().toLowerCase(Locale.ROOT));
      answer.addActionListener(event -> choose(offered));
      answers.put(offered, answer);
      question.add(answer);
    }
    for (ViewPane pane : panes) {
      JToggleButton tab = new JToggleButton(pane.getName());
      tab.setMargin(new Insets(5, 8, 6, 8));
      tab.setName("tab." + pane.getName());
      tab.setToolTipText(Plain.text(pane.declared().summary()));
      tab.putClientProperty(FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_TAB);
      tab.addActionListener(
          event -> {
            pages.setSelectedComponent(pane);
            follow();
          });
      tabs.add(tab);
    }
    pages.addChangeListener(event -> follow());
    follow();
  }

  /** Pages with no tabs of their own, since a tabbed pane cannot show only some. */
  static JTabbedPane newPages() {
    return new JTabbedPane() {
      @Override
      public void updateUI() {
        setUI(
            new FlatTabbedPaneUI() {
              @Override
              protected boolean hideTabArea() {
                return true;
              }
            });
        setFocusable(false);
      }
    };
  }

  /** The question over the tabs, with other controls at the right of the question. */
  JComponent component(JComponent trailing) {
    JPanel strip = new JPanel(new MigLayout("insets 5 14 0 8, gap 6 2", "[grow,fill][]"));
    strip.add(question, "w 0:0");
    strip.add(trailing, "top, wrap");
    strip.add(tabs, "span, w 0:0");
    return strip;
  }

  /** Shows the view of the present goal that stands at a place, counted from 0, if there is one. */
  void showTab(int place) {
    serving(goal).skip(place).findFirst().ifPresent(pages::setSelectedIndex);
  }

  private void choose(Goal chosen) {
    goal = chosen;
    // A view that serves nothing else is the better start.
    int first =
        serving(chosen)
            .boxed()
            .min(Comparator.comparing(i -> panes.get(i).declared().goals().size()))
            .orElse(pages.getSelectedIndex());
    pages.setSelectedIndex(lastSeen.getOrDefault(chosen, first));
    follow();
  }

  private IntStream serving(Goal served) {
    return IntStream.range(0, panes.size())
        .filter(i -> panes.get(i).declared().goals().contains(served));
  }

  private void follow() {
    int front = pages.getSelectedIndex();
    List<Goal> served = panes.get(front).declared().goals();
    goal = served.contains(goal) ? goal : served.get(0);
    lastSeen.put(goal, front);
    answers.forEach((offered, answer) -> answer.setSelected(offered == goal));
    for (int i = 0; i < panes.size(); i++) {
      JToggleButton tab = (JToggleButton) tabs.getComponent(i);
      tab.setVisible(panes.get(i).declared().goals().contains(goal));
      tab.setSelected(i == front);
    }
  }
}
