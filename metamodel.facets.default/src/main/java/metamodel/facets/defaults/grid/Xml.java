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
record Xml(String name, int line, Map<String, String> attributes, List<Xml> children) {
    private static final Set<String> TEXTS = Set.of("named", "describedAs");
    private static final int DEEPEST = 100;

    static Xml of(String name, Map<String, String> attributes, Xml... children) {
        return new Xml(name, 0, attributes, List.of(children));
    }

    /**
     * Parses a file whose root element must be {@code root}, in the namespace {@code family + schema}. Elements whose
     * namespace does not begin with {@code family} are skipped, as JAXB would skip them.
     */
    static Xml parse(String text, String root, String family, String schema) throws SetAside {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try {
            XMLStreamReader reader = factory.createXMLStreamReader(new StringReader(text.replace("\uFEFF", "")));
            reader.nextTag();
            if (!reader.getLocalName().equals(root) || !(family + schema).equals(reader.getNamespaceURI())) {
                throw new SetAside(
                        lineOf(reader),
                        "its root is <" + reader.getLocalName() + "> in the namespace '"
                                + Objects.requireNonNullElse(reader.getNamespaceURI(), "") + "'\nwrite <" + root
                                + "> in the namespace '" + family + schema + "'");
            }
            Xml whole = read(reader, family, 0);
            while (reader.hasNext()) {
                reader.next();
            }
            return whole;
        } catch (XMLStreamException e) {
            throw new SetAside(
                    e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNumber()),
                    "it is not well-formed XML\n"
                            + String.valueOf(e.getMessage())
                                    .replaceFirst("(?s)^ParseError.*?Message: ", "")
                                    .replace('\n', ' '));
        }
    }

    private static Xml read(XMLStreamReader reader, String family, int depth) throws XMLStreamException {
        if (depth > DEEPEST) {
            throw new XMLStreamException("elements are nested more than " + DEEPEST + " deep");
        }
        String name = reader.getLocalName();
        int line = lineOf(reader);
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            attributes.put(reader.getAttributeLocalName(i), reader.getAttributeValue(i));
        }
        List<Xml> children = new ArrayList<>();
        for (int event = reader.next(); event != XMLStreamConstants.END_ELEMENT; event = reader.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                boolean own = String.valueOf(reader.getNamespaceURI()).startsWith(family);
                if (own && TEXTS.contains(reader.getLocalName())) {
                    attributes.put(
                            reader.getLocalName(), reader.getElementText().strip());
                } else {
                    Optional.of(read(reader, family, depth + 1))
                            .filter(child -> own)
                            .ifPresent(children::add);
                }
            }
        }
        return new Xml(name, line, Map.copyOf(attributes), List.copyOf(children));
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
    Stream<Xml> all() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(Xml::all));
    }

    Stream<Xml> all(String wanted) {
        return all().filter(each -> each.name.equals(wanted));
    }

    Stream<Xml> children(String wanted) {
        return children.stream().filter(each -> each.name.equals(wanted));
    }
}
