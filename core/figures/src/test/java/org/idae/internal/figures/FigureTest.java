package org.idae.internal.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.Point;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.idae.api.InputException;
import org.idae.api.units.Dimension;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

class FigureTest {
  private static final Rectangle BOUNDS = new Rectangle(0, 0, 500, 400);
  private static final double[] NODES =
      IntStream.rangeClosed(-20, 20).mapToDouble(i -> i / 20.0).toArray();
  private static final String AWKWARD = "<script>a&b</script> ξ 漢 😀 \u0001\u200e\ud800";

  private static ValueGrid radius() {
    return ValueGrid.of(
        NODES,
        NODES,
        Arrays.stream(NODES)
            .mapToObj(y -> Arrays.stream(NODES).map(x -> Math.hypot(x, y)).toArray())
            .toArray(double[][]::new));
  }

  private static byte[] written(String file) throws IOException {
    Plot plot =
        Plot.of(Axis.of("x", Dimension.LENGTH), Axis.of("y"))
            .colourMap(radius(), Axis.of("j", Dimension.CURRENT_DENSITY))
            .contours();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    FigureFormat.of(Path.of(file)).write(plot.figure().titled(AWKWARD), PrintSize.USUAL, out);
    return out.toByteArray();
  }

  private static BufferedImage painted(Figure figure, Theme theme) {
    BufferedImage image =
        new BufferedImage(BOUNDS.width, BOUNDS.height, BufferedImage.TYPE_INT_RGB);
    figure.draw(image.createGraphics(), BOUNDS, theme);
    return image;
  }

  @Test
  void usersTextStaysTextInSvg() throws Exception {
    DocumentBuilderFactory parsers = DocumentBuilderFactory.newDefaultInstance();
    parsers.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
    Document svg = parsers.newDocumentBuilder().parse(new ByteArrayInputStream(written("a.svg")));
    assertThat(svg.getElementsByTagName("script").getLength()).isZero();
    assertThat(svg.getDocumentElement().getTextContent()).contains("<script>a&b</script> ξ", "漢");
    assertThat(svg.getElementsByTagName("image").getLength()).isEqualTo(2);
  }

  @Test
  void aPdfHoldsRealTextDespiteMissingGlyphs() throws IOException {
    try (PDDocument pdf = Loader.loadPDF(written("a.PDF"))) {
      assertThat(new PDFTextStripper().getText(pdf)).contains("<script>a&b</script> ξ", "x (m)");
    }
  }

  @Test
  void aPngIsFineEnoughForPrint() throws IOException {
    assertThat(ImageIO.read(new ByteArrayInputStream(written("a.png"))).getWidth())
        .isGreaterThan(1500);
  }

  @Test
  void anotherExtensionIsRefused() {
    assertThatThrownBy(() -> written("a.jpg"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(".png, .svg or .pdf");
  }

  @Test
  void thePixelOfAMarkerLocatesItsData() {
    Figure figure =
        Plot.of(Axis.of("x").log().range(1, 1000), Axis.of("y").range(0, 10))
            .add(Series.points("", new double[] {30}, new double[] {7}))
            .figure();
    BufferedImage image = painted(figure, Theme.DARK);
    List<Point> marker =
        IntStream.range(0, BOUNDS.width * BOUNDS.height)
            .mapToObj(n -> new Point(n % BOUNDS.width, n / BOUNDS.width))
            .filter(p -> image.getRGB(p.x, p.y) == Theme.DARK.series(0).getRGB())
            .toList();
    Figure.Position found = figure.locate(BOUNDS, marker.get(marker.size() / 2)).orElseThrow();
    assertThat(found.x()).isCloseTo(30, within(2.0));
    assertThat(found.y()).isCloseTo(7, within(0.1));
    assertThat(figure.locate(BOUNDS, new Point(2, 2))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "0,4.9e-324",
    "-1e300,1e300",
    "1e-300,1e300",
    "NaN,Infinity",
    "1,1.00000000001",
    "-5,-5"
  })
  void extremeDataStillGiveAFigure(double low, double high) {
    double[] values = {low, high};
    for (Axis axis :
        List.of(Axis.of("I", Dimension.CURRENT), Axis.of("I", Dimension.CURRENT).log())) {
      ValueGrid surface =
          ValueGrid.of(new double[] {1, 2}, new double[] {1, 2}, new double[][] {values, values});
      Figure figure =
          Figure.row(
              Plot.of(axis, axis)
                  .add(Series.line("line", values, values).dashed())
                  .add(Series.points("none", new double[0], new double[0])),
              Plot.of(Axis.of("x"), Axis.of("y")).colourMap(surface, axis).contours());
      BufferedImage image = painted(figure, Theme.LIGHT);
      assertThat(Arrays.stream(image.getRGB(0, 0, 500, 400, null, 0, 500)).distinct().count())
          .isGreaterThan(20);
      figure.draw(image.createGraphics(), new Rectangle(30, 30), Theme.DARK);
      assertThat(image.getRGB(15, 15)).isEqualTo(Theme.DARK.background().getRGB());
    }
  }

  @Test
  void missingValuesAreBlank() {
    double[][] rows = {{0, 0, 0}, {0, Double.NaN, 0}, {0, 0, 1}};
    double[] falling = {3, 2, 1};
    Figure figure =
        Plot.of(Axis.of("x"), Axis.of("y"))
            .colourMap(ValueGrid.of(falling, falling, rows), Axis.of("v"))
            .figure();
    BufferedImage image = painted(figure, Theme.LIGHT);
    assertThat(image.getRGB(240, 180)).isEqualTo(0xFFFFFFFF);
    assertThat(image.getRGB(400, 40)).isEqualTo(0xFF440154);
  }

  @Test
  void theContourOfARadiusIsOneClosedCircle() {
    Scale both = new Scale(Axis.of(""), DoubleStream.of(NODES), 0);
    List<List<Point2D>> lines =
        Contour.trace(radius(), 0.62, new Viewport(new Rectangle(200, 200), both, both));
    assertThat(lines).hasSize(1);
    assertThat(lines.get(0))
        .endsWith(lines.get(0).get(0))
        .allSatisfy(p -> assertThat(p.distance(100, 100)).isCloseTo(62, within(0.1)));
  }
}
