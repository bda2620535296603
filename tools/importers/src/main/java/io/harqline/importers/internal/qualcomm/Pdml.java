package io.harqline.importers.internal.qualcomm;

import io.harqline.importers.internal.rrc.RrcNode;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Reads tshark's XML into the tree that {@link RrcNode} takes. Unlike its JSON, this has the names of TS 36.331 for
 * fields and for the values of enumerations.
 */
final class Pdml {
    /** What is shown of a field: perhaps its bits, its name, and perhaps a word for its value. Numbers have other texts. */
    private static final Pattern SHOWN =
            Pattern.compile("(?:[01. ]+ )?([a-z][\\w-]*)(?: item)?(?:: ([a-z][\\w-]*)(?: \\(\\d+\\))?$)?");

    /** Parts that hold identities, frequencies or payload, or that are only long. They are never kept. */
    private static final Set<String> SKIPPED = Set.of(
            "measobjecttoaddmodlist",
            "reportconfigtoaddmodlist",
            "dedicatedinfonaslist",
            "dlinformationtransfer",
            "cellaccessrelatedinfo",
            "uecapabilityenquiry");

    private final XMLStreamReader xml;
    private boolean malformed;

    Pdml(InputStream in) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        xml = factory.createXMLStreamReader(in);
    }

    RrcNode nextPacket() throws XMLStreamException {
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT
                    && xml.getLocalName().equals("packet")) {
                malformed = false;
                Map<String, Object> message = new LinkedHashMap<>();
                readChildren(message, new ArrayList<>());
                return new RrcNode(malformed ? Map.of() : message);
            }
        }
        throw new XMLStreamException();
    }

    /** Reads up to the end of the open element. What is no RRC field passes its children on. */
    private void readChildren(Map<String, Object> fields, List<Object> items) throws XMLStreamException {
        for (int event = xml.next(); event != XMLStreamConstants.END_ELEMENT; event = xml.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                readElement(fields, items);
            }
        }
    }

    private void readElement(Map<String, Object> fields, List<Object> items) throws XMLStreamException {
        String name = attribute("name");
        Matcher shown = SHOWN.matcher(attribute("showname"));
        malformed |= name.equals("_ws.malformed");
        Map<String, Object> ownFields = new LinkedHashMap<>();
        List<Object> ownItems = new ArrayList<>();
        if (name.isEmpty() && attribute("show").startsWith("item ")) {
            readChildren(ownFields, ownItems);
            ownFields.values().stream().findFirst().ifPresent(items::add);
        } else if (name.startsWith("lte-rrc.") && shown.lookingAt()) {
            String value = shown.group(2) != null ? shown.group(2) : attribute("show");
            readChildren(ownFields, ownItems);
            // A sequence has no value, and a choice has its field's name. Below any other value stand only tshark's
            // remarks.
            boolean hasFields = value.isEmpty() || ownFields.containsKey(value);
            if (!SKIPPED.contains(shown.group(1))) {
                fields.putIfAbsent(shown.group(1), !ownItems.isEmpty() ? ownItems : hasFields ? ownFields : value);
            }
        } else {
            readChildren(fields, items);
        }
    }

    private String attribute(String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "").toLowerCase(Locale.ROOT);
    }
}
