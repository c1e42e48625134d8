package metamodel.facets.defaults.grid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import metamodel.api.spec.LayoutNode;

/** A mutable {@link LayoutNode}, used while a page or a menu is being built. */
final class Box {
    /**
     * A viewer shows the children of a column or field set in this order of kinds, whatever their order in the file.
     */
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

    /** Adds a child and returns that child, so that chained calls build nested nodes. */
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
