package metamodel.facets.defaults.grid;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * An element of a layout file.
 *
 * @param attributes its attributes, and the texts of its elements {@code <named>} and {@code <describedAs>}
 */
record XmlElement(String name, int line, Map<String, String> attributes, List<XmlElement> children) {
    private static final Set<String> TEXTS = Set.of("named", "describedAs");
    private static final int MAX_DEPTH = 100;

    static XmlElement of(String name, Map<String, String> attributes, XmlElement... children) {
        return new XmlElement(name, 0, attributes, List.of(children));
    }

    /**
     * Parses a file whose root element must be {@code root}, in the namespace {@code namespacePrefix + schema}.
     * Elements whose namespace has another prefix are skipped, as JAXB would skip them.
     */
    static XmlElement parse(String text, String root, String namespacePrefix, String schema)
            throws UnusableLayoutException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try {
            XMLStreamReader reader = factory.createXMLStreamReader(new StringReader(text.replace("\uFEFF", "")));
            reader.nextTag();
            if (!reader.getLocalName().equals(root) || !(namespacePrefix + schema).equals(reader.getNamespaceURI())) {
                throw new UnusableLayoutException(
                        lineOf(reader),
                        "its root is <" + reader.getLocalName() + "> in the namespace '"
                                + Objects.requireNonNullElse(reader.getNamespaceURI(), "") + "'\nwrite <" + root
                                + "> in the namespace '" + namespacePrefix + schema + "'");
            }
            XmlElement whole = read(reader, namespacePrefix, 0);
            while (reader.hasNext()) {
                reader.next();
            }
            return whole;
        } catch (XMLStreamException e) {
            throw new UnusableLayoutException(
                    e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNumber()),
                    "it is not well-formed XML\n"
                            + String.valueOf(e.getMessage())
                                    .replaceFirst("(?s)^ParseError.*?Message: ", "")
                                    .replace('\n', ' '));
        }
    }

    private static XmlElement read(XMLStreamReader reader, String namespacePrefix, int depth)
            throws XMLStreamException {
        if (depth > MAX_DEPTH) {
            throw new XMLStreamException("elements are nested more than " + MAX_DEPTH + " deep");
        }
        String name = reader.getLocalName();
        int line = lineOf(reader);
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            attributes.put(reader.getAttributeLocalName(i), reader.getAttributeValue(i));
        }
        List<XmlElement> children = new ArrayList<>();
        for (int event = reader.next(); event != XMLStreamConstants.END_ELEMENT; event = reader.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                boolean own = String.valueOf(reader.getNamespaceURI()).startsWith(namespacePrefix);
                if (own && TEXTS.contains(reader.getLocalName())) {
                    attributes.put(
                            reader.getLocalName(), reader.getElementText().strip());
                } else {
                    Optional.of(read(reader, namespacePrefix, depth + 1))
                            .filter(child -> own)
                            .ifPresent(children::add);
                }
            }
        }
        return new XmlElement(name, line, Map.copyOf(attributes), List.copyOf(children));
    }

    private static int lineOf(XMLStreamReader reader) {
        return reader.getLocation().getLineNumber();
    }

    String get(String attribute) {
        return attributes.getOrDefault(attribute, "");
    }

    Optional<String> find(String attribute) {
        return Optional.of(get(attribute)).filter(value -> !value.isEmpty());
    }

    boolean is(String attribute) {
        return get(attribute).equals("true") || get(attribute).equals("1");
    }

    /** Returns this element and all below it, in the order of the file. */
    Stream<XmlElement> all() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(XmlElement::all));
    }

    Stream<XmlElement> all(String wanted) {
        return all().filter(each -> each.name.equals(wanted));
    }

    Stream<XmlElement> children(String wanted) {
        return children.stream().filter(each -> each.name.equals(wanted));
    }
}
