package metamodel.facets.causeway;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.classfile.ParameterInfo;
import metamodel.api.classfile.TypeInfo;
import metamodel.api.facets.MixinFacet;
import metamodel.api.spec.Release;
import metamodel.api.spec.Trait;
import metamodel.api.spi.ActionFacetFactory;
import metamodel.api.spi.CollectionAccessorFacetFactory;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.GetterNames;
import metamodel.api.spi.MemberMethod;
import metamodel.api.spi.ProcessClassContext;
import metamodel.api.spi.PropertyAccessorFacetFactory;
import org.osgi.service.component.annotations.Component;

/**
 * Finds the members that are not plain getters, from Isis 2.0.0-M7 on: record components, a mixin's main method, and
 * actions.
 */
@Component(property = "service.ranking:Integer=-10")
@Convention(phase = FacetProcessingOrder.MEMBER_MODELLING, models = "introspection-policies")
public final class CausewayMembers
        implements PropertyAccessorFacetFactory, CollectionAccessorFacetFactory, ActionFacetFactory {
    @Override
    public List<MemberMethod> findProperties(ProcessClassContext context) {
        return findAssociations(context, false);
    }

    @Override
    public List<MemberMethod> findCollections(ProcessClassContext context) {
        return findAssociations(context, true);
    }

    private static List<MemberMethod> findAssociations(ProcessClassContext context, boolean plural) {
        List<MemberMethod> found = findMain(
                context,
                main -> isAssociation(context.getCls(), main)
                        && main.getReturnType().isPlural() == plural);
        if (TypeKinds.isRecord(context.getCls())) {
            accessorsOfRecord(context, plural ? Isis.COLLECTION : Isis.PROPERTY)
                    .filter(method -> method.getParameters().isEmpty()
                            && method.getReturnType().isPlural() == plural
                            && !Inclusion.isExcluded(method))
                    .forEach(accessor -> found.add(new MemberMethod(accessor.getName(), accessor)));
        }
        return found;
    }

    private static Stream<MethodInfo> accessorsOfRecord(ProcessClassContext context, String annotation) {
        // Encapsulation for the whole application hides an unannotated component, as it does a getter.
        boolean hidden =
                IntrospectionPolicy.configured(context.getSettings()) == IntrospectionPolicy.ENCAPSULATION_ENABLED;
        Stream<MethodInfo> ofComponents = context.getCls().getFields().stream()
                .flatMap(field -> context.findMethods(field.getName()).stream())
                .filter(method -> !hidden || Inclusion.isIncluded(method));
        Stream<MethodInfo> annotated = context.getRemainingMethods().stream()
                .filter(method -> context.getRelease().has(Trait.FLUENT_RECORD_GETTERS)
                        && method.hasAnnotation(annotation)
                        && !GetterNames.isGetter(method));
        return Stream.concat(ofComponents, annotated).distinct();
    }

    @Override
    public List<MemberMethod> findActions(ProcessClassContext context) {
        List<MemberMethod> found = findMain(context, main -> !isAssociation(context.getCls(), main));
        boolean optional = IntrospectionPolicy.of(context) == IntrospectionPolicy.ANNOTATION_OPTIONAL;

        for (MethodInfo method : context.getRemainingMethods()) {

            if ((method.hasAnnotation(Isis.ACTION)
                            || ((optional || IntrospectionPolicy.isInheritedFromLenientType(context, method))
                                    && !context.getRelease().has(Trait.EXPLICIT_ACTIONS)
                                    && !context.isReserved(method)
                                    && !Introspection.isSetter(method)
                                    && !GetterNames.isGetter(method)))
                    && !hasExcludedType(method, context.getRelease())) {
                found.add(new MemberMethod(method.getName(), ParameterTuples.unpackAction(method)));
            } else if (returnsAnExcludedType(method)) {
                context.removeMethod(method);
            }
        }
        return found;
    }

    private static List<MemberMethod> findMain(ProcessClassContext context, Predicate<MethodInfo> filter) {
        MixinFacet mixin = context.getFacetHolder().getFacet(MixinFacet.class);
        List<MemberMethod> found = new ArrayList<>();
        for (MethodInfo main : mixin == null ? List.<MethodInfo>of() : context.findMethods(mixin.mainMethod())) {
            context.removeMethod(main);
            if (mixin != null
                    && isVisible(main, context)
                    && !Inclusion.isExcluded(main)
                    && !hasExcludedType(main, context.getRelease())
                    && filter.test(main)) {
                found.add(new MemberMethod(mixin.memberId(), ParameterTuples.unpackAction(main)));
            }
        }
        return found;
    }

    private static boolean isVisible(MethodInfo main, ProcessClassContext context) {
        return IntrospectionPolicy.of(context) == IntrospectionPolicy.ENCAPSULATION_ENABLED
                ? Inclusion.isIncluded(main) || !context.getRelease().has(Trait.ANNOTATED_MAIN)
                : main.isPublicInstanceMethod();
    }

    private static boolean isAssociation(ClassInfo mixin, MethodInfo main) {
        return main.getParameters().isEmpty()
                && !main.returns("void")
                && Stream.of(Isis.ACTION, Isis.ACTION + "Layout")
                        .noneMatch(type -> !main.getDeclaringClass().isAbstract()
                                && (main.hasAnnotation(type) || mixin.hasAnnotation(type)))
                && Stream.of(Isis.PROPERTY, Isis.COLLECTION)
                        .anyMatch(type -> main.hasAnnotation(type) || mixin.hasAnnotation(type));
    }

    private static boolean returnsAnExcludedType(MethodInfo method) {
        TypeInfo result = method.getReturnType();
        return Stream.concat(Stream.of(result), result.getArguments().stream())
                .anyMatch(type -> type.getName().startsWith("org.springframework.")
                        && type.getRawClass().getComponentType().isEmpty());
    }

    private static boolean hasExcludedType(MethodInfo method, Release release) {
        boolean vetoed = release.has(Trait.VETOED_PARAMETERS)
                && method.getParameters().stream()
                        .anyMatch(parameter ->
                                Inclusion.isExcluded(parameter.getType().getRawClass()));
        return vetoed
                || Stream.concat(
                                Stream.of(method.getReturnType()),
                                method.getParameters().stream().map(ParameterInfo::getType))
                        .anyMatch(type -> type.getName().startsWith("org.springframework."));
    }
}
