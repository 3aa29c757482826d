package org.idae.internal.gui.view;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import org.idae.internal.gui.look.Plain;
import org.idae.internal.io.output.Report;

/**
 * Shares the room of a view between its figure and its report, or shows a notice in their place.
 */
final class ResultArea extends JPanel {
  private static final int LEAST_FIGURE_HEIGHT = 230;
  private static final int LEAST_FIGURE_WIDTH = 390;
  private static final int REPORT_WIDTH = 330;
  private static final int NARROW_REPORT_WIDTH = 270;
  private static final int REMARKS_HEIGHT = 96;
  private static final int VALUES_HEIGHT = 130;
  private static final int NOTICE_WIDTH = 460;
  private static final int MARGIN = 6;

  private final JComponent figure;
  private final JComponent report;
  private final JComponent notice;
  private boolean hasValues;

  ResultArea(JComponent figure, JComponent report, JComponent notice) {
    super(null);
    this.figure = figure;
    this.report = report;
    this.notice = notice;
    Plain.styled(this, "surface");
    Stream.of(figure, report, notice).forEach(this::add);
  }

  /**
   * Makes room for these. Values stand beside a figure or else above it, and mere remarks below.
   */
  void arrange(boolean drawn, Optional<Report> told) {
    hasValues = told.filter(page -> !page.shownValues().isEmpty()).isPresent();
    figure.setVisible(drawn);
    report.setVisible(told.isPresent());
    notice.setVisible(!drawn && told.isEmpty());
    revalidate();
  }

  @Override
  public Dimension getPreferredSize() {
    int least = figure.isVisible() ? UIScale.scale(LEAST_FIGURE_HEIGHT) + stackedHeight() : 0;
    return new Dimension(0, Math.max(least, UIScale.scale(REMARKS_HEIGHT)));
  }

  @Override
  public Dimension getMinimumSize() {
    return getPreferredSize();
  }

  @Override
  public void setBounds(int x, int y, int width, int height) {
    boolean wasBeside = isBeside();
    super.setBounds(x, y, width, height);
    if (isBeside() != wasBeside) {
      SwingUtilities.invokeLater(this::revalidate);
    }
  }

  @Override
  public void doLayout() {
    int margin = UIScale.scale(MARGIN);
    int wide = Math.min(getWidth() - 6 * margin, UIScale.scale(NOTICE_WIDTH));
    int tall = notice.getPreferredSize().height;
    notice.setBounds((getWidth() - wide) / 2, Math.max(0, getHeight() - tall) / 2, wide, tall);
    int beside =
        isBeside()
            ? Math.min(UIScale.scale(REPORT_WIDTH), getWidth() - UIScale.scale(LEAST_FIGURE_WIDTH))
            : 0;
    int stacked = figure.isVisible() ? stackedHeight() : 0;
    figure.setBounds(
        margin, hasValues ? stacked : 0, getWidth() - beside - 2 * margin, getHeight() - stacked);
    if (beside > 0) {
      report.setBounds(getWidth() - beside, 0, beside, getHeight());
    } else if (figure.isVisible()) {
      report.setBounds(0, hasValues ? 0 : getHeight() - stacked, getWidth(), stacked);
    } else {
      report.setBounds(0, 0, getWidth(), getHeight());
    }
  }

  private boolean isBeside() {
    return figure.isVisible()
        && hasValues
        && getWidth() >= UIScale.scale(LEAST_FIGURE_WIDTH + NARROW_REPORT_WIDTH);
  }

  private int stackedHeight() {
    if (!report.isVisible() || isBeside()) {
      return 0;
    }
    return Math.min(
        report.getPreferredSize().height,
        UIScale.scale(hasValues ? VALUES_HEIGHT : REMARKS_HEIGHT));
  }
}
