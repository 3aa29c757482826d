package org.idae.internal.io.mask;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import javax.xml.parsers.DocumentBuilderFactory;
import org.idae.internal.io.mask.MaskLayout.Comb;
import org.idae.internal.io.mask.MaskLayout.Patch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class MaskFilesTest {
  private static final MaskLayout MASK =
      new MaskLayout(3000, 7000, 2000, 100_000, 3, 4000, 10_000, 50_000, 20_000);

  @TempDir Path folder;

  private Path written(String name, String title) {
    MaskFormat.write(MASK, title, folder.resolve(name), List.of());
    return folder.resolve(name);
  }

  /** The clearance of two rectangles in x and in y, which is negative where they overlap. */
  private static long[] apart(Patch p, Patch q) {
    return new long[] {
      Math.max(p.left(), q.left()) - Math.min(p.right(), q.right()),
      Math.max(p.bottom(), q.bottom()) - Math.min(p.top(), q.top())
    };
  }

  /** Of a polygon whose sides must be level or upright. */
  private static long area(List<Outlines.Corner> corners) {
    assertThat(corners).doesNotHaveDuplicates();
    long area = 0;
    for (int i = 0; i < corners.size(); i++) {
      Outlines.Corner from = corners.get(i);
      Outlines.Corner to = corners.get((i + 1) % corners.size());
      assertThat(from.x() == to.x() || from.y() == to.y()).isTrue();
      area += from.x() * (to.y() - from.y());
    }
    return Math.abs(area);
  }

  @Test
  void theLargestMaskKeepsWithinTheVertexLimit() {
    MaskLayout mask = new MaskLayout(5, 5, 5, 100, MaskSizes.MOST_PAIRS, 5, 10, 50, 20);
    for (Comb comb : Comb.values()) {
      assertThat(Outlines.of(mask, comb)).hasSize(100).allMatch(corners -> corners.size() <= 4094);
    }
    assertThat(Outlines.count(mask)).isEqualTo(200);
  }

  @Test
  void eachCombIsOnePieceThatKeepsClearOfTheOther() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 500; trial++) {
      long[] s = random.longs(6, 1, 40).toArray();
      MaskLayout mask =
          new MaskLayout(
              s[0],
              s[1],
              s[2],
              s[3],
              random.nextInt(1, 5),
              s[4],
              s[5],
              67L * random.nextInt(4),
              random.nextInt(3));
      for (Comb comb : Comb.values()) {
        List<Patch> metal = mask.metal(comb);
        assertThat(area(Outlines.of(mask, comb).get(0)))
            .as("%s", mask)
            .isEqualTo(
                metal.stream()
                    .mapToLong(p -> (p.right() - p.left()) * (p.top() - p.bottom()))
                    .sum());
        for (int i = 1; i < metal.size(); i++) {
          Patch patch = metal.get(i);
          List<long[]> earlier =
              metal.subList(0, i).stream().map(other -> apart(patch, other)).toList();
          assertThat(earlier)
              .as("%s", mask)
              .anyMatch(d -> d[0] < 0 && d[1] == 0)
              .noneMatch(d -> d[0] < 0 && d[1] < 0);
        }
      }
      long nearest =
          mask.metal(Comb.A).stream()
              .flatMap(a -> mask.metal(Comb.B).stream().map(b -> apart(a, b)))
              .mapToLong(d -> Math.max(d[0], d[1]))
              .min()
              .orElseThrow();
      assertThat(nearest).as("%s", mask).isEqualTo(Math.min(s[2], s[4]));
    }
  }

  @Test
  void gdsRecordsAreEvenAndItsUnitsAreThoseOfAnyLayoutInMicrometres() throws IOException {
    // Each of these characters becomes three.
    ByteBuffer stream = ByteBuffer.wrap(Files.readAllBytes(written("m.GDS", "…".repeat(900))));
    Map<Integer, String> last = new HashMap<>();
    while (stream.hasRemaining()) {
      byte[] data = new byte[stream.getShort() - 4];
      int type = stream.getShort();
      stream.get(data);
      assertThat(data.length).isEven().isLessThanOrEqualTo(512);
      last.put(type, HexFormat.of().formatHex(data));
    }
    assertThat(last).containsEntry(0x0305, "3e4189374bc6a7f03944b82fa09b5a54").containsKey(0x0400);
  }

  @Test
  void aTitleAddsOneShortTextToADxf() throws IOException {
    List<String> plain = Files.readAllLines(written("plain.dxf", "plain"));
    List<String> odd = Files.readAllLines(written("odd.dxf", "a\r\n0\nEOF 😀" + "µ".repeat(300)));
    assertThat(odd).hasSameSizeAs(plain).allMatch(line -> line.length() <= 255);
    assertThat(odd.get(plain.indexOf("plain")))
        .startsWith("a 0 EOF ?\\U+00B5")
        .endsWith("\\U+00B5...");
  }

  @Test
  void theSvgStatesEachSizeAndItsTitleStaysText() throws Exception {
    DocumentBuilderFactory parsers = DocumentBuilderFactory.newInstance();
    parsers.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
    String title = "</title><b>Au & Pt</b> ]]> 5 % 'µ'";
    Document page =
        parsers
            .newDocumentBuilder()
            .parse(written("m.svg", title + (char) 0 + (char) 0xD800).toFile());
    assertThat(page.getElementsByTagName("b").getLength()).isZero();
    assertThat(page.getElementsByTagName("text").item(0).getTextContent()).isEqualTo(title);
    assertThat(page.getDocumentElement().getTextContent())
        .contains(
            "width A 3 µm",
            "width B 7 µm",
            "gap 2 µm",
            "overlap 100 µm",
            "tip gap 4 µm",
            "bus bar 10 µm",
            "pad 50 µm",
            "pad distance 20 µm",
            "all bands 40 µm",
            "268 µm",
            "3 pairs");
  }
}
