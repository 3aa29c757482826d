package org.idae.internal.workbench.paper;

import java.util.List;
import org.idae.internal.figures.Figure;

/**
 * One figure of the page.
 *
 * @param name the name of its files, without an extension
 * @param data the values that it draws
 * @param checks the numbers of the paper that it bears on
 */
record Exhibit(
    String name,
    String heading,
    String caption,
    Figure figure,
    FigureData data,
    List<Check> checks) {}
