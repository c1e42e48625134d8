package conformance.peer;

import java.lang.reflect.Method;
import java.util.Map;
import org.apache.isis.applib.annotation.Where;
import org.apache.isis.applib.services.metrics.MetricsService;
import org.apache.isis.core.metamodel.facetapi.Facet;
import org.apache.isis.core.metamodel.facetapi.FacetHolder;
import org.apache.isis.core.metamodel.facets.ImperativeFacet;
import org.apache.isis.core.metamodel.facets.all.hide.HiddenFacet;
import org.apache.isis.core.metamodel.facets.members.disabled.DisabledFacet;
import org.apache.isis.core.metamodel.facets.members.order.MemberOrderFacet;
import org.apache.isis.core.metamodel.facets.object.title.TitleFacet;
import org.apache.isis.core.metamodel.facets.objectvalue.maxlen.MaxLengthFacet;
import org.apache.isis.core.metamodel.facets.objectvalue.multiline.MultiLineFacet;
import org.apache.isis.core.metamodel.facets.objectvalue.regex.RegExFacet;
import org.apache.isis.core.metamodel.spec.ObjectSpecification;
import org.apache.isis.core.metamodel.spec.feature.Contributed;
import org.apache.isis.core.metamodel.spec.feature.ObjectAction;
import org.apache.isis.core.metamodel.spec.feature.ObjectAssociation;
import org.apache.isis.core.metamodel.spec.feature.ObjectMember;
import org.apache.isis.core.metamodel.specloader.SpecificationLoaderDefault;
import org.apache.isis.core.metamodel.specloader.specimpl.MixedInMember;
import org.apache.isis.core.runtimeservices.IsisModuleCoreRuntimeServices;
import org.apache.isis.persistence.jdo.datanucleus5.metamodel.JdoProgrammingModelPlugin;
import org.apache.isis.security.bypass.IsisModuleSecurityBypass;
import org.jspecify.annotations.Nullable;

/** Prints what Apache Isis 2.0.0-M3 makes of the given classes. */
public final class Main {
    private final Facts facts = new Facts();
    private final Run run;

    private Main(Run run) {
        this.run = run;
    }

    public static void main(String[] inputs) throws Exception {
        Run run = new Run(inputs);
        run.boot(
                Map.of(
                        "isis.core.meta-model.introspector.mode", "FULL",
                        "isis.core.meta-model.introspector.validate-incrementally", "false",
                        "isis.core.runtime-services.translation.po.mode", "DISABLED"),
                IsisModuleCoreRuntimeServices.class,
                IsisModuleSecurityBypass.class,
                JdoProgrammingModelPlugin.class,
                NoMetrics.class);
        var loader = run.context.getBean(SpecificationLoaderDefault.class);
        if (!loader.isMetamodelFullyIntrospected()) {
            throw new IllegalStateException("Isis gave up on this input; -Dlog=error shows why");
        }
        Main main = new Main(run);
        if (!Boolean.getBoolean("verdictOnly")) {
            loader.snapshotSpecifications().forEach(main::type);
        }
        loader.getValidationResult()
                .forEach(failure -> run.binaryName(failure.getOrigin().getClassName())
                        .ifPresent(name -> main.facts.addDeficiency(name, failure.getMessage())));
        run.finish(main.facts, () -> {
            loader.disposeMetaModel();
            loader.createMetaModel();
        });
    }

    private void type(ObjectSpecification spec) {
        String id = spec.getFullIdentifier();
        String sort = switch (spec.getBeanSort()) {
            case ENTITY -> "entity";
            case VIEW_MODEL -> "view-model";
            case MANAGED_BEAN_CONTRIBUTING -> "service";
            case MIXIN -> "mixin";
            default -> null;
        };
        if (sort == null || spec.isAbstract() || !run.classes.containsKey(id)) {
            return;
        }
        facts.add(id, "sort", sort);
        if (spec.isMixin()) {
            return;
        }
        facts.add(id, "objectType", spec.getSpecId().asString());
        facts.add(id, "name", spec.getSingularName());
        facts.add(id, "description", spec.getDescription());
        Facet title = spec.getFacet(TitleFacet.class);
        while (title != null && title.getClass().getSimpleName().endsWith("UiEvent")) {
            title = title.getUnderlyingFacet();
        }
        facts.addTitle(id, title);
        methods(id, spec);
        spec.streamAssociations(Contributed.INCLUDED).filter(this::isOwn).forEach(a -> association(id, a));
        spec.streamObjectActions(Contributed.INCLUDED).filter(this::isOwn).forEach(a -> action(id, a));
    }

