package metamodel.facets.causeway;

import java.lang.reflect.Modifier;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.facets.MixinFacet;
import metamodel.api.spec.Release;
import metamodel.api.spec.Trait;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.GetterNames;
import metamodel.api.spi.Names;
import metamodel.api.spi.ProcessClassContext;
import org.osgi.service.component.annotations.Component;

/**
 * Removes the methods that a class's introspection policy leaves out, before any factory looks for members or
 * supporting methods.
 */
@Component(property = "service.ranking:Integer=-10")
@Convention(phase = FacetProcessingOrder.METHOD_REMOVING, models = "introspection-policies")
public final class Introspection implements FacetFactory {
    private static final Pattern CALLBACK =
            Pattern.compile("created|loaded|removing|deleting|(persist|sav|updat)(ed|ing)");

    @Override
    public void process(ProcessClassContext context) {

        context.ignoreMethods(method -> Modifier.isStatic(method.getModifiers()));
        context.removeMethods(method -> context.getRelease().has(Trait.VETOED_RESULTS)
                && Inclusion.isExcluded(method.getReturnType()
                        .getElementType()
                        .orElse(method.getReturnType().getRawClass())));
        // Most releases accept an unannotated getter unless the application-wide policy is encapsulation. A release
        // with strict getters accepts it only if the class's own policy makes annotations optional.
        if (context.getRelease().has(Trait.STRICT_GETTERS)
                ? IntrospectionPolicy.of(context) != IntrospectionPolicy.ANNOTATION_OPTIONAL
                : IntrospectionPolicy.configured(context.getSettings()) == IntrospectionPolicy.ENCAPSULATION_ENABLED) {
            context.removeMethods(method -> !Inclusion.isIncluded(method));
        }
        context.ignoreMethods(method -> (IntrospectionPolicy.of(context) == IntrospectionPolicy.ENCAPSULATION_ENABLED
                        || !Modifier.isPublic(method.getModifiers()))
                && hasWrongSupportAnnotation(method, context.getRelease()));
        if (IntrospectionPolicy.of(context) == IntrospectionPolicy.ENCAPSULATION_ENABLED) {
            Predicate<MethodInfo> counts = method -> GetterNames.isGetter(method)
                    || Inclusion.isIncluded(method)
                    || (!isSetter(method)
                            && IntrospectionPolicy.isInheritedFromLenientType(context, method)
                            && !supportsAnAnnotatedAction(context, method));
            context.removeMethods(counts.negate());
            context.ignoreMethods(method -> !counts.test(method) && !isFoundUnannotated(context, method));
        } else {
            context.ignoreMethods(method -> !Modifier.isPublic(method.getModifiers()) && !Inclusion.isIncluded(method));
            context.removeMethods(method -> !Modifier.isPublic(method.getModifiers()) || isSetter(method));
        }
    }

    /**
     * Tells whether a method has the wrong support annotation for its name, such as {@code @MemberSupport} on
     * {@code title()}. Where an annotation is required, the wrong one does not count.
     */
    private static boolean hasWrongSupportAnnotation(MethodInfo method, Release release) {
        String name = method.getName();
        boolean ofMember = Stream.concat(
                        release.getList("prefixes.member").stream(), release.getList("prefixes.property").stream())
                .anyMatch(name::startsWith);
        String own = release.getList("object-methods").contains(name)
                ? "ObjectSupport"
                : ofMember ? "MemberSupport" : CALLBACK.matcher(name).matches() ? "ObjectLifecycle" : "";
        return !own.isEmpty()
                && !method.hasAnnotation(Isis.ACTION)
                && Stream.of("MemberSupport", "ObjectSupport", "ObjectLifecycle")
                        .anyMatch(other -> !other.equals(own) && method.hasAnnotation(Isis.ANNOTATION + other));
    }

    /**
     * Tells whether the method is named to support an {@code @Action}. A class treats an inherited {@code @Action} as
     * its own, so the supporting methods must satisfy the class's policy and not the supertype's.
     */
    private static boolean supportsAnAnnotatedAction(ProcessClassContext context, MethodInfo method) {
        String stem = method.getName().replaceFirst("^(autoComplete|\\p{Ll}+)\\d*", "");
        return context.isReserved(method)
                && context.getCls().getMethods().stream()
                        .anyMatch(action ->
                                action.hasAnnotation(Isis.ACTION) && stem.equals(Names.capitalize(action.getName())));
    }

    static boolean isSetter(MethodInfo method) {
        return method.getName().startsWith("set")
                && method.getParameters().size() == 1
                && !method.hasAnnotation(Isis.ACTION);
    }

    private static boolean isFoundUnannotated(ProcessClassContext context, MethodInfo method) {
        MixinFacet mixin = context.getFacetHolder().getFacet(MixinFacet.class);
        boolean ofComponent = TypeKinds.isRecord(context.getCls())
                && context.getCls().getFields().stream()
                        .anyMatch(field -> field.getName().equals(method.getName()));
        return ofComponent
                || isSetter(method)
                || method.getName().equals("toString")
                || (mixin != null && mixin.mainMethod().equals(method.getName()));
    }
}
