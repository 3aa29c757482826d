package org.idae.internal.gui.help;

import com.formdev.flatlaf.util.UIScale;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.imageio.ImageIO;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.AttributeProvider;
import org.commonmark.renderer.html.HtmlRenderer;

/** Turns a page of the manual into the HTML that Swing can show, with nothing from the network. */
final class ManualPage {
  private static final List<Extension> EXTENSIONS =
      List.of(TablesExtension.create(), HeadingAnchorExtension.create());

  private ManualPage() {}

  /** The text of a page's first heading, or else its file's name. */
  static String title(Path page) throws IOException {
    return read(page)
        .lines()
        .filter(line -> line.startsWith("# "))
        .map(line -> line.substring(2).replace("`", ""))
        .findFirst()
        .orElse(String.valueOf(page.getFileName()));
  }

  /**
   * A page whose pictures are at most so many pixels wide. A file that is no Markdown is quoted.
   */
  static String html(Path page, int width) throws IOException {
    Node document;
    if (page.toString().endsWith(".md")) {
      document = Parser.builder().extensions(EXTENSIONS).build().parse(read(page));
    } else {
      IndentedCodeBlock quoted = new IndentedCodeBlock();
      quoted.setLiteral(read(page));
      document = quoted;
    }
    AttributeProvider fitted =
        (node, tag, attributes) -> {
          if (tag.equals("img")) {
            fit(page, attributes, width);
          } else if (tag.equals("table")) {
            attributes.put("cellspacing", "0");
          }
        };
    return HtmlRenderer.builder()
        .extensions(EXTENSIONS)
        .escapeHtml(true)
        .attributeProviderFactory(context -> fitted)
        .build()
        .render(document);
  }

  private static void fit(Path page, Map<String, String> image, int width) {
    String source = Objects.requireNonNullElse(image.remove("src"), "");
    try {
      Path file = page.resolveSibling(source);
      BufferedImage picture = Files.isRegularFile(file) ? ImageIO.read(file.toFile()) : null;
      if (picture != null) {
        int shown = Math.min(width, UIScale.scale(picture.getWidth()));
        image.put("src", file.toUri().toString());
        image.put("width", Integer.toString(shown));
        image.put("height", Integer.toString(shown * picture.getHeight() / picture.getWidth()));
      }
    } catch (IOException | InvalidPathException unreadable) {
      image.put("alt", "The picture " + source + " cannot be read.");
    }
  }

  private static String read(Path page) throws IOException {
    return new String(Files.readAllBytes(page), StandardCharsets.UTF_8);
  }
}