    /** The framework mixes members of its own into every type; those are left out. */
    private boolean isOwn(ObjectMember member) {
        return !(member instanceof MixedInMember mixed)
                || run.classes.containsKey(mixed.getMixinType().getFullIdentifier());
    }

    private void association(String owner, ObjectAssociation association) {
        boolean property = association.isOneToOneAssociation();
        String id = member(owner + "#" + association.getId(), association, property ? "property" : "collection");
        facts.add(id, "type", name(association.getSpecification()));
        if (property) {
            facts.add(id, "optional", !association.isMandatory());
            facts.add(
                    id,
                    "editable",
                    association
                            .lookupNonFallbackFacet(DisabledFacet.class)
                            .map(DisabledFacet::isInvertedSemantics)
                            .orElse(true));
            constraints(id, association);
        }
    }

    private void action(String owner, ObjectAction action) {
        String id = member(owner + "#" + action.getId() + "()", action, "action");
        facts.add(id, "type", name(action.getReturnType()));
        facts.add(id, "semantics", action.getSemantics());
        facts.add(id, "prototype", action.isPrototype());
        action.getParameters().forEach(parameter -> {
            String parameterId = id + "[" + parameter.getNumber() + "]";
            facts.add(
                    parameterId,
                    "kind",
                    parameter.getFeatureType().name().endsWith("COLLECTION") ? "collection-parameter" : "parameter");
            facts.add(parameterId, "type", name(parameter.getSpecification()));
            facts.add(parameterId, "name", parameter.getName());
            facts.add(parameterId, "optional", parameter.isOptional());
            constraints(parameterId, parameter);
            methods(parameterId, parameter);
        });
    }

    private String member(String id, ObjectMember member, String kind) {
        facts.add(id, "kind", kind);
        facts.add(id, "name", member.getName());
        facts.add(id, "description", member.getDescription());
        if (member instanceof MixedInMember mixed) {
            facts.add(id, "mixin", mixed.getMixinType().getFullIdentifier());
        }
        member.lookupNonFallbackFacet(HiddenFacet.class)
                .map(HiddenFacet::where)
                .filter(where -> where != Where.NOWHERE && where != Where.NOT_SPECIFIED)
                .ifPresent(where -> facts.add(id, "hidden", where == Where.ANYWHERE ? Where.EVERYWHERE : where));
        member.lookupFacet(MemberOrderFacet.class)
                .filter(f -> f.getClass().getSimpleName().equals("MemberOrderFacetAnnotation"))
                .ifPresent(f -> facts.add(id, "sequence", f.sequence()));
        methods(id, member);
        return id;
    }

    private void constraints(String id, FacetHolder holder) {
        holder.lookupNonFallbackFacet(MaxLengthFacet.class)
                .map(MaxLengthFacet::value)
                .filter(n -> n > 0 && n < Integer.MAX_VALUE)
                .ifPresent(n -> facts.add(id, "maxLength", n));
        holder.lookupNonFallbackFacet(RegExFacet.class).ifPresent(f -> facts.add(id, "regex", f.regexp()));
        holder.lookupNonFallbackFacet(MultiLineFacet.class)
                .map(MultiLineFacet::numberOfLines)
                .filter(n -> n > 1)
                .ifPresent(n -> facts.add(id, "multiLine", n));
    }

    private void methods(String id, FacetHolder holder) {
        holder.streamFacets().filter(ImperativeFacet.class::isInstance).forEach(facet -> {
            for (Method method : ((ImperativeFacet) facet).getMethods()) {
                facts.addMethod(id, facet.facetType(), method.getName());
            }
        });
    }

    private static @Nullable String name(@Nullable ObjectSpecification spec) {
        return spec == null ? null : spec.getCorrespondingClass().getTypeName();
    }

    static final class NoMetrics implements MetricsService {
        @Override
        public int numberObjectsLoaded() {
            return 0;
        }

        @Override
        public int numberObjectsDirtied() {
            return 0;
        }
    }
}
