package metamodel.api.spec;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A part of an object's page or of the menus, with the parts in it, in the order in which to show them.
 *
 * <pre>{@code
 * spec.getLayout("").stream()
 *         .filter(node -> node.kind() == LayoutNode.Kind.FIELD_SET)
 *         .forEach(fieldSet -> System.out.println(fieldSet.title()));
 * }</pre>
 *
 * @param kind what it is
 * @param id the id of a member or a field set; otherwise it may be empty
 * @param title the text to show for it; may be empty
 * @param attributes the other attributes from the layout file, such as {@code span}, {@code position} or
 *     {@code cssClass}. An action in a menu has {@link #SERVICE}. A collection, and the page itself, may have
 *     {@link #COLUMNS}
 * @param children the parts in it. Those of a property or collection are the actions beside it
 * @since 1.1
 */
public record LayoutNode(
        Kind kind, String id, String title, Map<String, String> attributes, List<LayoutNode> children) {
    /** The attribute with the class name of the service that an action in a menu belongs to. */
    public static final String SERVICE = "service";

    /**
     * The attribute with the ids of a table's columns, separated by commas. On a {@code PAGE} node it applies to tables
     * that list objects of the page's type.
     */
    public static final String COLUMNS = "columns";

    /** The kinds of part. Later versions may add constants. */
    public enum Kind {
        /** The whole of an object's page. It holds rows. */
        PAGE,
        /** Columns side by side. */
        ROW,
        /** Parts one below the other. */
        COLUMN,
        /** The object's icon and title. */
        HEADER,
        /** Tabs, of which one is shown at a time. */
        TAB_GROUP,
        /** One tab. It holds rows. */
        TAB,
        /** Properties under a title, and actions on that title. */
        FIELD_SET,
        /** A property. */
        PROPERTY,
        /** A collection. */
        COLLECTION,
        /** An action. */
        ACTION,
        /** Menus. Its id is {@code primary}, {@code secondary} or {@code tertiary}. */
        MENU_BAR,
        /** One menu. It holds sections. */
        MENU,
        /** The actions between two separators of a menu. */
        SECTION
    }

    /** Copies the attributes, sorted by name, and the children. */
    public LayoutNode {
        attributes = attributes.isEmpty() ? Map.of() : Collections.unmodifiableMap(new TreeMap<>(attributes));
        children = List.copyOf(children);
    }

    /** Returns this part and every part in it, in the order in which they are shown. */
    public Stream<LayoutNode> stream() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(LayoutNode::stream));
    }
}
