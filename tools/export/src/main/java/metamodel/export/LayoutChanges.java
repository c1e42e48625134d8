package metamodel.export;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import metamodel.api.Revision;
import metamodel.api.spec.LayoutNode;
import metamodel.api.spec.ObjectSpecification;

/** Words how the members of a page, or the actions of the menus, have moved. */
final class LayoutChanges {
    /** Where each member stands, and how it is shown there. */
    private final Map<String, Map<String, String>> phrases = new LinkedHashMap<>();

    /** The members of each group, in their order. */
    private final Map<String, List<String>> groups = new LinkedHashMap<>();

    private final String className;

    private LayoutChanges(String className, List<LayoutNode> roots) {
        this.className = className;
        roots.forEach(root -> add(root, ""));
    }

    static List<Change> ofPage(ObjectSpecification before, ObjectSpecification after) {
        String name = after.getFullIdentifier();
        return new LayoutChanges(name, List.of(before.getLayout("")))
                .leadingTo(new LayoutChanges(name, List.of(after.getLayout(""))), name);
    }

    static List<Change> ofMenus(Revision earlier, Revision later) {
        return new LayoutChanges("", earlier.getMenuBars()).leadingTo(new LayoutChanges("", later.getMenuBars()), "");
    }

    private void add(LayoutNode node, String outer) {
        String title = "'" + (node.title().isEmpty() ? node.id() : node.title()) + "'";
        String around = outer.isEmpty() ? "" : " " + outer;
        String inner = switch (node.kind()) {
            case TAB -> "on the tab " + title + around;
            case FIELD_SET -> "in the field set " + title + around;
            case MENU_BAR -> node.id().equals("primary") ? "" : "of the " + node.id() + " bar";
            case MENU -> (node.title().isEmpty() ? "in the unnamed menu" : "in the menu " + title) + around;
            case SECTION -> node.title().isEmpty() ? outer : "under " + title + around;
            case PROPERTY, COLLECTION, ACTION -> addMember(node, outer.isEmpty() ? "on the page itself" : outer);
            default -> outer;
        };
        node.children().forEach(child -> add(child, inner));
    }

    /** Returns the place of the actions that go with the member. */
    private String addMember(LayoutNode node, String place) {
        String id = node.attributes().getOrDefault(LayoutNode.SERVICE, className) + "#" + node.id()
                + (node.kind() == LayoutNode.Kind.ACTION ? "()" : "");
        Map<String, String> said = new TreeMap<>(Map.of("", place, " ", "labelled '" + node.title() + "'"));
        node.attributes().forEach((key, value) -> said.put(key, "laid out with " + key + " = " + value));
        phrases.putIfAbsent(id, said);
        groups.computeIfAbsent(place, first -> new ArrayList<>()).add(id);
        return "beside '" + node.id() + "'";
    }

    /** A member that only one side has is reported as such, and not here. */
    private List<Change> leadingTo(LayoutChanges later, String subject) {
        List<Change> changes = new ArrayList<>();
        later.phrases.forEach((id, said) -> changes.addAll(Change.between(id, phrases.getOrDefault(id, said), said)));
        later.groups.forEach((place, now) -> {
            List<String> before = groups.getOrDefault(place, List.of());
            if (!namesOf(before, now).equals(namesOf(now, before))) {
                changes.add(new Change(
                        Change.Sign.CHANGED,
                        subject,
                        "the order " + place + ": " + namesOf(before, now) + " -> " + namesOf(now, before)));
            }
        });
        return changes;
    }

    private static String namesOf(List<String> ids, List<String> among) {
        return ids.stream()
                .filter(among::contains)
                .map(id -> id.substring(id.indexOf('#') + 1))
                .collect(Collectors.joining(", "));
    }
}
