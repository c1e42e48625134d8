package conformance.peer;

import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Turns the framework's specifications into facts. */
final class Describer {
    private static final Map<String, String> SORTS = Map.of(
            "ENTITY", "entity", "VIEW_MODEL", "view-model", "MANAGED_BEAN_CONTRIBUTING", "service", "MIXIN", "mixin");

    private final Facts facts;
    private final Set<String> input;

    Describer(Facts facts, Set<String> input) {
        this.facts = facts;
        this.input = input;
    }

    void type(Live spec) {
        String id = spec.text("getFullIdentifier");
        String sort = SORTS.get(spec.text("getBeanSort"));
        if (sort == null || spec.is("isAbstract") || !input.contains(id)) {
            return;
        }
        facts.add(id, "sort", sort);
        if (spec.is("isMixin")) {
            return;
        }
        facts.add(
                id,
                "objectType",
                spec.has("getSpecId")
                        ? spec.get("getSpecId").text("asString")
                        : spec.text("logicalTypeName|getLogicalTypeName"));
        facts.add(id, "name", spec.text("getSingularName"));
        facts.add(id, "description", spec.text("getDescription"));
        titleOf(spec).ifPresent(title -> facts.addTitle(id, title.value()));
        methods(id, spec);
        spec.list("streamAssociations", "INCLUDED").stream().filter(this::isOwn).forEach(each -> association(id, each));
        spec.list("streamAnyActions|streamObjectActions", "INCLUDED").stream()
                .filter(this::isOwn)
                .forEach(each -> action(id, each));
    }

    /** Returns the facet that gives the title, skipping those that wrap it only to post a UI event. */
    private static Optional<Live> titleOf(Live spec) {
        Class<?> type = Framework.CURRENT.type("core.metamodel.facets.object.title.TitleFacet");
        if (spec.has("streamFacetRankings")) {
            return spec.ask("getFacetRanking", type).flatMap(ranking -> ranking.ask("getWinnerNonEvent", type));
        }
        Optional<Live> title = spec.ask("getFacet", type);
        while (title.isPresent() && title.get().simpleName().endsWith("UiEvent")) {
            title = title.get().ask("getUnderlyingFacet");
        }
        return title;
    }

    /** Tells whether the member comes from the input, and not from a mixin that the framework adds to every type. */
    private boolean isOwn(Live member) {
        return mixinOf(member).map(input::contains).orElse(true);
    }

    private static Optional<String> mixinOf(Live member) {
        return member.has("getMixinType")
                ? Optional.of(member.get("getMixinType").text("getFullIdentifier"))
                : Optional.empty();
    }

    private void association(String owner, Live association) {
        boolean property = association.is("isOneToOneAssociation");
        String id = member(owner + "#" + association.text("getId"), association, property ? "property" : "collection");
        facts.add(id, "type", typeOf(association, "getElementType|getSpecification"));
        if (property) {
            facts.add(id, "optional", !association.is("isMandatory"));
            facts.add(
                    id,
                    "editable",
                    facet(association, "DisabledFacet")
                            .map(facet -> facet.has("getSemantics")
                                    ? facet.get("getSemantics").is("isEnabled")
                                    : facet.is("isInvertedSemantics"))
                            .orElse(true));
            constraints(id, association);
        }
    }

    private void action(String owner, Live action) {
        String id = member(owner + "#" + action.text("getId") + "()", action, "action");
        facts.add(id, "type", typeOf(action, "getReturnType"));
        facts.add(id, "semantics", action.text("getSemantics"));
        facts.add(id, "prototype", action.is("isPrototype"));
        for (Live parameter : action.list("getParameters")) {
            String parameterId = id + "[" + parameter.text("getParameterIndex|getNumber") + "]";
            facts.add(
                    parameterId,
                    "kind",
                    parameter.text("getFeatureType").endsWith("COLLECTION") ? "collection-parameter" : "parameter");
            facts.add(parameterId, "type", typeOf(parameter, "getElementType|getSpecification"));
            facts.add(parameterId, "name", nameOf(parameter));
            facts.add(parameterId, "optional", parameter.is("isOptional"));
            constraints(parameterId, parameter);
            methods(parameterId, parameter);
        }
    }

    private static String nameOf(Live feature) {
        return feature.text("getCanonicalFriendlyName|getStaticFriendlyName|getName");
    }

    private String member(String id, Live member, String kind) {
        facts.add(id, "kind", kind);
        facts.add(id, "name", nameOf(member));
        facts.add(id, "description", member.text("getCanonicalDescription|getStaticDescription|getDescription"));
        mixinOf(member).ifPresent(mixin -> facts.add(id, "mixin", mixin));
        member.ask("lookupNonFallbackFacet", Framework.CURRENT.type("core.metamodel.facets.all.hide.HiddenFacet"))
                .map(facet -> facet.text("where").replace("ANYWHERE", "EVERYWHERE"))
                .filter(where -> !where.equals("NOWHERE") && !where.equals("NOT_SPECIFIED"))
                .ifPresent(where -> facts.add(id, "hidden", where));
        facet(member, "LayoutOrderFacet")
                .or(() -> facet(member, "MemberOrderFacet"))
                .filter(facet -> facet.simpleName().endsWith("LayoutAnnotation")
                        || facet.simpleName().equals("MemberOrderFacetAnnotation"))
                .ifPresent(facet -> facts.add(id, "sequence", facet.text("getSequence|sequence")));
        methods(id, member);
        return id;
    }

    private void constraints(String id, Live holder) {
        facet(holder, "MaxLengthFacet")
                .map(facet -> Integer.valueOf(facet.text("value")))
                .filter(length -> length > 0 && length < Integer.MAX_VALUE)
                .ifPresent(length -> facts.add(id, "maxLength", length));
        facet(holder, "RegExFacet").ifPresent(facet -> facts.add(id, "regex", facet.text("regexp")));
        facet(holder, "MultiLineFacet")
                .map(facet -> Integer.valueOf(facet.text("numberOfLines")))
                .filter(lines -> lines > 1)
                .ifPresent(lines -> facts.add(id, "multiLine", lines));
    }

    /** Finds the facet of the type with this simple name, unless it is a fallback. */
    private static Optional<Live> facet(Live holder, String simpleName) {
        return holder.list("streamFacets").stream()
                .map(Describer::typeOfFacet)
                .filter(type -> type.getSimpleName().equals(simpleName))
                .findFirst()
                .flatMap(type -> holder.ask("lookupNonFallbackFacet", type));
    }

    private static Class<?> typeOfFacet(Live facet) {
        return (Class<?>) facet.get("facetType").value();
    }

    private void methods(String id, Live holder) {
        for (Live facet : holder.list("streamFacets")) {
            if (facet.has("getMethods")) {
                facet.list("getMethods")
                        .forEach(method -> facts.addMethod(id, typeOfFacet(facet), method.text("getName")));
            }
        }
    }

    private static String typeOf(Live feature, String getters) {
        return feature.ask(getters)
                .map(spec -> spec.text("getCorrespondingClass"))
                .orElse("");
    }
}
