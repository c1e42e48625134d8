package metamodel.core.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.classfile.TypeInfo;
import metamodel.api.facets.TypeOfFacet;
import metamodel.api.facets.UnclaimedMethodsFacet;
import metamodel.api.spec.Identifier;

/** A reference to a type from a method's signature, and the member or parameter that the reference comes from. */
public record Link(ClassInfo type, Identifier from) {
    /**
     * Returns the types in the signatures of a class's members, and the return types of its unclaimed methods, each
     * once.
     */
    static List<Link> allOf(Specification spec) {
        Map<ClassInfo, Link> links = new LinkedHashMap<>();
        boolean opaqueArrays = spec.getMetaModel().getRelease().has("opaque-arrays");
        spec.forEachElement(element -> {
            if (element instanceof Feature feature) {
                addTypesOf(feature, opaqueArrays, links);
            }
        });
        UnclaimedMethodsFacet unclaimed = spec.getFacet(UnclaimedMethodsFacet.class);
        if (unclaimed != null) {
            for (UnclaimedMethodsFacet.Unclaimed each : unclaimed.methods()) {
                Identifier method = spec.getIdentifier().action(each.method().getName(), each.method());
                add(each.method().getReturnType().getRawClass(), method, links);
                addArguments(each.method().getReturnType(), method, links);
            }
        }
        return List.copyOf(links.values());
    }

    private static void addTypesOf(Feature feature, boolean opaqueArrays, Map<ClassInfo, Link> links) {
        TypeInfo type = feature.getType();
        add(type.getRawClass(), feature.getIdentifier(), links);
        TypeOfFacet elements = feature.getFacet(TypeOfFacet.class);
        boolean opaque = opaqueArrays
                && feature instanceof Member
                && (feature instanceof Action
                        || type.getRawClass().getComponentType().isPresent());
        if (elements != null && !opaque) {
            add(elements.value(), feature.getIdentifier(), links);
        }
        if (feature instanceof Member) {
            addArguments(type, feature.getIdentifier(), links);
        }
    }

    private static void addArguments(TypeInfo type, Identifier from, Map<ClassInfo, Link> links) {
        List<TypeInfo> arguments = type.getArguments();
        for (int i = 0; i < arguments.size(); i++) {
            if (!arguments.get(i).isWildcard()) {
                add(arguments.get(i).getRawClass(), from, links);
            }
        }
    }

    private static void add(ClassInfo type, Identifier from, Map<ClassInfo, Link> links) {
        if (!links.containsKey(type)) {
            links.put(type, new Link(type, from));
        }
    }
}
