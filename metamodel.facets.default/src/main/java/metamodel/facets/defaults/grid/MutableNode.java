package metamodel.facets.defaults.grid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import metamodel.api.spec.LayoutNode;

/** A mutable {@link LayoutNode}, used while a page or a menu is being built. */
final class MutableNode {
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

    private static final Set<String> OMITTED_ATTRIBUTES = Set.of("id", "name", "named", "schemaLocation", "objectType");

    final LayoutNode.Kind kind;
    final Map<String, String> attributes = new HashMap<>();
    final List<MutableNode> children = new ArrayList<>();

    private final String id;
    private final String title;

    MutableNode(LayoutNode.Kind kind, String id, String title) {
        this.kind = kind;
        this.id = id;
        this.title = title;
    }

    MutableNode with(XmlElement element) {
        attributes.putAll(element.attributes());
        attributes.keySet().removeIf(name -> OMITTED_ATTRIBUTES.contains(name) || name.startsWith("unreferenced"));
        return this;
    }

    /** Adds a child and returns that child, so that chained calls build nested nodes. */
    MutableNode add(MutableNode child) {
        children.add(child);
        return child;
    }

    LayoutNode build() {
        return new LayoutNode(
                kind,
                id,
                title,
                attributes,
                children.stream()
                        .sorted(Comparator.comparingInt(child -> ORDER.indexOf(child.kind)))
                        .map(MutableNode::build)
                        .toList());
    }
}
