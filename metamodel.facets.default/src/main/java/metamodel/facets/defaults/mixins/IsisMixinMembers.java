package metamodel.facets.defaults.mixins;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import metamodel.api.classfile.AnnotationInfo;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.facets.DuplicateActionFacet;
import metamodel.api.facets.MixinFacet;
import metamodel.api.spec.FeatureType;
import metamodel.api.spec.Trait;
import metamodel.api.spi.ActionFacetFactory;
import metamodel.api.spi.CollectionAccessorFacetFactory;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.MemberMethod;
import metamodel.api.spi.Names;
import metamodel.api.spi.ProcessClassContext;
import metamodel.api.spi.ProcessContext;
import metamodel.api.spi.ProcessMethodContext;
import metamodel.api.spi.PropertyAccessorFacetFactory;
import metamodel.facets.defaults.Isis;
import metamodel.facets.defaults.members.IsisActions;
import metamodel.facets.defaults.members.IsisMethodRemoval;
import org.osgi.service.component.annotations.Component;

/**
 * Makes a member of a mixin's main method, as Isis up to 2.0.0-M6 does. The method is an action. If it has safe
 * semantics, no parameters and a result, it is a property or collection as well. The mixin's annotations can restrict
 * it to one of the two.
 */
@Component(property = "service.ranking:Integer=-10")
@Convention(
        phase = FacetProcessingOrder.MEMBER_MODELLING,
        models = "public-members",
        aliases = Isis.FACETS + "actions.notcontributed.derived.NotContributedFacetDerivedFromMixinFacetFactory")
public final class IsisMixinMembers
        implements PropertyAccessorFacetFactory, CollectionAccessorFacetFactory, ActionFacetFactory {
    /** Isis up to 2.0.0-M5 contributes every action of a mixin under the mixin's name, not just the main method. */
    @Override
    public void process(ProcessClassContext context) {
        MixinFacet mixin = context.getFacetHolder().getFacet(MixinFacet.class);
        if (mixin == null || !context.getRelease().has(Trait.EVERY_MIXIN_ACTION)) {
            return;
        }
        for (MethodInfo method : context.getRemainingMethods()) {
            if (!method.getName().equals(mixin.mainMethod()) && IsisActions.isAction(context, method)) {
                context.offerMethod(mixin.mainMethod(), method);
            }
        }
    }

    @Override
    public void process(ProcessMethodContext context) {
        if (context.isMixinMain()
                && context.getFeatureType() == FeatureType.ACTION
                && isAssociation(context, context.getMethod())) {
            context.addFacet(new DuplicateActionFacet());
        }
    }

    @Override
    public List<MemberMethod> findProperties(ProcessClassContext context) {
        return find(
                context,
                main -> isAssociation(context, main) && !main.getReturnType().isPlural());
    }

    @Override
    public List<MemberMethod> findCollections(ProcessClassContext context) {
        return find(
                context,
                main -> isAssociation(context, main) && main.getReturnType().isPlural());
    }

    @Override
    public List<MemberMethod> findActions(ProcessClassContext context) {
        return find(context, main -> isAction(context, main));
    }

    private static List<MemberMethod> find(ProcessClassContext context, Predicate<MethodInfo> filter) {
        MixinFacet mixin = context.getFacetHolder().getFacet(MixinFacet.class);
        if (mixin == null) {
            return List.of();
        }
        List<MemberMethod> found = new ArrayList<>(1);
        List<MethodInfo> mains = new ArrayList<>(context.findMethods(mixin.mainMethod()));
        mains.addAll(context.findOfferedMethods(mixin.mainMethod()));
        for (MethodInfo main : mains) {
            context.removeMethod(main);
            if (isMember(context, main) && filter.test(main)) {
                found.add(new MemberMethod(mixin.memberId(), main));
            } else if (isMember(context, main) && !main.getParameters().isEmpty() && !isAction(context, main)) {
                // Isis contributes no member here, but it has already claimed the supporting methods, so they must not
                // be reported as orphans.
                context.removeMethods(method ->
                        context.isReserved(method) && method.getName().endsWith(Names.capitalize(main.getName())));
            }
        }
        return found;
    }

    private static boolean isMember(ProcessClassContext context, MethodInfo main) {
        return !Modifier.isAbstract(main.getModifiers())
                && !main.hasAnnotation(Isis.PROGRAMMATIC)
                && main.isPublicInstanceMethod()
                && !IsisMethodRemoval.hasProgrammaticType(context, main)
                && !IsisActions.hasIgnoredType(main)
                && (!IsisActions.mustBeAnnotated(context) || isAnnotated(main, context));
    }

    /**
     * Tells whether the mixin is annotated enough to be a member when actions must be explicit. Before Isis 2.0.0-M5,
     * an annotation on the method other than {@code @Action} counts only if the class has {@code @Mixin}.
     */
    private static boolean isAnnotated(MethodInfo main, ProcessClassContext context) {
        ClassInfo mixin = context.getCls();
        boolean anyCounts =
                mixin.hasAnnotation(Isis.MIXIN) || context.getRelease().has(Trait.CONTRIBUTION_BY_ANNOTATION);
        return main.hasAnnotation(Isis.ACTION)
                || Stream.of(Isis.ACTION, Isis.PROPERTY, Isis.COLLECTION).anyMatch(mixin::hasAnnotation)
                || (anyCounts
                        && Stream.of(Isis.PROPERTY, Isis.COLLECTION, Isis.PROPERTY_LAYOUT, Isis.COLLECTION_LAYOUT)
                                .anyMatch(type -> annotation(mixin, main, type).isPresent()));
    }

    private static boolean isAssociation(ProcessContext context, MethodInfo main) {
        ClassInfo mixin = context.getCls();
        String contributed = contributed(context, main);
        boolean safe = annotation(mixin, main, Isis.PROPERTY).isPresent()
                || annotation(mixin, main, Isis.COLLECTION).isPresent()
                || annotation(mixin, main, Isis.ACTION)
                        .flatMap(action -> action.getString("semantics"))
                        .filter(value -> value.startsWith("SAFE"))
                        .isPresent();
        return safe
                && main.getParameters().isEmpty()
                && !main.returns("void")
                && !contributed.equals("AS_ACTION")
                && !contributed.equals("AS_NEITHER");
    }

    private static boolean isAction(ProcessClassContext context, MethodInfo main) {
        String contributed = contributed(context, main);
        return !contributed.equals("AS_ASSOCIATION") && !contributed.equals("AS_NEITHER");
    }

    private static String contributed(ProcessContext context, MethodInfo main) {
        ClassInfo mixin = context.getCls();
        if (context.getRelease().has(Trait.CONTRIBUTION_BY_ANNOTATION)) {
            if (Stream.of(Isis.PROPERTY, Isis.COLLECTION)
                    .anyMatch(type -> annotation(mixin, main, type).isPresent())) {
                return "AS_ASSOCIATION";
            }
            return mixin.hasAnnotation(Isis.ACTION) || mixin.hasAnnotation(Isis.ACTION_LAYOUT)
                    ? "AS_ACTION"
                    : "AS_BOTH";
        }
        return annotation(mixin, main, Isis.ACTION_LAYOUT)
                .flatMap(layout -> Isis.stated(layout, "contributed"))
                .orElse("AS_BOTH");
    }

    private static Optional<AnnotationInfo> annotation(ClassInfo mixin, MethodInfo main, String type) {
        return main.getAnnotation(type).or(() -> mixin.getAnnotation(type));
    }
}
