package org.idae.internal.io.instrument;

import static org.idae.internal.api.Spelling.quote;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.idae.internal.io.input.InputFile;
import org.idae.internal.studies.measurement.Variable;

/** A DropView .mtc file: XML whose curves hold lists of seconds, volts and microamperes. */
final class DropViewFile {
  private static final Pattern LIST = Pattern.compile("time|potential|i[1-9]");
  private static final int MICRO = -6;
  private static final int LONGEST_NUMBER = 100;
  private static final int DEEPEST = 100;

  private final XMLStreamReader xml;
  private final RecordingBuilder intake;
  private final Map<String, Doubles> lists = new TreeMap<>();
  private String name = "";
  private String technique = "";

  private DropViewFile(XMLStreamReader xml, RecordingBuilder intake) {
    this.xml = xml;
    this.intake = intake;
  }

  static void read(InputFile file, RecordingBuilder intake) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    try {
      new DropViewFile(factory.createXMLStreamReader(file.text()), intake).readCurves();
    } catch (XMLStreamException e) {
      String line = e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNumber();
      throw intake.fault("is damaged or incomplete XML" + line + "; save it again, or as CSV");
    }
    intake.explainIfEmpty(
        intake.fault("is XML but holds no DropView curve of currents; export the data as CSV"));
  }

  private void readCurves() throws XMLStreamException {
    List<String> path = new ArrayList<>(List.of(""));
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.DTD) {
        throw intake.fault(
            "has a DOCTYPE, which DropView does not write and idae does not follow; delete it");
      } else if (event == XMLStreamConstants.START_ELEMENT) {
        if (path.size() > DEEPEST) {
          throw intake.fault("nests more than " + DEEPEST + " elements, so it is no DropView file");
        }
        if (!readWhole(path.get(path.size() - 1), xml.getLocalName())) {
          path.add(xml.getLocalName());
        }
      } else if (event == XMLStreamConstants.END_ELEMENT
          && path.remove(path.size() - 1).equals("curve")) {
        endCurve();
      }
    }
  }

  /** Takes what an element says, and tells whether that has also read its end. */
  private boolean readWhole(String parent, String element) throws XMLStreamException {
    if (parent.equals("curve") && element.equals("name")) {
      name = xml.getElementText().strip();
      return true;
    }
    if (parent.equals("curve") && element.equals("technic")) {
      String id = xml.getAttributeValue(null, "id");
      technique = id == null ? "" : id;
      if (id == null && xml.getAttributeCount() == 0) {
        technique = xml.getElementText().strip();
        return true;
      }
    }
    if (parent.equals("points") && LIST.matcher(element).matches()) {
      lists.put(element, numbers(element));
      return true;
    }
    return false;
  }

  private Doubles numbers(String element) throws XMLStreamException {
    Doubles values = new Doubles(List.of());
    StringBuilder number = new StringBuilder();
    while (xml.next() != XMLStreamConstants.END_ELEMENT) {
      if (xml.isStartElement()) {
        throw new XMLStreamException("an element in a list", xml.getLocation());
      }
      for (char c : xml.isCharacters() ? xml.getText().toCharArray() : new char[0]) {
        if (c == ',' || number.length() > LONGEST_NUMBER) {
          add(values, number, element);
        } else if (!Character.isWhitespace(c) || number.length() > 0) {
          number.append(c);
        }
      }
    }
    if (number.length() > 0) {
      add(values, number, element);
    }
    return values;
  }

  private void add(Doubles values, StringBuilder number, String element) {
    String text = number.toString().strip();
    number.setLength(0);
    intake.checkLength(values.size() + 1);
    try {
      values.add(
          text.isEmpty() || text.equals("NaN")
              ? Double.NaN
              : new BigDecimal(text)
                  .scaleByPowerOfTen(element.startsWith("i") ? MICRO : 0)
                  .doubleValue());
    } catch (NumberFormatException | ArithmeticException e) {
      throw intake.fault(
          "%s in <%s>, line %d, is not a number"
              .formatted(quote(text), element, xml.getLocation().getLineNumber()));
    }
  }

  /** Of two channels the second is the collector; more are separate cells. */
  private void endCurve() {
    lists.values().removeIf(values -> values.size() == 0);
    Map<Variable, Doubles> columns = new EnumMap<>(Variable.class);
    Optional.ofNullable(lists.remove("time")).ifPresent(list -> columns.put(Variable.TIME, list));
    Optional.ofNullable(lists.remove("potential"))
        .ifPresent(list -> columns.put(Variable.POTENTIAL, list));
    boolean hasAxis = !columns.isEmpty();
    CurveDraft draft = null;
    for (Doubles currents : hasAxis ? lists.values() : List.<Doubles>of()) {
      // Lists of unequal length are also what decimal commas would leave.
      if (columns.values().stream().anyMatch(list -> list.size() != currents.size())) {
        throw intake.fault(
            "the lists of curve " + quote(name) + " differ in length; export it as CSV");
      }
      columns.put(Variable.CURRENT, currents);
      if (draft != null && lists.keySet().equals(Set.of("i1", "i2"))) {
        intake.warnOfGaps(draft.collector().addAll(columns));
      } else {
        draft = intake.newCurve(name, StatedTechnique.named(technique), OptionalDouble.empty());
        intake.fill(draft, columns);
      }
    }
    lists.clear();
    name = "";
    technique = "";
  }
}
