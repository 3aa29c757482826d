package org.idae.internal.io.input;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.idae.internal.api.Interruption;

/**
 * What the workbook reader does not tell: the merged ranges, the hidden rows, and the day from
 * which dates count.
 */
final class WorkbookLayout {
  private final ZipFile zip;
  private final Map<String, String> partById = new HashMap<>();
  private String main = "xl/workbook.xml";
  private boolean from1904;

  WorkbookLayout(ZipFile zip) throws IOException {
    this.zip = zip;
    scan(
        "_rels/.rels",
        Set.of("Relationship"),
        link -> {
          if (attribute(link, "Type").endsWith("/officeDocument")) {
            main = resolve("", attribute(link, "Target"));
          }
        });
    String folder = main.substring(0, main.lastIndexOf('/') + 1);
    scan(
        folder + "_rels/" + main.substring(folder.length()) + ".rels",
        Set.of("Relationship"),
        link -> partById.put(attribute(link, "Id"), resolve(folder, attribute(link, "Target"))));
    scan(main, Set.of("workbookPr"), settings -> from1904 |= isOn(settings, "date1904"));
  }

  boolean countsFrom1904() {
    return from1904;
  }

  boolean hasStyles() {
    return zip.stream().anyMatch(entry -> entry.getName().endsWith("styles.xml"));
  }

  /**
   * How a sheet looks.
   *
   * @param hiddenRows by their numbers from 1
   */
  record Look(MergedRanges merged, BitSet hiddenRows) {}

  /** Merged ranges stand after the cells of a sheet, so they take a pass of their own. */
  Look look(String sheetId) throws IOException {
    List<String> ranges = new ArrayList<>();
    BitSet hidden = new BitSet();
    scan(
        partById.getOrDefault(sheetId, ""),
        Set.of("mergeCell", "row"),
        element -> {
          if (element.getLocalName().equals("mergeCell")) {
            ranges.add(attribute(element, "ref"));
          } else if (isOn(element, "hidden") && attribute(element, "r").matches("\\d{1,7}")) {
            hidden.set(Integer.parseInt(attribute(element, "r")));
          }
        });
    return new Look(new MergedRanges(ranges), hidden);
  }

  private void scan(String part, Set<String> elements, Consumer<XMLStreamReader> action)
      throws IOException {
    ZipEntry entry =
        zip.stream().filter(each -> each.getName().equalsIgnoreCase(part)).findFirst().orElse(null);
    if (entry == null) {
      return;
    }
    XMLInputFactory factory = XMLInputFactory.newFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try (InputStream bytes = zip.getInputStream(entry)) {
      XMLStreamReader xml = factory.createXMLStreamReader(bytes);
      while (xml.hasNext()) {
        Interruption.check();
        if (xml.next() == XMLStreamReader.START_ELEMENT && elements.contains(xml.getLocalName())) {
          action.accept(xml);
        }
      }
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
  }

  private static String resolve(String folder, String target) {
    return target.startsWith("/") ? target.substring(1) : folder + target;
  }

  private static boolean isOn(XMLStreamReader element, String name) {
    return Set.of("1", "true").contains(attribute(element, name));
  }

  private static String attribute(XMLStreamReader element, String name) {
    return Objects.requireNonNullElse(element.getAttributeValue(null, name), "");
  }
}
