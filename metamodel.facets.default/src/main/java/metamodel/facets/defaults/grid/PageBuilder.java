package metamodel.facets.defaults.grid;

import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import metamodel.api.facets.ChoicesFromFacet;
import metamodel.api.spec.LayoutNode;
import metamodel.api.spec.LayoutNode.Kind;
import metamodel.api.spec.ObjectMember;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spec.OneToManyAssociation;
import metamodel.api.spi.Names;
import metamodel.facets.defaults.Isis;
import org.jspecify.annotations.Nullable;

/**
 * Builds a type's page from a grid. The members that the grid lists are placed first, and then the others according to
 * their annotations.
 */
final class PageBuilder {
    private static final Map<String, Kind> KINDS = Map.of(
            "grid",
            Kind.PAGE,
            "row",
            Kind.ROW,
            "col",
            Kind.COLUMN,
            "domainObject",
            Kind.HEADER,
            "tabGroup",
            Kind.TAB_GROUP,
            "tab",
            Kind.TAB,
            "fieldSet",
            Kind.FIELD_SET);

    private final ObjectSpecification spec;
    private final Map<String, MutableNode> fieldSets = new HashMap<>();
    private final Map<String, MutableNode> forUnreferenced = new HashMap<>();
    private final Map<ObjectMember, MutableNode> placed = new IdentityHashMap<>();
    private final Map<MutableNode, MutableNode> parents = new IdentityHashMap<>();

    PageBuilder(ObjectSpecification spec) {
        this.spec = spec;
    }

    /** Finds the member that a {@code <property>}, {@code <collection>} or {@code <action>} element refers to. */
    static Optional<? extends ObjectMember> memberOf(XmlElement element, ObjectSpecification spec) {
        return switch (element.name()) {
            case "property" -> spec.getProperty(element.get("id"));
            case "collection" -> spec.getCollection(element.get("id"));
            case "action" -> spec.getAction(element.get("id"));
            default -> Optional.empty();
        };
    }

    LayoutNode layOut(XmlElement grid) {
        MutableNode page = partFor(grid);
        ColumnOrderFiles.ofTables(spec).ifPresent(ids -> page.attributes.put(LayoutNode.COLUMNS, ids));
        unplaced(spec.streamProperties(), "property").forEach(this::placeProperty);
        unplaced(spec.streamCollections(), "collection").forEach(this::placeCollection);
        unplaced(spec.streamActions(), "action").forEach(this::placeAction);
        return page.build();
    }

    private MutableNode partFor(XmlElement element) {
        boolean fieldSet = element.name().equals("fieldSet");
        String id = fieldSet ? LayoutFile.fieldSetIdOf(element) : element.get("id");
        MutableNode part = new MutableNode(
                        KINDS.getOrDefault(element.name(), Kind.PAGE),
                        id,
                        element.attributes().getOrDefault("name", fieldSet ? Names.natural(id) : element.get("named")))
                .with(element);
        if (fieldSet) {
            fieldSets.put(id, part);
            element.find("name").ifPresent(name -> fieldSets.putIfAbsent(LayoutFile.idFor(name), part));
        }
        element.attributes().keySet().stream()
                .filter(name -> name.startsWith("unreferenced") && element.is(name))
                .forEach(flag -> forUnreferenced.putIfAbsent(flag, part));
        fill(part, element);
        return part;
    }

    private void fill(MutableNode part, XmlElement element) {
        for (XmlElement child : element.children()) {
            if (KINDS.containsKey(child.name())) {
                part.add(partFor(child));
            } else {
                memberOf(child, spec)
                        .ifPresent(member -> fill(
                                put(member, part, child.find("named").orElse(member.getName()))
                                        .with(child),
                                child));
            }
        }
    }

    private MutableNode put(ObjectMember member, MutableNode parent, String title) {
        MutableNode node =
                parent.add(new MutableNode(Kind.valueOf(member.getFeatureType().name()), member.getId(), title));
        if (member instanceof OneToManyAssociation collection) {
            ColumnOrderFiles.of(collection).ifPresent(ids -> node.attributes.put(LayoutNode.COLUMNS, ids));
        }
        placed.putIfAbsent(member, node);
        parents.put(node, parent);
        return node;
    }

    private void put(ObjectMember member, @Nullable MutableNode parent) {
        if (parent != null) {
            put(member, parent, member.getName());
        }
    }

    private List<? extends ObjectMember> unplaced(Stream<? extends ObjectMember> members, String kind) {
        boolean byName = spec.getMetaModel()
                .getSettings()
                .get(Isis.SETTING + kind + "-layout.sequence-policy-if-unreferenced")
                .filter("ALPHABETICALLY"::equalsIgnoreCase)
                .isPresent();
        return members.filter(member -> !placed.containsKey(member))
                .sorted(byName ? Comparator.comparing(ObjectMember::getId) : Sequences.ORDER)
                .toList();
    }

    /** A property of the group {@code metadata} is left off the page if the grid has no field set for that group. */
    private void placeProperty(ObjectMember property) {
        String group = LayoutFile.idFor(Sequences.groupOf(property));
        put(
                property,
                fieldSets.containsKey(group) || group.equals("metadata")
                        ? fieldSets.get(group)
                        : forUnreferenced.get("unreferencedProperties"));
    }

    private void placeCollection(ObjectMember collection) {
        MutableNode place = forUnreferenced.get("unreferencedCollections");
        if (place != null && place.kind == Kind.TAB_GROUP) {
            place = place.add(new MutableNode(Kind.TAB, "", collection.getName()))
                    .add(new MutableNode(Kind.ROW, "", ""))
                    .add(new MutableNode(Kind.COLUMN, "", ""));
            place.attributes.put("span", "12");
        }
        put(collection, place);
    }

    private void placeAction(ObjectMember action) {
        String stated = Sequences.groupOf(action);
        String group = stated.isEmpty()
                ? action.lookupFacet(ChoicesFromFacet.class)
                        .map(ChoicesFromFacet::collectionId)
                        .orElse("")
                : stated;
        MutableNode beside = spec.getProperty(group)
                .map(placed::get)
                .or(() -> spec.getCollection(group).map(placed::get))
                .orElse(null);
        MutableNode fieldSet = fieldSets.get(LayoutFile.idFor(group));
        if (beside != null) {
            put(action, beside.kind == Kind.PROPERTY && isOnThePanel(action) ? parents.get(beside) : beside);
        } else if (fieldSet != null && fieldSet.children.stream().anyMatch(child -> child.kind == Kind.PROPERTY)) {
            put(action, fieldSet);
        } else {
            put(action, forUnreferenced.get("unreferencedActions"));
        }
    }

    private static boolean isOnThePanel(ObjectMember action) {
        return action.getMethod()
                .getAnnotation(Isis.ACTION_LAYOUT)
                .or(() ->
                        action.getMixin().flatMap(mixin -> mixin.getClassInfo().getAnnotation(Isis.ACTION_LAYOUT)))
                .flatMap(layout -> layout.getString("position"))
                .filter(position -> position.startsWith("PANEL"))
                .isPresent();
    }
}
