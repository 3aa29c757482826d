package org.idae.internal.io.input;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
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
 * What the workbook reader does not tell: the merged ranges, and the day from which dates count.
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
        "Relationship",
        link -> {
          if (attribute(link, "Type").endsWith("/officeDocument")) {
            main = resolve("", attribute(link, "Target"));
          }
        });
    String folder = main.substring(0, main.lastIndexOf('/') + 1);
    scan(
        folder + "_rels/" + main.substring(folder.length()) + ".rels",
        "Relationship",
        link -> partById.put(attribute(link, "Id"), resolve(folder, attribute(link, "Target"))));
    scan(
        main,
        "workbookPr",
        settings -> from1904 |= Set.of("1", "true").contains(attribute(settings, "date1904")));
  }

  boolean countsFrom1904() {
    return from1904;
  }

  boolean hasStyles() {
    return zip.stream().anyMatch(entry -> entry.getName().endsWith("styles.xml"));
  }

  /** They stand after the cells of a sheet, so they take a pass of their own. */
  MergedRanges mergedRanges(String sheetId) throws IOException {
    List<String> ranges = new ArrayList<>();
    scan(
        partById.getOrDefault(sheetId, ""),
        "mergeCell",
        range -> ranges.add(attribute(range, "ref")));
    return new MergedRanges(ranges);
  }

  private void scan(String part, String element, Consumer<XMLStreamReader> action)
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
        if (xml.next() == XMLStreamReader.START_ELEMENT && xml.getLocalName().equals(element)) {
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

  private static String attribute(XMLStreamReader element, String name) {
    return Objects.requireNonNullElse(element.getAttributeValue(null, name), "");
  }
}
