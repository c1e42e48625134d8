package metamodel.facets.defaults.grid;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import metamodel.api.facets.MenuBarsFacet;
import metamodel.api.facets.PrototypeFacet;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.LayoutNode;
import metamodel.api.spec.LayoutNode.Kind;
import metamodel.api.spec.MetaModel;
import metamodel.api.spec.ObjectAction;
import metamodel.api.spec.ObjectMember;
import metamodel.api.spec.ObjectSpecification;
import metamodel.facets.defaults.Isis;
import org.jspecify.annotations.Nullable;

/**
 * The facet that lays out the menu bars. They follow the menu file if there is a usable one. Otherwise the actions are
 * grouped into menus by the names that their annotations or their services give.
 */
record Menus(@Nullable LayoutFile file) implements MenuBarsFacet {
    private static final List<String> BARS = List.of("primary", "secondary", "tertiary");
    private static final Set<String> NOT_IN_MENUS =
            Set.of("DOMAIN", "REST", "VIEW_REST_ONLY", "VIEW_CONTRIBUTIONS_ONLY", "WEBAPI_ONLY");

    Optional<XmlElement> content() {
        return Optional.ofNullable(file).flatMap(LayoutFile::content);
    }

    static boolean isInTheMenus(ObjectSpecification spec) {
        return spec.getBeanSort() == BeanSort.SERVICE
                && spec.getClassInfo()
                        .getAnnotation(Isis.DOMAIN_SERVICE)
                        .filter(service -> !NOT_IN_MENUS.contains(
                                service.getString("nature").orElse("")))
                        .isPresent();
    }

    static Optional<ObjectSpecification> serviceOf(XmlElement entry, MetaModel model) {
        return model.getSpecificationByObjectType(entry.get("objectType"))
                .filter(spec -> spec.getBeanSort() == BeanSort.SERVICE);
    }

    static Optional<ObjectAction> actionOf(XmlElement entry, MetaModel model) {
        return serviceOf(entry, model).flatMap(service -> service.getAction(entry.get("id")));
    }

    @Override
    public List<LayoutNode> layOut(MetaModel model) {
        List<ObjectSpecification> services = model.getSpecifications().stream()
                .filter(Menus::isInTheMenus)
                .sorted(Comparator.comparingInt(Menus::priorityOf))
                .toList();
        return BARS.stream()
                .map(id -> {
                    MutableNode bar = new MutableNode(Kind.MENU_BAR, id, "");
                    content()
                            .ifPresentOrElse(
                                    bars -> bars.children(id)
                                            .flatMap(each -> each.children("menu"))
                                            .forEach(menu -> bar.add(fromFile(menu, bars, services, model))),
                                    () -> addFromAnnotations(bar, id, services));
                    return bar.build();
                })
                .toList();
    }

    private static int priorityOf(ObjectSpecification service) {
        return Stream.of("javax.annotation.Priority", "org.springframework.core.annotation.Order")
                .flatMap(name -> service.getClassInfo().getAnnotation(name).stream())
                .flatMap(found -> found.getInt("value").stream())
                .findFirst()
                .orElse(Integer.MAX_VALUE);
    }

    private static MutableNode fromFile(
            XmlElement menu, XmlElement bars, List<ObjectSpecification> services, MetaModel model) {
        MutableNode node = new MutableNode(Kind.MENU, "", menu.get("named")).with(menu);
        menu.children("section").forEach(section -> {
            MutableNode part = node.add(new MutableNode(Kind.SECTION, "", section.get("named")));
            section.children("serviceAction")
                    .forEach(entry -> actionOf(entry, model)
                            .ifPresent(action -> part.add(
                                    entryFor(action, entry.find("named").orElse(action.getName()))
                                            .with(entry))));
        });
        if (menu.is("unreferencedActions")) {
            Set<ObjectAction> named = bars.all("serviceAction")
                    .flatMap(entry -> actionOf(entry, model).stream())
                    .collect(Collectors.toSet());
            BARS.forEach(bar -> services.stream()
                    .filter(service -> barOf(service).equals(bar))
                    .forEach(service -> addSection(
                            node,
                            actionsOf(service)
                                    .filter(action -> !named.contains(action))
                                    .toList())));
        }
        return node;
    }

    private static void addFromAnnotations(MutableNode bar, String id, List<ObjectSpecification> services) {
        Map<String, MutableNode> menus = new HashMap<>();
        for (ObjectSpecification service :
                services.stream().filter(each -> barOf(each).equals(id)).toList()) {
            actionsOf(service)
                    .collect(Collectors.groupingBy(
                            action -> Sequences.groupOf(action).isEmpty()
                                    ? service.getSingularName()
                                    : Sequences.groupOf(action),
                            LinkedHashMap::new,
                            Collectors.toList()))
                    .forEach((name, actions) -> addSection(
                            menus.computeIfAbsent(name, none -> bar.add(new MutableNode(Kind.MENU, "", name))),
                            actions));
        }
    }

    private static String barOf(ObjectSpecification service) {
        return service.getClassInfo()
                .getAnnotation(Isis.ANNOTATION + "DomainServiceLayout")
                .flatMap(layout -> layout.getString("menuBar"))
                .map(bar -> bar.toLowerCase(Locale.ROOT))
                .filter(BARS::contains)
                .orElse("primary");
    }

    private static Stream<ObjectAction> actionsOf(ObjectSpecification service) {
        return service.streamActions()
                .sorted(Comparator.<ObjectMember, Boolean>comparing(
                                action -> action.containsFacet(PrototypeFacet.class))
                        .thenComparing(Sequences.ORDER));
    }

    private static void addSection(MutableNode menu, List<ObjectAction> actions) {
        if (!actions.isEmpty()) {
            MutableNode section = menu.add(new MutableNode(Kind.SECTION, "", ""));
            actions.forEach(action -> section.add(entryFor(action, action.getName())));
        }
    }

    private static MutableNode entryFor(ObjectAction action, String title) {
        MutableNode entry = new MutableNode(Kind.ACTION, action.getId(), title);
        entry.attributes.put(LayoutNode.SERVICE, action.getOwner().getFullIdentifier());
        return entry;
    }

    @Override
    public String toString() {
        return "MenuBarsFacet[file=" + (file == null ? "" : file) + "]";
    }
}
