package metamodel.facets.defaults.grid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import metamodel.api.spec.LayoutNode;

/** A part of a layout while it is being put together. */
final class Box {
    /** The order in which a viewer shows the kinds of part in a column or field set, whatever their order in the file. */
    private static final List<LayoutNode.Kind> ORDER = List.of(
            LayoutNode.Kind.HEADER,
            LayoutNode.Kind.ACTION,
            LayoutNode.Kind.ROW,
            LayoutNode.Kind.TAB_GROUP,
            LayoutNode.Kind.FIELD_SET,
            LayoutNode.Kind.PROPERTY,
            LayoutNode.Kind.COLLECTION);

    private static final Set<String> NO_ATTRIBUTES = Set.of("id", "name", "named", "schemaLocation", "objectType");

    final LayoutNode.Kind kind;
    final Map<String, String> attributes = new HashMap<>();
    final List<Box> children = new ArrayList<>();

    private final String id;
    private final String title;

    Box(LayoutNode.Kind kind, String id, String title) {
        this.kind = kind;
        this.id = id;
        this.title = title;
    }

    Box with(Xml element) {
        attributes.putAll(element.attributes());
        attributes.keySet().removeIf(name -> NO_ATTRIBUTES.contains(name) || name.startsWith("unreferenced"));
        return this;
    }

    /** Returns the child. */
    Box add(Box child) {
        children.add(child);
        return child;
    }

    LayoutNode finish() {
        return new LayoutNode(
                kind,
                id,
                title,
                attributes,
                children.stream()
                        .sorted(Comparator.comparingInt(child -> ORDER.indexOf(child.kind)))
                        .map(Box::finish)
                        .toList());
    }
}
