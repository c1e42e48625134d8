package metamodel.facets.defaults.grid;

import java.util.Map;

/** The grid that lays out a type with no usable layout file. */
final class DefaultGrid {
    static final Xml GRID = part(
            "grid",
            part("row", Xml.of("col", Map.of("span", "12", "unreferencedActions", "true"), part("domainObject"))),
            part(
                    "row",
                    column(
                            4,
                            row(part("tabGroup", tab("Identity"), tab("Other"), tab("Metadata"))),
                            row(fieldSet("Details"))),
                    column(8, Xml.of("tabGroup", Map.of("unreferencedCollections", "true")))));

    private DefaultGrid() {}

    private static Xml part(String name, Xml... children) {
        return Xml.of(name, Map.of(), children);
    }

    private static Xml column(int span, Xml... children) {
        return Xml.of("col", Map.of("span", String.valueOf(span)), children);
    }

    private static Xml row(Xml only) {
        return part("row", column(12, only));
    }

    private static Xml tab(String name) {
        return Xml.of("tab", Map.of("name", name), row(fieldSet(name)));
    }

    private static Xml fieldSet(String name) {
        return Xml.of(
                "fieldSet",
                name.equals("Other") ? Map.of("name", name, "unreferencedProperties", "true") : Map.of("name", name));
    }
}
