package metamodel.facets.causeway;

import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * What a {@code layout.xml} file says about members.
 *
 * @param entries the properties, collections and actions by id, in the order of the file
 */
record LayoutFile(Map<String, Entry> entries, Set<String> fieldSets) {
    private static final Set<String> MEMBERS = Set.of("property", "collection", "action");
    private static final Set<String> TEXTS = Set.of("named", "describedAs");

    /** The values are the member's attributes and its texts. */
    record Entry(String group, int position, Map<String, String> values) {}

    static LayoutFile parse(String xml) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        XMLStreamReader reader = factory.createXMLStreamReader(new StringReader(xml.replace("\uFEFF", "")));
        LayoutFile file = new LayoutFile(new LinkedHashMap<>(), new HashSet<>());
        Deque<Map<String, String>> open = new ArrayDeque<>();
        while (reader.hasNext()) {
            int event = reader.next();
            if (event == XMLStreamConstants.END_ELEMENT) {
                open.pop();
            } else if (event == XMLStreamConstants.START_ELEMENT
                    && TEXTS.contains(reader.getLocalName())
                    && !open.isEmpty()) {
                open.element()
                        .put(reader.getLocalName(), reader.getElementText().strip());
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                open.push(file.add(reader, open.isEmpty() ? "" : open.element().getOrDefault("id", "")));
            }
        }
        return file;
    }

    private Map<String, String> add(XMLStreamReader element, String parentId) {
        Map<String, String> values = new HashMap<>();
        for (int i = 0; i < element.getAttributeCount(); i++) {
            values.put(element.getAttributeLocalName(i), element.getAttributeValue(i));
        }
        String id = values.getOrDefault("id", "");
        if (MEMBERS.contains(element.getLocalName())) {
            entries.putIfAbsent(id, new Entry(parentId, entries.size() + 1, values));
        } else if (element.getLocalName().equals("fieldSet")) {
            fieldSets.add(id);
        }
        return values;
    }
}
