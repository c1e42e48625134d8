package metamodel.core.model;

import java.lang.reflect.Modifier;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.classfile.TypeInfo;
import metamodel.api.facets.RejectedMethodsFacet;
import metamodel.api.facets.SkippedSuperclassFacet;
import metamodel.api.facets.TypeOfFacet;
import metamodel.api.facets.UnclaimedMethodsFacet;
import metamodel.api.spec.Identifier;
import metamodel.core.link.ClassKey;
import metamodel.core.link.LinkedMethod;

/** A type in the signature of a method, and the member or parameter that mentions it. */
record Mention(ClassKey type, Identifier from) {
    /**
     * Returns the types in the signatures of a class's members, and those that its other methods lead to, each
     * once.
     */
    static List<Mention> allOf(Specification spec, boolean skipsElementTypes) {
        Map<ClassInfo, Mention> mentions = new LinkedHashMap<>();
        spec.forEachElement(element -> {
            if (element instanceof Feature feature) {
                addTypesOf(feature, skipsElementTypes, mentions);
            }
            if (skipsElementTypes && element instanceof Action action) {
                addDeclaringType(action, spec, mentions);
            }
        });
        UnclaimedMethodsFacet unclaimed = spec.getFacet(UnclaimedMethodsFacet.class);
        if (unclaimed != null) {
            for (UnclaimedMethodsFacet.Unclaimed each : unclaimed.methods()) {
                // The releases that skip element types load a whole signature before they ask if it is an action's.
                addTypesOf(each.method(), spec, skipsElementTypes, mentions);
            }
        }
        RejectedMethodsFacet rejected = spec.getFacet(RejectedMethodsFacet.class);
        if (rejected != null) {
            rejected.methods().forEach(method -> addTypesOf(method, spec, false, mentions));
        }
        return List.copyOf(mentions.values());
    }

    private static void addTypesOf(
            MethodInfo method, Specification spec, boolean withParameters, Map<ClassInfo, Mention> mentions) {
        Identifier from = spec.getIdentifier().action(method.getName(), method);
        add(method.getReturnType().getRawClass(), from, mentions);
        addArguments(method.getReturnType(), from, mentions);
        if (withParameters) {
            method.getParameters().forEach(parameter -> add(parameter.getType().getRawClass(), from, mentions));
        }
    }

    private static void addTypesOf(Feature feature, boolean skipsElementTypes, Map<ClassInfo, Mention> mentions) {
        TypeInfo type = skipsElementTypes ? declaredTypeOf(feature) : feature.getType();
        add(type.getRawClass(), feature.getIdentifier(), mentions);
        TypeOfFacet elements = feature.getFacet(TypeOfFacet.class);
        boolean skipped = skipsElementTypes
                && feature instanceof Member
                && (feature instanceof Action
                        || type.getRawClass().getComponentType().isPresent());
        if (elements != null && !skipped && (type == feature.getType() || type.equals(feature.getType()))) {
            add(elements.value(), feature.getIdentifier(), mentions);
        }
        if (feature instanceof Member) {
            addArguments(type, feature.getIdentifier(), mentions);
        }
    }

    /**
     * The releases that skip element types load the type that declares an action. That matters where they do not come to
     * it as a superclass. See {@code NotContributedFacetDerivedFromDomainServiceFacetFactory} in Isis M3.
     */
    private static void addDeclaringType(Action action, Specification spec, Map<ClassInfo, Mention> mentions) {
        ClassInfo declaring = action.getMethod().getDeclaringClass();
        if (Modifier.isInterface(declaring.getModifiers()) || spec.containsFacet(SkippedSuperclassFacet.class)) {
            add(declaring, action.getIdentifier(), mentions);
        }
    }

    /** The releases that skip element types do not put a subclass's argument in the place of a type variable either. */
    private static TypeInfo declaredTypeOf(Feature feature) {
        return feature instanceof Parameter parameter
                ? ((LinkedMethod) parameter.getAction().getMethod())
                        .asDeclared()
                        .getParameters()
                        .get(parameter.getNumber())
                        .getType()
                : ((LinkedMethod) ((Member) feature).getMethod()).asDeclared().getReturnType();
    }

    private static void addArguments(TypeInfo type, Identifier from, Map<ClassInfo, Mention> mentions) {
        List<TypeInfo> arguments = type.getArguments();
        for (int i = 0; i < arguments.size(); i++) {
            if (!arguments.get(i).isWildcard()) {
                add(arguments.get(i).getRawClass(), from, mentions);
            }
        }
    }

    private static void add(ClassInfo type, Identifier from, Map<ClassInfo, Mention> mentions) {
        if (!mentions.containsKey(type)) {
            mentions.put(type, new Mention(ClassKey.of(type), from));
        }
    }
}
