package metamodel.core.model;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import metamodel.api.facets.LayoutFacet;
import metamodel.api.facets.MenuBarsFacet;
import metamodel.api.spec.LayoutNode;
import metamodel.api.spec.MetaModel;
import metamodel.api.spec.ObjectMember;
import metamodel.api.spec.ObjectSpecification;

/** Asks a type for its layout, and a model for its menus. */
final class Pages {
    private static final LayoutNode EMPTY = new LayoutNode(LayoutNode.Kind.PAGE, "", "", Map.of(), List.of());

    private Pages() {}

    static LayoutNode of(ObjectSpecification spec, String variant) {
        return spec.lookupFacet(LayoutFacet.class)
                .map(facet -> facet.layOut(spec, variant))
                .orElse(EMPTY);
    }

    static List<LayoutNode> menuBarsOf(MetaModel model) {
        return model.getSpecifications().stream()
                .flatMap(spec -> spec.lookupFacet(MenuBarsFacet.class).stream())
                .findFirst()
                .map(facet -> facet.layOut(model))
                .orElse(List.of());
    }

    static List<ObjectMember> inDisplayOrder(ObjectSpecification spec) {
        Stream<ObjectMember> shown = of(spec, "").stream()
                .flatMap(node -> spec.streamMembers()
                        .filter(member -> member.getId().equals(node.id())
                                && member.getFeatureType()
                                        .name()
                                        .equals(node.kind().name())));
        return Stream.concat(shown, spec.streamMembers()).distinct().toList();
    }
}
