package metamodel.facets.defaults.grid;

import java.util.stream.Collectors;
import metamodel.api.spec.LayoutNode;

/** Writes Isis layout files for tests, and summarises the resulting layouts as strings. */
final class Pages {
    static final String NAMESPACE = "http://isis.apache.org/applib/layout";

    private Pages() {}

    /** Returns a layout file with these entries in its only field set, one on each line, starting at line 2. */
    static String grid(String... entries) {
        return "<grid xmlns='%1$s/grid/bootstrap3' xmlns:c='%1$s/component'><row><col unreferencedActions='true' unreferencedCollections='true'><c:fieldSet name='Main' unreferencedProperties='true'>\n"
                        .formatted(NAMESPACE)
                + String.join("\n", entries) + "</c:fieldSet></col></row></grid>";
    }

    static String menus(String entries) {
        return "<menuBars xmlns='%1$s/menubars/bootstrap3' xmlns:c='%1$s/component'><primary><menu><named>Shop</named><section>\n%2$s</section></menu></primary><tertiary><menu unreferencedActions='true'><named>Rest</named></menu></tertiary></menuBars>"
                .formatted(NAMESPACE, entries);
    }

    /** Returns the layout nodes that have a title and are not empty, as {@code Title(children)}. */
    static String outline(LayoutNode node) {
        String children = node.children().stream()
                .map(Pages::outline)
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" "));
        return switch (node.kind()) {
            case PROPERTY, COLLECTION, ACTION -> node.title() + (children.isEmpty() ? "" : "(" + children + ")");
            case FIELD_SET, MENU -> children.isEmpty() ? "" : node.title() + "(" + children + ")";
            default -> children;
        };
    }
}
