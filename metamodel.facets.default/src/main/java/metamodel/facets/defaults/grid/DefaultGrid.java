package metamodel.facets.defaults.grid;

import java.util.Map;

/** The grid that lays out a type with no usable layout file. */
final class DefaultGrid {
    static final XmlElement GRID = part(
            "grid",
            part(
                    "row",
                    XmlElement.of("col", Map.of("span", "12", "unreferencedActions", "true"), part("domainObject"))),
            part(
                    "row",
                    column(
                            4,
                            row(part("tabGroup", tab("Identity"), tab("Other"), tab("Metadata"))),
                            row(fieldSet("Details"))),
                    column(8, XmlElement.of("tabGroup", Map.of("unreferencedCollections", "true")))));

    private DefaultGrid() {}

    private static XmlElement part(String name, XmlElement... children) {
        return XmlElement.of(name, Map.of(), children);
    }

    private static XmlElement column(int span, XmlElement... children) {
        return XmlElement.of("col", Map.of("span", String.valueOf(span)), children);
    }

    private static XmlElement row(XmlElement only) {
        return part("row", column(12, only));
    }

    private static XmlElement tab(String name) {
        return XmlElement.of("tab", Map.of("name", name), row(fieldSet(name)));
    }

    private static XmlElement fieldSet(String name) {
        return XmlElement.of(
                "fieldSet",
                name.equals("Other") ? Map.of("name", name, "unreferencedProperties", "true") : Map.of("name", name));
    }
}
