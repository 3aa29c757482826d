package org.idae.internal.workbench.paper;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The HTML page that shows the figures beside the printed and recomputed values. */
final class Page {
  private Page() {}

  static String html(List<Exhibit> exhibits, List<String> extensions) {
    return PrintedTable.text("page.html")
        .replace(
            "<!--contents-->",
            joined(
                exhibits.stream()
                    .map(
                        e ->
                            "<li><a href=\"#"
                                + e.name()
                                + "\">"
                                + escaped(e.heading())
                                + "</a></li>")))
        .replace(
            "<!--checks-->",
            joined(exhibits.stream().flatMap(e -> e.checks().stream().map(check -> row(e, check)))))
        .replace("<!--figures-->", joined(exhibits.stream().map(e -> section(e, extensions))));
  }

  private static String row(Exhibit exhibit, Check check) {
    String verdict =
        check.agrees() || check.isUnexplained()
            ? check.verdict()
            : "<a href=\"#erratum-" + check.erratum() + "\">" + check.verdict() + "</a>";
    return "<tr%s><td><a href=\"#%s\">%s</a></td><td>%s</td><td>%s</td><td>%s</td></tr>"
        .formatted(
            check.agrees() ? "" : " class=\"differs\"",
            exhibit.name(),
            escaped(check.quantity()),
            escaped(check.printed()),
            escaped(check.recomputed()),
            verdict);
  }

  private static String section(Exhibit exhibit, List<String> extensions) {
    String links =
        extensions.stream()
            .map(extension -> exhibit.name() + "." + extension)
            .map(file -> "<a href=\"" + file + "\">" + file + "</a>")
            .collect(Collectors.joining(", "));
    return """
        <h2 id="%1$s">%2$s</h2>
        <figure>
        <img src="%1$s.png" alt="%2$s">
        <figcaption>%3$s Files: %4$s.</figcaption>
        </figure>"""
        .formatted(exhibit.name(), escaped(exhibit.heading()), escaped(exhibit.caption()), links);
  }

  private static String joined(Stream<String> lines) {
    return lines.collect(Collectors.joining("\n"));
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
