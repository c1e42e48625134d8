package examples.viewer;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import metamodel.api.facets.DuplicateActionFacet;
import metamodel.api.facets.ImperativeFacet;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.LayoutNode;
import metamodel.api.spec.LayoutNode.Kind;
import metamodel.api.spec.MetaModel;
import metamodel.api.spec.ObjectAction;
import metamodel.api.spec.ObjectFeature;
import metamodel.api.spec.ObjectMember;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spec.OneToOneAssociation;
import metamodel.api.spec.Where;
import org.jspecify.annotations.Nullable;

/** Writes menus, forms and prompts as text. */
record Screen(MetaModel model, List<Object> seen) {
    String menus() {
        return model.getMenuBars().stream()
                .flatMap(LayoutNode::stream)
                .filter(node -> node.kind() == Kind.MENU || node.kind() == Kind.ACTION)
                .map(node -> node.kind() == Kind.MENU ? node.title() : "  " + node.title() + " [" + node.id() + "]")
                .collect(joining("\n"));
    }

    Object serviceWith(String action) {
        LayoutNode entry = model.getMenuBars().stream()
                .flatMap(LayoutNode::stream)
                .filter(node -> node.kind() == Kind.ACTION && node.id().equals(action))
                .findFirst()
                .orElseThrow(() -> no(action));
        return model.getSpecification(entry.attributes().getOrDefault(LayoutNode.SERVICE, ""))
                .orElseThrow()
                .getService();
    }

    Object find(String number) {
        return seen.stream()
                .filter(each -> number.equals("@" + (seen.indexOf(each) + 1)))
                .findFirst()
                .orElseThrow(() -> no(number));
    }

    String show(Object object) {
        ObjectSpecification spec = specOf(object);
        return spec.getLayoutOf(object).stream()
                .flatMap(node -> line(node, spec, object).stream())
                .collect(joining("\n"));
    }

    private Optional<String> line(LayoutNode node, ObjectSpecification spec, Object object) {
        Predicate<ObjectMember> visible =
                member -> member.isVisible(object, Where.OBJECT_FORMS).isAllowed()
                        && !member.containsFacet(DuplicateActionFacet.class);
        return switch (node.kind()) {
            case HEADER -> Optional.of(text(object));
            case FIELD_SET ->
                Optional.of("== " + node.title()).filter(any -> !node.children().isEmpty());
            case PROPERTY ->
                spec.getProperty(node.id())
                        .filter(visible)
                        .map(each -> label(each, object) + ": " + text(each.get(object)));
            case COLLECTION ->
                spec.getCollection(node.id())
                        .filter(visible)
                        .map(each -> each.getName(object) + ": " + text(each.get(object)));
            case ACTION -> spec.getAction(node.id()).filter(visible).map(each -> "> " + label(each, object));
            default -> Optional.empty();
        };
    }

    private static String label(ObjectMember member, Object object) {
        String reason = member.isUsable(object, Where.OBJECT_FORMS).reason();
        return member.getName(object) + " [" + (reason == null ? member.getId() : reason) + "]";
    }

    String edit(Object object, String id, String text) {
        OneToOneAssociation property = specOf(object).getProperty(id).orElseThrow(() -> no(id));
        property.set(object, value(property, object, text));
        return show(object);
    }

    String act(Object object, String id, String... texts) {
        ObjectAction action = specOf(object).getAction(id).orElseThrow(() -> no(id));
        Object[] values = action.getParameters().stream()
                .limit(texts.length)
                .map(each -> each.isPlural()
                        ? Stream.of(texts[each.getNumber()].split(",", -1))
                                .map(text -> value(each, object, text))
                                .toList()
                        : value(each, object, texts[each.getNumber()]))
                .toArray();
        if (texts.length == action.getParameters().size()) {
            return text(action.invoke(object, values));
        }
        return action.getParameters().stream()
                .filter(each -> each.isVisible(object, values).isAllowed())
                .map(each -> each.getName()
                        + each.getDefault(object, values)
                                .map(start -> " = " + text(start))
                                .orElse("") + " {" + text(each.getChoices(object, values)) + "}")
                .collect(joining("\n"));
    }

    private @Nullable Object value(ObjectFeature feature, Object object, String text) {
        return feature.getSpecification().getBeanSort() == BeanSort.VALUE || text.isEmpty()
                ? feature.parse(object, text)
                : find(text);
    }

    private String text(@Nullable Object value) {
        if (value == null || value instanceof Iterable || value instanceof Object[]) {
            return ImperativeFacet.elementsOf(value).stream().map(this::text).collect(joining(", "));
        }
        if (model.getSpecificationOf(value)
                .filter(spec -> spec.getBeanSort().isDomainObject())
                .isEmpty()) {
            return model.titleOf(value);
        }
        if (!seen.contains(value)) {
            seen.add(value);
        }
        return model.titleOf(value) + " @" + (seen.indexOf(value) + 1);
    }

    private ObjectSpecification specOf(Object object) {
        return model.getSpecificationOf(object).orElseThrow(() -> no("type for " + object));
    }

    private static IllegalArgumentException no(String name) {
        return new IllegalArgumentException("there is no " + name);
    }
}
